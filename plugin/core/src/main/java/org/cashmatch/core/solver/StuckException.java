package org.cashmatch.core.solver;

/** Rounding keeps the simplex from any plan within the limits, and from a proof that there is none. */
final class StuckException extends RuntimeException {
    static final String REASON = "The solver found no plan, and no proof that there is none, within the limits of its"
            + " precision. Check the inputs for amounts or prices of very different sizes.";

    private static final long serialVersionUID = 1L;

    StuckException() {
        super(REASON);
    }
}
