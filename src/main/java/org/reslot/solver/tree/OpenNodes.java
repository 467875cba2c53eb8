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
    private final NavigableSet<Node> byPromise =
            new TreeSet<>(Comparator.comparingDouble(Node::promise).thenComparing(NEWEST_FIRST));

    /** The least that a plan can cost in the parts of the tree that are closed. */
    private double closedBound = Double.POSITIVE_INFINITY;

    private long bytes;
    private boolean boundsTurn = true;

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
            byPromise.add(node);
        }
    }

    boolean remove(Node node) {
        boolean waited = byBound.remove(node) && byPromise.remove(node);
        bytes -= waited ? node.from().bytes() : 0;
        return waited;
    }

    /** Closes the nodes that cannot get below the cutoff. Of the others it takes the lowest and the likeliest in turn. */
    @Nullable
    Node next(double cutoff) {
        while (!isEmpty() && byBound.last().bound() >= cutoff) {
            closeAt(byBound.last().bound());
            remove(byBound.last());
        }
        if (isEmpty()) {
            return null;
        }
        boundsTurn = !boundsTurn;
        Node next = boundsTurn ? byBound.first() : byPromise.first();
        remove(next);
        return next;
    }
}
