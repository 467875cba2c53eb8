package org.reslot.format.bookings;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.reslot.format.text.Findings;
import org.reslot.format.text.Text;

/** Reports the columns that are missing, doubled, doubtful or not read. */
record HeaderCheck(Header header, Headings headings, Findings findings) {

    private static final int HEADINGS_SHOWN = 12;
    private static final String MAP_IT =
            "map it with --column, or under \"spreadsheet\": {\"headings\": ...} in the terminal file";

    void run() {
        String place = "row " + header.row().number();
        if (header.columns().isEmpty()) {
            findings.fault("", "is empty: it has not even a row of headings");
            return;
        }
        if (!header.has(header.idField())) {
            findings.fault(place, missing("the appointment's id, such as \"id\" or \"appointment-nbr\""));
        }
        if (!header.hasWindow()) {
            findings.fault(place, missing("the booked window or time, such as \"window\" or \"appointment-time\""));
        }
        List<String> keys = names().stream().map(SheetOptions::key).toList();
        headings.options().columns().forEach((field, heading) -> {
            if (!keys.contains(SheetOptions.key(heading))) {
                findings.fault(
                        place,
                        "has no column " + Text.quote(heading) + ", which the terminal file names for " + field.field()
                                + Text.suggestion(heading, names()));
            }
        });
        header.columns().forEach(this::check);
        if (Stream.of(BookingField.ETA, BookingField.ETA_WINDOW, BookingField.DELAY)
                .noneMatch(header::has)) {
            findings.warn("NO_ETA_COLUMN", place, "has no column for an ETA or a delay, so no truck is late or early");
        }
    }

    private List<String> names() {
        return header.columns().stream()
                .map(SheetColumn::heading)
                .filter(name -> !name.isEmpty())
                .toList();
    }

    private String missing(String what) {
        String found = names().stream().limit(HEADINGS_SHOWN).map(Text::quote).collect(Collectors.joining(", "));
        return "has no heading for " + what + " among " + found + (names().size() > HEADINGS_SHOWN ? ", ..." : "")
                + "; rename the column, or " + MAP_IT;
    }

    private void check(SheetColumn column) {
        String place = header.place(header.row().number(), column.position());
        Meaning meaning = column.meaning();
        Meaning passedOver = column.passedOver();
        String note = meaning == null ? null : meaning.doubtfulNote();
        if (note != null) {
            findings.fault(
                    place,
                    "has the note " + Text.quote(note) + ", but times are read as the terminal's own and delays as"
                            + " minutes; if they are, remove the note or " + MAP_IT);
        } else if (column.isGuessed()) {
            findings.warn(
                    "GUESSED_COLUMN",
                    place,
                    "is read as " + column.field() + ", since its values fit and no heading names that");
        } else if (passedOver != null) {
            checkPassedOver(column, passedOver, place);
        } else if (!column.isRead() && !headings.isIgnored(column.heading()) && !headings.isCorrected(column.key())) {
            checkUnknown(column, place);
        }
    }

    private void checkUnknown(SheetColumn column, String place) {
        if (headings.resource(column.heading()) != null) {
            findings.fault(place, "repeats the heading of an earlier column; rename or remove one");
        } else if (!header.has(BookingField.PLAN_OUTCOME) || !column.heading().equals("message")) {
            findings.warn(
                    "UNKNOWN_COLUMN",
                    place,
                    "is not a known column and is ignored" + HeadingWords.suggestion(column.heading()));
        }
    }

    private void checkPassedOver(SheetColumn column, Meaning meaning, String place) {
        BookingField field = meaning.field();
        SheetColumn rival = header.has(field) ? header.columns().get(header.position(field)) : null;
        if (rival == null) {
            findings.warn(
                    "IGNORED_COLUMN",
                    place,
                    "is ignored, since its values do not look like a booking's " + field.field() + "; if they are, "
                            + MAP_IT);
        } else if (meaning.equals(rival.meaning())
                && Text.key(column.heading()).equals(Text.key(rival.heading()))
                && !meaning.needsValues()) {
            findings.fault(place, "repeats the heading of another column; rename or remove one");
        } else {
            findings.warn(
                    "IGNORED_COLUMN",
                    place,
                    "is ignored, since " + field.field() + " is read from " + Text.quote(rival.heading()));
        }
    }
}
