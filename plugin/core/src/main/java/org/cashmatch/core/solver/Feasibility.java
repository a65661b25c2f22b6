package org.cashmatch.core.solver;

import org.cashmatch.core.solver.Constraint.Limit;
import org.cashmatch.core.solver.Constraint.Tie;
import org.jspecify.annotations.Nullable;

/**
 * Walks a vertex back within the hard limits after they have changed. Of the edges that lessen the total excess it takes
 * the one that harms the objective least, as a dual simplex would; so an optimal vertex stays nearly optimal.
 */
final class Feasibility {
    /** An excess below this share of the point's size is rounding. */
    static final double TOLERANCE = 1e-12;

    private static final double LEAST_GAIN = 1e-9;

    /** Is added to each edge's harm, so that among harmless edges the steepest wins. */
    private static final double LEAST_HARM = 1e-9;

    private final Space space;
    private final Vertex vertex;
    private final Tail tail;
    private final Limits limits;
    private double excess;
    private double overspent;
    private @Nullable Edge best;
    private double bestRatio;

    Feasibility(Space space, Vertex vertex, Tail tail, Limits limits) {
        this.space = space;
        this.vertex = vertex;
        this.tail = tail;
        this.limits = limits;
    }

    /**
     * Restores the limits.
     *
     * @return 0 where that was done; otherwise the least that the budget must grow by, in money, which may be infinite
     */
    double restore(Watch watch) {
        int patience = 20 * (space.firstPurchase(1) + space.periods + limits.rows.length);
        for (int step = 1; step < 3 * patience; step++) {
            watch.checkCancelled();
            double broken = TOLERANCE * space.size(vertex.point);
            double[] function = excessFunction(broken);
            if (excess == 0) {
                return 0;
            }
            Slopes gains = Slopes.of(vertex.basis(), function);
            Edge edge = choose(gains, Slopes.of(vertex.basis(), tail.gradient));
            if (edge == null && vertex.basis().isWorn()) {
                vertex.refactor();
                vertex.settle(limits.blur);
            } else if (edge == null && !limits.areKeptByLeastPlan()) {
                return missingBudget(gains);
            } else if (edge == null || step % patience == 0 || !follow(edge, broken)) {
                vertex.forget();
                vertex.adopt(limits);
                vertex.settle(limits.blur);
            }
        }
        throw new StuckException();
    }

    private boolean follow(Edge edge, double broken) {
        Block block = new Block(vertex, limits, vertex.direction(edge), broken);
        if (block.step == Double.POSITIVE_INFINITY) {
            return false;
        }
        block.reach();
        return true;
    }

    /** The sum of the broken limits, as a linear function. */
    private double[] excessFunction(double broken) {
        double[] function = space.vector();
        excess = 0;
        overspent = 0;
        for (int slot = 0; slot < vertex.active().size(); slot++) {
            int j = vertex.basis().basic(slot);
            double beyond = vertex.point[j] - limits.clamp(j, vertex.point[j]);
            if (Math.abs(beyond) > broken) {
                function[j] += Math.signum(beyond);
                excess += Math.abs(beyond);
            }
        }
        for (Limit limit : limits.rows) {
            double beyond = limit.at(vertex.point, limits.blur);
            if (beyond > broken && !vertex.active().has(limit)) {
                limit.form().addTo(function, 1);
                excess += beyond;
                overspent += limit.index() == Limits.BUDGET ? 1 : 0;
            }
        }
        return function;
    }

    private @Nullable Edge choose(Slopes gains, Slopes harms) {
        best = null;
        bestRatio = Double.POSITIVE_INFINITY;
        for (int i = 0; i < vertex.active().size(); i++) {
            double gain = gains.ofConstraint(i);
            double harm = harms.ofConstraint(i);
            consider(Edge.ofConstraint(i, -1), gain, -harm);
            if (vertex.active().get(i) instanceof Tie tie) {
                consider(Edge.ofConstraint(i, 1), -gain, harm + tail.weights[tie.scenario()]);
            } else if (vertex.active().get(i) instanceof Constraint.Loose) {
                consider(Edge.ofConstraint(i, 1), -gain, harm);
            }
        }
        for (int j = 0; j < space.variables(); j++) {
            double rise = vertex.basis().isBasic(j) ? 0 : gains.ofVariable(j);
            int sign = rise < 0 ? 1 : -1;
            if (Math.abs(rise) > LEAST_GAIN && limits.allows(j, vertex.point[j], sign)) {
                consider(Edge.ofVariable(j, sign), Math.abs(rise), sign * harms.ofVariable(j));
            }
        }
        return best;
    }

    private void consider(Edge edge, double gain, double harm) {
        double ratio = (Math.max(0, harm) + LEAST_HARM) / gain;
        if (gain > LEAST_GAIN && ratio < bestRatio) {
            best = edge;
            bestRatio = ratio;
        }
    }

    /** The least excess is convex in the budget, so its tangent tells how much more is needed at least. */
    private double missingBudget(Slopes gains) {
        int position = vertex.active().position(limits.rows[Limits.BUDGET]);
        double relief = position < 0 ? overspent : -gains.ofConstraint(position);
        return relief > LEAST_GAIN ? space.unit * excess / relief : Double.POSITIVE_INFINITY;
    }
}
