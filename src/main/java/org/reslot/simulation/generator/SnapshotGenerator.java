package org.reslot.simulation.generator;

import static java.util.Objects.requireNonNullElse;

import java.time.LocalTime;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.reslot.domain.Appointment;
import org.reslot.domain.Snapshot;
import org.reslot.domain.Window;
import org.reslot.simulation.generator.Timetable.Period;
import org.reslot.simulation.generator.TourBooker.Tour;

/** Makes one snapshot from a recipe and a seed. */
final class SnapshotGenerator {

    private static final int BOOKING_STREAM = 1;
    private static final int CARGO_STREAM = 2;
    private static final int REPORT_STREAM = 3;

    private static final int MINUTES_BEFORE_OPENING = 45;

    private static final double TERMINAL_FUZZY_SHARE = 0.25;
    private static final double MEAN_GATE_LOAD = 0.8;
    private static final double TERMINAL_PEAK_GATE_LOAD = 0.85;
    private static final int QUEUE_PER_OPEN_LANE = 2;

    private final DayRecipe recipe;
    private final DayKind kind;
    private final long seed;
    private final Timetable timetable;
    private final Cargo cargo;

    SnapshotGenerator(DayRecipe recipe, long seed) {
        this.recipe = recipe;
        this.seed = seed;
        kind = recipe.kind();
        timetable = new Timetable(recipe);
        cargo = new Cargo(recipe, timetable, Draws.of(seed, CARGO_STREAM));
    }

    Snapshot generate() {
        Snapshot uncut = uncut(now());
        return uncut.withWindows(afterCut(uncut.windows()));
    }

    DayAhead ahead() {
        Snapshot uncut = uncut(recipe.now() == null ? beforeOpening() : now());
        LocalTime knownAt = recipe.cut().knownAt();
        List<Window> cut = new ArrayList<>(afterCut(uncut.windows()));
        cut.removeAll(uncut.windows());
        return new DayAhead(
                recipe.now() == null ? uncut.withNow(null) : uncut,
                knownAt == null ? null : new DayAhead.Breakdown(timetable.time(knownAt.toSecondOfDay() / 60), cut),
                kind.isTerminal() ? Yard.serving(timetable.peakRate()) : null);
    }

    private List<Window> afterCut(List<Window> windows) {
        return IntStream.range(0, windows.size())
                .mapToObj(t ->
                        recipe.cut().applyTo(windows.get(t), timetable.periods().get(t), lanes()))
                .toList();
    }

    private Snapshot uncut(int now) {
        List<Appointment> appointments = appointments(now);
        List<Window> windows = timetable.periods().stream().map(this::window).toList();
        int lanes = lanes();
        boolean open = timetable.periods().stream().anyMatch(period -> period.start() < now && now < period.end());
        return Snapshot.of(timetable.time(now), windows, appointments)
                .withId(kind.label() + "-" + recipe.jobs() + "-seed-" + seed)
                .withRules(recipe.overrides().applyTo(recipe.cut().applyTo(kind.rules())))
                .withCosts(kind.costs())
                .withFairness(kind.fairness())
                .withGate(recipe.overrides()
                        .applyTo(kind.gate())
                        .withLanes(lanes)
                        .withQueueNow(open ? QUEUE_PER_OPEN_LANE * lanes : 0));
    }

    private int now() {
        LocalTime time = recipe.now() == null ? recipe.cut().knownAt() : recipe.now();
        return time == null ? beforeOpening() : time.toSecondOfDay() / 60;
    }

    private int beforeOpening() {
        return timetable.periods().get(0).start() - MINUTES_BEFORE_OPENING;
    }

    private List<Appointment> appointments(int now) {
        int companies = requireNonNullElse(recipe.companies(), PaperSizes.companies(recipe.jobs()));
        List<Tour> tours = new TourBooker(timetable.periods(), recipe.jobs(), Draws.of(seed, BOOKING_STREAM))
                .book(companies, recipe.overrides().features().visits());
        double fuzzyShare = requireNonNullElse(recipe.fuzzyShare(), kind.isTerminal() ? TERMINAL_FUZZY_SHARE : 0);
        DriverReports reports = new DriverReports(timetable, recipe, fuzzyShare, now, Draws.of(seed, REPORT_STREAM));
        List<Appointment> appointments = new ArrayList<>();
        for (int truck = 0; truck < tours.size(); truck++) {
            Tour tour = tours.get(truck);
            List<Appointment> booked = new ArrayList<>();
            for (Period period : tour.visits()) {
                Appointment visit = Appointment.of("A" + (appointments.size() + booked.size() + 1), period.id())
                        .withTruck("T" + (truck + 1))
                        .withCompany("C" + (tour.company() + 1));
                booked.add(kind.isTerminal() ? cargo.load(visit, period) : visit);
            }
            appointments.addAll(reports.addTo(booked, tour.visits()));
        }
        return appointments;
    }

    private Window window(Period period) {
        Window window = timetable.window(period);
        return kind.isTerminal() && !period.isOvertime() ? cargo.limit(window) : window;
    }

    private int lanes() {
        Integer given = recipe.lanes();
        if (given != null) {
            return given;
        }
        if (kind.isSmall()) {
            return (int) Math.ceil(timetable.peakRate() / kind.gate().trucksPerLaneHour());
        }
        double trucksPerHour = kind.isTerminal()
                ? recipe.jobs() * recipe.curve().busiestHourShare() / TERMINAL_PEAK_GATE_LOAD
                : recipe.jobs() / (MEAN_GATE_LOAD * recipe.openMinutes() / 60);
        return Math.max(1, (int) Math.ceil(trucksPerHour / kind.gate().trucksPerLaneHour()));
    }
}
