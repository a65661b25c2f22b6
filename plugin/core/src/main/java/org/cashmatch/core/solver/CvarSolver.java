package org.cashmatch.core.solver;

import java.util.Arrays;
import org.cashmatch.core.lp.Losses;
import org.cashmatch.core.lp.Problem;
import org.cashmatch.core.lp.Shortfalls;
import org.cashmatch.core.machine.Parallel;
import org.jspecify.annotations.Nullable;

/**
 * Solves problem (7), least CVaR within a budget, always starting from where the last solve ended.
 *
 * <p>In each round the simplex descends over a working set; then one pass over all scenarios gives the plan's true
 * CVaR, and the multipliers give a lower bound. Where the two meet the plan is optimal. Otherwise the set is picked again.
 */
final class CvarSolver {
    /** The plan's CVaR and the bound meet when they are this near, as a share of the point's size. */
    private static final double TARGET = 1e-11;

    private static final double FIRST_BLUR = 1e-11;
    private static final double LAST_BLUR = 1e-15;
    private static final double FIRST_PROBABILITY = 0.1;
    private static final double FEW = 50;
    private static final double DUST = 1e-12;

    /** Each round without progress doubles the working set, so after this many it has long held every row. */
    private static final int MOST_IDLE_ROUNDS = 30;

    private final Space space;
    private final Watch watch;
    private final Vertex vertex;
    private final Tail tail;
    private final Horizon horizon;
    private final Simplex simplex;
    private final Picker picker;
    private @Nullable Sample weighed;
    private boolean outgrown;
    private double weighedFor;
    private double lastProbability = FIRST_PROBABILITY;
    private double lastBudget;
    private @Nullable WorkingSet rows;

    CvarSolver(Problem problem, Watch watch) {
        this(new Space(problem), watch);
    }

    private CvarSolver(Space space, Watch watch) {
        this(space, new Vertex(space, watch), watch);
    }

    private CvarSolver(Space space, Vertex vertex, Watch watch) {
        this.space = space;
        this.vertex = vertex;
        this.watch = watch;
        tail = new Tail(space, watch);
        horizon = new Horizon(space.periods);
        simplex = new Simplex(space, vertex, tail, horizon, watch);
        picker = new Picker(space, vertex, tail, horizon, simplex, watch);
        lastBudget = space.problem.setAside()
                + space.problem.owed().stream()
                                .mapToDouble(owed -> Math.max(0, owed.in(0)))
                                .sum()
                        / 4;
    }

    /** Makes the next solve start from a plan. */
    void startFrom(double[] units) {
        vertex.forget();
        for (int j = 0; j < units.length; j++) {
            vertex.point[j] = space.toVariable(j, units[j]);
        }
        rows = null;
        lastBudget = space.problem.cost(units);
    }

    /** Makes the next solve start from where a search ends on the {@link Stress} scenario. */
    void startFromStress(Search search, Bounds bounds) {
        CvarSolver standIn = new CvarSolver(new Space(space, Stress.of(space.problem)), vertex, watch);
        search.on(standIn).approach(Sample.all(standIn.problem()), bounds);
        vertex.untie(0);
        lastBudget = standIn.lastBudget;
    }

    Problem problem() {
        return space.problem;
    }

    Watch watch() {
        return watch;
    }

    /** The budget of the last solve, or a first guess. */
    double lastBudget() {
        return lastBudget;
    }

    /** The tail's probability in the last solve, or a first guess. */
    double lastProbability() {
        return lastProbability;
    }

    /** Leaves better guesses for the next search. */
    void suggest(double budget, double probability) {
        lastBudget = budget;
        lastProbability = probability;
    }

    /** @param probability that of the tail, {@code 1 - alpha}; 0 stands for the largest loss */
    Solution solve(Sample sample, double probability, double budget, Bounds bounds) {
        if (sample != weighed || probability != weighedFor) {
            tail.weigh(sample, probability);
            double change = sample == weighed ? Math.abs(probability - weighedFor) : 0;
            horizon.restart();
            rows = sample == weighed ? rows : null;
            outgrown = change * sample.size() > FEW;
            weighed = sample;
            weighedFor = probability;
        }
        Limits limits = new Limits(space, bounds, budget);
        suggest(budget, probability);
        return rounds(sample, limits);
    }

    private Solution rounds(Sample sample, Limits limits) {
        double relativeBlur = FIRST_BLUR;
        double size = space.size(vertex.point);
        double best = Double.POSITIVE_INFINITY;
        for (int idle = 0; ; ) {
            Limits blurred = new Limits(limits, relativeBlur * size);
            vertex.adopt(blurred);
            vertex.settle(blurred.blur);
            double missingBudget = new Feasibility(space, vertex, tail, blurred).restore(watch);
            if (missingBudget > 0) {
                return new Solution.OutOfReach(missingBudget);
            }
            long moves = simplex.moves();
            boolean optimal = rows != null && !outgrown && simplex.descend(rows, blurred) == Simplex.End.OPTIMAL;
            outgrown = false;
            boolean last = watch.isLate() || idle > MOST_IDLE_ROUNDS || relativeBlur < LAST_BLUR / 2;
            Solution.Plan plan = optimal || last ? plan(sample, limits, last) : null;
            if (plan != null) {
                return plan;
            }
            Losses losses = losses(sample, space.units(vertex.point));
            double objective = objective(sample, losses, vertex.point[space.level] * space.unit);
            double newSize = space.size(vertex.point);
            boolean progress = objective < best - TARGET * newSize * space.unit;
            best = Math.min(best, objective);
            idle = progress ? 0 : idle + 1;
            if (idle > 4) {
                horizon.widenAll();
            }
            if (rows == null) {
                picker.rekey(sample, losses, blurred.blur);
            }
            rows = picker.pick(sample, losses, rows, progress);
            if (optimal && simplex.moves() == moves && !progress) {
                relativeBlur /= 100;
                tail.sum(sample);
                vertex.refactor();
            }
            size = newSize > 10 * size || newSize < size / 10 ? newSize : size;
        }
    }

    /** The plan at the vertex with no blur, where it is proven optimal or must do all the same. */
    private Solution.@Nullable Plan plan(Sample sample, Limits limits, boolean mustDo) {
        double[] point = vertex.sharpPoint();
        double size = space.size(point);
        boolean keepsLimits = tidy(point, limits, size);
        double[] units = limits.plan(point);
        Losses losses = losses(sample, units);
        double level = point[space.level] * space.unit;
        double cvar = objective(sample, losses, level);
        double target = TARGET * size * space.unit;
        Certificate certificate = Certificate.of(space, vertex, tail, limits);
        return mustDo || keepsLimits && cvar - certificate.bound() <= target
                ? new Solution.Plan(units, losses.values(), cvar, level, target, certificate)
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

    private Losses losses(Sample sample, double[] units) {
        Shortfalls shortfalls = new Shortfalls(space.problem, units);
        Losses losses = Losses.none(tail.keys.length);
        Parallel.forEach(sample.blocks.length, i -> {
            watch.checkCancelled();
            int block = sample.blocks[i];
            shortfalls.walk(block, sample.perBlock, (period, amounts) -> losses.raise(block, period, amounts));
        });
        return losses;
    }

    /** CVaR's formula at the given level, which is never below CVaR itself. */
    private double objective(Sample sample, Losses losses, double level) {
        double[] excess = {0};
        sample.forEach(k -> excess[0] += tail.weights[k] * Math.max(0, losses.values()[k] - level));
        return level + excess[0];
    }
}
