package org.cashmatch.core.solver.space;

import java.util.Arrays;
import org.cashmatch.core.solver.space.Hyperplane.HardRow;

/** The hard limits of one solve, scaled and perhaps perturbed: each variable's bounds, and the {@link HardRows}. */
public final class HardLimits {
    /** In perturbations: enough for the coefficients, not the perturbation, to set most scenarios apart. */
    private static final double SHIFT = 1000;

    public final double perturbation;
    public final double[] lower;
    public final double[] upper;
    public final HardRow[] rows;

    /** See {@link HardRows#shifted}. */
    public final int[] shifted;

    private final Space space;
    private final Bounds bounds;
    private final double budget;

    public HardLimits(Space space, HardRows hard, Bounds bounds, double budget) {
        this.space = space;
        this.bounds = bounds;
        this.budget = budget;
        perturbation = 0;
        shifted = hard.shifted;
        rows = hard.within(budget);
        lower = new double[space.variables()];
        upper = new double[space.variables()];
        for (int j = 0; j < space.level; j++) {
            lower[j] = space.scaled(j, bounds.lower()[j]);
            upper[j] = space.scaled(j, bounds.upper()[j]);
        }
        lower[space.level] = Double.NEGATIVE_INFINITY;
        upper[space.level] = Double.POSITIVE_INFINITY;
    }

    private HardLimits(HardLimits exact, double perturbation, int[] shifted) {
        this.perturbation = perturbation;
        space = exact.space;
        bounds = exact.bounds;
        budget = exact.budget;
        upper = exact.upper;
        rows = exact.rows;
        this.shifted = shifted;
        lower = exact.lower.clone();
        for (int j : shifted) {
            lower[j] = shift();
        }
    }

    /** The same limits under a perturbation, which may shift bounds too. */
    public HardLimits perturbed(double size, boolean shifts) {
        return new HardLimits(this, size, shifts ? shifted : new int[0]);
    }

    public double shift() {
        return SHIFT * perturbation;
    }

    /** The decision at a point, in which rounding takes no variable past its bounds, nor the cost past the budget. */
    public double[] decision(double[] point) {
        double[] decision = space.decision(point);
        int freest = -1;
        double mostRoom = 0;
        for (int j = 0; j < space.level; j++) {
            decision[j] = point[j] <= lower[j]
                    ? bounds.lower()[j]
                    : point[j] >= upper[j] ? bounds.upper()[j] : within(j, decision[j]);
            double cost = space.model.variables().get(j).cost();
            double room = cost > 0 ? decision[j] - bounds.lower()[j] : bounds.upper()[j] - decision[j];
            room = Math.abs(cost) * Math.min(room, Math.abs(decision[j]));
            if (room > mostRoom) {
                mostRoom = room;
                freest = j;
            }
        }
        if (freest >= 0) {
            save(decision, freest, space.size(point));
        }
        return decision;
    }

    /** Moves one variable until the budget is kept, where it is exceeded by no more than rounding. */
    private void save(double[] decision, int variable, double size) {
        double cost = space.model.variables().get(variable).cost();
        double rounding = Tolerances.LARGEST_PRIMAL_ERROR * size * space.scaling.cost();
        double excess = space.model.cost(decision) - budget;
        for (double steps = 1; excess > 0 && steps * excess < rounding; steps *= 2) {
            double moved = decision[variable] - steps * excess / cost;
            decision[variable] = within(variable, cost > 0 ? Math.nextDown(moved) : Math.nextUp(moved));
            excess = space.model.cost(decision) - budget;
        }
    }

    private double within(int variable, double value) {
        return Math.max(bounds.lower()[variable], Math.min(bounds.upper()[variable], value));
    }

    /** Whether the point nearest to zero within the bounds keeps all rows. If so, only rounding can hide that one does. */
    public boolean areKeptByLeastPoint() {
        double[] least = space.vector();
        for (int j = 0; j < space.level; j++) {
            least[j] = clamp(j, 0);
        }
        least[space.one] = 1;
        return excess(least) <= 0;
    }

    /** The multiple of a point that just spends the budget. */
    public double toBudget(double[] point) {
        double fixed = space.model.fixedCost();
        return (budget - fixed) / (space.model.cost(space.decision(point)) - fixed);
    }

    /** The most by which a point exceeds a row. */
    public double excess(double[] point) {
        return Arrays.stream(rows)
                .mapToDouble(row -> row.at(point, perturbation))
                .max()
                .orElseThrow();
    }

    /** Whether a variable may move from a value in the direction of the sign. */
    public boolean allows(int variable, double value, int sign) {
        return sign > 0 ? value < upper[variable] : value > lower[variable];
    }

    /** The nearest value that a variable may take. */
    public double clamp(int variable, double value) {
        return Math.max(lower[variable], Math.min(upper[variable], value));
    }
}
