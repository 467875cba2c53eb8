package org.reslot.simulation.day;

/**
 * One figure of a simulated day.
 *
 * @param key its name in JSON
 * @param decimals how many to show in a table
 */
public record Metric(String key, String label, int decimals) {

    public static final Metric WAIT = new Metric("waitMinutes", "Wait per visit, min", 1);
    public static final Metric GATE_WAIT = new Metric("gateMinutes", "  at the gate", 1);
    public static final Metric BUFFER_WAIT = new Metric("bufferMinutes", "  in the waiting area", 1);
    public static final Metric YARD_WAIT = new Metric("yardMinutes", "  in the yard", 1);
    public static final Metric WAIT_ELSEWHERE = new Metric("elsewhereMinutes", "  trip put off", 1);
    public static final Metric LONG_WAIT = new Metric("wait95Minutes", "Wait, 95th percentile, min", 1);
    public static final Metric WAIT_HOURS = new Metric("waitHours", "Truck-hours of waiting", 1);
    public static final Metric TURNED_AWAY = new Metric("turnedAway", "Visits turned away", 1);
    public static final Metric MOVES = new Metric("movesPerDriver", "Moves per driver", 3);
    public static final Metric GATE_MOVES = new Metric("gateMovesPerDriver", "Let in in another window, per driver", 3);
    public static final Metric STANDBYS = new Metric("standbys", "Told to come without a window", 1);
    public static final Metric PLAN_REVERSALS = new Metric("movedBackByPlan", "Moved back by a later plan", 1);
    public static final Metric GATE_REVERSALS = new Metric("movedBackAtGate", "Moved back at the gate", 1);
    public static final Metric PEAK_QUEUE = new Metric("peakQueue", "Peak queue, trucks", 1);
    public static final Metric PEAK_IN_PORT = new Metric("peakInPort", "Peak, with the waiting area", 1);
    public static final Metric PEAK_INSIDE = new Metric("peakInside", "Peak inside, with yard", 1);
    public static final Metric GATE_HOURS = new Metric("gateHours", "Truck-hours at the gate", 1);
    public static final Metric PROMISES_BROKEN = new Metric("promisesBroken", "Promises broken", 1);
    public static final Metric BEYOND_QUOTA = new Metric("beyondQuota", "Let in beyond a quota", 1);
    public static final Metric QUOTAS_BROKEN = new Metric("quotasBroken", "  where maxInside did not allow it", 1);
    public static final Metric BEYOND_LIMITS = new Metric("beyondLimits", "Units let in beyond a limit", 1);
    public static final Metric STANDBY_FORECASTS = new Metric("standbyForecasts", "Standby forecasts", 1);
    public static final Metric STANDBY_FORECASTS_HELD = new Metric("standbyForecastsHeld", "  that held", 1);
    public static final Metric GATE_FORECASTS = new Metric("gateForecasts", "Forecasts at the gate", 1);
    public static final Metric GATE_FORECASTS_HELD = new Metric("gateForecastsHeld", "  that held", 1);
    public static final Metric COST = new Metric("cost", "Cost", 0);
    public static final Metric TURNED_AWAY_COST = new Metric("costOfTurnedAway", "  visits turned away", 0);

    /** Of visits that were turned away, and could not have come before closing whatever they were told. */
    public static final Metric AFTER_CLOSING_COST = new Metric("costAfterClosing", "    too late for any policy", 0);

    public static final Metric CROWDING_COST = new Metric("costOfCrowding", "  crowding inside", 0);
    public static final Metric SERVED_COST = new Metric("costOfServed", "Cost without visits turned away", 0);

    /** Moves, waiting, overtime and emissions: what is left of the cost without any penalty. */
    public static final Metric RUNNING_COST = new Metric("runningCost", "  running cost", 0);

    public static final Metric MOVE_COST = new Metric("costOfMoves", "    moves and overtime", 0);
    public static final Metric BUFFER_COST = new Metric("costOfBuffer", "    time in the waiting area", 0);
    public static final Metric PUT_OFF_COST = new Metric("costOfPutOff", "    trips put off", 0);
    public static final Metric STANDBY_COST = new Metric("costOfStandby", "    not knowing when", 0);
    public static final Metric GATE_COST = new Metric("costAtGate", "    time inside, and emissions", 0);

    public static final Metric CO2 = emitted("CO2");

    /** Only with {@link Scenario#auditsPlans}. */
    public static final Metric REPEAT_CHANGES = new Metric("repeatChanges", "Changed by the same update", 1);

    /** Only with {@link Scenario#auditsPlans}. */
    public static final Metric NO_NEWS_CHANGES = new Metric("noNewsChanges", "Changed with no news", 1);

    public static Metric emitted(String pollutant) {
        return new Metric("grams" + pollutant, pollutant + " emitted, g", 0);
    }
}
