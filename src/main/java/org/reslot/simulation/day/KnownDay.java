package org.reslot.simulation.day;

import java.time.OffsetDateTime;
import java.util.Map;
import org.reslot.domain.Internal;
import org.reslot.domain.Snapshot;

/**
 * A day that has happened.
 *
 * @param bookings as they stood before it began
 * @param arrivals by appointment, when its truck came; one that is not listed never came
 */
@Internal
public record KnownDay(Snapshot bookings, Map<String, OffsetDateTime> arrivals) {

    public KnownDay {
        arrivals = Map.copyOf(arrivals);
    }
}
