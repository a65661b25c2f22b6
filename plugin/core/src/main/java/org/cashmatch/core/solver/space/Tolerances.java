package org.cashmatch.core.solver.space;

/**
 * Every threshold below which the solver takes a number for rounding. The {@link Space} is scaled so that the
 * multipliers of the pieces sum to 1 and a usual loss is 1; a tolerance on values is a share of the point's size.
 */
public final class Tolerances {
    /** A reduced cost below this is zero: it is some thousand roundings of a sum of multipliers. */
    public static final double DUAL = 1e-12;

    /** A reduced cost above this is never rounding, however badly the basis is conditioned. */
    public static final double LARGEST_DUAL_ERROR = 1e-8;

    /** A bound or a row that is exceeded by less than this is kept, and a value below it is zero. */
    public static final double PRIMAL = 1e-12;

    /** A decision that must be given up unfinished is still refused where it exceeds a row by more than this. */
    public static final double LARGEST_PRIMAL_ERROR = 1e-9;

    /** A sum, such as a cost, may be off by this share of itself. */
    public static final double SUM = 1e-14;

    /** A rate below this share of a direction's largest is never pivoted on: the basis would be nearly singular. */
    public static final double PIVOT = 1e-9;

    /** A basis that moves the point by more than this many times its residuals is too nearly singular to be followed. */
    public static final double MAGNIFICATION = 1e4;

    /** A move of the point below this is followed all the same: it is about what the shifted bounds add up to. */
    public static final double HARMLESS_MOVE = 1e-7;

    /** Where the point is not moved, an active constraint that it misses by less than this stays active. */
    public static final double HELD = 1e-10;

    /** The basis is factored afresh when it gives a slope that is wrong by this share. */
    public static final double WORN = 1e-3;

    /** The perturbation of coarse estimates: above what the finest hedges gain, and below what a sample is wrong by. */
    public static final double COARSE_PERTURBATION = 3e-4;

    /** The perturbation at first: above the rounding of a tie, and far below the proven gap. */
    public static final double FIRST_PERTURBATION = 1e-11;

    /** It shrinks while it keeps a decision from being proven, down to the rounding of a double. */
    public static final double LAST_PERTURBATION = 1e-15;

    /** A decision's CVaR and its bound meet when they are this near: as near as the first perturbation lets them. */
    public static final double MEETING = 1e-11;

    /** Where the perturbation is least and they still do not meet, rounding is the cause, and this will do. */
    public static final double SECOND_MEETING = 3e-10;

    /** An estimate is of the perturbed point, whose shifted bounds add up over the periods. */
    public static final double ESTIMATE = 1e-7;

    private Tolerances() {}
}
