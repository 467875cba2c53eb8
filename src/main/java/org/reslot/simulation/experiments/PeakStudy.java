package org.reslot.simulation.experiments;

import static org.reslot.simulation.report.Markup.fill;

import java.util.ArrayList;
import java.util.List;
import org.reslot.simulation.day.Comparison;
import org.reslot.simulation.day.Estimate;
import org.reslot.simulation.day.Metric;
import org.reslot.simulation.day.Policy;

/** The trucks in port over a day, with and without rescheduling, at the paper's gate. */
final class PeakStudy {

    private static final int DAYS = 40;

    private PeakStudy() {}

    static StudyFindings run(Effort effort) {
        int days = effort.repeats(DAYS);
        StudyFindings section = new StudyFindings(fill(
                "%d simulated days of each kind. Trucks in port are those at the gate and those that wait in the buffer.",
                days));
        List<String> findings = new ArrayList<>();
        List<Boolean> falls = new ArrayList<>();
        for (TestDay day : TestDay.FROM_EMPTY_TO_CUT) {
            String label = day.label(effort);
            Comparison result = effort.simulate(day.atPapersGate(effort), effort.scenario(), Policy.USUAL, days);
            LineChart chart = new LineChart("Trucks in port, " + label, "Trucks");
            Policy.USUAL.forEach(policy -> chart.line(
                    policy.label(), Policy.USUAL.indexOf(policy), result.sampleHours(), result.trucksInPort(policy)));
            section.charts.add(chart.overTheDay());
            Estimate peak = Samples.percentChange(result, Policy.GATE_ONLY, Policy.DCQGA, Metric.PEAK_IN_PORT);
            findings.add(fill("%s ± %.1f on %s", Samples.signed(peak.mean()), peak.margin(), label));
            falls.add(peak.high() < 0);
        }
        section.claim(
                "The peak of trucks in port falls",
                "From gate-only to dcqga it changes by " + String.join(", ", findings) + ".",
                falls);
        return section;
    }
}
