package org.cashmatch.core.solver.cvar;

import org.cashmatch.core.solver.space.Tolerances;

/**
 * How large the perturbation of estimates is. Where exposures can offset each other, the simplex would spend nearly all
 * its pivots on ever finer hedges, only to lose them at the next sample or budget. A large perturbation hides them until
 * the rest has settled, and is then shrunk by steps. Any other model has fine estimates throughout.
 */
public final class Coarseness {
    private static final double SHRINKING = 30;

    /** Below this, the usual perturbation is as near. */
    private static final double FINEST = 100 * Tolerances.FIRST_PERTURBATION;

    private final boolean isNeeded;
    private double perturbation;

    Coarseness(boolean isNeeded) {
        this.isNeeded = isNeeded;
    }

    /** For a new search. */
    public void restart() {
        perturbation = isNeeded ? Tolerances.COARSE_PERTURBATION : 0;
    }

    public void refine() {
        perturbation = perturbation / SHRINKING > FINEST ? perturbation / SHRINKING : 0;
    }

    void end() {
        perturbation = 0;
    }

    public boolean isCoarse() {
        return perturbation > 0;
    }

    boolean isCoarsest() {
        return perturbation == Tolerances.COARSE_PERTURBATION;
    }

    /** How often an estimate may pick its working set again. With fewer, the search for the budget swings. */
    int mostRounds() {
        return isCoarsest() ? 3 : 4;
    }

    /** As a share of the point's size; 0 where estimates are fine. */
    public double perturbation() {
        return perturbation;
    }
}
