package org.cashmatch.core.solver.integer;

import java.util.BitSet;
import org.cashmatch.core.machine.Deadline;
import org.cashmatch.core.solver.search.Search;
import org.cashmatch.core.solver.search.SearchResult;
import org.cashmatch.core.solver.space.Bounds;
import org.cashmatch.core.solver.space.Sample;
import org.cashmatch.core.text.Figures;

/** The best decision in lots so far, and the ways to make one from a decision that is nearly so. */
final class Incumbent {
    private final Search search;
    private final Sample sample;
    private final LotRules rules;
    private final Deadline deadline;
    private SearchResult best = SearchResult.none(Double.NEGATIVE_INFINITY);
    private double bound = Double.NEGATIVE_INFINITY;

    Incumbent(Search search, Sample sample, LotRules rules, Deadline deadline) {
        this.search = search;
        this.sample = sample;
        this.rules = rules;
        this.deadline = deadline;
    }

    SearchResult best() {
        return best;
    }

    /** What a decision must be below to be worth finding. */
    double cutoff() {
        return best.decision() == null
                ? best.value()
                : best.value() - 0.9 * LotSearch.TARGET_GAP * search.scale(best.value());
    }

    /** The best decision within the bounds, in units of any size, unless it is proven that none is below the cutoff. */
    SearchResult relax(Bounds bounds, double floor) {
        return search.minimise(sample, bounds, floor, cutoff());
    }

    void offer(SearchResult result) {
        if (result.value() < best.value()) {
            best = result;
            showProgress(bound);
        }
    }

    /** @param proven what no decision can be below */
    void showProgress(double proven) {
        bound = proven;
        double gap = search.gap(best.value(), bound);
        String state = best.decision() == null
                ? ""
                : ", best " + Figures.brief(best.value())
                        + (Double.isFinite(gap) ? ", gap " + Figures.rounded(100 * gap, 2) + "%" : "");
        deadline.monitor().progress("Choosing lots" + state, 0);
    }

    /** Looks for a decision in lots that uses the largest variables of one that is not. */
    void tryNear(double[] decision) {
        tryUsing(rules.largest(decision, search.budget()));
    }

    /** Looks for the best decision that uses just these of the variables in lots. */
    void tryUsing(BitSet used) {
        Bounds bounds = rules.using(used);
        SearchResult relaxed = relax(bounds, Double.NEGATIVE_INFINITY);
        double[] decision = relaxed.decision();
        if (decision != null && rules.wholeUnits() && relaxed.value() < cutoff()) {
            offer(relax(rules.round(decision, search.budget()), Double.NEGATIVE_INFINITY));
            dive(bounds, relaxed);
        } else if (!rules.wholeUnits()) {
            offer(relaxed);
        }
    }

    /** Rounds one variable after another, the better way, and lets the others make up for it. */
    private void dive(Bounds start, SearchResult first) {
        Bounds bounds = start;
        SearchResult relaxed = first;
        while (relaxed.value() < cutoff() && !deadline.isLate()) {
            double[] decision = relaxed.decision();
            int j = decision == null ? -1 : rules.lastFractional(decision);
            if (decision == null || j < 0) {
                offer(relaxed);
                return;
            }
            Bounds down = bounds.fixing(j, Math.floor(decision[j]));
            Bounds up = bounds.fixing(j, Math.ceil(decision[j]));
            SearchResult below = relax(down, relaxed.bound());
            SearchResult above = relax(up, relaxed.bound());
            bounds = below.value() < above.value() ? down : up;
            relaxed = below.value() < above.value() ? below : above;
        }
    }
}
