package org.reslot.format.bookings;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** What a column of bookings can hold, with the headings that mean it, the surest first. */
enum BookingField {
    ID(
            "id",
            "appointment id, appointment nbr, appointment number, appointment no, appointment, appointment ref,"
                    + " appt id, appt nbr, appt number, appt no, appt, booking id, booking ref, booking reference,"
                    + " booking number, booking nbr, booking no, booking, reference, ref, nbr, number, no"),
    WINDOW("window", "window id, time window, appointment window, slot, slot id, time slot, booked window"),
    DATE("date", "appointment date, appt date, booking date, slot date, window date, requested date, start date, day"),
    TIME(
            "time",
            "appointment time, appt time, appointment date time, booked time, slot time, slot start, window start,"
                    + " requested time, start time, start, booking time, date time"),
    TRUCK(
            "truck",
            "truck id, license nbr, truck license nbr, truck license, truck licence, license plate, licence plate,"
                    + " license number, licence number, license, licence, number plate, plate, plate number, truck nbr,"
                    + " truck number, truck no, truck plate, registration, rego, vehicle, vehicle id, tractor"),
    COMPANY(
            "company",
            "company id, trucking co id, trucking company id, trucking company, trucking co, haulier, hauler, trucker,"
                    + " transport company, transporter, company name, scac, carrier"),
    STATUS("status", "appointment status, appointment state, appt status, booking status, state"),
    ETA("eta", "eta likely, eta time, estimated arrival, expected arrival, estimated time of arrival, new eta"),
    ETA_DATE("etaDate", ""),
    ETA_EARLIEST("etaEarliest", "earliest eta, earliest arrival, earliest"),
    ETA_LATEST("etaLatest", "latest eta, latest arrival, latest"),
    ETA_WINDOW("etaWindow", "eta slot, expected window"),
    DELAY("delayMinutes", "delay, delay min, delay mins, delay in minutes, minutes late, late minutes, late by"),
    REPORTED_AT("reportedAt", "reported, report time, reported time, eta reported, eta reported at"),
    DEADLINE("deadline", "cut off, cut off time, cargo cut off"),
    PRIORITY("priority", "prio"),
    LANGUAGE("language", "driver language, lang, locale"),
    LOCKED("locked", "lock, fixed"),
    MOVE_TYPE("moveType", "tran type, transaction type, trans type, move, movement, direction, type"),
    BLOCK("block", "yard block"),
    USES("uses", "resources"),
    VISIT(
            "visit",
            "visit id, visit nbr, visit number, visit no, truck visit, truck visit id, truck visit nbr,"
                    + " truck visit appointment nbr, truck visit appt nbr, ticket, ticket id, ticket nbr,"
                    + " ticket number, ticket no");

    private final String field;
    private final String synonyms;

    BookingField(String field, String synonyms) {
        this.field = field;
        this.synonyms = synonyms;
    }

    /** Its name in the terminal file's mapping. */
    String field() {
        return field;
    }

    List<String> headings() {
        List<String> headings = new ArrayList<>(List.of(field));
        if (!synonyms.isEmpty()) {
            headings.addAll(List.of(synonyms.split(", ", -1)));
        }
        return headings;
    }

    boolean mayHoldDate() {
        return switch (this) {
            case WINDOW, DATE, TIME, ETA, ETA_DATE, ETA_EARLIEST, ETA_LATEST, ETA_WINDOW, REPORTED_AT, DEADLINE -> true;
            default -> false;
        };
    }

    static List<String> fields() {
        return Stream.of(values()).map(BookingField::field).toList();
    }
}
