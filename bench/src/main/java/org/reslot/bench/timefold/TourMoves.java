package org.reslot.bench.timefold;

import static org.reslot.model.Problem.UNPLACED;

import ai.timefold.solver.core.api.score.director.ScoreDirector;
import ai.timefold.solver.core.impl.heuristic.move.AbstractMove;
import ai.timefold.solver.core.impl.heuristic.selector.move.factory.MoveIteratorFactory;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Random;
import org.reslot.model.Kind;
import org.reslot.model.Schedule;
import org.reslot.model.Tours;
import org.reslot.solver.FirstFit;

/**
 * Random moves that keep tours whole. A stop takes a nearby window and its truck's other stops follow. If that window is
 * full, one of its stops trades places or moves on in the same way, in a chain of up to three trucks.
 */
public class TourMoves implements MoveIteratorFactory<TimefoldDay, TourMoves.Reassignment> {

    private static final int LONGEST_CHAIN = 3;
    private static final int TRIES_TO_FIND_A_HOLDER = 200;

    /** New windows for a few stops. */
    public static final class Reassignment extends AbstractMove<TimefoldDay> {
        private final List<TimefoldStop> stops = new ArrayList<>(4);
        private final List<Integer> windows = new ArrayList<>(4);

        @Override
        public boolean isMoveDoable(ScoreDirector<TimefoldDay> director) {
            return !stops.isEmpty();
        }

        @Override
        protected void doMoveOnGenuineVariables(ScoreDirector<TimefoldDay> director) {
            for (int i = 0; i < stops.size(); i++) {
                director.beforeVariableChanged(stops.get(i), TimefoldStop.WINDOW);
                stops.get(i).setWindow(windows.get(i));
                director.afterVariableChanged(stops.get(i), TimefoldStop.WINDOW);
            }
        }
    }

    @Override
    public long getSize(ScoreDirector<TimefoldDay> director) {
        return director.getWorkingSolution().getStops().size();
    }

    @Override
    public Iterator<Reassignment> createOriginalMoveIterator(ScoreDirector<TimefoldDay> director) {
        throw new UnsupportedOperationException("These moves come in random order only");
    }

    @Override
    public Iterator<Reassignment> createRandomMoveIterator(ScoreDirector<TimefoldDay> director, Random random) {
        return new Draw(director.getWorkingSolution(), random);
    }

    /** Works a move out on the schedule, notes the result and puts the schedule back. */
    private static final class Draw implements Iterator<Reassignment> {
        private final List<TimefoldStop> stops;
        private final Schedule schedule;
        private final Tours tours;
        private final Random random;
        private final int[] touchedTours = new int[LONGEST_CHAIN];

        Draw(TimefoldDay day, Random random) {
            stops = day.getStops();
            schedule = day.schedule;
            tours = schedule.tours;
            this.random = random;
        }

        @Override
        public boolean hasNext() {
            return true;
        }

        @Override
        public Reassignment next() {
            int stop = random.nextInt(tours.stopCount);
            int target = nearbyWindow(stop);
            int length = 0;
            while (stop >= 0) {
                int vacated = schedule.window[stop];
                touchedTours[length++] = tours.tourOf[stop];
                moveWithTour(stop, target);
                boolean goesOn = length < LONGEST_CHAIN
                        && target != UNPLACED
                        && (!schedule.isWithinCapacity() || random.nextInt(4) == 0);
                stop = goesOn ? holderOf(target, stop) : -1;
                if (stop >= 0) {
                    target = random.nextBoolean() && tours.cost(stop, vacated) < Double.POSITIVE_INFINITY
                            ? vacated
                            : nearbyWindow(stop);
                }
            }
            return takeBack(length);
        }

        /** Mostly near the stop's first window or its present one, since cost grows with distance. */
        private int nearbyWindow(int stop) {
            List<Integer> choices = stops.get(stop).getChoices();
            int own = schedule.window[stop];
            int kind = random.nextInt(8);
            if (kind == 0) {
                return choices.get(random.nextInt(choices.size()));
            }
            int distance = Integer.numberOfTrailingZeros(random.nextInt());
            if (kind < 3 || own == UNPLACED) {
                return choices.get(Math.min(distance, choices.size() - 1));
            }
            // Steps go through its own choices, and so jump over windows that a cut has closed.
            int i = choices.indexOf(own) + (random.nextBoolean() ? 1 + distance : -1 - distance);
            return i >= 0 && i < choices.size() ? choices.get(i) : UNPLACED;
        }

        private int holderOf(int window, int other) {
            for (int i = 0; i < TRIES_TO_FIND_A_HOLDER; i++) {
                int stop = random.nextInt(tours.stopCount);
                if (schedule.window[stop] == window && tours.tourOf[stop] != tours.tourOf[other]) {
                    return stop;
                }
            }
            return -1;
        }

        /** Later stops take the first window with room: always if theirs is now against the rules, else half the time. */
        private void moveWithTour(int stop, int target) {
            schedule.move(stop, target);
            boolean pullsForward = random.nextBoolean();
            for (int later = stop + 1; later < tours.firstStop[tours.tourOf[stop] + 1]; later++) {
                if (pullsForward
                        || !tours.allows(later, schedule.window[later], tours.earliestStart(schedule.window, later))) {
                    FirstFit.place(
                            schedule,
                            later,
                            tours.visit[later].kind == Kind.EARLY ? tours.booked[later] : tours.first[later]);
                }
            }
        }

        private Reassignment takeBack(int length) {
            boolean valid = schedule.isWithinCapacity();
            for (int i = 0; i < length; i++) {
                valid = valid && tours.isValid(schedule.window, touchedTours[i]);
            }
            Reassignment move = new Reassignment();
            for (int i = 0; i < length; i++) {
                for (int s = tours.firstStop[touchedTours[i]]; s < tours.firstStop[touchedTours[i] + 1]; s++) {
                    TimefoldStop stop = stops.get(s);
                    if (valid && schedule.window[s] != stop.getWindow()) {
                        move.stops.add(stop);
                        move.windows.add(schedule.window[s]);
                    }
                    schedule.move(s, stop.getWindow());
                }
            }
            return move;
        }
    }
}
