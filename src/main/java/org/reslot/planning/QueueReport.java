package org.reslot.planning;

import java.util.ArrayList;
import java.util.List;
import org.reslot.domain.Plan;
import org.reslot.model.GateQueue;
import org.reslot.model.Problem;
import org.reslot.model.Timeline;

/** The gate queue over the day, for the plan's chart and its figures by window. */
final class QueueReport {

    private static final int MAX_POINTS = 1000;

    /** The queue before the first step and after each, with its figures by window. */
    private static final class Trace implements GateQueue.StepListener {
        final double[] seconds;
        final double[] trucks;
        final double[] peak;
        final double[] meanWaitMinutes;
        private int count = 1;
        private int window;
        private double windowHours;
        private double queueAtEnd;

        Trace(Problem problem, int[] load) {
            Timeline timeline = problem.timeline;
            int steps = 0;
            for (int t = problem.gate.firstWindow; t < timeline.size; t++) {
                steps += problem.gate.stepsOf(t);
            }
            seconds = new double[steps + 1];
            trucks = new double[steps + 1];
            peak = new double[timeline.size];
            meanWaitMinutes = new double[timeline.size];
            trucks[0] = problem.gate.queueNow;
            GateQueue.Passage passage = new GateQueue.Passage();
            for (window = problem.gate.firstWindow; window < timeline.size; window++) {
                double queueAtStart = trucks[count - 1];
                seconds[count - 1] = problem.gate.begins(window);
                peak[window] = queueAtStart;
                windowHours = 0;
                problem.gate.pass(window, queueAtStart, load[window], passage, this);
                // Little's law, over the trucks that the window served.
                double served = queueAtStart + problem.gate.arrivals(window, load[window]) - queueAtEnd;
                meanWaitMinutes[window] = load[window] > 0 && served > 1e-9 ? 60 * windowHours / served : 0;
            }
        }

        @Override
        public void afterStep(double hours, double queue, boolean inPause) {
            if (!inPause) {
                windowHours += hours * (trucks[count - 1] + queue) / 2;
                peak[window] = Math.max(peak[window], queue);
                queueAtEnd = queue;
            }
            seconds[count] = seconds[count - 1] + 3600 * hours;
            trucks[count++] = queue;
        }
    }

    private final LocalTimes times;
    private final Trace planned;
    private final Trace baseline;

    QueueReport(Problem problem, LocalTimes times, int[] load, int[] baselineLoad) {
        this.times = times;
        planned = new Trace(problem, load);
        baseline = new Trace(problem, baselineLoad);
    }

    double peak(int t) {
        return planned.peak[t];
    }

    double meanWaitMinutes(int t) {
        return planned.meanWaitMinutes[t];
    }

    /** The queue at every step, thinned evenly where there are more steps than a chart can show. */
    List<Plan.QueuePoint> points() {
        int steps = planned.trucks.length - 1;
        int shown = Math.min(steps, MAX_POINTS);
        List<Plan.QueuePoint> points = new ArrayList<>();
        for (int i = 0; i <= shown && steps > 0; i++) {
            int step = (int) ((long) i * steps / shown);
            points.add(
                    new Plan.QueuePoint(times.at(planned.seconds[step]), planned.trucks[step], baseline.trucks[step]));
        }
        return points;
    }
}
