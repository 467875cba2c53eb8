package org.reslot.domain;

import java.util.List;

/** What trucks emit while they idle at the gate and crawl along the approach roads at peak times. */
public record Emissions(List<Pollutant> pollutants, List<Road> roads) {

    /** docs/model.md gives the sources. */
    public static final Emissions DEFAULT = new Emissions(
            List.of(
                    new Pollutant("CO", 71.0, 71.0, 100),
                    new Pollutant("HC", 10.2, 10.2, 5000),
                    new Pollutant("PM", 1.8, 1.8, 400_000),
                    new Pollutant("CO2", 6100, 6100, 65),
                    new Pollutant("NOx", 30, 30, 0)),
            List.of(new Road(10, 80, 50), new Road(5, 50, 25), new Road(2, 30, 15)));

    public record Pollutant(String name, double idleGramsPerHour, double peakExtraGramsPerHour, double pricePerTonne) {}

    public record Road(double km, double freeFlowKmh, double peakKmh) {}

    public Emissions {
        pollutants = List.copyOf(pollutants);
        roads = List.copyOf(roads);
    }
}
