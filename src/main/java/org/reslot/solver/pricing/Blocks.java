package org.reslot.solver.pricing;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.reslot.model.Companies;
import org.reslot.model.Tours;
import org.reslot.model.Visit;
import org.reslot.solver.Tuning.Bidding;

/**
 * The runs of tours that the linear programme takes as one. A company that could pass its cap is one block where it can
 * be, since a mix of single tours would use up the cap to a fraction of a window that no plan can. Every other tour is
 * a block of its own.
 */
public final class Blocks {

    /** Listing a tour's routes can take the square of its choices. */
    private static final int MOST_CHOICES = 1500;

    private static final int MOST_CAP = 2000;

    public final Tours tours;
    public final int count;

    /** By block, with one more at the end. */
    public final int[] firstStop;

    public final int[] ofStop;

    final int[] firstTour;

    /** By block: the company that it is the whole of, or -1. */
    public final int[] company;

    /** By company: the most windows that it can move. */
    public final long[] mostMoved;

    /** By company: whether it could pass its cap, and is not one block. */
    public final boolean[] needsRow;

    final int mostTours;
    final int mostStops;

    /** The most stops in one tour of a whole company. */
    final int longestInCompany;

    /** Says which companies are worth a block of their own. */
    public interface Grouping {
        boolean wantsWhole(int company, int tours);
    }

    public Blocks(Tours tours) {
        this(tours, (company, size) -> size <= Bidding.MIDDLING_TOURS);
    }

    public Blocks(Tours tours, Grouping grouping) {
        this.tours = tours;

        Companies companies = tours.problem.companies;
        int[] size = new int[companies.size()];
        boolean[] unfit = new boolean[size.length];
        mostMoved = new long[size.length];
        for (int tour = 0; tour < tours.count; tour++) {
            int owner = tours.visit[tours.firstStop[tour]].company;
            // A truck that serves two companies may stand among the other's.
            unfit[owner] |= size[owner]++ > 0 && tours.visit[tours.firstStop[tour - 1]].company != owner;
            int choices = 0;
            for (int stop = tours.firstStop[tour]; stop < tours.firstStop[tour + 1]; stop++) {
                Visit visit = tours.visit[stop];
                mostMoved[visit.company] += Math.max(visit.shift(tours.first[stop]), visit.shift(tours.last[stop]));
                choices += 2 + tours.last[stop] - tours.first[stop];
                unfit[visit.company] |= visit.company != owner;
                unfit[owner] |= visit.company != owner || choices > MOST_CHOICES;
            }
        }
        needsRow = new boolean[size.length];
        boolean[] isWhole = new boolean[size.length];
        for (int d = 0; d < size.length; d++) {
            double cap = companies.windowsWithinCap(d);
            boolean mayPass = companies.excessPerWindow() > 0 && mostMoved[d] > cap;
            isWhole[d] = mayPass && !unfit[d] && cap <= MOST_CAP && grouping.wantsWhole(d, size[d]);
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
