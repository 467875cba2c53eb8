package org.reslot.cli;

import static org.reslot.cli.PlanHeadline.number;

import java.io.PrintWriter;
import java.util.Timer;
import java.util.TimerTask;
import java.util.function.DoubleSupplier;
import org.reslot.domain.SearchWatcher;

/** Says each second how a search stands. Most searches end before the first line. */
final class SearchProgress implements SearchWatcher, AutoCloseable {

    private static final long EVERY_MS = 1000;

    private final long limitMs;
    private final Timer timer = new Timer("progress", true);
    private volatile double cost = Double.NaN;
    private volatile double gap = Double.POSITIVE_INFINITY;

    SearchProgress(long limitMs) {
        this.limitMs = limitMs;
    }

    void showOn(PrintWriter out, DoubleSupplier elapsedMs) {
        TimerTask show = new TimerTask() {
            @Override
            public void run() {
                out.println(line(elapsedMs.getAsDouble()));
            }
        };
        timer.schedule(show, EVERY_MS, EVERY_MS);
    }

    @Override
    public void accept(double better) {
        cost = better;
    }

    @Override
    public void bounded(double provenGap) {
        gap = provenGap;
    }

    String line(double elapsedMs) {
        String time =
                "Searching, " + number(elapsedMs / 1000, 0) + " s of at most " + number(limitMs / 1000.0, 0) + " s";
        return Double.isNaN(cost) ? time : time + ": " + number(cost, 0) + " with penalties, " + proof(gap);
    }

    /** A gap as large as the cost itself says nothing. Others are rounded up, so that they stay true. */
    static String proof(double gap) {
        return gap < 1
                ? "proven within " + number(Math.ceil(1e4 * Math.max(0, gap)) / 100, 2) + "% of the best"
                : "no proof yet of how close to the best it is";
    }

    @Override
    public void close() {
        timer.cancel();
    }
}
