package org.reslot.days;

/** Hears of a day's changes and reconfirmations once they are stored. A notice may come more than once. */
public interface DayListener {

    DayListener NONE = notice -> {};

    /** If this throws, the notice comes again with the day's next update. */
    void changed(DayNotice notice);
}
