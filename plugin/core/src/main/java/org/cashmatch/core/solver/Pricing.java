package org.cashmatch.core.solver;

import org.cashmatch.core.solver.Constraint.Tie;
import org.jspecify.annotations.Nullable;

/** Picks the edge along which the objective falls most steeply. */
final class Pricing {
    /** A descent below this is rounding: the multipliers sum to 1. */
    static final double FLAT = 1e-12;

    /**
     * @param descent how fast the objective falls along the edge
     * @param dropsKey whether the edge is to let go of its scenario's key, rather than of the tie at its position
     */
    record Choice(Edge edge, double descent, boolean dropsKey) {}

    private final Space space;
    private final Vertex vertex;
    private final Tail tail;

    /** By scenario, and zero between calls: the sum of its ties' multipliers. */
    private final double[] taken;

    private @Nullable Choice best;
    private double bestScore;

    Pricing(Space space, Vertex vertex, Tail tail) {
        this.space = space;
        this.vertex = vertex;
        this.tail = tail;
        taken = new double[tail.weights.length];
    }

    /** The best edge, or null where the vertex is optimal for the present keys. */
    @Nullable
    Choice choose(Slopes slopes, Limits limits) {
        best = null;
        bestScore = -1;
        priceConstraints(slopes.ofConstraints());
        priceVariables(slopes.reduced(), limits);
        return best;
    }

    private void priceConstraints(double[] slopes) {
        double[] lengths = vertex.inverse.squaredLengths();
        for (int i = 0; i < slopes.length; i++) {
            if (vertex.active.get(i) instanceof Tie tie) {
                taken[tie.scenario()] -= slopes[i];
            }
        }
        for (int i = 0; i < slopes.length; i++) {
            double descent = slopes[i];
            boolean dropsKey = false;
            if (vertex.active.get(i) instanceof Tie tie) {
                // The key's multiplier is what the ties leave of the scenario's weight.
                double overdrawn = taken[tie.scenario()] - tail.weights[tie.scenario()];
                taken[tie.scenario()] = 0;
                dropsKey = overdrawn > descent;
                descent = Math.max(descent, overdrawn);
            }
            if (vertex.active.get(i) instanceof Constraint.Loose) {
                if (Math.abs(descent) > FLAT && isBest(Math.abs(descent) / Math.sqrt(lengths[i]))) {
                    best = new Choice(Edge.ofConstraint(i, descent > 0 ? -1 : 1), Math.abs(descent), false);
                }
            } else if (descent > FLAT && isBest(descent / Math.sqrt(lengths[i]))) {
                best = new Choice(Edge.ofConstraint(i, -1), descent, dropsKey);
            }
        }
    }

    private void priceVariables(double[] reduced, Limits limits) {
        for (int j = 0; j < space.variables(); j++) {
            if (vertex.isBasic(j)) {
                continue;
            }
            double slope = space.derivative(reduced, j);
            double value = vertex.point[j];
            if (slope < -FLAT && limits.allows(j, value, 1)) {
                if (isBest(-slope)) {
                    best = new Choice(Edge.ofVariable(j, 1), -slope, false);
                }
            } else if (limits.allows(j, value, -1)
                    // A purchase that is left between its bounds could be dust, so it is lowered even for no gain.
                    && (slope > FLAT || j != space.level && limits.allows(j, value, 1))
                    && isBest(slope)) {
                best = new Choice(Edge.ofVariable(j, -1), slope, false);
            }
        }
    }

    private boolean isBest(double score) {
        boolean isBest = score > bestScore;
        bestScore = Math.max(bestScore, score);
        return isBest;
    }
}
