package org.cashmatch.core.solver;

import org.cashmatch.core.solver.Constraint.Loose;
import org.cashmatch.core.solver.Constraint.Tie;
import org.jspecify.annotations.Nullable;

/**
 * Picks the edge along which the objective falls most steeply. Few purchases are ever worth making, and pricing one
 * takes all its coupons; so most calls look only at a shortlist.
 */
final class Pricing {
    /** A descent below this is rounding: the multipliers sum to 1. */
    static final double FLAT = 1e-12;

    private static final int SHORTLIST = 100;
    private static final int CALLS_PER_SHORTLIST = 12;

    /** The length of a variable's edge is too dear to work out, and is taken to be this. */
    private static final double VARIABLE_LENGTH = 4;

    /**
     * @param descent how fast the objective falls along the edge
     * @param dropsKey whether the edge is to let go of its scenario's key, rather than of the tie at its position
     */
    record Choice(Edge edge, double descent, boolean dropsKey) {}

    private final Space space;
    private final Vertex vertex;
    private final Tail tail;
    private final Horizon horizon;

    /** By scenario, and zero between calls: the sum of its ties' multipliers. */
    private final double[] taken;

    private int[] shortlist = {};
    private int calls;
    private @Nullable Choice best;
    private double bestScore;
    private boolean heldBack;

    Pricing(Space space, Vertex vertex, Tail tail, Horizon horizon) {
 this.horizon = horizon;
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
        heldBack = false;
        priceConstraints(slopes.ofConstraints());
        for (int variable : shortlist) {
            price(variable, slopes.reduced(), limits);
        }
        if (best == null || ++calls >= CALLS_PER_SHORTLIST) {
            calls = 0;
            Nearest steepest = new Nearest(SHORTLIST);
            for (int variable = 0; variable < space.variables(); variable++) {
                double descent = price(variable, slopes.reduced(), limits);
                if (descent > 0) {
                    steepest.offer(-descent, variable);
                }
            }
            shortlist = steepest.items();
        }
        return best;
    }

    /** Whether the last choice left out an edge that descends, because it leads beyond the horizon. */
    boolean heldBack() {
        return heldBack;
    }

    private void priceConstraints(double[] slopes) {
        for (int i = 0; i < slopes.length; i++) {
            if (vertex.active.get(i) instanceof Tie tie) {
                taken[tie.scenario()] -= slopes[i];
            }
        }
        for (int i = 0; i < slopes.length; i++) {
            Constraint constraint = vertex.active.get(i);
            int sign = constraint instanceof Loose && slopes[i] < 0 ? 1 : -1;
            double descent = -sign * slopes[i];
            boolean dropsKey = false;
            if (constraint instanceof Tie tie) {
                // The key's multiplier is what the ties leave of the scenario's weight.
                double overdrawn = taken[tie.scenario()] - tail.weights[tie.scenario()];
                taken[tie.scenario()] = 0;
                dropsKey = overdrawn > descent;
                descent = Math.max(descent, overdrawn);
                int key = tail.keys[tie.scenario()];
                if (!(dropsKey ? horizon.allows(tie.piece(), key) : horizon.allows(key, tie.piece()))) {
                    heldBack |= descent > FLAT;
                    continue;
                }
            }
            if (descent > FLAT && isBest(descent / Math.sqrt(vertex.inverse.squaredLength(i)))) {
                best = new Choice(Edge.ofConstraint(i, sign), descent, dropsKey);
            }
        }
    }

    /** Considers a variable, and gives the descent that it offers. */
    private double price(int variable, double[] reduced, Limits limits) {
        if (vertex.isBasic(variable)) {
            return 0;
        }
        double slope = space.derivative(reduced, variable);
        double value = vertex.point[variable];
        int sign = slope < -FLAT ? 1 : -1;
        // A purchase that is left between its bounds could be dust, so it is lowered even for no gain.
        boolean worthwhile = Math.abs(slope) > FLAT || variable != space.level && limits.allows(variable, value, 1);
        if (!worthwhile || !limits.allows(variable, value, sign)) {
            return 0;
        }
        if (isBest(Math.abs(slope) / VARIABLE_LENGTH)) {
            best = new Choice(Edge.ofVariable(variable, sign), -sign * slope, false);
        }
        return Math.abs(slope);
    }

    private boolean isBest(double score) {
        boolean isBest = score > bestScore;
        bestScore = Math.max(bestScore, score);
        return isBest;
    }
}
