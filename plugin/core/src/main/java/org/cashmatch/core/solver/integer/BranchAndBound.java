package org.cashmatch.core.solver.integer;

import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.Queue;
import org.cashmatch.core.machine.Deadline;
import org.cashmatch.core.solver.search.SearchResult;

/**
 * Proves a bound by branching on the variables in lots. It dives from the branch of least bound, since a child is then a
 * few pivots from its parent, and now and then rounds a decision, so that a time limit finds one at hand.
 */
final class BranchAndBound {
    private static final int ROUND_EVERY = 32;

    /** Some 100 MB of open branches; then the search stops with the gap that it has. */
    private static final int MOST_OPEN = 1_000_000;

    private final LotRules rules;
    private final Incumbent incumbent;
    private final Deadline deadline;
    private final Queue<Branch> open = new PriorityQueue<>(Comparator.comparingDouble(Branch::bound));
    private double closedBound = Double.POSITIVE_INFINITY;
    private double rootValue = Double.NaN;
    private long solved;

    BranchAndBound(LotRules rules, Incumbent incumbent, Deadline deadline) {
        this.rules = rules;
        this.incumbent = incumbent;
        this.deadline = deadline;
        open.add(Branch.ROOT);
    }

    /** Dives at least once, and until about so many more branches are solved. */
    void grow(long branches, boolean anyWillDo) {
        long end = solved + branches;
        do {
            dive(open.remove());
            incumbent.showProgress(bound());
        } while (solved < end
                && !isDone()
                && !deadline.isLate()
                && !(anyWillDo && incumbent.best().decision() != null));
    }

    boolean isDone() {
        return open.isEmpty() || open.size() >= MOST_OPEN;
    }

    int openBranches() {
        return open.size();
    }

    /** The optimum with no lots. */
    double rootValue() {
        return rootValue;
    }

    /** What no decision can be below. */
    double bound() {
        return Math.min(
                closedBound,
                open.isEmpty() ? incumbent.best().value() : open.element().bound());
    }

    private void dive(Branch start) {
        Branch branch = start;
        while (branch.bound() < incumbent.cutoff()) {
            SearchResult relaxed = incumbent.relax(rules.bounds(branch), branch.bound());
            rootValue = branch == Branch.ROOT ? relaxed.value() : rootValue;
            if (relaxed.isUnbounded()) {
                incumbent.offer(relaxed);
                open.clear();
                return;
            }
            double[] decision = relaxed.decision();
            List<Branch> children = decision == null ? List.of() : rules.split(branch, decision, relaxed.bound());
            if (children.isEmpty()) {
                incumbent.offer(relaxed);
            }
            boolean rounds = solved++ % ROUND_EVERY == 0;
            if (decision == null || children.isEmpty() || relaxed.bound() >= incumbent.cutoff()) {
                closedBound = Math.min(closedBound, relaxed.bound());
                return;
            }
            if (rounds) {
                incumbent.tryNear(decision);
            }
            open.add(children.get(1));
            branch = children.get(0);
            if (deadline.isLate()) {
                open.add(branch);
                return;
            }
        }
        closedBound = Math.min(closedBound, branch.bound());
    }
}
