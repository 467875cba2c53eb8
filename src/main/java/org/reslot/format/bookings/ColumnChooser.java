package org.reslot.format.bookings;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.reslot.format.table.SheetRow;
import org.reslot.format.text.Text;

/** Gives each field the column that its heading and its values together speak for most. */
final class ColumnChooser {

    /** Values that fit outweigh any difference between headings that are not mapped. */
    private static final int WEIGHT_OF_VALUES = 350;

    private static final Set<String> ID_WORDS =
            Set.of("id", "no", "nr", "nbr", "number", "ref", "reference", "code", "container", "pin");
    private static final Set<String> NOT_A_BOOKING =
            Set.of("phone", "mobile", "tel", "driver", "gate", "lane", "seal", "row", "line");

    private static final Pattern BOOKING = Pattern.compile("book|buch|boek|reserv|rezerw");

    private record Claim(int position, Meaning meaning, double score) {}

    private final Headings headings;
    private final List<String> names;
    private final List<String> keys = new ArrayList<>();
    private final List<List<Meaning>> meanings = new ArrayList<>();
    private final List<ColumnEvidence> evidence = new ArrayList<>();
    private final Map<BookingField, Claim> chosen = new EnumMap<>(BookingField.class);
    private final Set<Integer> guessed = new HashSet<>();

    private ColumnChooser(List<String> written, List<SheetRow> sample, Headings headings, ColumnEvidence.Known known) {
        this.headings = headings;
        names = new ArrayList<>(written);
        int width = sample.stream().mapToInt(row -> row.cells().size()).max().orElse(0);
        while (names.size() < width) {
            names.add("");
        }
        boolean isPlan = PlanRows.areHeadedBy(names);
        for (int i = 0; i < names.size(); i++) {
            String name = names.get(i);
            String byLetter = "column " + SheetRow.letters(i);
            boolean isTold =
                    !name.isEmpty() && Collections.frequency(names, name) == 1 && !headings.isCorrected(byLetter);
            keys.add(isTold ? name : byLetter);
            List<Meaning> ofPlan = isPlan ? PlanRows.meanings(name) : List.of();
            meanings.add(ofPlan.isEmpty() ? headings.meanings(label(i)) : ofPlan);
            evidence.add(new ColumnEvidence(known, sample, i));
        }
    }

    static List<SheetColumn> choose(
            List<String> names, List<SheetRow> sample, Headings headings, ColumnEvidence.Known known) {
        ColumnChooser chooser = new ColumnChooser(names, sample, headings, known);
        List<Claim> claims = chooser.claims();
        chooser.assign(claims);
        for (int doubts = 0; doubts < BookingField.values().length && chooser.withdrawsDoubtful(claims); doubts++) {
            chooser.assign(claims);
        }
        chooser.guessWhatIsMissing();
        return chooser.columns();
    }

    /** What a column is looked up by. */
    private String label(int position) {
        return headings.isCorrected(keys.get(position)) ? keys.get(position) : names.get(position);
    }

    private List<Claim> claims() {
        boolean hasVisits =
                meanings.stream().flatMap(List::stream).anyMatch(meaning -> meaning.field() == BookingField.VISIT);
        List<Claim> claims = new ArrayList<>();
        for (int i = 0; i < names.size(); i++) {
            for (Meaning meaning : meanings.get(i)) {
                double fit = meaning.field() == BookingField.ID
                        ? evidence.get(i).asId(names.get(i), meaning, hasVisits && !meaning.isAtMost(Meaning.GUESS))
                        : evidence.get(i).fit(meaning.field());
                boolean fits = fit >= (meaning.needsValues() ? ColumnEvidence.UNDECIDED : 0);
                if (meaning.isMapped() || (fits && !evidence.get(i).onlyFlags(meaning.field()))) {
                    claims.add(new Claim(i, meaning, meaning.weight() + WEIGHT_OF_VALUES * fit));
                }
            }
        }
        claims.sort(Comparator.comparingDouble(Claim::score).reversed());
        return claims;
    }

    private void assign(List<Claim> claims) {
        chosen.clear();
        Set<Integer> taken = new HashSet<>();
        for (Claim claim : claims) {
            if (!chosen.containsKey(claim.meaning.field()) && taken.add(claim.position)) {
                chosen.put(claim.meaning.field(), claim);
            }
        }
    }

    /** Takes back one choice that another column makes unlikely, and tells whether there was one. */
    private boolean withdrawsDoubtful(List<Claim> claims) {
        Claim window = chosen.get(BookingField.WINDOW);
        Claim time = chosen.get(BookingField.TIME);
        Claim date = chosen.get(BookingField.DATE);
        Claim id = chosen.get(BookingField.ID);
        boolean dateHasTime = date != null && of(date).hasClocks() && !of(date).isStamps();
        boolean hasTime = dateHasTime || (time != null && of(time).bookedTimes() > 0.5 && !isOfBooking(time));
        Claim doubtful = null;
        if (window != null && !window.meaning.isMapped() && hasTime && namesNoWindow(window)) {
            doubtful = window;
        } else if (time != null && isOfBooking(time) && (dateHasTime || window != null)) {
            doubtful = time;
        } else if (date != null && isOfBooking(date) && (time != null || window != null)) {
            doubtful = date;
        } else if (date != null && rivals(date, claims).anyMatch(rival -> isLikelierDate(rival, date))) {
            doubtful = date;
        } else if (isOnlyEta(chosen.get(BookingField.ETA_LATEST))) {
            doubtful = chosen.get(BookingField.ETA_LATEST);
        } else if (id != null && isShippingLines(id) && rivals(id, claims).anyMatch(this::isOwnId)) {
            doubtful = id;
        } else if (id != null && id.meaning.needsValues() && chosen.containsKey(BookingField.VISIT)) {
            doubtful = id.meaning.isAtMost(Meaning.GUESS) ? id : null;
        }
        return doubtful != null && claims.remove(doubtful);
    }

    /** The other claims to a chosen column's field, by columns that are filled and still free. */
    private Stream<Claim> rivals(Claim claim, List<Claim> claims) {
        return claims.stream()
                .filter(other -> other.meaning.field() == claim.meaning.field()
                        && claim.meaning.isAtMost(Meaning.USUAL)
                        && of(other).isFull()
                        && chosen.values().stream().noneMatch(taken -> taken.position == other.position));
    }

    /** The slot's date is on the days that are planned. Failing that, it is not the one that speaks of booking. */
    private boolean isLikelierDate(Claim rival, Claim date) {
        double lead = of(rival).onPlannedDays() - of(date).onPlannedDays();
        return lead > 0 || (lead == 0 && speaksOfBooking(date) && !speaksOfBooking(rival));
    }

    private boolean speaksOfBooking(Claim claim) {
        return BOOKING.matcher(Text.plainKey(names.get(claim.position))).find();
    }

    /** Without the other two points, "Latest ETA" is the newest one. */
    private boolean isOnlyEta(@Nullable Claim latest) {
        return latest != null
                && meanings.get(latest.position).size() > 1
                && Stream.of(BookingField.ETA, BookingField.DELAY, BookingField.ETA_EARLIEST)
                        .noneMatch(chosen::containsKey);
    }

    /** Whether a booking number is that of the cargo's place on a ship. */
    private boolean isShippingLines(Claim id) {
        return speaksOfBooking(id) && of(id).hasCarrierCodes();
    }

    private boolean isOwnId(Claim id) {
        return of(id).isUnique() && !of(id).isCounter() && !of(id).hasCarrierCodes();
    }

    /** A slot's own number, or a zone of the yard. */
    private boolean namesNoWindow(Claim window) {
        ColumnEvidence values = of(window);
        if (values.isEmpty() || (values.windowIds() >= 0.5 && !window.meaning.needsValues())) {
            return false;
        }
        return values.bookedTimes() < 0.5
                || values.isAllDigits()
                || (values.windowIds() < 0.5
                        && !Collections.disjoint(Headings.words(names.get(window.position)), ID_WORDS));
    }

    /** Whether a date or time is that at which the booking was made. */
    private boolean isOfBooking(Claim claim) {
        return claim.meaning.isAtMost(Meaning.DOUBTFUL) && of(claim).isStamps();
    }

    private ColumnEvidence of(Claim claim) {
        return evidence.get(claim.position);
    }

    /** Where no heading names the booked time or the id, one column may still be the only one that could hold it. */
    private void guessWhatIsMissing() {
        if (!chosen.containsKey(BookingField.WINDOW) && !chosen.containsKey(BookingField.TIME)) {
            Claim date = chosen.get(BookingField.DATE);
            if (date == null || !(of(date).hasClocks() || date.meaning.isMapped())) {
                guess(
                        BookingField.TIME,
                        i -> !evidence.get(i).isAllDigits()
                                && evidence.get(i).bookedTimes() > 0.95
                                && !Headings.isForeign(names.get(i)));
            }
        }
        if (!chosen.containsKey(BookingField.ID) && !chosen.containsKey(BookingField.VISIT)) {
            guess(
                    BookingField.ID,
                    i -> evidence.get(i).isUnique()
                            && (!Collections.disjoint(Headings.words(names.get(i)), ID_WORDS)
                                    || HeadingParts.mayNumberBookings(names.get(i)))
                            && Collections.disjoint(Headings.words(names.get(i)), NOT_A_BOOKING));
        }
    }

    private void guess(BookingField field, IntPredicate fits) {
        int[] found = IntStream.range(0, names.size())
                .filter(i -> meanings.get(i).isEmpty()
                        && !guessed.contains(i)
                        && !headings.isIgnored(label(i))
                        && evidence.get(i).isFull())
                .filter(fits)
                .toArray();
        // Any column that tells the rows apart serves as their id, and exports put their own first.
        if (found.length == 1 || (found.length > 1 && field == BookingField.ID)) {
            guessed.add(found[0]);
            chosen.put(field, new Claim(found[0], new Meaning(field, 0, true, null), 0));
        }
    }

    private List<SheetColumn> columns() {
        Map<Integer, Meaning> read = new HashMap<>();
        chosen.values().forEach(claim -> read.put(claim.position, claim.meaning));
        Set<String> resources = new HashSet<>();
        List<SheetColumn> columns = new ArrayList<>();
        for (int i = 0; i < names.size(); i++) {
            Meaning meaning = read.get(i);
            Meaning passedOver = meaning != null
                    ? null
                    : meanings.get(i).stream()
                            .max(Comparator.comparingInt(Meaning::weight))
                            .orElse(null);
            String resource = meaning == null && passedOver == null ? headings.resource(label(i)) : null;
            columns.add(new SheetColumn(
                    i,
                    names.get(i),
                    keys.get(i),
                    meaning,
                    resource != null && resources.add(resource) ? resource : null,
                    passedOver,
                    guessed.contains(i)));
        }
        return columns;
    }
}
