package org.cashmatch.core.solver;

import java.util.Arrays;
import org.cashmatch.core.risk.LossDistribution;
import org.jspecify.annotations.Nullable;

/** Reads the answer from a vertex: a plan, its true CVaR from a pass over the scenarios, and a bound below that. */
record Prover(Space space, Vertex vertex, Tail tail, Watch watch) {
    /** The plan's CVaR and the bound meet when they are this near, as a share of the point's size. */
    static final double TARGET = 1e-11;

    /** Where the set is right, the blur least and they still do not meet, dust or rounding is the cause, and this share will do. */
    static final double SECOND_TARGET = 3e-10;

    /** An estimate is of the blurred point, so it is good only to this share. */
    private static final double ESTIMATE = 1e-7;

    /** A purchase below this share of the point's size is dropped. */
    private static final double DUST = 1e-12;

    /** The figures of a vertex that is optimal for its working set, with no pass. */
    Solution.Estimate estimate(Limits limits) {
        Certificate certificate = Certificate.of(space, vertex, tail, limits);
        double level = vertex.point[space.level] * space.unit;
        double rounding = ESTIMATE * space.size(vertex.point) * space.unit;
        return new Solution.Estimate(certificate.bound(), level, rounding, certificate.perBudget());
    }

    /**
     * The plan at the vertex with no blur, where it is proven optimal or must do all the same.
     *
     * @param probability that of the tail
     */
    Solution.@Nullable Plan plan(Sample sample, double probability, Limits limits, double target, boolean mustDo) {
        double[] point = vertex.sharpPoint();
        if (!Arrays.stream(point).allMatch(Double::isFinite)) {
            throw new StuckException();
        }
        double size = space.size(point);
        boolean keepsLimits = tidy(point, limits, size);
        double[] units = limits.plan(point);
        double[] losses = sample.losses(space.problem, units, watch).values();
        double level = point[space.level] * space.unit;
        double cvar = tail.objective(sample, losses, level);
        double rounding = target * size * space.unit;
        Certificate certificate = Certificate.of(space, vertex, tail, limits);
        if (cvar - certificate.bound() > rounding) {
            // In a thin tail the formula magnifies the level's rounding, so it takes a sort to be sure.
            LossDistribution sorted = sample.distribution(losses);
            cvar = Math.min(cvar, 1 - probability < 1 ? sorted.cvar(1 - probability) : sorted.largest());
        }
        return mustDo || keepsLimits && cvar - certificate.bound() <= rounding
                ? new Solution.Plan(units, losses, cvar, level, rounding, certificate)
                : null;
    }

    /** Puts a point within its bounds and drops its dust. Tells whether it then keeps the other limits. */
    private boolean tidy(double[] point, Limits limits, double size) {
        for (int j = 0; j < space.level; j++) {
            point[j] = limits.clamp(j, point[j] < DUST * size ? 0 : point[j]);
        }
        space.complete(point);
        return Arrays.stream(limits.rows).allMatch(limit -> limit.at(point, 0) <= TARGET * size);
    }
}
