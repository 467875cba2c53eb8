package org.reslot.learning;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.reslot.learning.Logs.history;
import static org.reslot.learning.Logs.lessons;

import org.hipparchus.stat.StatUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.reslot.domain.Company;
import org.reslot.domain.Snapshot;
import org.reslot.domain.Window;
import org.reslot.format.InputFiles;
import org.reslot.format.ReadOptions;
import org.reslot.learning.advice.DaySplit;
import org.reslot.learning.advice.GateModel;
import org.reslot.learning.advice.QuotaAdvice;
import org.reslot.learning.advice.QuotaSearch;
import org.reslot.learning.advice.Savings;
import org.reslot.learning.advice.SlotUse;
import org.reslot.learning.history.History;
import org.reslot.learning.rates.GateRates;
import org.reslot.learning.report.LearnedFiles;
import org.reslot.learning.report.Lessons;
import org.reslot.learning.report.Report;

/** Quotas, savings and settings, and the files that hold them. */
class AdviceTest {

    private static final String GATE = ", 'gate': {'lanes': 2, 'trucksPerLaneHour': 12}";

    private final MadeUpLog log = new MadeUpLog();

    private static String terminal(int quota, String close, String more) {
        return "{'timeZone': 'UTC', 'windowPattern': {'open': '06:00', 'close': '" + close
                + "', 'minutes': 60, 'quota': " + quota + "}" + more + "}";
    }

    private static QuotaAdvice quotas(String csv, String terminal, double risk) {
        History history = history(csv, terminal);
        return QuotaSearch.advise(history, SlotUse.of(history), GateModel.of(history, GateRates.of(history)), risk);
    }

    private static int total(QuotaAdvice advice) {
        return advice.quotas().stream().mapToInt(QuotaAdvice.Quota::quota).sum();
    }

    @Test
    void quotasFollowTheGateAndTheRiskAndNotPastBookings() {
        log.noShowRates = new double[] {0.25};
        QuotaAdvice usual = quotas(log.csv(), terminal(10, "10:00", GATE), 0.1);

        assertThat(usual.holds()).isTrue();
        assertThat(usual.quotas()).allSatisfy(quota -> {
            assertThat(quota.room()).isBetween(17, 24);
            assertThat(quota.quota() * 0.75).isCloseTo(quota.room(), within(2.0));
        });
        assertThat(total(quotas(log.csv(), terminal(10, "10:00", GATE), 0.01))).isLessThan(total(usual));
    }

    @Test
    void withoutTheGatesRateAQuotaIsOverbookedAtTheBinomialRisk() {
        log.days = 30;
        log.lanes = 100;
        log.bookings = new int[] {40, 40, 40, 40};
        log.noShowRates = new double[] {0.2};
        QuotaAdvice advice = quotas(log.csv(), terminal(40, "10:00", ""), 0.1);

        assertThat(advice.basis()).isEqualTo(QuotaAdvice.Basis.STATED_QUOTA);
        // Of 46 bookings, more than 40 come with a chance of 8%; of 47, with 14%. The rates are estimates.
        assertThat(advice.quotas())
                .allSatisfy(quota -> assertThat(quota.quota()).isBetween(45, 47));
    }

    @Test
    void adviceFailsItsTestIfTheLaterDaysDiffer() {
        log.noShowRates = new double[] {0.4};
        String earlier = log.csv();
        log.days = 6;
        log.noShowRates = new double[] {0};
        String later = log.csv().replace(MadeUpLog.HEADINGS, "").replace("2026-01", "2026-02");
        QuotaAdvice advice = quotas(earlier + later, terminal(10, "10:00", GATE), 0.1);

        assertThat(advice.holds()).isFalse();
        assertThat(advice.isAdopted()).isFalse();
    }

    @Test
    void reschedulingPaysWhereSlotsAreScarce() {
        log.cancelRate = 0;
        log.noShowRates = new double[] {0.2};
        Lessons lessons = lessons(log.csv(), terminal(10, "10:00", GATE));
        Savings savings = lessons.savings();
        DaySplit split = savings.days().split();

        assertThat(savings.verdict()).isEqualTo(Savings.Verdict.PAYS);
        assertThat(StatUtils.sum(savings.of("strict").turnedAway()))
                .isEqualTo(lessons.drivers().late().events());
        assertThat(savings.of(Savings.OPEN).turnedAway()).containsOnly(0);
        assertThat(split.heldOut().get(0).date())
                .isAfter(split.fitted().get(split.fitted().size() - 1).date());
    }

    @Test
    void saysSoWhereItWouldNotPay() {
        log.days = 6;
        log.lateRate = 0.05;
        Lessons lessons = lessons(log.csv(), terminal(40, "16:00", GATE));

        assertThat(String.join(" ", Report.of(lessons).sections().get(0).paragraphs()))
                .contains("would not pay here");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "{}",
                "{'windowPattern': {'quota': 9, 'minutes': 60}}",
                "{'timeZone': 'UTC', 'now': '2026-01-05 07:00', 'companies': [{'id': 'HAULIER A', 'language': 'de'}], 'windowPattern': {'open': '00:00',"
                        + " 'close': '24:00', 'minutes': 30, 'quota': 12, 'periods': [{'from': '12:00', 'to': '13:00', 'closed': true}]}"
                        + GATE + "}",
                "{'windows': [{'id': 'a', 'start': '2026-01-05T06:00Z', 'end': '2026-01-05T08:00Z', 'quota': 20},"
                        + " {'id': 'b', 'start': '2026-01-05T07:00Z', 'end': '2026-01-05T10:00Z', 'quota': 25, 'peak': true}]}"
            })
    void theTerminalFileHasTheAdviceForAnyDay(String terminal) {
        log.days = 6;
        log.bookings = new int[] {4, 6, 5, 3};
        Lessons lessons = lessons(log.csv(), terminal);
        Snapshot day = InputFiles.terminal(
                        LearnedFiles.of(lessons).get("terminal.json"), ReadOptions.NONE.withNow("2026-06-01 05:00"))
                .withBookings("id,slot,haulier\n1,2026-06-01 06:10,Haulier A".getBytes(UTF_8))
                .value();

        assertThat(lessons.quotas().isAdopted()).isTrue();
        assertThat(day.windows().stream().map(Window::quota).filter(quota -> quota > 0))
                .containsSequence(lessons.quotas().quotas().stream()
                        .map(QuotaAdvice.Quota::quota)
                        .filter(quota -> quota > 0)
                        .toList());
        assertThat(day.rules()).isEqualTo(lessons.savings().advised());
        assertThat(day.companies())
                .singleElement()
                .extracting(Company::pastDeviations)
                .isEqualTo((int) lessons.drivers().late().events());
    }
}
