package org.cashmatch.core.solver;

import org.cashmatch.core.solver.Constraint.Limit;
import org.jspecify.annotations.Nullable;

/** The first hard limit that a step along an edge runs into. */
final class Block {
    /** A rate below this share of the direction's size is taken for rounding, and never pivoted on. */
    static final double LEAST_RATE = 1e-9;

    /** The length of the step; infinite where nothing is in the way. */
    double step = Double.POSITIVE_INFINITY;

    private final Vertex vertex;
    private final Edge edge;
    private final double[] direction;
    private final double leastRate;
    private final double broken;
    private double rate;
    private @Nullable Limit row;
    private int variable;
    private double bound;

    /** @param broken a limit that is exceeded by more than this does not hold the step, but ends it on being met */
    Block(Vertex vertex, Limits limits, Edge edge, double[] direction, double broken) {
        this.vertex = vertex;
        this.edge = edge;
        this.direction = direction;
        this.broken = broken;
        leastRate = LEAST_RATE * Vectors.largestMagnitude(direction, direction.length);
        for (int slot = 0; slot < vertex.size(); slot++) {
            tryBounds(vertex.basic(slot), limits);
        }
        if (edge.isVariable()) {
            tryBounds(edge.index(), limits);
        }
        for (Limit limit : limits.rows) {
            if (!vertex.isActive(limit)
                    && isNearer(
                            limit.at(vertex.point, limits.blur), limit.form().at(direction))) {
                row = limit;
            }
        }
    }

    /** The least rate along the direction that is more than rounding. */
    double leastRate() {
        return leastRate;
    }

    private void tryBounds(int j, Limits limits) {
        if (isNearer(limits.lower[j] - vertex.point[j], -direction[j])) {
            variable = j;
            bound = limits.lower[j];
        }
        if (isNearer(vertex.point[j] - limits.upper[j], direction[j])) {
            variable = j;
            bound = limits.upper[j];
        }
    }

    /** Takes a limit as the block if it comes first. Among equals, the steeper one is the safer pivot. */
    private boolean isNearer(double excess, double rise) {
        double approach = excess > broken ? -rise : rise;
        if (approach <= leastRate || excess == Double.NEGATIVE_INFINITY) {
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
        Vectors.addMultiple(vertex.point, step, direction, direction.length);
        if (row != null) {
            vertex.pivot(edge, direction, row);
        } else {
            vertex.pivot(edge, direction, variable, bound);
        }
    }
}
