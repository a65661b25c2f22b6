package org.cashmatch.core.solver.integer;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.PriorityQueue;
import java.util.Queue;
import org.cashmatch.core.solver.search.Search;
import org.cashmatch.core.solver.search.SearchResult;
import org.cashmatch.core.solver.space.Bounds;
import org.cashmatch.core.solver.space.Deadline;
import org.cashmatch.core.solver.space.Sample;

/**
 * Finds the best plan in lots by branching on today's purchases. It dives from the branch of least bound, since a child
 * is then a few pivots from its parent, and now and then rounds a plan, so that a time limit finds one at hand.
 */
public final class BranchAndBound {
    /** A branch that cannot better the best plan by this gap is left. */
    public static final double TARGET_GAP = 1e-6;

    private static final int ROUND_EVERY = 32;

    /** Some 100 MB of open branches; then the search stops with the gap that it has. */
    private static final int MOST_OPEN = 1_000_000;

    private final Search search;
    private final Sample sample;
    private final LotRules rules;
    private final Deadline deadline;
    private final Queue<Branch> open = new PriorityQueue<>(Comparator.comparingDouble(Branch::bound));
    private SearchResult best = SearchResult.none(Double.NEGATIVE_INFINITY);
    private double closedBound = Double.POSITIVE_INFINITY;
    private long solved;

    public BranchAndBound(Search search, Sample sample, LotRules rules, Deadline deadline) {
        this.search = search;
        this.sample = sample;
        this.rules = rules;
        this.deadline = deadline;
    }

    /** @param anyPlan whether the first plan will do */
    public SearchResult run(boolean anyPlan) {
        open.add(Branch.ROOT);
        do {
            dive(open.remove());
            if (best.decision() != null) {
                double gap = search.gap(best.value(), bound());
                deadline.monitor().progress(String.format(Locale.ROOT, "Choosing lots, gap %.2g", gap), 0);
            }
        } while (!open.isEmpty()
                && open.size() < MOST_OPEN
                && !deadline.isLate()
                && !(anyPlan && best.decision() != null));
        return best.provenBy(bound(), null);
    }

    private double bound() {
        return Math.min(
                closedBound, open.isEmpty() ? best.value() : open.element().bound());
    }

    private double cutoff() {
        return best.decision() == null ? best.value() : best.value() - 0.9 * TARGET_GAP * search.scale(best.value());
    }

    private void dive(Branch start) {
        Branch branch = start;
        while (branch.bound() < cutoff()) {
            SearchResult relaxed = search.minimise(sample, rules.bounds(branch), branch.bound(), cutoff());
            if (relaxed.isUnbounded()) {
                best = relaxed;
                open.clear();
                return;
            }
            double[] units = relaxed.decision();
            List<Branch> children = units == null ? List.of() : rules.split(branch, units, relaxed.bound());
            if (children.isEmpty()) {
                offer(relaxed);
            }
            if (units == null || children.isEmpty() || relaxed.bound() >= cutoff()) {
                closedBound = Math.min(closedBound, relaxed.bound());
                return;
            }
            if (solved++ % ROUND_EVERY == 0) {
                round(units);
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

    /** Looks for a plan in lots near one that is not: first its bonds, then their units. */
    private void round(double[] units) {
        SearchResult outcome = within(rules.choose(units, search.budget()));
        double[] chosen = outcome.decision();
        offer(chosen != null && rules.wholeUnits() ? within(rules.round(chosen, search.budget())) : outcome);
    }

    private SearchResult within(Bounds bounds) {
        return search.minimise(sample, bounds, Double.NEGATIVE_INFINITY, cutoff());
    }

    private void offer(SearchResult outcome) {
        if (outcome.value() < best.value()) {
            best = outcome;
        }
    }
}
