package org.reslot.learning.history;

/** What became of a booking. Only the first two count in a rate. */
public enum Outcome {
    CAME,
    NO_SHOW,
    CANCELLED,
    /** Its window was not over when the log ends. */
    STILL_TO_COME,
    /** The log does not say. */
    UNRECORDED;

    public boolean isKnown() {
        return this == CAME || this == NO_SHOW;
    }
}
