package org.reslot.bench.race;

import java.util.stream.IntStream;
import org.reslot.model.Problem;
import org.reslot.model.Tours;

/** The domain of a stop in a peer's model. */
public final class StopChoices {

    private StopChoices() {}

    /** The windows that are not barred to a stop, in order, and then {@link Problem#UNPLACED}. */
    public static int[] of(Tours tours, int stop) {
        return IntStream.concat(
                        IntStream.rangeClosed(tours.first[stop], tours.last[stop]), IntStream.of(Problem.UNPLACED))
                .filter(t -> tours.cost(stop, t) < Double.POSITIVE_INFINITY)
                .toArray();
    }
}
