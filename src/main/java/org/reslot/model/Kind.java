package org.reslot.model;

/** What an appointment's news allows the plan to do with it. */
public enum Kind {
    FROZEN,
    LATE,
    EARLY,
    ON_TIME,
    /** Its truck is expected so late for an earlier visit that it cannot make this one's window either. */
    BEHIND,
    /** An earlier plan left it without a window. It takes one that comes free, as a newcomer. */
    WAITING;

    /** Whether it counts on its company's record, and pays for waiting in the buffer. */
    public boolean deviates() {
        return this == LATE || this == EARLY;
    }

    /** Whether it holds a slot in the window that it booked. */
    public boolean holdsWindow() {
        return this != LATE && this != BEHIND && this != WAITING;
    }
}
