package org.reslot.learning.report;

import static org.reslot.learning.report.Wording.count;
import static org.reslot.learning.report.Wording.percent;
import static org.reslot.simulation.report.Markup.fill;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.reslot.domain.Warning;
import org.reslot.format.json.JsonWriter;
import org.reslot.format.text.Text;
import org.reslot.learning.advice.QuotaAdvice;
import org.reslot.learning.advice.Savings;
import org.reslot.learning.history.History;
import org.reslot.learning.history.Outcome;
import org.reslot.learning.rates.GateCapacity;
import org.reslot.learning.rates.Rate;

/** The report: first its answers, then what they rest on. */
public record Report(List<Section> sections) {

    public static final String TITLE = "What your gate log shows";

    public static Report of(Lessons lessons) {
        History history = lessons.history();
        Savings savings = lessons.savings();
        List<Section> sections = new ArrayList<>();
        sections.add(summary(lessons));
        sections.add(Section.of(
                "What the log could not show",
                Gaps.of(lessons).stream().map(Gaps.Gap::reason).toList()));
        sections.add(DriversSection.punctuality(history, lessons.drivers()));
        sections.add(DriversSection.hauliers(lessons.drivers()));
        sections.add(GateSection.of(lessons.gateRates(), lessons.gate()));
        if (savings != null) {
            sections.add(SavingsSection.replay(history, savings));
            sections.add(SavingsSection.settings(savings));
        }
        sections.add(QuotaSection.of(history, lessons.quotas()));
        sections.add(reading(history));
        return new Report(sections.stream()
                .filter(section -> !section.paragraphs().isEmpty())
                .toList());
    }

    private static Section summary(Lessons lessons) {
        History history = lessons.history();
        Rate noShows = lessons.drivers().noShows();
        Rate late = lessons.drivers().late();
        GateCapacity capacity = lessons.gateRates().capacity();
        Savings savings = lessons.savings();
        List<String> text = new ArrayList<>();
        text.add(fill(
                "The log has %s on %s, %s.%s%s%s",
                count(history.log().bookings().size(), "booking"),
                count(history.days().size(), "day"),
                Wording.dates(history.days()),
                noShows == null ? "" : " Of those not cancelled, " + percent(noShows.value()) + " never came.",
                late == null ? "" : " Of the trucks that came, " + percent(late.value()) + " were late.",
                capacity == null ? "" : " The gate can serve about " + count(capacity.perHour()) + " trucks an hour."));
        if (savings != null) {
            boolean restsOnGuess =
                    !history.windows().hasStatedQuotas() && savings.verdict() != Savings.Verdict.DOES_NOT_PAY;
            text.add(SavingsSection.headline(savings)
                    + (restsOnGuess ? " That holds if each window's quota is the most that it was ever booked." : ""));
            text.add(SavingsSection.otherGates(savings));
        }
        if (lessons.quotas().basis() != QuotaAdvice.Basis.NONE) {
            text.add(QuotaSection.headline(history, lessons.quotas()));
        }
        if (savings != null && !savings.trials().isEmpty()) {
            text.add(SavingsSection.settingsHeadline(savings));
        }
        return Section.of("In short", text);
    }

    private static Section reading(History history) {
        List<String> text = new ArrayList<>();
        text.add("Columns: "
                + history.log().columns().entrySet().stream()
                        .map(column -> Text.quote(column.getValue()) + " as " + column.getKey())
                        .collect(Collectors.joining(", "))
                + ". Times are in " + history.log().zone() + ".");
        List<String> uncounted = Stream.of(
                        Map.entry(Outcome.CANCELLED, " cancelled"),
                        Map.entry(Outcome.STILL_TO_COME, " still to come when the log ends"),
                        Map.entry(Outcome.UNRECORDED, " whose outcome was not recorded"))
                .filter(kind -> history.count(kind.getKey()) > 0)
                .map(kind -> count(history.count(kind.getKey()), "booking") + kind.getValue())
                .toList();
        if (!uncounted.isEmpty()) {
            text.add("In no rate: " + Wording.list(uncounted) + ".");
        }
        for (Warning warning : history.log().warnings()) {
            text.add("Note: " + (warning.path().isEmpty() ? "" : warning.path() + ": ") + warning.message() + ".");
        }
        return Section.of("How the log was read", text);
    }

    /** For the page, which lays it out itself. */
    public void write(JsonWriter out) {
        out.text("title", TITLE)
                .objects(
                        "sections",
                        sections,
                        (entry, section) -> entry.text("title", section.title())
                                .texts("paragraphs", section.paragraphs())
                                .objects(
                                        "charts",
                                        section.figures(),
                                        (chart, figure) -> figure.chart()
                                                .write(
                                                        chart.text(
                                                                "title",
                                                                figure.chart().title()),
                                                        figure.horizontal(),
                                                        figure.vertical()))
                                .objects(
                                        "tables",
                                        section.tables(),
                                        (json, table) -> json.text("caption", table.caption())
                                                .whole("firstNumeric", table.firstNumeric())
                                                .texts("headings", table.headings())
                                                .copy("rows", table.rows())));
    }
}
