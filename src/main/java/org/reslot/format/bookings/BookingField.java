package org.reslot.format.bookings;

import java.util.EnumSet;
import java.util.List;
import org.reslot.format.text.Values;

/** What a column of bookings can hold. {@link HeadingWords} has the headings for each. */
public enum BookingField {
    ID("id"),
    WINDOW("window"),
    DATE("date"),
    TIME("time"),
    END("end"),
    LENGTH("lengthMinutes"),
    TRUCK("truck"),
    COMPANY("company"),
    STATUS("status"),
    CANCELLED("cancelled"),
    NO_SHOW("noShow"),
    ARRIVED("arrived"),
    ETA("eta"),
    ETA_DATE("etaDate"),
    ETA_EARLIEST("etaEarliest"),
    ETA_LATEST("etaLatest"),
    ETA_WINDOW("etaWindow"),
    DELAY("delayMinutes"),
    REPORTED_AT("reportedAt"),
    DEADLINE("deadline"),
    PRIORITY("priority"),
    LANGUAGE("language"),
    LOCKED("locked"),
    MOVE_TYPE("moveType"),
    BLOCK("block"),
    USES("uses"),
    VISIT("visit"),
    // The rest are the columns of a plan's own CSV file, and cannot be mapped.
    PLAN_OUTCOME("outcome"),
    PLAN_FROM("from"),
    PLAN_WINDOW("window"),
    PLAN_REASON("reason");

    private final String field;

    BookingField(String field) {
        this.field = field;
    }

    /** Its name in the terminal file's mapping. */
    public String field() {
        return field;
    }

    boolean mayHoldDate() {
        return switch (this) {
            case WINDOW, DATE, TIME, END, ETA, ETA_DATE, ETA_EARLIEST, ETA_LATEST, ETA_WINDOW, REPORTED_AT, DEADLINE ->
                true;
            default -> false;
        };
    }

    boolean holdsTimesOrNumbers() {
        return mayHoldDate() || this == LENGTH || this == DELAY || this == PRIORITY;
    }

    static List<BookingField> mappable() {
        return List.copyOf(EnumSet.range(ID, VISIT));
    }

    public static List<String> fields() {
        return mappable().stream().map(BookingField::field).toList();
    }

    static BookingField named(String name) {
        return Values.keyword(name, mappable().toArray(new BookingField[0]), BookingField::field);
    }
}
