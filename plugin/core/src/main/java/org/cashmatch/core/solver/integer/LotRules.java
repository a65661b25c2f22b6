package org.cashmatch.core.solver.integer;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.cashmatch.core.lp.LossModel;
import org.cashmatch.core.lp.Lots;
import org.cashmatch.core.solver.space.Bounds;

/**
 * How {@link Lots} confine a branch, split it, and round a decision. A variable is split into "none" and "used", so the
 * limit on their number needs neither binary variables nor a guess at the largest value.
 */
final class LotRules {
    private final LossModel model;
    private final Lots lots;
    private final double minUnits;
    private final Bounds widest;
    private final int[] inLots;

    LotRules(LossModel model) {
        this.model = model;
        lots = model.lots();
        minUnits = lots.wholeUnits() ? Math.max(1, Math.ceil(lots.minUnits())) : lots.minUnits();
        widest = Bounds.of(model);
        inLots = model.inLots();
        for (int j : inLots) {
            double cap = lots.wholeUnits() ? Math.floor(widest.upper()[j]) : widest.upper()[j];
            widest.upper()[j] = cap < minUnits ? 0 : cap;
        }
    }

    Bounds bounds(Branch branch) {
        Bounds bounds = widest.copy();
        boolean[] counted = new boolean[bounds.lower().length];
        branch.confine(bounds, counted);
        if (IntStream.of(inLots).filter(j -> counted[j]).count() >= lots.mostUsed()) {
            IntStream.of(inLots).filter(j -> !counted[j]).forEach(j -> bounds.upper()[j] = 0);
        }
        return bounds;
    }

    /** Two branches that both exclude a decision which breaks a rule, the likelier first; none where it keeps them all. */
    List<Branch> split(Branch branch, double[] units, double bound) {
        boolean[] counted = new boolean[widest.lower().length];
        branch.confine(widest.copy(), counted);
        List<Integer> used = largestFirst(units);
        boolean tooMany = used.size() > lots.mostUsed();
        for (int j : used) {
            if (!counted[j] && (tooMany || units[j] < minUnits)) {
                Branch some = new Branch(branch, j, minUnits, Double.POSITIVE_INFINITY, true, bound);
                Branch none = new Branch(branch, j, 0, 0, false, bound);
                return 2 * units[j] >= minUnits ? List.of(some, none) : List.of(none, some);
            }
        }
        return used.stream()
                .filter(j -> lots.wholeUnits() && units[j] != Math.rint(units[j]))
                .max(Comparator.comparingDouble(j -> cost(j) * Math.abs(units[j] - Math.rint(units[j]))))
                .map(j -> {
                    Branch down = new Branch(branch, j, 0, Math.floor(units[j]), false, bound);
                    Branch up = new Branch(branch, j, Math.ceil(units[j]), Double.POSITIVE_INFINITY, true, bound);
                    return Math.rint(units[j]) > units[j] ? List.of(up, down) : List.of(down, up);
                })
                .orElse(List.of());
    }

    /**
     * A decision's largest variables in lots, as many as may be used.
     *
     * @param budget where there is one, a variable below half the least is left out
     */
    BitSet largest(double[] units, double budget) {
        BitSet used = new BitSet();
        largestFirst(units).stream()
                .filter(j -> Double.isInfinite(budget) || 2 * units[j] >= minUnits)
                .limit(lots.mostUsed())
                .forEach(used::set);
        return used;
    }

    /** The variables in lots that a decision uses. */
    BitSet used(double[] units) {
        BitSet used = new BitSet();
        for (int j : inLots) {
            used.set(j, units[j] > 0);
        }
        return used;
    }

    /** Bounds within which just these variables in lots are used, each at the least size or more. */
    Bounds using(BitSet used) {
        Bounds bounds = withNoneUsed();
        used.stream().filter(j -> widest.upper()[j] > 0).forEach(j -> {
            bounds.lower()[j] = minUnits;
            bounds.upper()[j] = widest.upper()[j];
        });
        return bounds;
    }

    /** Of the variables that are not whole, the last; -1 where all are. */
    int lastFractional(double[] units) {
        return IntStream.of(inLots)
                .filter(j -> units[j] != Math.rint(units[j]))
                .max()
                .orElse(-1);
    }

    /** The variables in lots. */
    int[] variables() {
        return inLots;
    }

    Bounds widest() {
        return widest;
    }

    double minUnits() {
        return minUnits;
    }

    int mostUsed() {
        return lots.mostUsed();
    }

    /** What a decision has in one variable, in cost. */
    double size(double[] units, int variable) {
        return units[variable] * cost(variable);
    }

    /** Bounds that fix the lots at whole units: up as far as the budget goes, the nearest first, and else down. */
    Bounds round(double[] units, double budget) {
        Bounds bounds = withNoneUsed();
        List<Integer> used = new ArrayList<>(largestFirst(units));
        used.forEach(j -> bounds.lower()[j] = Math.floor(units[j]));
        used.sort(Comparator.comparingDouble(j -> Math.floor(units[j]) - units[j]));
        double spare = budget - bounds.leastCost(model);
        for (int j : used) {
            if (units[j] > bounds.lower()[j] && cost(j) <= spare) {
                bounds.lower()[j]++;
                spare -= cost(j);
            }
            bounds.upper()[j] = bounds.lower()[j];
        }
        return bounds;
    }

    boolean wholeUnits() {
        return lots.wholeUnits();
    }

    private Bounds withNoneUsed() {
        Bounds bounds = widest.copy();
        for (int j : inLots) {
            bounds.upper()[j] = 0;
        }
        return bounds;
    }

    private List<Integer> largestFirst(double[] units) {
        return IntStream.of(inLots)
                .filter(j -> units[j] > 0)
                .boxed()
                .sorted(Comparator.comparingDouble(j -> -units[j] * cost(j)))
                .toList();
    }

    private double cost(int variable) {
        return model.variables().get(variable).cost();
    }
}
