package org.reslot.solver.pricing;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.reslot.model.Companies;
import org.reslot.model.Tours;
import org.reslot.model.Visit;

/**
 * The runs of tours that the linear programme takes as one. A company that could pass its cap is one block where it can
 * be, since a mix of single tours would use up the cap to a fraction of a window that no plan can. Every other tour is
 * a block of its own.
 */
public final class Blocks {

    /** A larger company has so many ways to fill its cap that a row for it loses little. */
    static final int MOST_TOURS = 25;

    /** A tour's routes are searched, so those of one with more choices than this take too long. */
    private static final double MOST_ROUTES = 1e8;

    private static final int MOST_CAP = 2000;

    public final Tours tours;
    public final int count;

    /** By block, with one more at the end. */
    public final int[] firstStop;

    public final int[] ofStop;

    final int[] firstTour;

    /** By block: the company that it is the whole of, or -1. */
    final int[] company;

    /** By company: the most windows that it can move. */
    final long[] mostMoved;

    /** By company: whether it could pass its cap, and is not one block. */
    final boolean[] needsRow;

    final Demands demands;
    final int mostTours;
    final int mostStops;

    /** The most stops in one tour of a whole company. */
    final int longestInCompany;

    public Blocks(Tours tours) {
        this.tours = tours;
        demands = new Demands(tours);
        Companies companies = tours.problem.companies;
        int[] size = new int[companies.size()];
        boolean[] unfit = new boolean[size.length];
        mostMoved = new long[size.length];
        for (int tour = 0; tour < tours.count; tour++) {
            int owner = tours.visit[tours.firstStop[tour]].company;
            // A truck that serves two companies may stand among the other's.
            unfit[owner] |= size[owner]++ > 0 && tours.visit[tours.firstStop[tour - 1]].company != owner;
            double routes = 1;
            for (int stop = tours.firstStop[tour]; stop < tours.firstStop[tour + 1]; stop++) {
                Visit visit = tours.visit[stop];
                mostMoved[visit.company] += Math.max(visit.shift(tours.first[stop]), visit.shift(tours.last[stop]));
                routes *= 2 + tours.last[stop] - tours.first[stop];
                unfit[visit.company] |= visit.company != owner;
                unfit[owner] |= visit.company != owner || routes > MOST_ROUTES;
            }
        }
        needsRow = new boolean[size.length];
        boolean[] isWhole = new boolean[size.length];
        for (int d = 0; d < size.length; d++) {
            double cap = companies.windowsWithinCap(d);
            boolean mayPass = companies.excessPerWindow() > 0 && mostMoved[d] > cap;
            isWhole[d] = mayPass && !unfit[d] && size[d] <= MOST_TOURS && cap <= MOST_CAP;
            needsRow[d] = mayPass && !isWhole[d];
        }
        int[] starts = new int[tours.count + 1];
        int[] owners = new int[tours.count];
        int blocks = 0;
        for (int tour = 0; tour < tours.count; starts[++blocks] = tour) {
            int d = tours.visit[tours.firstStop[tour]].company;
            owners[blocks] = isWhole[d] ? d : -1;
            tour += isWhole[d] ? size[d] : 1;
        }
        count = blocks;
        firstTour = Arrays.copyOf(starts, count + 1);
        company = Arrays.copyOf(owners, count);
        firstStop = new int[count + 1];
        ofStop = new int[tours.stopCount];
        int longest = 0;
        int widest = 0;
        for (int block = 0; block < count; block++) {
            firstStop[block + 1] = tours.firstStop[firstTour[block + 1]];
            Arrays.fill(ofStop, firstStop[block], firstStop[block + 1], block);
            longest = Math.max(longest, stopsOf(block));
            widest = Math.max(widest, firstTour[block + 1] - firstTour[block]);
        }
        longestInCompany = IntStream.range(0, tours.count)
                .filter(tour -> company[ofStop[tours.firstStop[tour]]] >= 0)
                .map(tour -> tours.firstStop[tour + 1] - tours.firstStop[tour])
                .max()
                .orElse(0);
        mostStops = longest;
        mostTours = widest;
    }

    /** Puts a list of blocks in random order. */
    public static void shuffle(int[] order, SplittableRandom random) {
        for (int i = order.length - 1; i > 0; i--) {
            int other = random.nextInt(i + 1);
            int kept = order[i];
            order[i] = order[other];
            order[other] = kept;
        }
    }

    public int stopsOf(int block) {
        return firstStop[block + 1] - firstStop[block];
    }
}
