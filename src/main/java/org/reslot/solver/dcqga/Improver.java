package org.reslot.solver.dcqga;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.reslot.model.Schedule;
import org.reslot.solver.Budget;
import org.reslot.solver.Incumbent;
import org.reslot.solver.Part;
import org.reslot.solver.Search;
import org.reslot.solver.Tuning.Pace;
import org.reslot.solver.Tuning.Polish;
import org.reslot.solver.auction.Auction;
import org.reslot.solver.auction.Opening;
import org.reslot.solver.improve.Polisher;
import org.reslot.solver.lns.ChanceGuide;
import org.reslot.solver.lns.Guide;
import org.reslot.solver.lns.NeighbourhoodSearch;
import org.reslot.solver.tree.SearchTree;

/** Looks for better plans beside the tree: by auctions at the best prices known, and by the exact polish. */
final class Improver {

    final Incumbent best;

    private final Search search;
    private final SearchTree tree;
    private final Auction auction;
    private final NeighbourhoodSearch polish;
    private Guide guide;

    /** Where the cost is not convex, prices mislead, so a population of whole plans searches as well. */
    private final @Nullable Population plans;

    private int generation;

    /** The opening's prices and solution, until the tree has solved its root. */
    private SearchTree.Root source;

    private boolean hasTriedSource;
    private double auctionShare;

    /** The work that auctions may still do. */
    private double credit;

    Improver(Search search, SearchTree tree, Opening opening) {
        this.search = search;
        this.tree = tree;
        best = new Incumbent(search.tours());
        auction = new Auction(
                opening.blocks, best, search.parts(), search.options().seed());
        polish = new NeighbourhoodSearch(
                opening.blocks, best, search.parts(), search.options().seed());
        source = Objects.requireNonNullElse(tree.root(), new SearchTree.Root(opening.prices, opening.lastSolution()));
        guide = newGuide();
        plans = search.uses(Part.POPULATION) && !search.tours().problem.gate.isConvex()
                ? new Population(search, Polish.POPULATION)
                : null;
        auctionShare = search.uses(Part.AUCTION) ? Pace.AUCTION_SHARE : 0;
    }

    private Guide newGuide() {
        return search.uses(Part.POPULATION)
                ? new Scouts(search, tree)
                : new ChanceGuide(search.tours(), search.options().seed());
    }

    /** Takes note of the best plan and of the tree's node. Only while the tree stands still. */
    void follow() {
        best.offer(search.incumbent());
        SearchTree.Root root = tree.root();
        if (root != null && !root.equals(source)) {
            source = root;
            hasTriedSource = false;
            guide = newGuide();
        }
        guide.follow(tree, best.cost() - tree.lowerBound());
    }

    void advance(double work, Budget budget) {
        credit += auctionShare * work;
        if (credit > 0) {
            double before = best.cost();
            credit -= auction.run(hasTriedSource ? best.solution : source.rounding(), source.prices(), budget);
            hasTriedSource = true;
            auctionShare = best.cost() < before ? Pace.AUCTION_SHARE : auctionShare * Pace.DECAY;
        }
        if (search.uses(Part.EXACT_POLISH)) {
            polish.advance((long) ((1 - auctionShare) * work), guide, budget);
        }
        if (plans != null) {
            breed(plans, budget);
        }
    }

    private void breed(Population population, Budget budget) {
        Schedule schedule = new Schedule(search.tours());
        Polisher polisher = new Polisher(schedule, search.parts());
        population.adopt(best, schedule);
        for (Individual member : population.members) {
            if (budget.isSpent()) {
                return;
            }
            population.observe(member, schedule);
            polisher.polish(budget, 2);
            member.takePlan(schedule);
            best.offer(schedule);
        }
        population.evolve(generation++);
    }
}
