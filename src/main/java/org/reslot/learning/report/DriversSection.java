package org.reslot.learning.report;

import static org.reslot.learning.report.Wording.count;
import static org.reslot.simulation.report.Markup.fill;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.reslot.learning.history.History;
import org.reslot.learning.history.Slot;
import org.reslot.learning.rates.DriverRecord;
import org.reslot.learning.rates.GroupRates;
import org.reslot.learning.rates.Quantiles;
import org.reslot.learning.rates.Rate;
import org.reslot.learning.report.Section.Figure;
import org.reslot.learning.report.Section.Table;
import org.reslot.simulation.report.Chart;
import org.reslot.simulation.report.Chart.Axis;
import org.reslot.simulation.report.Chart.Spacing;
import org.reslot.simulation.report.Chart.Stroke;

/** Punctuality and no-shows: overall, by hour and by haulier. */
final class DriversSection {

    private static final int HAULIERS_SHOWN = 25;
    private static final int HAULIERS_NAMED = 5;
    private static final int MOST_BINS = 48;

    private DriversSection() {}

    static Section punctuality(History history, DriverRecord drivers) {
        List<String> text = new ArrayList<>();
        List<Figure> figures = new ArrayList<>();
        Rate noShows = drivers.noShows();
        if (noShows != null) {
            text.add(fill(
                    "Of %s with a known outcome, %s never came. Brackets and bands give the range in which such a rate lies 19 times in 20.",
                    count(noShows.trials(), "booking"), Wording.withInterval(noShows)));
            figures.add(byHour(drivers));
        }
        if (history.isLateByStatus()) {
            text.add("Of the trucks that came, " + Wording.withInterval(drivers.late())
                    + " have a status that says late.");
        }
        if (drivers.arrivals().size() > 0) {
            text.add(arrivals(history, drivers));
            figures.add(0, histogram(drivers.arrivals(), history.slots().get(0).minutes()));
        }
        Quantiles errors = drivers.etas().minutes();
        Double noise = drivers.etas().noise();
        if (errors.size() > 0) {
            text.add(fill(
                    "Of %s with an ETA, 8 in 10 came between %+.0f and %+.0f minutes from it.%s",
                    count(errors.size(), "truck"),
                    errors.at(0.1),
                    errors.at(0.9),
                    noise == null ? "" : fill(" A typical error is %.0f%% of the time still to go.", 100 * noise)));
        }
        List<List<String>> rows = drivers.hours().entrySet().stream()
                .map(hour -> List.of(
                        Slot.clock(60 * hour.getKey()),
                        count(hour.getValue().bookings()),
                        Wording.withInterval(hour.getValue().noShows()),
                        Wording.withInterval(hour.getValue().late())))
                .toList();
        return new Section(
                "Punctuality",
                text,
                figures,
                noShows == null
                        ? List.of()
                        : List.of(new Table("By hour", 1, List.of("From", "Bookings", "No-shows", "Late"), rows)));
    }

    private static String arrivals(History history, DriverRecord drivers) {
        double grace = history.rules().lateGraceMinutes();
        Quantiles lateness = drivers.lateness();
        return fill(
                "Of %s with an arrival time, %s came late, after the end of the window%s, and %s came early.%s",
                count(drivers.arrivals().size(), "truck"),
                Wording.withInterval(drivers.late()),
                grace == 0 ? "" : " and its " + count(grace) + " minutes of grace",
                Wording.withInterval(drivers.early()),
                lateness.size() == 0
                        ? ""
                        : fill(
                                " Half of the late ones missed the window by more than %s minutes, and a tenth by more than %s.",
                                count(lateness.at(0.5)), count(lateness.at(0.9))));
    }

    private static Figure histogram(Quantiles arrivals, int windowMinutes) {
        double low = Math.min(0, arrivals.at(0.01));
        double high = Math.max(windowMinutes, arrivals.at(0.99));
        int width = IntStream.of(5, 10, 15, 30, 60)
                .filter(step -> (high - low) / step <= MOST_BINS)
                .findFirst()
                .orElse(240);
        double[] from = DoubleStream.iterate(Math.floor(low / width) * width, x -> x <= high + width, x -> x + width)
                .toArray();
        double[] shares = Arrays.stream(from)
                .map(x -> 100 * (arrivals.shareBelow(x + width) - arrivals.shareBelow(x)))
                .toArray();
        return new Figure(
                new Chart("When trucks come")
                        .add("Trucks in each " + width + " minutes", 2, Stroke.STEPS, from, shares),
                new Axis("Minutes after the window opens", Spacing.LINEAR),
                new Axis("% of trucks", Spacing.LINEAR));
    }

    private static Figure byHour(DriverRecord drivers) {
        Chart chart = new Chart("No-shows and late trucks, by hour");
        addBand(chart, "No-shows", 0, drivers.hours(), GroupRates::noShows);
        addBand(chart, "Late", 2, drivers.hours(), GroupRates::late);
        return new Figure(chart, new Axis("Window", Spacing.HOURS), new Axis("%", Spacing.LINEAR));
    }

    private static void addBand(
            Chart chart,
            String name,
            int colour,
            Map<Integer, GroupRates> hours,
            Function<GroupRates, @Nullable Rate> of) {
        Map<Integer, Rate> rates = new TreeMap<>();
        hours.forEach((hour, group) -> rates.computeIfAbsent(hour, key -> of.apply(group)));
        if (!rates.isEmpty()) {
            chart.add(
                    name,
                    colour,
                    Stroke.BAND,
                    rates.keySet().stream().mapToDouble(hour -> hour).toArray(),
                    rates.values().stream()
                            .mapToDouble(rate -> 100 * rate.low())
                            .toArray(),
                    rates.values().stream()
                            .mapToDouble(rate -> 100 * rate.value())
                            .toArray(),
                    rates.values().stream()
                            .mapToDouble(rate -> 100 * rate.high())
                            .toArray());
        }
    }

    /** None if the log names no hauliers, or gives no rate. */
    static List<Summary.Answer> answer(DriverRecord drivers) {
        if (drivers.companies().size() < 2 || (drivers.noShows() == null && drivers.late() == null)) {
            return List.of();
        }
        Set<String> named = new HashSet<>();
        String reason = String.join(" ", standingOut(drivers, named));
        return List.of(new Summary.Answer(
                "Do any hauliers stand out?",
                named.isEmpty() ? "No." : "Yes.",
                named.isEmpty() ? "None has clearly more no-shows or late trucks than the rest." : reason));
    }

    private static List<String> standingOut(DriverRecord drivers, Set<String> named) {
        List<String> text = new ArrayList<>();
        if (drivers.noShows() != null) {
            text.add(standingOut(drivers.companies(), drivers.noShows(), GroupRates::noShows, "more no-shows", named));
        }
        if (drivers.late() != null) {
            text.add(standingOut(drivers.companies(), drivers.late(), GroupRates::late, "more late trucks", named));
        }
        return text;
    }

    static Section hauliers(DriverRecord drivers) {
        Map<String, GroupRates> companies = drivers.companies();
        if (companies.isEmpty() || drivers.noShows() == null) {
            return Section.of("Hauliers", List.of());
        }
        Set<String> shown = new HashSet<>();
        List<String> text = standingOut(drivers, shown);
        text.add(
                "A few bookings say little, so a small haulier's rate is shown closer to that of all trucks. A short run of"
                        + " bad luck then does not mark it. The counts are as they were logged.");
        List<Map.Entry<String, GroupRates>> largest = companies.entrySet().stream()
                .sorted(Comparator.comparingLong(company -> -company.getValue().bookings()))
                .toList();
        largest.stream().limit(HAULIERS_SHOWN).forEach(company -> shown.add(company.getKey()));
        List<List<String>> rows = largest.stream()
                .filter(company -> shown.contains(company.getKey()))
                .map(company -> List.of(
                        company.getKey(),
                        count(company.getValue().bookings()),
                        counted(company.getValue().noShows()),
                        Wording.withInterval(company.getValue().noShows()),
                        counted(company.getValue().late()),
                        Wording.withInterval(company.getValue().late())))
                .toList();
        String caption = rows.size() == companies.size()
                ? "By haulier"
                : fill("%d of %s", rows.size(), count(companies.size(), "haulier"));
        return new Section(
                "Hauliers",
                text,
                List.of(),
                List.of(new Table(
                        caption, 1, List.of("Haulier", "Bookings", "No-shows", "Rate", "Late", "Rate"), rows)));
    }

    private static String counted(@Nullable Rate rate) {
        return rate == null ? "" : count(rate.events());
    }

    private static String standingOut(
            Map<String, GroupRates> companies,
            Rate all,
            Function<GroupRates, @Nullable Rate> of,
            String what,
            Set<String> named) {
        Map<String, Rate> worse = new TreeMap<>();
        companies.forEach((id, group) -> {
            Rate rate = of.apply(group);
            if (rate != null && rate.isClearlyAbove(all, companies.size())) {
                worse.put(id, rate);
            }
        });
        List<String> worst = new ArrayList<>();
        worse.entrySet().stream()
                .sorted(Comparator.comparingDouble(
                        company -> -company.getValue().value()))
                .limit(HAULIERS_NAMED)
                .forEach(company -> {
                    named.add(company.getKey());
                    worst.add(company.getKey() + " ("
                            + Wording.roughPercent(company.getValue().value()) + ")");
                });
        if (worse.size() > worst.size()) {
            worst.add(count(worse.size() - worst.size(), "other"));
        }
        return worst.isEmpty()
                ? "No haulier has clearly " + what + " than the mean."
                : "Clearly " + what + " than the mean of " + Wording.roughPercent(all.value()) + ": "
                        + Wording.list(worst) + ".";
    }
}
