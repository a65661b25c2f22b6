package org.cashmatch.core.solver.simplex;

import org.cashmatch.core.solver.space.HardLimits;
import org.cashmatch.core.solver.space.Hyperplane.Loose;
import org.cashmatch.core.solver.space.Hyperplane.Tie;
import org.cashmatch.core.solver.space.Space;
import org.cashmatch.core.solver.space.Tail;
import org.cashmatch.core.solver.space.Tolerances;
import org.cashmatch.core.solver.workingset.TrustRegion;
import org.jspecify.annotations.Nullable;

/** Picks the edge that promises the greatest gain: the one whose descent is largest for its length. */
final class Pricing {

    /**
     * @param descent how fast the objective falls along the edge
     * @param dropsKey whether the edge is to let go of its scenario's key, rather than of the tie at its position
     */
    record Choice(Edge edge, double descent, boolean dropsKey) {}

    private final Tail tail;
    private final TrustRegion region;
    private final Shortlist shortlist;

    /** By scenario, and zero between calls: the sum of its ties' multipliers. */
    private final double[] taken;

    private @Nullable Choice best;
    private double bestScore;
    private boolean heldBack;
    private double rounding;

    Pricing(Space space, Vertex vertex, Tail tail, TrustRegion region) {
        this.region = region;
        this.tail = tail;
        shortlist = new Shortlist(space, vertex);
        taken = new double[tail.weights.length];
    }

    /** The best edge, or null where the vertex is optimal for the present keys. */
    @Nullable
    Choice choose(Slopes slopes, HardLimits limits) {
        best = null;
        bestScore = -1;
        heldBack = false;
        priceConstraints(slopes);
        shortlist.renewPart(slopes, limits);
        priceVariables(slopes, limits);
        if (best == null) {
            for (int part = 1; part < Shortlist.PARTS; part++) {
                shortlist.renewPart(slopes, limits);
            }
            priceVariables(slopes, limits);
        }
        return best;
    }

    /**
     * Passes over descents up to this one from now on. Where multipliers are large their rounding exceeds the tolerance,
     * and twin variables would each seem better than the other for ever.
     */
    void takeAsRounding(double descent) {
        rounding = descent;
    }

    /** Whether the last choice left out an edge that descends, because it leads beyond the region. */
    boolean heldBack() {
        return heldBack;
    }

    private void priceConstraints(Slopes slopes) {
        ActiveSet active = slopes.basis().active;
        int count = active.size();
        for (int i = 0; i < count; i++) {
            if (active.scenario(i) >= 0) {
                taken[active.scenario(i)] -= slopes.ofConstraint(i);
            }
        }
        for (int i = 0; i < count; i++) {
            double slope = slopes.ofConstraint(i);
            if (active.scenario(i) >= 0) {
                priceTie(slopes.basis(), i, slope);
                continue;
            }
            int sign = active.get(i) instanceof Loose && slope < 0 ? 1 : -1;
            double descent = -sign * slope;
            if (descent > Tolerances.DUAL && isBest(descent, slopes.basis().lengthOfConstraint(i))) {
                best = new Choice(Edge.ofConstraint(i, sign), descent, false);
            }
        }
    }

    private void priceTie(Basis basis, int position, double slope) {
        int scenario = basis.active.scenario(position);
        // The key's multiplier is what the ties leave of the scenario's weight.
        double overdrawn = taken[scenario] - tail.weights[scenario];
        taken[scenario] = 0;
        boolean dropsKey = overdrawn > slope;
        double descent = dropsKey ? overdrawn : slope;
        if (descent <= Tolerances.DUAL) {
            return;
        }
        int piece = ((Tie) basis.active.get(position)).piece();
        int key = tail.keys[scenario];
        if (!(dropsKey ? region.allows(piece, key) : region.allows(key, piece))) {
            heldBack = true;
        } else if (isBest(descent, basis.lengthOfConstraint(position))) {
            best = new Choice(Edge.ofConstraint(position, -1), descent, dropsKey);
        }
    }

    private void priceVariables(Slopes slopes, HardLimits limits) {
        for (int place = 0; place < shortlist.variables.length; place++) {
            int variable = shortlist.variables[place];
            if (variable >= 0) {
                double slope = slopes.ofVariable(variable);
                int sign = shortlist.sign(variable, slope, limits);
                if (sign != 0 && isBest(Math.abs(slope), shortlist.lengths[place])) {
                    best = new Choice(Edge.ofVariable(variable, sign), -sign * slope, false);
                }
            }
        }
    }

    private boolean isBest(double descent, double length) {
        double score = descent / length;
        boolean isBest = score > bestScore && (descent > rounding || descent <= Tolerances.DUAL);
        bestScore = isBest ? score : bestScore;
        return isBest;
    }
}
