package org.reslot.simulation.day;

import org.reslot.domain.Internal;
import org.reslot.domain.Rules;
import org.reslot.simulation.generator.Punctuality;

/**
 * What a simulation assumes beyond the snapshot.
 *
 * @param reconfirmMinutes how long before a window its drivers are asked
 * @param etaNoise standard deviation of an ETA's error, as a share of the time still to go
 * @param answerRate share of drivers who answer; one who will not come then cancels
 * @param maxIterations bounds each plan in place of a time limit, so that a seed decides the outcome
 * @param writeBack has no effect: a live day keeps its own state
 * @param auditsPlans whether each update that planned is decided again, and followed by one with no news, to count what
 *     those would change
 */
public record Scenario(
        Punctuality punctuality,
        double reconfirmMinutes,
        double etaNoise,
        double answerRate,
        LaneChoice laneChoice,
        int maxIterations,
        WriteBack writeBack,
        boolean auditsPlans,
        @Internal Conduct conduct) {

    public static final Scenario DEFAULT = new Scenario(
            Punctuality.DEFAULT,
            Rules.DEFAULT.reconfirmMinutes(),
            0.1,
            0.9,
            LaneChoice.SHORTEST,
            10,
            WriteBack.SETTLE,
            false);

    @Internal
    public Scenario {}

    public Scenario(
            Punctuality punctuality,
            double reconfirmMinutes,
            double etaNoise,
            double answerRate,
            LaneChoice laneChoice,
            int maxIterations,
            WriteBack writeBack,
            boolean auditsPlans) {
        this(
                punctuality,
                reconfirmMinutes,
                etaNoise,
                answerRate,
                laneChoice,
                maxIterations,
                writeBack,
                auditsPlans,
                Conduct.USUAL);
    }

    @Internal
    public Scenario withConduct(Conduct value) {
        return new Scenario(
                punctuality,
                reconfirmMinutes,
                etaNoise,
                answerRate,
                laneChoice,
                maxIterations,
                writeBack,
                auditsPlans,
                value);
    }

    public Scenario withPunctuality(Punctuality value) {
        return new Scenario(
                value,
                reconfirmMinutes,
                etaNoise,
                answerRate,
                laneChoice,
                maxIterations,
                writeBack,
                auditsPlans,
                conduct);
    }

    public Scenario withReconfirmation(double minutes, double noise, double answers) {
        return new Scenario(
                punctuality, minutes, noise, answers, laneChoice, maxIterations, writeBack, auditsPlans, conduct);
    }

    public Scenario withLaneChoice(LaneChoice value) {
        return new Scenario(
                punctuality,
                reconfirmMinutes,
                etaNoise,
                answerRate,
                value,
                maxIterations,
                writeBack,
                auditsPlans,
                conduct);
    }

    public Scenario withMaxIterations(int value) {
        return new Scenario(
                punctuality,
                reconfirmMinutes,
                etaNoise,
                answerRate,
                laneChoice,
                value,
                writeBack,
                auditsPlans,
                conduct);
    }

    public Scenario auditing(WriteBack value) {
        return new Scenario(
                punctuality, reconfirmMinutes, etaNoise, answerRate, laneChoice, maxIterations, value, true, conduct);
    }
}
