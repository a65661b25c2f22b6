package org.cashmatch.core.job;

/** Who solves a problem. */
public enum Solver {
    /** CashMatch's own solver, which proves its answers and suits any size. */
    AUTO,

    /** ojAlgo, on the whole linear program, as a second opinion. For small problems only. */
    OJALGO
}
