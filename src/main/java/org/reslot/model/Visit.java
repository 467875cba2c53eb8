package org.reslot.model;

import org.jspecify.annotations.Nullable;
import org.reslot.domain.Appointment;

/** An appointment that is not released, in the solver's terms. */
public final class Visit {

    /** Its place in {@link Problem#visits} and in every array of windows. */
    public final int index;

    /** Its place in the snapshot's list. */
    public final int position;

    public final Appointment appointment;
    public final int booked;
    public final Kind kind;

    /** Epoch seconds, or NaN without an ETA. */
    public final double arrival;

    /** The appointment whose ETA gives the arrival: its own, or another of the same trip. Null without an arrival. */
    public final @Nullable Appointment reportedBy;

    /** Whether its ETA was in time for a window that is now over, and so counts as none. */
    public final boolean hasStaleEta;

    /** The later of its arrival and what its truck's earlier arrivals allow; negative infinity if neither is known. */
    public final double ready;

    /** The earlier visit whose arrival holds it up, or -1. */
    public final int heldUpBy;

    /** The spread of a fuzzy ETA, in seconds. */
    public final double spread;

    /** The standard deviation of {@link #ready} in seconds, by {@code rules.lookahead}; 0 without it. */
    public final double error;

    /** Whether it counts as on time only because its delay is within that error. */
    public final boolean inDoubt;

    public final double deadline;
    public final double priority;
    public final int company;

    /** The limited resources that it takes, the quota first, and how many units of each. */
    public final int[] resources;

    public final int[] units;

    Visit(int index, int position, Appointment appointment, int booked, Arrival arrival, int company, Resources known) {
        this.index = index;
        this.position = position;
        this.appointment = appointment;
        this.booked = booked;
        this.kind = arrival.kind();
        this.arrival = arrival.time();
        DriverReport report = arrival.report();
        this.reportedBy = report == null ? null : report.source();
        this.spread = report == null ? 0 : report.spread();
        this.hasStaleEta = arrival.stale();
        this.ready = arrival.ready();
        this.heldUpBy = arrival.heldUpBy();
        this.error = arrival.error();
        this.inDoubt = arrival.inDoubt();
        this.deadline =
                appointment.deadline() == null ? Double.POSITIVE_INFINITY : Timeline.seconds(appointment.deadline());
        this.priority = appointment.priority();
        this.company = company;
        Resources.Demand demand = known.demandOf(appointment.uses());
        this.resources = demand.resources();
        this.units = demand.units();
    }

    /** Whether window t is new to it. */
    public boolean movesTo(int t) {
        return t != booked || kind == Kind.WAITING;
    }

    /** Windows moved by taking window t; none when unplaced. */
    public int shift(int t) {
        return shift(booked, t);
    }

    static int shift(int booked, int t) {
        return t == Problem.UNPLACED ? 0 : Math.abs(t - booked);
    }
}
