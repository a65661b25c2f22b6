package org.cashmatch.core.solver;

import java.util.Arrays;
import java.util.List;
import org.cashmatch.core.lp.Losses;
import org.cashmatch.core.lp.Problem;
import org.cashmatch.core.lp.Shortfalls;
import org.cashmatch.core.machine.Parallel;
import org.cashmatch.core.risk.LossDistribution;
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

    /** Where the set is right and they still do not meet, dust or rounding is the cause, and this share will do. */
    private static final double SECOND_TARGET = 3e-10;

    /** An estimate is of the blurred point, so it is good only to this share of that point's size. */
    private static final double ESTIMATE = 1e-7;

    /** The blur, as a share of the point's size. It shrinks while it keeps the plan from being proven. */
    private static final double FIRST_BLUR = 1e-11;

    private static final double LAST_BLUR = 1e-15;

    /** A purchase below this share of the point's size is dropped. */
    private static final double DUST = 1e-12;

    private static final double FIRST_PROBABILITY = 0.1;

    /** A change of tail by more scenarios than this for each period is made on a smaller sample. */
    private static final double LEAP = 16;

    /** After this many rounds without progress, each further one doubles the working set. */
    private static final int FREE_IDLE_ROUNDS = 4;

    private static final int MOST_IDLE_ROUNDS = 16;

    private final Space space;
    private final Watch watch;
    private final Vertex vertex;
    private final Tail tail;
    private final Horizon horizon;
    private final Simplex simplex;
    private final Picker picker;
    private @Nullable Sample weighed;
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
        vertex.untie(scenario -> true);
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
        return solve(sample, probability, budget, bounds, true);
    }

    /** The same, but it ends with a {@link Solution.Estimate} where it would have begun to prove a plan. */
    Solution estimate(Sample sample, double probability, double budget, Bounds bounds) {
        return solve(sample, probability, budget, bounds, false);
    }

    private Solution solve(Sample sample, double probability, double budget, Bounds bounds, boolean proves) {
        if (sample == weighed && isLeap(sample, probability - weighedFor)) {
            climbAgain(sample, probability, budget, bounds);
        }
        if (sample != weighed) {
            tail.weigh(sample, probability);
            vertex.untie(scenario -> tail.weights[scenario] == 0);
            horizon.restart();
            rows = null;
        } else if (probability != weighedFor) {
            tail.reweigh(sample, weighedFor, probability);
        }
        weighed = sample;
        weighedFor = probability;
        Limits limits = new Limits(space, bounds, budget);
        suggest(budget, probability);
        return rounds(sample, limits, proves);
    }

    private boolean isLeap(Sample sample, double change) {
        return Math.abs(change) * sample.size() > LEAP * space.periods;
    }

    /** Makes a leap to another tail on a sample that is small enough, and comes back up the ladder. */
    private void climbAgain(Sample sample, double probability, double budget, Bounds bounds) {
        double change = probability - weighedFor;
        List<Sample> rungs = Sample.ladder(space.problem).stream()
                .filter(rung -> rung.size() < sample.size())
                .toList();
        for (int i = 0; i < rungs.size(); i++) {
            if (i == rungs.size() - 1 || isLeap(rungs.get(i + 1), change)) {
                estimate(rungs.get(i), probability, budget, bounds);
            }
        }
    }

    private Solution rounds(Sample sample, Limits limits, boolean proves) {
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
            boolean optimal = rows != null && simplex.descend(rows, blurred) == Simplex.End.OPTIMAL;
            if (optimal && !proves) {
                Certificate certificate = Certificate.of(space, vertex, tail, limits);
                double level = vertex.point[space.level] * space.unit;
                double rounding = ESTIMATE * space.size(vertex.point) * space.unit;
                return new Solution.Estimate(certificate.bound(), level, rounding, certificate.perBudget());
            }
            boolean last = watch.isLate() || idle > MOST_IDLE_ROUNDS || relativeBlur < LAST_BLUR / 2;
            double target = relativeBlur == FIRST_BLUR ? TARGET : SECOND_TARGET;
            Solution.Plan plan = optimal || last ? plan(sample, limits, target, last) : null;
            if (plan != null) {
                return plan;
            }
            if (rows == null) {
                picker.rekey(sample, losses(sample, space.units(vertex.point)), blurred.blur);
            }
            if (idle >= FREE_IDLE_ROUNDS) {
                horizon.widenAll();
            }
            Selection selection = picker.select(sample);
            double objective = objective(sample, selection.losses, vertex.point[space.level] * space.unit);
            double newSize = space.size(vertex.point);
            boolean progress = objective < best - TARGET * newSize * space.unit;
            best = Math.min(best, objective);
            idle = progress ? 0 : idle + 1;
            rows = picker.pick(selection, rows, progress);
            if (optimal && simplex.moves() == moves && !progress) {
                relativeBlur /= 100;
                tail.sum(sample);
                vertex.refactor();
            }
            size = newSize > 10 * size || newSize < size / 10 ? newSize : size;
        }
    }

    /** The plan at the vertex with no blur, where it is proven optimal or must do all the same. */
    private Solution.@Nullable Plan plan(Sample sample, Limits limits, double target, boolean mustDo) {
        double[] point = vertex.sharpPoint();
        double size = space.size(point);
        boolean keepsLimits = tidy(point, limits, size);
        double[] units = limits.plan(point);
        Losses losses = losses(sample, units);
        double level = point[space.level] * space.unit;
        double cvar = objective(sample, losses.values(), level);
        double rounding = target * size * space.unit;
        Certificate certificate = Certificate.of(space, vertex, tail, limits);
        if (cvar - certificate.bound() > rounding) {
            // In a thin tail the formula magnifies the level's rounding, so it takes a sort to be sure.
            LossDistribution sorted = sample.distribution(losses.values());
            cvar = Math.min(cvar, 1 - weighedFor < 1 ? sorted.cvar(1 - weighedFor) : sorted.largest());
        }
        return mustDo || keepsLimits && cvar - certificate.bound() <= rounding
                ? new Solution.Plan(units, losses.values(), cvar, level, rounding, certificate)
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
    private double objective(Sample sample, double[] losses, double level) {
        double[] excess = {0};
        sample.forEach(k -> excess[0] += tail.weights[k] * Math.max(0, losses[k] - level));
        return level + excess[0];
    }
}
