package org.reslot.format.bookings;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.reslot.format.table.SheetRows.Row;
import org.reslot.format.text.SizeLimits;
import org.reslot.format.text.Text;

/** Knows what column headings mean at one terminal, and finds the row that holds them. */
public final class Headings {

    private static final int ROWS_SEARCHED = 50;
    private static final Pattern WITH_NOTE = Pattern.compile("(.+?) ?[(\\[]([^()\\[\\]]*)[)\\]]");
    private static final Pattern USES = Pattern.compile("(?i)uses[ .:_/-]+(.+)");
    /** Notes that do not change what a time or a delay means, as "UTC" or "hours" would. */
    private static final Pattern HARMLESS_NOTE =
            Pattern.compile("m|mins?|minutes?|local|localtime|lt|optional|24h|[dmy]{6,8}(hhmm(ss)?)?|hhmm(ss)?");

    private static final Map<String, Meaning> USUAL = new HashMap<>();
    private static final List<String> USUAL_HEADINGS = new ArrayList<>();

    static {
        for (BookingField column : BookingField.values()) {
            int rank = 1;
            for (String heading : column.headings()) {
                USUAL.put(Text.key(heading), new Meaning(column, rank++, null));
                USUAL_HEADINGS.add(heading);
            }
        }
    }

    /**
     * What a heading stands for.
     *
     * @param rank lower is surer; 0 for the terminal's own mapping
     * @param doubtfulNote a note in brackets that may change the meaning
     */
    record Meaning(BookingField column, int rank, @Nullable String doubtfulNote) {}

    private final SheetOptions options;
    private final Map<String, Meaning> mapped = new HashMap<>();
    private final Map<String, String> resources = new HashMap<>();

    public Headings(SheetOptions options, Set<String> limited) {
        this.options = options;
        options.columns()
                .forEach((column, heading) -> mapped.put(SheetOptions.key(heading), new Meaning(column, 0, null)));
        limited.forEach(name -> resources.putIfAbsent(SheetOptions.key(name), name));
    }

    /** The first row that names an id and a window or time or, failing that, the row that comes closest. */
    public Header find(Supplier<@Nullable Row> rows) {
        Header closest = new Header(new Row(1, List.of()), this);
        for (int i = 0; i < ROWS_SEARCHED && !closest.isComplete(); i++) {
            Row row = rows.get();
            if (row == null) {
                break;
            }
            Header header = new Header(row, this);
            if (i == 0 || header.isBetterThan(closest)) {
                closest = header;
            }
        }
        return closest;
    }

    Map<BookingField, String> mappedColumns() {
        return options.columns();
    }

    boolean isIgnored(String heading) {
        return heading.isEmpty() || options.ignoredColumns().contains(SheetOptions.key(heading));
    }

    @Nullable
    Meaning meaning(String heading) {
        if (heading.length() > SizeLimits.MAX_NAME || isIgnored(heading)) {
            return null;
        }
        Meaning meaning = mapped.get(SheetOptions.key(heading));
        if (meaning == null) {
            meaning = usual(heading);
        }
        Matcher noted = WITH_NOTE.matcher(heading);
        if (meaning != null || !noted.matches()) {
            return meaning;
        }
        Meaning plain = usual(noted.group(1));
        if (plain == null) {
            return null;
        }
        boolean noteMatters = plain.column().mayHoldDate() || plain.column() == BookingField.DELAY;
        boolean doubtful =
                noteMatters && !HARMLESS_NOTE.matcher(Text.key(noted.group(2))).matches();
        return new Meaning(plain.column(), plain.rank() + USUAL.size(), doubtful ? noted.group(2) : null);
    }

    private static @Nullable Meaning usual(String heading) {
        Meaning meaning = USUAL.get(Text.key(heading.replace("#", " nbr")));
        return meaning != null ? meaning : USUAL.get(Text.key(heading));
    }

    /** The resource whose units a column holds, if it is headed "uses.NAME" or by the name of a limit. */
    @Nullable
    String resource(String heading) {
        if (heading.length() > SizeLimits.MAX_NAME || isIgnored(heading)) {
            return null;
        }
        Matcher uses = USES.matcher(heading);
        return uses.matches()
                ? resources.getOrDefault(SheetOptions.key(uses.group(1)), uses.group(1))
                : resources.get(SheetOptions.key(heading));
    }

    static String suggestion(String heading) {
        return Text.suggestion(heading, USUAL_HEADINGS);
    }
}
