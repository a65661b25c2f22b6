package org.cashmatch.core.solver.cvar;

import java.util.Arrays;
import org.cashmatch.core.machine.Deadline;
import org.cashmatch.core.machine.Vectors;
import org.cashmatch.core.solver.simplex.StuckException;
import org.cashmatch.core.solver.simplex.Vertex;
import org.cashmatch.core.solver.space.HardLimits;
import org.cashmatch.core.solver.space.Sample;
import org.cashmatch.core.solver.space.Space;
import org.cashmatch.core.solver.space.Tail;
import org.cashmatch.core.solver.space.Tolerances;
import org.jspecify.annotations.Nullable;

/** Reads the answer from a vertex: a decision, its true CVaR from a pass over the scenarios, and a bound below that. */
public record Prover(Space space, Vertex vertex, Tail tail, Deadline deadline) {
    /** A gap of more than this many roundings is not that of the level alone. */
    private static final double WORTH_A_SORT = 1e4;

    /** The figures of a vertex over its working set, with no pass. */
    Solution.Estimate estimate(HardLimits limits, boolean isOptimal) {
        Certificate certificate = Certificate.of(space, vertex, tail, limits);
        double level = vertex.point[space.level] * space.unit;
        double rounding = Tolerances.ESTIMATE * space.size(vertex.point) * space.unit;
        double cvar = isOptimal && Double.isFinite(certificate.bound())
                ? certificate.bound()
                : space.unit * Vectors.dot(tail.gradient, vertex.point, space.one + 1);
        return new Solution.Estimate(space.decision(vertex.point), cvar, level, rounding, certificate);
    }

    /**
     * The decision at the vertex with no perturbation, where it is proven optimal.
     *
     * @param probability that of the tail
     * @param meeting how near CVaR and its bound must be
     */
    Solution.@Nullable Solved proven(Sample sample, double probability, HardLimits limits, double meeting) {
        double[] point = tidyPoint(limits);
        if (!keepsRows(point, limits, meeting)) {
            return null;
        }
        Solution.Solved solved = solved(point, sample, probability, limits, meeting, false);
        return solved.cvar() - solved.certificate().bound() <= solved.rounding() ? solved : null;
    }

    /**
     * Whether the vertex keeps the rows with no perturbation too.
     *
     * @param isLast whether no smaller perturbation is left to try, so that it has to
     */
    boolean keepsRows(HardLimits limits, boolean isLast) {
        double[] point = tidyPoint(limits);
        if (isLast) {
            requireRows(point, limits);
        }
        return isLast || keepsRows(point, limits, Tolerances.MEETING);
    }

    /** A row that only the perturbation lets the point keep is missed by about as much as CVaR and its bound may differ. */
    private boolean keepsRows(double[] point, HardLimits limits, double meeting) {
        return limits.excess(point) <= meeting / 30 * space.size(point);
    }

    /** The decision at the vertex with no perturbation, proven or not. */
    public Solution.Solved asItIs(Sample sample, double probability, HardLimits limits, double meeting) {
        double[] point = tidyPoint(limits);
        requireRows(point, limits);
        return solved(point, sample, probability, limits, meeting, true);
    }

    private void requireRows(double[] point, HardLimits limits) {
        if (limits.excess(point) > Tolerances.LARGEST_PRIMAL_ERROR * space.size(point)) {
            throw new StuckException();
        }
    }

    /** Holds a direction that nothing in the working set stops against all scenarios; null where one of them does. */
    Solution.@Nullable Ray ray(double[] vector, Sample sample, double probability, HardLimits limits) {
        double largest = space.size(vector);
        double size = space.size(vertex.point);
        double[] step = new double[space.level];
        int variable = 0;
        for (int j = 0; j < space.level; j++) {
            boolean isFree = Double.isInfinite(vector[j] > 0 ? limits.upper[j] : limits.lower[j]);
            step[j] = isFree && Math.abs(vector[j]) > Tolerances.PIVOT * largest ? vector[j] * size / largest : 0;
            variable = Math.abs(step[j]) > Math.abs(step[variable]) ? j : variable;
        }
        double[] direction = space.decision(step);
        double[] losses =
                sample.losses(space.model.recession(), direction, deadline).values();
        double fall = -sample.cvar(losses, probability);
        if (!(fall > Tolerances.PIVOT * size * space.unit)) {
            return null;
        }
        Solution.Solved start = solved(tidyPoint(limits), sample, probability, limits, Tolerances.MEETING, true);
        return new Solution.Ray(start, direction, losses, fall, variable);
    }

    /** @param isLast whether the figures stand even where they are far from a proof */
    private Solution.Solved solved(
            double[] point, Sample sample, double probability, HardLimits limits, double meeting, boolean isLast) {
        double[] decision = limits.decision(point);
        double[] losses = sample.losses(space.model, decision, deadline).values();
        double level = point[space.level] * space.unit;
        double cvar = tail.objective(sample, losses, level);
        double rounding = meeting * space.size(point) * space.unit;
        Certificate certificate = Certificate.of(space, vertex, tail, limits);
        double gap = cvar - certificate.bound();
        if (gap > rounding && (isLast || gap < WORTH_A_SORT * rounding)) {
            // In a thin tail the formula magnifies the level's rounding, so it takes a sort to be sure.
            cvar = Math.min(cvar, sample.cvar(losses, probability));
        }
        return new Solution.Solved(decision, losses, cvar, level, rounding, certificate);
    }

    /** The exact point, within its bounds, with values that are only rounding set to zero. */
    private double[] tidyPoint(HardLimits limits) {
        double[] point = vertex.exactPoint();
        if (!Arrays.stream(point).allMatch(Double::isFinite)) {
            throw new StuckException();
        }
        double negligible = Tolerances.PRIMAL * space.size(point);
        for (int j = 0; j < space.level; j++) {
            point[j] = limits.clamp(j, Math.abs(point[j]) < negligible ? 0 : point[j]);
        }
        space.complete(point);
        return point;
    }
}
