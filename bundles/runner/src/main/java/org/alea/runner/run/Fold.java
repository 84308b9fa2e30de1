package org.alea.runner.run;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BinaryOperator;

/**
 * Merges the summaries of consecutive nodes along the tree. The total is the same whatever the sizes of those nodes,
 * and the state is at most one summary for each level.
 */
public final class Fold<S> {
    private final BinaryOperator<S> merge;
    private final List<Siblings<S>> stack = new ArrayList<>();
    private long next;

    /** A fold that starts at the chunk {@code first}: 0 for a run, or the first chunk of a node. */
    public Fold(long first, BinaryOperator<S> merge) {
        this.next = first;
        this.merge = merge;
    }

    /** Takes the summary of the node that comes next. */
    public void add(Node node, S summary) {
        if (node.first() != next) {
            throw new IllegalArgumentException("chunk " + next + " comes next, not " + node.first());
        }
        next = node.end();
        S carried = summary;
        for (int level = node.level(); ; level++) {
            if (!stack.isEmpty() && stack.get(stack.size() - 1).level() == level) {
                carried = merge.apply(stack.remove(stack.size() - 1).summary(), carried);
            }
            if (next % Node.span(level + 1) != 0) {
                stack.add(new Siblings<>(level, carried));
                return;
            }
        }
    }

    /** The index after the last node added. */
    public long next() {
        return next;
    }

    /** The summary of a run that ends here. At least one node must have been added. */
    public S total() {
        S total = stack.get(stack.size() - 1).summary();
        for (int i = stack.size() - 2; i >= 0; i--) {
            total = merge.apply(stack.get(i).summary(), total);
        }
        return total;
    }

    /** The first children, each of this level, of a node that is not yet complete. */
    private record Siblings<S>(int level, S summary) {}
}
