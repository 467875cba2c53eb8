package org.reslot.simulation.generator;

import java.time.LocalDate;
import java.time.LocalTime;
import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.reslot.domain.Internal;
import org.reslot.domain.Snapshot;

/**
 * What kind of day to make up. Null stands for the kind's own value.
 *
 * @param windows how many equal windows the opening hours are cut into
 * @param overtimeWindows windows with a surcharge after closing time
 * @param fuzzyShare share of ETAs that are given as three points
 * @param now the time of the snapshot; trucks due before it have arrived
 */
public record DayRecipe(
        DayKind kind,
        int jobs,
        LocalDate date,
        @Nullable ArrivalCurve arrivals,
        @Nullable Integer windows,
        @Nullable Integer overtimeWindows,
        @Nullable Integer companies,
        @Nullable Integer lanes,
        Punctuality punctuality,
        @Nullable Double fuzzyShare,
        @Nullable LocalTime now,
        SettingOverrides overrides) {

    public static final LocalDate A_MONDAY = LocalDate.of(2026, 3, 2);

    public DayRecipe(
            DayKind kind,
            int jobs,
            LocalDate date,
            @Nullable ArrivalCurve arrivals,
            @Nullable Integer windows,
            @Nullable Integer overtimeWindows,
            @Nullable Integer companies,
            @Nullable Integer lanes,
            Punctuality punctuality,
            @Nullable Double fuzzyShare,
            @Nullable LocalTime now) {
        this(
                kind,
                jobs,
                date,
                arrivals,
                windows,
                overtimeWindows,
                companies,
                lanes,
                punctuality,
                fuzzyShare,
                now,
                SettingOverrides.NONE);
    }

    public static DayRecipe of(DayKind kind, int jobs) {
        return new DayRecipe(kind, jobs, A_MONDAY, null, null, null, null, null, kind.punctuality(), null, null);
    }

    public DayRecipe withWindows(int value) {
        return edited(draft -> draft.windows = value);
    }

    public DayRecipe withOvertimeWindows(int value) {
        return edited(draft -> draft.overtimeWindows = value);
    }

    public DayRecipe withPunctuality(Punctuality value) {
        return edited(draft -> draft.punctuality = value);
    }

    public DayRecipe withCompanies(int value) {
        return edited(draft -> draft.companies = value);
    }

    public DayRecipe withLanes(int value) {
        return edited(draft -> draft.lanes = value);
    }

    public DayRecipe withOverrides(SettingOverrides value) {
        return edited(draft -> draft.overrides = value);
    }

    private DayRecipe edited(Consumer<Draft> edit) {
        Draft draft = new Draft();
        edit.accept(draft);
        return draft.toRecipe();
    }

    /** What the {@code with} methods can change. */
    private final class Draft {
        private @Nullable Integer windows = windows();
        private @Nullable Integer overtimeWindows = overtimeWindows();
        private @Nullable Integer companies = companies();
        private @Nullable Integer lanes = lanes();
        private Punctuality punctuality = punctuality();
        private SettingOverrides overrides = overrides();

        DayRecipe toRecipe() {
            return new DayRecipe(
                    kind,
                    jobs,
                    date,
                    arrivals,
                    windows,
                    overtimeWindows,
                    companies,
                    lanes,
                    punctuality,
                    fuzzyShare,
                    now,
                    overrides);
        }
    }

    /** The day with its drivers' reports. Under one seed the bookings are the same whatever the punctuality. */
    public Snapshot snapshot(long seed) {
        return new SnapshotGenerator(this, seed).generate();
    }

    /** The day as booked, before any driver has reported. It has no {@code now} unless it starts part-way through. */
    public Snapshot bookings(long seed) {
        Snapshot booked = withPunctuality(Punctuality.PERFECT).snapshot(seed);
        return now == null && cut() == CapacityCut.NONE ? booked.withNow(null) : booked;
    }

    /** The day as booked and not yet cut, with the breakdown and the yard that its kind has. */
    @Internal
    public DayAhead ahead(long seed) {
        return new SnapshotGenerator(withPunctuality(Punctuality.PERFECT), seed).ahead();
    }

    /** From opening to closing, without overtime. No window may be shorter than a minute. */
    public int openMinutes() {
        return 60 * (curve().closingHour() - curve().openingHour());
    }

    CapacityCut cut() {
        return Objects.requireNonNullElse(overrides.features().cut(), kind.cut());
    }

    ArrivalCurve curve() {
        if (arrivals != null) {
            return arrivals;
        }
        if (kind.isSmall()) {
            return ArrivalCurve.FOURTEEN_HOURS;
        }
        return kind.isTerminal() ? ArrivalCurve.ROUND_THE_CLOCK : ArrivalCurve.TWO_RUSHES;
    }
}
