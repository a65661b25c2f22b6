package org.cashmatch.core.solver;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.PriorityQueue;
import java.util.Queue;

/**
 * Finds the best plan in lots by branching on today's purchases. It dives from the branch of least bound, since a child
 * is then a few pivots from its parent, and now and then rounds a plan, so that a time limit finds one at hand.
 */
final class BranchAndBound {
    /** A branch that cannot better the best plan by this gap is left. */
    static final double TARGET_GAP = 1e-6;

    private static final int ROUND_EVERY = 32;

    /** Some 100 MB of open branches; then the search stops with the gap that it has. */
    private static final int MOST_OPEN = 1_000_000;

    private final Search search;
    private final Sample sample;
    private final LotRules rules;
    private final Watch watch;
    private final Queue<Branch> open = new PriorityQueue<>(Comparator.comparingDouble(Branch::bound));
    private Outcome best = Outcome.none(Double.NEGATIVE_INFINITY);
    private double closedBound = Double.POSITIVE_INFINITY;
    private long solved;

    BranchAndBound(Search search, Sample sample, LotRules rules, Watch watch) {
        this.search = search;
        this.sample = sample;
        this.rules = rules;
        this.watch = watch;
    }

    /** @param anyPlan whether the first plan will do */
    Outcome run(boolean anyPlan) {
        open.add(Branch.ROOT);
        do {
            dive(open.remove());
            if (best.units() != null) {
                double gap = search.gap(best.value(), bound());
                watch.monitor().progress(String.format(Locale.ROOT, "Choosing lots, gap %.2g", gap), 0);
            }
        } while (!open.isEmpty() && open.size() < MOST_OPEN && !watch.isLate() && !(anyPlan && best.units() != null));
        return new Outcome(best.units(), best.value(), bound(), null);
    }

    private double bound() {
        return Math.min(
                closedBound, open.isEmpty() ? best.value() : open.element().bound());
    }

    private double cutoff() {
        return best.units() == null ? best.value() : best.value() - 0.9 * TARGET_GAP * search.scale(best.value());
    }

    private void dive(Branch start) {
        Branch branch = start;
        while (branch.bound() < cutoff()) {
            Outcome relaxed = search.minimise(sample, rules.bounds(branch), branch.bound(), cutoff());
            double[] units = relaxed.units();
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
            if (watch.isLate()) {
                open.add(branch);
                return;
            }
        }
        closedBound = Math.min(closedBound, branch.bound());
    }

    /** Looks for a plan in lots near one that is not: first its bonds, then their units. */
    private void round(double[] units) {
        Outcome outcome = within(rules.choose(units, search.budget()));
        double[] chosen = outcome.units();
        offer(chosen != null && rules.wholeUnits() ? within(rules.round(chosen, search.budget())) : outcome);
    }

    private Outcome within(Bounds bounds) {
        return search.minimise(sample, bounds, Double.NEGATIVE_INFINITY, cutoff());
    }

    private void offer(Outcome outcome) {
        if (outcome.value() < best.value()) {
            best = outcome;
        }
    }
}
