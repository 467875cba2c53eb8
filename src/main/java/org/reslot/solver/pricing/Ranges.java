package org.reslot.solver.pricing;

import java.util.Arrays;
import org.reslot.model.Problem;
import org.reslot.model.Tours;

/** What a search leaves each stop: a run of windows, which may be empty, and perhaps going unplaced. The rules still apply. */
public final class Ranges {

    /** By stop. */
    public final int[] first;

    public final int[] last;
    public final boolean[] mayGoUnplaced;

    private Ranges(int[] first, int[] last, boolean[] mayGoUnplaced) {
        this.first = first;
        this.last = last;
        this.mayGoUnplaced = mayGoUnplaced;
    }

    public static Ranges all(Tours tours) {
        boolean[] always = new boolean[tours.stopCount];
        Arrays.fill(always, true);
        return new Ranges(tours.first.clone(), tours.last.clone(), always);
    }

    public static Ranges none(Tours tours) {
        Ranges ranges = new Ranges(new int[tours.stopCount], new int[tours.stopCount], new boolean[tours.stopCount]);
        Arrays.fill(ranges.first, tours.problem.timeline.size);
        Arrays.fill(ranges.last, -1);
        return ranges;
    }

    /** The ranges that leave nothing but one solution. */
    public static Ranges only(Tours tours, int[] solution) {
        Ranges ranges = none(tours);
        for (int stop = 0; stop < solution.length; stop++) {
            ranges.admit(stop, solution[stop]);
        }
        return ranges;
    }

    public void become(Ranges other) {
        System.arraycopy(other.first, 0, first, 0, first.length);
        System.arraycopy(other.last, 0, last, 0, last.length);
        System.arraycopy(other.mayGoUnplaced, 0, mayGoUnplaced, 0, mayGoUnplaced.length);
    }

    public void keepWithin(Ranges other) {
        for (int stop = 0; stop < first.length; stop++) {
            first[stop] = Math.max(first[stop], other.first[stop]);
            last[stop] = Math.min(last[stop], other.last[stop]);
            mayGoUnplaced[stop] &= other.mayGoUnplaced[stop];
        }
    }

    /** Widens a stop's range to window t, or lets it go unplaced. */
    public void admit(int stop, int t) {
        if (t == Problem.UNPLACED) {
            mayGoUnplaced[stop] = true;
        } else {
            first[stop] = Math.min(first[stop], t);
            last[stop] = Math.max(last[stop], t);
        }
    }

    /** Leaves a stop the windows above a split, with going unplaced, or else the others. */
    public void split(int stop, int split, boolean up) {
        if (up) {
            first[stop] = Math.max(first[stop], split + 1);
        } else {
            last[stop] = Math.min(last[stop], split);
            mayGoUnplaced[stop] = false;
        }
    }

    public boolean allow(int firstStop, int[] windows) {
        for (int i = 0, stop = firstStop; i < windows.length; i++, stop++) {
            int t = windows[i];
            if (t == Problem.UNPLACED ? !mayGoUnplaced[stop] : t < first[stop] || t > last[stop]) {
                return false;
            }
        }
        return true;
    }

    /** How many choices a run of stops has beyond one each. */
    public int freedom(int from, int until) {
        int extra = 0;
        for (int stop = from; stop < until; stop++) {
            extra += Math.max(0, Math.max(0, last[stop] - first[stop] + 1) - (mayGoUnplaced[stop] ? 0 : 1));
        }
        return extra;
    }
}
