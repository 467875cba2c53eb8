package org.reslot.model;

import java.util.Objects;
import org.reslot.domain.Gate;

/**
 * The day as the queue sees it: from now on, one window after the other, each cut into steps. Arrays go by window. A
 * window that overlaps a later start ends there, and those with the same start share their time in equal parts.
 */
final class GateSteps {

    private static final double SHORTEST_PAUSE_SECONDS = 1e-3;

    /** The windows from this one on have steps. */
    final int first;

    /** When the window's first step begins, in epoch seconds. */
    final double[] begins;

    /** The share of the window that is over. */
    final double[] passed;

    final int[] lanes;
    final double[] stepHours;
    final int[] pauseSteps;
    final double[] pauseStepHours;

    GateSteps(Timeline timeline, Gate gate) {
        int size = timeline.size;
        double[] from = new double[size];
        double[] until = new double[size];
        double busiest = 0;
        for (int head = 0, next; head < size; head = next) {
            next = timeline.firstStartingFrom(Math.nextUp(timeline.start[head]));
            double end = Math.min(timeline.end[next - 1], next < size ? timeline.start[next] : Double.MAX_VALUE);
            double part = (end - timeline.start[head]) / (next - head);
            for (int t = head; t < next; t++) {
                from[t] = timeline.start[head] + (t - head) * part;
                until[t] = timeline.start[head] + (t - head + 1) * part;
                busiest = Math.max(busiest, timeline.windows.get(t).quota() * 3600.0 / part);
            }
        }
        int gateLanes = gate.lanes() != null
                ? gate.lanes()
                : Math.max(1, (int) Math.ceil(busiest / gate.trucksPerLaneHour() - 1e-9));
        begins = new double[size];
        passed = new double[size];
        lanes = new int[size];
        stepHours = new double[size];
        pauseSteps = new int[size];
        pauseStepHours = new double[size];
        for (int t = 0; t < size; t++) {
            lanes[t] = Objects.requireNonNullElse(timeline.windows.get(t).lanes(), gateLanes);
        }
        int t = size - 1;
        for (; t >= 0 && timeline.isOpen(t) && until[t] > timeline.now; t--) {
            double length = Math.max(SHORTEST_PAUSE_SECONDS, until[t] - from[t]);
            begins[t] = Math.max(from[t], timeline.now);
            passed[t] = (begins[t] - from[t]) / length;
            stepHours[t] = (until[t] - begins[t]) / 3600 / gate.intervalsPerWindow();
            double pause = t + 1 < size ? from[t + 1] - until[t] : 0;
            if (pause > SHORTEST_PAUSE_SECONDS) {
                pauseSteps[t] = Math.max(1, (int) Math.ceil(pause * gate.intervalsPerWindow() / length - 1e-9));
                pauseStepHours[t] = pause / 3600 / pauseSteps[t];
            }
        }
        first = t + 1;
    }
}
