package org.reslot.format.bookings;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.reslot.format.bookings.Headings.Meaning;
import org.reslot.format.table.SheetRows.Row;
import org.reslot.format.text.Findings;
import org.reslot.format.text.Text;

/** A row of headings, and where it puts each column. */
public final class Header {

    private static final int HEADINGS_SHOWN = 12;
    private static final String MAP_IT = "map it under \"spreadsheet\": {\"columns\": ...} in the terminal file";

    private final Row row;
    private final Headings headings;
    private final Map<BookingField, Integer> positions = new EnumMap<>(BookingField.class);
    private final Map<BookingField, Meaning> meanings = new EnumMap<>(BookingField.class);
    private final Map<String, Integer> resources = new LinkedHashMap<>();
    private final int[] read;
    private final int[] slots;

    public Header(Row row, Headings headings) {
        this.row = row;
        this.headings = headings;
        for (int i = 0; i < width(); i++) {
            Meaning meaning = headings.meaning(row.cell(i));
            String resource = meaning == null ? headings.resource(row.cell(i)) : null;
            Meaning rival = meaning == null ? null : meanings.get(meaning.column());
            if (meaning != null && (rival == null || meaning.rank() < rival.rank())) {
                meanings.put(meaning.column(), meaning);
                positions.put(meaning.column(), i);
            } else if (resource != null) {
                resources.putIfAbsent(resource, i);
            }
        }
        read = IntStream.range(0, width())
                .filter(i -> positions.containsValue(i) || resources.containsValue(i))
                .toArray();
        slots = new int[width()];
        Arrays.fill(slots, -1);
        for (int slot = 0; slot < read.length; slot++) {
            slots[read[slot]] = slot;
        }
    }

    Row row() {
        return row;
    }

    int width() {
        return row.cells().size();
    }

    public boolean has(BookingField column) {
        return positions.containsKey(column);
    }

    /** -1 if the column is absent. */
    int position(BookingField column) {
        return positions.getOrDefault(column, -1);
    }

    /** The position of each column that holds units of a resource. */
    Map<String, Integer> resources() {
        return resources;
    }

    /** The cells of a row that are read, which are all that need be kept. */
    String[] readCells(Row source) {
        String[] cells = new String[read.length];
        for (int slot = 0; slot < read.length; slot++) {
            cells[slot] = source.cell(read[slot]);
        }
        return cells;
    }

    /** Where a position's cell is among {@link #readCells}; -1 if it is not read. */
    int slot(int position) {
        return slots[position];
    }

    public boolean isComplete() {
        return hasId() && hasWindow();
    }

    public boolean isBetterThan(Header other) {
        if (isComplete() != other.isComplete()) {
            return isComplete();
        }
        return positions.size() != other.positions.size()
                ? positions.size() > other.positions.size()
                : width() > other.width();
    }

    private boolean hasId() {
        return has(BookingField.ID) || has(BookingField.VISIT);
    }

    private boolean hasWindow() {
        return has(BookingField.WINDOW) || has(BookingField.TIME) || has(BookingField.DATE);
    }

    String place(int rowNumber, int position) {
        String heading = position < 0 ? "" : row.cell(position);
        return "row " + rowNumber + (position < 0 ? "" : ", column " + letters(position))
                + (heading.isEmpty() ? "" : " (" + Text.brief(heading) + ")");
    }

    private static String letters(int position) {
        return (position < 26 ? "" : letters(position / 26 - 1)) + (char) ('A' + position % 26);
    }

    /** Reports the columns that are missing, doubled, doubtful or not read. */
    public void check(Findings findings) {
        String place = "row " + row.number();
        if (width() == 0) {
            findings.fault("", "is empty: it has not even a row of headings");
            return;
        }
        if (!hasId()) {
            findings.fault(place, missing("the appointment's id, such as \"id\" or \"appointment-nbr\""));
        }
        if (!hasWindow()) {
            findings.fault(place, missing("the booked window or time, such as \"window\" or \"appointment-time\""));
        }
        headings.mappedColumns().forEach((column, heading) -> {
            Meaning found = meanings.get(column);
            if (found == null || found.rank() != 0) {
                findings.fault(
                        place,
                        "has no column " + Text.quote(heading) + ", which the terminal file names for " + column.field()
                                + Text.suggestion(heading, row.cells()));
            }
        });
        for (int i = 0; i < width(); i++) {
            checkColumn(i, findings);
        }
        if (List.of(BookingField.ETA, BookingField.ETA_WINDOW, BookingField.DELAY).stream()
                .noneMatch(this::has)) {
            findings.warn("NO_ETA_COLUMN", place, "has no column for an ETA or a delay, so no truck is late or early");
        }
    }

    private String missing(String what) {
        String found =
                row.cells().stream().limit(HEADINGS_SHOWN).map(Text::quote).collect(Collectors.joining(", "));
        return "has no heading for " + what + " among " + found + (width() > HEADINGS_SHOWN ? ", ..." : "")
                + "; rename the column, or " + MAP_IT;
    }

    private void checkColumn(int position, Findings findings) {
        String heading = row.cell(position);
        String place = place(row.number(), position);
        Meaning meaning = headings.meaning(heading);
        if (slot(position) >= 0) {
            String note = meaning == null ? null : meaning.doubtfulNote();
            if (note != null) {
                findings.fault(
                        place,
                        "has the note " + Text.quote(note) + ", but times are read as the terminal's own and delays as"
                                + " minutes; if they are, remove the note or " + MAP_IT);
            }
        } else if (meaning != null
                ? meaning.equals(meanings.get(meaning.column()))
                : headings.resource(heading) != null) {
            findings.fault(place, "repeats the heading of an earlier column; rename or remove one");
        } else if (meaning != null) {
            findings.warn(
                    "IGNORED_COLUMN",
                    place,
                    "is ignored, since " + meaning.column().field() + " is read from "
                            + Text.quote(row.cell(position(meaning.column()))));
        } else if (!headings.isIgnored(heading)) {
            findings.warn(
                    "UNKNOWN_COLUMN", place, "is not a known column and is ignored" + Headings.suggestion(heading));
        }
    }
}
