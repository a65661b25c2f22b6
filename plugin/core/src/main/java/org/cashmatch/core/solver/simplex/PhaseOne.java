package org.cashmatch.core.solver.simplex;

import org.cashmatch.core.machine.Deadline;
import org.cashmatch.core.solver.space.HardLimits;
import org.cashmatch.core.solver.space.HardRows;
import org.cashmatch.core.solver.space.Hyperplane;
import org.cashmatch.core.solver.space.Hyperplane.HardRow;
import org.cashmatch.core.solver.space.Hyperplane.Tie;
import org.cashmatch.core.solver.space.Space;
import org.cashmatch.core.solver.space.Tail;
import org.cashmatch.core.solver.space.Tolerances;
import org.jspecify.annotations.Nullable;

/**
 * Walks a vertex back within the hard limits after they have changed. Of the edges that lessen the total excess it takes
 * the one that harms the objective least, as a dual simplex would; so an optimal vertex stays nearly optimal.
 */
public final class PhaseOne {

    /** Is added to each edge's harm, so that among harmless edges the steepest wins. */
    private static final double LEAST_HARM = 1e-9;

    private final Space space;
    private final Vertex vertex;
    private final Tail tail;
    private final HardLimits limits;
    private double excess;
    private double overspent;

    /** What the perturbation takes from the excess of the broken rows. */
    private double opened;

    private @Nullable Edge best;
    private double bestRatio;

    public PhaseOne(Space space, Vertex vertex, Tail tail, HardLimits limits) {
        this.space = space;
        this.vertex = vertex;
        this.tail = tail;
        this.limits = limits;
    }

    /**
     * Restores the limits.
     *
     * @return 0 where that was done; otherwise the least that the budget must grow by, which may be infinite
     */
    public double restore(Deadline deadline) {
        int patience = 20 * (space.one + limits.rows.length);
        for (int step = 1; step < 3 * patience; step++) {
            deadline.checkCancelled();
            double broken = Tolerances.PRIMAL * space.size(vertex.point);
            double[] function = excessFunction(broken);
            if (excess == 0) {
                return 0;
            }
            Slopes gains = Slopes.of(vertex.basis(), function);
            Edge edge = choose(gains, Slopes.of(vertex.basis(), tail.gradient));
            if (edge == null && vertex.basis().isWorn()) {
                vertex.refactor();
                vertex.settle(limits.perturbation);
            } else if (edge == null && !limits.areKeptByLeastPoint()) {
                return missingBudget(gains);
            } else if (edge == null || step % patience == 0 || !follow(edge, broken)) {
                vertex.forget();
                vertex.adopt(limits);
                vertex.settle(limits.perturbation);
            }
        }
        throw new StuckException();
    }

    private boolean follow(Edge edge, double broken) {
        RatioTest block = new RatioTest(vertex, limits, vertex.direction(edge), broken);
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
        opened = 0;
        for (int slot = 0; slot < vertex.active().size(); slot++) {
            int j = vertex.basis().basic(slot);
            double beyond = vertex.point[j] - limits.clamp(j, vertex.point[j]);
            if (Math.abs(beyond) > broken) {
                function[j] += Math.signum(beyond);
                excess += Math.abs(beyond);
            }
        }
        for (HardRow limit : limits.rows) {
            double beyond = limit.at(vertex.point, limits.perturbation);
            if (beyond > broken && !vertex.active().has(limit)) {
                limit.form().addTo(function, 1);
                excess += beyond;
                opened -= limits.perturbation * limit.noise();
                overspent += limit.index() == HardRows.BUDGET ? 1 : 0;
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
            } else if (vertex.active().get(i) instanceof Hyperplane.Loose) {
                consider(Edge.ofConstraint(i, 1), -gain, harm);
            }
        }
        for (int j = 0; j < space.variables(); j++) {
            double rise = vertex.basis().isBasic(j) ? 0 : gains.ofVariable(j);
            int sign = rise < 0 ? 1 : -1;
            if (Math.abs(rise) > Tolerances.PIVOT && limits.allows(j, vertex.point[j], sign)) {
                consider(Edge.ofVariable(j, sign), Math.abs(rise), sign * harms.ofVariable(j));
            }
        }
        return best;
    }

    private void consider(Edge edge, double gain, double harm) {
        double ratio = (Math.max(0, harm) + LEAST_HARM) / gain;
        if (gain > Tolerances.PIVOT && ratio < bestRatio) {
            best = edge;
            bestRatio = ratio;
        }
    }

    /**
     * The least excess is convex in the budget, so its tangent tells how much more is needed at least. The excess is taken
     * with no perturbation, or the next budget would fall short by just that, and a row would have to give way.
     */
    private double missingBudget(Slopes gains) {
        int position = vertex.active().position(limits.rows[HardRows.BUDGET]);
        double relief = position < 0 ? overspent : -gains.ofConstraint(position);
        double hidden = opened;
        for (int i = 0; i < vertex.active().size(); i++) {
            if (vertex.active().get(i) instanceof HardRow row) {
                hidden += gains.ofConstraint(i) * limits.perturbation * row.noise();
            }
        }
        return relief > Tolerances.PIVOT ? space.scaling.cost() * (excess + hidden) / relief : Double.POSITIVE_INFINITY;
    }
}
