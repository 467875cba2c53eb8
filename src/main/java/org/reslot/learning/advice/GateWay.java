package org.reslot.learning.advice;

import org.reslot.domain.Lookahead;
import org.reslot.format.text.Values;
import org.reslot.simulation.day.Policy;

/** A way to run the gate, under which a log's days are played. */
public enum GateWay {
    OPEN("open", "Let everyone in", "lets every truck in when it comes"),
    STRICT("strict", "Turn late trucks away", "turns late trucks away"),
    NEXT_SLOT("gate-only", "Next free window", "makes late trucks wait for the next free window"),
    STANDBY("standby", "Standby", "lets late trucks wait for any place that comes free"),
    FIRST_COME("fcfs", "Call ahead, first come", "gives the next free window to drivers who call ahead"),
    RESLOT("dcqga", "Reschedule with Reslot", "reschedules with Reslot"),
    HINDSIGHT("clairvoyant", "Knowing every arrival", "knows every arrival in advance");

    private final String key;
    private final String title;
    private final String deed;

    GateWay(String key, String title, String deed) {
        this.key = key;
        this.title = title;
        this.deed = deed;
    }

    /** Its name in JSON, in an option, and in {@code simulate}. */
    public String key() {
        return key;
    }

    public String title() {
        return title;
    }

    /** What follows "a gate that". */
    public String deed() {
        return deed;
    }

    /** One that a terminal may have today. */
    public static GateWay named(String name) {
        return Values.keyword(name, new GateWay[] {OPEN, STRICT, NEXT_SLOT, STANDBY, FIRST_COME}, GateWay::key);
    }

    Policy policy() {
        return switch (this) {
            case OPEN -> Policy.OPEN;
            case STRICT -> Policy.STRICT;
            case NEXT_SLOT -> Policy.GATE_ONLY;
            case STANDBY -> Policy.STANDBY;
            case FIRST_COME -> Policy.FCFS.withLookahead(Lookahead.OFF);
            // It plans by the day's own rules, which say how to look ahead.
            case RESLOT -> Policy.DCQGA;
            case HINDSIGHT -> Policy.CLAIRVOYANT;
        };
    }
}
