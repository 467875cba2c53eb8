package org.reslot.domain;

/** A company with n appointments and k deviations has the threshold a * u^(k/1000) + c * h^(-n). */
public record Fairness(double a, double maxA, double u, double c, double h, double changeCost) {

    public static final Fairness DEFAULT = new Fairness(10, 12, 10, 40, 1.35, 20);

    public Fairness withA(double value) {
        return new Fairness(value, maxA, u, c, h, changeCost);
    }

    public Fairness withMaxA(double value) {
        return new Fairness(a, value, u, c, h, changeCost);
    }

    public Fairness withU(double value) {
        return new Fairness(a, maxA, value, c, h, changeCost);
    }

    public Fairness withC(double value) {
        return new Fairness(a, maxA, u, value, h, changeCost);
    }

    public Fairness withH(double value) {
        return new Fairness(a, maxA, u, c, value, changeCost);
    }

    public Fairness withChangeCost(double value) {
        return new Fairness(a, maxA, u, c, h, value);
    }
}
