package org.reslot.format.table;

import java.util.function.Predicate;

/** A worksheet, or all of a file that has none. */
public interface Sheet {

    /** Empty if the file's kind has no names for sheets. */
    String name();

    boolean isVisible();

    /** Hands over the filled rows from the top, until the taker answers false. */
    void read(Predicate<SheetRow> taker);
}
