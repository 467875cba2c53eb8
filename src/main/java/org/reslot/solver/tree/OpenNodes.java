package org.reslot.solver.tree;

import java.util.Comparator;
import java.util.NavigableSet;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** The nodes that wait, and the bound over those and all that are closed. */
final class OpenNodes {

    private static final long MOST_BYTES = 48L << 20;
    private static final Comparator<Node> NEWEST_FIRST = (x, y) -> Long.compare(y.number(), x.number());

    private final NavigableSet<Node> byBound =
            new TreeSet<>(Comparator.comparingDouble(Node::bound).thenComparing(NEWEST_FIRST));
    /** The least that a plan can cost in the parts of the tree that are closed. */
    private double closedBound = Double.POSITIVE_INFINITY;

    private long bytes;

    boolean isEmpty() {
        return byBound.isEmpty();
    }

    double lowerBound() {
        return isEmpty() ? closedBound : Math.min(closedBound, byBound.first().bound());
    }

    void closeAt(double bound) {
        closedBound = Math.min(closedBound, bound);
    }

    /** A node for which there is no room is closed at its bound, which stays true. */
    void add(Node node) {
        if (bytes + node.from().bytes() > MOST_BYTES) {
            closeAt(node.bound());
        } else {
            bytes += node.from().bytes();
            byBound.add(node);
        }
    }

    /** Closes the nodes that cannot get below the cutoff, and takes the lowest of the others. */
    @Nullable
    Node next(double cutoff) {
        while (!isEmpty() && byBound.last().bound() >= cutoff) {
            closeAt(take(byBound.last()).bound());
        }
        return isEmpty() ? null : take(byBound.first());
    }

    private Node take(Node node) {
        byBound.remove(node);
        bytes -= node.from().bytes();
        return node;
    }
}
