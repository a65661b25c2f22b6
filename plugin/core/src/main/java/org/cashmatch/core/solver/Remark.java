package org.cashmatch.core.solver;

/** What a user should know about a decision, beyond its figures. */
public enum Remark {
    /** Losses that equal the threshold count toward bPOE, so the decision aims just below it. */
    AIMS_BELOW_THRESHOLD,
    /** No decision has a bPOE below 1. This one has the least expected loss. */
    BPOE_IS_ONE,
    /** The least bPOE is 0. This is the cheapest decision with every loss below the threshold. */
    BPOE_IS_ZERO,
    /** That choice among decisions of equal bPOE is not proven. */
    CHOICE_IS_UNPROVEN,
    /** The time limit passed before the proof. */
    OUT_OF_TIME,
    /** The search reached the limits of its precision or memory before the proof. */
    OUT_OF_PRECISION
}
