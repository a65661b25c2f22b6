package org.cashmatch.core.solver.simplex;

import org.cashmatch.core.solver.space.HardLimits;
import org.cashmatch.core.solver.space.Hyperplane.HardRow;
import org.jspecify.annotations.Nullable;

/** The first hard limit that a step along an edge runs into. */
final class RatioTest {
    /** The length of the step; infinite where nothing is in the way. */
    double step = Double.POSITIVE_INFINITY;

    private final Vertex vertex;
    private final Direction direction;
    private final double broken;
    private double rate;
    private @Nullable HardRow row;
    private int variable;
    private double bound;

    /** @param broken a limit that is exceeded by more than this does not hold the step, but ends it on being met */
    RatioTest(Vertex vertex, HardLimits limits, Direction direction, double broken) {
        this.vertex = vertex;
        this.direction = direction;
        this.broken = broken;
        for (int coordinate : direction.moves().coordinates()) {
            if (coordinate < limits.lower.length) {
                tryBounds(coordinate, limits);
            }
        }
        for (HardRow limit : limits.rows) {
            if (!vertex.active().has(limit)
                    && isNearer(
                            limit.at(vertex.point, limits.perturbation),
                            limit.form().at(direction.vector()))) {
                row = limit;
            }
        }
    }

    private void tryBounds(int j, HardLimits limits) {
        if (isNearer(limits.lower[j] - vertex.point[j], -direction.vector()[j])) {
            variable = j;
            bound = limits.lower[j];
        }
        if (isNearer(vertex.point[j] - limits.upper[j], direction.vector()[j])) {
            variable = j;
            bound = limits.upper[j];
        }
    }

    /** Takes a limit as the block if it comes first. Among equals, the steeper one is the safer pivot. */
    private boolean isNearer(double excess, double rise) {
        double approach = excess > broken ? -rise : rise;
        if (excess == Double.NEGATIVE_INFINITY || approach <= direction.leastRate()) {
            return false;
        }
        double distance = Math.max(0, -excess / rise);
        if (distance > step || distance == step && approach <= rate) {
            return false;
        }
        step = distance;
        rate = approach;
        return true;
    }

    /** Takes the step and pivots. */
    void reach() {
        if (row != null) {
            vertex.pivot(direction, step, row);
        } else {
            vertex.pivot(direction, step, variable, bound);
        }
    }
}
