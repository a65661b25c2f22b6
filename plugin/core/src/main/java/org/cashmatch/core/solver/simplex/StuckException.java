package org.cashmatch.core.solver.simplex;

/** Rounding keeps the simplex from any decision within the limits, and from a proof that there is none. */
public final class StuckException extends RuntimeException {
    private static final long serialVersionUID = 1L;
}
