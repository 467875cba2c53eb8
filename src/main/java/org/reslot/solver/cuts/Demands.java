package org.reslot.solver.cuts;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.reslot.model.Tours;
import org.reslot.model.Visit;

/** Groups the stops by what they take of a window, such as one import and one export. Cuts treat each group alike. */
public final class Demands {

    /** Beyond these, a cut's table would be too large, or its entries would be. */
    private static final int MOST_CELLS = 10_000;

    private static final int MOST_UNITS = 40;

    final int[] ofStop;

    /** By demand: one visit that has it. */
    final List<Visit> samples = new ArrayList<>();

    /** A cell is a demand with one choice. There are none if the day does not suit cuts. */
    public final int cells;

    private final int choices;

    private record Key(Visit visit) {
        @Override
        public boolean equals(Object other) {
            return other instanceof Key key
                    && Arrays.equals(visit.resources, key.visit.resources)
                    && Arrays.equals(visit.units, key.visit.units);
        }

        @Override
        public int hashCode() {
            return 31 * Arrays.hashCode(visit.resources) + Arrays.hashCode(visit.units);
        }
    }

    Demands(Tours tours) {
        ofStop = new int[tours.stopCount];
        Map<Key, Integer> known = new HashMap<>();
        boolean small = true;
        for (int stop = 0; stop < ofStop.length; stop++) {
            Visit visit = tours.visit[stop];
            ofStop[stop] = known.computeIfAbsent(new Key(visit), key -> known.size());
            if (ofStop[stop] == samples.size()) {
                samples.add(visit);
                small &= Arrays.stream(visit.units).asLongStream().sum() <= MOST_UNITS;
            }
        }
        choices = tours.problem.timeline.size + 1;
        cells = small && (long) samples.size() * choices <= MOST_CELLS ? samples.size() * choices : 0;
    }

    public int cell(int stop, int t) {
        return cellOfDemand(ofStop[stop], t);
    }

    int cellOfDemand(int demand, int t) {
        return demand * choices + 1 + t;
    }
}
