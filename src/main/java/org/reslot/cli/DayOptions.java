package org.reslot.cli;

import static java.util.Objects.requireNonNullElse;

import java.time.LocalDate;
import java.time.LocalTime;
import org.jspecify.annotations.Nullable;
import org.reslot.domain.Gate;
import org.reslot.simulation.generator.DayKind;
import org.reslot.simulation.generator.DayRecipe;
import org.reslot.simulation.generator.Features;
import org.reslot.simulation.generator.Punctuality;
import org.reslot.simulation.generator.SettingOverrides;
import picocli.CommandLine.Option;

/** The bookings of a generated day. */
final class DayOptions {

    private static final int MOST_JOBS = 60_000;
    private static final int MOST_WINDOWS = 960;
    private static final int MOST_OVERTIME_WINDOWS = 40;
    private static final int MOST_LANES = 1_000;
    private static final int MOST_ARRIVAL_CV = 3;
    private static final int MINUTES_IN_A_DAY = 24 * 60;

    @Option(names = "--jobs", required = true, paramLabel = "N", description = "Appointments in the day.")
    private int jobs;

    @Option(
            names = "--kind",
            paramLabel = "KIND",
            description = "paper (half-empty windows), tight (nearly full) or terminal (round the clock, with limits,"
                    + " grace and deadlines). A terminal day with trouble: outage (quotas halved at noon), closure (the"
                    + " gate shut for two hours), blocks (a yard block shut), storm (most trucks late). stagger is one"
                    + " with overlapping windows. A small terminal: quiet (half empty), full, halved (for three hours) or late"
                    + " (default: paper, or terminal with --arrivals).")
    private @Nullable DayKind kind;

    @Option(
            names = "--arrivals",
            paramLabel = "FILE",
            description = "Your own trucks per hour: 24 values from midnight, or 168 from Monday 00:00. A JSON array,"
                    + " a JSON object with \"shares\", or one number a line.")
    private @Nullable String arrivals;

    @Option(
            names = "--date",
            paramLabel = "YYYY-MM-DD",
            description = "The day, which also picks the weekday from a week of arrivals (default: 2026-03-02).")
    private LocalDate date = DayRecipe.A_MONDAY;

    @Option(
            names = "--time",
            paramLabel = "HH:MM",
            description =
                    "The time of the snapshot; trucks due earlier have arrived (default: before opening, or when a cut becomes known).")
    private @Nullable LocalTime time;

    @Option(
            names = "--windows",
            paramLabel = "N",
            description = "Windows in the opening hours (default: one for each hour; two for stagger).")
    private @Nullable Integer windows;

    @Option(
            names = "--overtime-windows",
            paramLabel = "N",
            description = "Further windows after closing, at a surcharge (default: 2 on round-the-clock days, else 0).")
    private @Nullable Integer overtimeWindows;

    @Option(names = "--companies", paramLabel = "N", description = "Hauliers (default: as in the paper for this size).")
    private @Nullable Integer companies;

    @Option(names = "--lanes", paramLabel = "N", description = "Gate lanes (default: enough for a busy gate).")
    private @Nullable Integer lanes;

    @Option(
            names = "--queue",
            paramLabel = "QUEUE",
            description = "gate.queue: shared (default) or separate, the paper's gate.")
    private Gate.@Nullable Queue queue;

    @Option(
            names = "--arrival-cv",
            paramLabel = "CV",
            description = "gate.arrivalCv: how unevenly trucks come; 1 is at random (default: 0.7).")
    private @Nullable Double arrivalCv;

    @Option(
            names = "--cut-notice",
            paramLabel = "MINUTES",
            description =
                    "rules.cutNoticeMinutes: no cut moves a booking that starts sooner (default: 30 for closure, else none).")
    private @Nullable Double cutNotice;

    @Option(
            names = "--booking-close",
            paramLabel = "MINUTES",
            description =
                    "rules.bookingCloseMinutes: no window that ends sooner is given out (default: 15 for storm, else 0).")
    private @Nullable Double bookingClose;

    @Option(
            names = "--spare-limits",
            paramLabel = "SHARE",
            description =
                    "Sets each limit, in kinds that have them, this far above what is booked; 0.1 makes a hard day (default: limits follow the quotas).")
    private @Nullable Double spareLimits;

    private DayKind usualKind = DayKind.PAPER;

    /** For options that need a kind with limits. */
    void defaultToTerminal() {
        usualKind = DayKind.TERMINAL;
    }

    DayKind kind() {
        return requireNonNullElse(kind, arrivals == null ? usualKind : DayKind.TERMINAL);
    }

    DayRecipe recipe(Punctuality punctuality, @Nullable Double fuzzyShare, OptionBounds bounds, Streams streams) {
        bounds.check("--jobs", jobs, 1, MOST_JOBS);
        bounds.check("--date's year", date.getYear(), 2000, 2999);
        bounds.check("--overtime-windows", overtimeWindows, 0, MOST_OVERTIME_WINDOWS);
        bounds.check("--companies", companies, 1, jobs);
        bounds.check("--lanes", lanes, 1, MOST_LANES);
        bounds.check("--arrival-cv", arrivalCv, 0, MOST_ARRIVAL_CV);
        bounds.check("--spare-limits", spareLimits, 0, 1);
        bounds.check("--cut-notice", cutNotice, 0, MINUTES_IN_A_DAY);
        bounds.check("--booking-close", bookingClose, 0, MINUTES_IN_A_DAY);
        DayRecipe recipe = new DayRecipe(
                kind(),
                jobs,
                date,
                arrivals == null ? null : ArrivalsFile.read(InputFile.read(arrivals, streams), date.getDayOfWeek()),
                windows,
                overtimeWindows,
                companies,
                lanes,
                punctuality,
                fuzzyShare,
                time,
                new SettingOverrides(queue, arrivalCv, cutNotice, bookingClose, spareLimits, Features.NONE));
        bounds.check("--windows", windows, 1, Math.min(MOST_WINDOWS, recipe.openMinutes()));
        return recipe;
    }
}
