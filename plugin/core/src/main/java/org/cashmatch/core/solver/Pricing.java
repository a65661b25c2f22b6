package org.cashmatch.core.solver;

import java.util.Arrays;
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

    private static final double LEAST_BOUGHT = 5e-8;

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

    /** By period: the money in its basic purchases. */
    private final double[] bought;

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
        bought = new double[space.periods + 1];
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
        Arrays.fill(bought, LEAST_BOUGHT);
        for (int i = 0; i < slopes.length; i++) {
            bought[space.period(vertex.basic(i))] += Math.abs(vertex.point[vertex.basic(i)]);
            if (vertex.active.get(i) instanceof Tie tie) {
                taken[tie.scenario()] -= slopes[i];
            }
        }
        // Today's prices are the same in all scenarios.
        bought[0] = LEAST_BOUGHT;
        for (int i = 0; i < slopes.length; i++) {
            Constraint constraint = vertex.active.get(i);
            if (constraint instanceof Tie tie) {
                price(tie, i, slopes[i]);
                continue;
            }
            int sign = constraint instanceof Loose && slopes[i] < 0 ? 1 : -1;
            double descent = -sign * slopes[i];
            if (descent > FLAT && isBest(descent / vertex.inverse.length(i))) {
                best = new Choice(Edge.ofConstraint(i, sign), descent, false);
            }
        }
    }

    /**
     * Where little is bought the scenarios lie close together, so a step off a tie is short and gains little. Such ties
     * can wait. The fourth root took the fewest pivots on the benchmarks. An account's spread comes from all periods.
     */
    private void price(Tie tie, int position, double slope) {
        // The key's multiplier is what the ties leave of the scenario's weight.
        double overdrawn = taken[tie.scenario()] - tail.weights[tie.scenario()];
        taken[tie.scenario()] = 0;
        boolean dropsKey = overdrawn > slope;
        double descent = Math.max(slope, overdrawn);
        int key = tail.keys[tie.scenario()];
        if (descent <= FLAT) {
            return;
        }
        double spread = space.problem.reinvests() ? 1 : Math.sqrt(Math.sqrt(bought[tie.piece()] + bought[key]));
        if (!(dropsKey ? horizon.allows(tie.piece(), key) : horizon.allows(key, tie.piece()))) {
            heldBack = true;
        } else if (isBest(descent * spread / vertex.inverse.length(position))) {
            best = new Choice(Edge.ofConstraint(position, -1), descent, dropsKey);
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
