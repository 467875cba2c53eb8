package org.reslot.simulation.day;

/** How an appointment system may carry a plan into its bookings. No simulation uses it, since each plays a live day. */
public enum WriteBack {
    /** Settle it: the new window is a promise, and what is unplaced waits for one. */
    SETTLE,
    /** Store the new window, and leave ETAs and unplaced appointments as they are. */
    KEEP_ETA,
    /** Tell the drivers, but go on sending the original bookings with every ETA. */
    NONE
}
