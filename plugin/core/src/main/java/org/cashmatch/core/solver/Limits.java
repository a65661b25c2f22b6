package org.cashmatch.core.solver;

import java.util.Arrays;
import org.cashmatch.core.lp.ShareLimit;
import org.cashmatch.core.solver.Constraint.Limit;

/**
 * The hard limits of one solve, scaled: each variable's bounds, then the budget and the shares as rows.
 *
 * <p>Under a blur (see {@link Constraint}) a <em>trace</em> must also be bought in each later period. Where nothing else
 * is, the trace ranks the scenarios by price, as a real purchase would; so beginning or ending one changes few keys.
 */
final class Limits {
    /** The budget's position among the rows. */
    static final int BUDGET = 0;

    /** The trace, in blurs: enough for prices, not the blur, to set most scenarios apart. */
    private static final double TRACE = 1000;

    final double blur;
    final double[] lower;
    final double[] upper;
    final Limit[] rows;

    private final Space space;
    private final Bounds bounds;
    private final double budget;

    Limits(Space space, Bounds bounds, double budget) {
        this.space = space;
        this.bounds = bounds;
        this.budget = budget;
        blur = 0;
        int today = space.firstPurchase(1);
        lower = new double[space.variables()];
        upper = new double[space.variables()];
        Arrays.fill(upper, Double.POSITIVE_INFINITY);
        lower[space.level] = Double.NEGATIVE_INFINITY;
        for (int j = 0; j < today; j++) {
            lower[j] = space.toVariable(j, bounds.lower()[j]);
            upper[j] = space.toVariable(j, bounds.upper()[j]);
        }
        double setAside = space.problem.setAside();
        rows = new Limit[1 + space.problem.shareLimits().size()];
        double[] row = space.vector();
        Arrays.fill(row, 0, today, 1);
        row[space.one] = (setAside - budget) / space.unit;
        rows[BUDGET] = new Limit(BUDGET, Form.of(row));
        for (int i = 1; i < rows.length; i++) {
            ShareLimit limit = space.problem.shareLimits().get(i - 1);
            Arrays.fill(row, 0, today, -limit.share());
            for (int j : limit.purchases()) {
                row[j] += 1;
            }
            row[space.one] = -limit.share() * setAside / space.unit;
            rows[i] = new Limit(i, Form.of(row));
        }
    }

    /** The same limits under a blur. */
    Limits(Limits sharp, double blur) {
        this.blur = blur;
        space = sharp.space;
        bounds = sharp.bounds;
        budget = sharp.budget;
        upper = sharp.upper;
        rows = sharp.rows;
        lower = sharp.lower.clone();
        for (int j : space.tracers) {
            lower[j] = trace();
        }
    }

    double trace() {
        return TRACE * blur;
    }

    /** The plan at a point, in which rounding takes no purchase past its bounds, nor the cost past the budget. */
    double[] plan(double[] point) {
        double[] units = space.units(point);
        int freest = 0;
        double mostRoom = 0;
        for (int j = 0; j < bounds.lower().length; j++) {
            double least = bounds.lower()[j];
            double most = bounds.upper()[j];
            units[j] = point[j] <= lower[j]
                    ? least
                    : point[j] >= upper[j] ? most : Math.max(least, Math.min(most, units[j]));
            if (point[j] - lower[j] > mostRoom) {
                mostRoom = point[j] - lower[j];
                freest = j;
            }
        }
        while (mostRoom > 0 && space.problem.cost(units) > budget && units[freest] > bounds.lower()[freest]) {
            double price = space.problem.purchases().get(freest).price().known();
            double cut = Math.nextDown(units[freest] - (space.problem.cost(units) - budget) / price);
            units[freest] = Math.max(bounds.lower()[freest], cut);
        }
        return units;
    }

    /** Whether buying as little as the bounds allow keeps all rows. If so, only rounding can make them seem out of reach. */
    boolean areKeptByLeastPlan() {
        double[] least = Arrays.copyOf(lower, space.one + 1);
        least[space.one] = 1;
        return Arrays.stream(rows).allMatch(row -> row.at(least, blur) <= 0);
    }

    /** Whether a variable may move from a value in the direction of the sign. */
    boolean allows(int variable, double value, int sign) {
        return sign > 0 ? value < upper[variable] : value > lower[variable];
    }

    /** The nearest value that a variable may take. */
    double clamp(int variable, double value) {
        return Math.max(lower[variable], Math.min(upper[variable], value));
    }
}
