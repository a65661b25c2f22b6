package org.cashmatch.core.solver;

import java.util.List;
import org.cashmatch.core.lp.Problem;
import org.jspecify.annotations.Nullable;

/**
 * Solves problem (7), least CVaR within a budget, always starting from where the last solve ended.
 *
 * <p>In each round the simplex descends over a working set; then one pass over all scenarios gives the plan's true
 * CVaR, and the multipliers give a lower bound. Where the two meet the plan is optimal. Otherwise the set is picked again.
 */
final class CvarSolver {
    /** The blur, as a share of the point's size. It shrinks while it keeps the plan from being proven. */
    private static final double FIRST_BLUR = 1e-11;

    private static final double LAST_BLUR = 1e-15;

    private static final double FIRST_PROBABILITY = 0.1;

    /** A change of tail by more scenarios than this for each period is made on a smaller sample. */
    private static final double LEAP = 48;

    /** That sample is the largest on which the change is at most this many. */
    private static final double STEP = 16;

    /** After this many rounds without progress, each further one doubles the working set. */
    private static final int FREE_IDLE_ROUNDS = 4;

    private static final int MOST_IDLE_ROUNDS = 16;

    /** A descent much longer than it takes to renew the basis is mostly misled by its working set, and is cut short. */
    private static final double PATIENCE_PER_PERIOD = 2.5;

    private static final int LEAST_PATIENCE = 100;

    /** Where new sets bring no progress, a descent gets this many times as long. */
    private static final int STALLED_PATIENCE = 10;

    private final Space space;
    private final Watch watch;
    private final Vertex vertex;
    private final Tail tail;
    private final Horizon horizon;
    private final Simplex simplex;
    private final Picker picker;
    private final Prover prover;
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
        prover = new Prover(space, vertex, tail, watch);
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

    /** The same, but with no proof. Only on a new sample is that made all the same: its first sets may be far off. */
    Solution estimate(Sample sample, double probability, double budget, Bounds bounds) {
        Solution solution = solve(sample, probability, budget, bounds, sample != weighed);
        return solution instanceof Solution.Plan plan ? plan.asEstimate() : solution;
    }

    private Solution solve(Sample sample, double probability, double budget, Bounds bounds, boolean proves) {
        if (sample == weighed && perPeriod(sample, probability - weighedFor) > LEAP) {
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

    private int patience(int idleRounds) {
        int pivots = LEAST_PATIENCE + (int) (PATIENCE_PER_PERIOD * space.periods);
        return idleRounds > FREE_IDLE_ROUNDS ? STALLED_PATIENCE * pivots : pivots;
    }

    /** The scenarios of a sample, for each period, that a change of the tail's probability takes in or out. */
    private double perPeriod(Sample sample, double change) {
        return Math.abs(change) * sample.size() / space.periods;
    }

    /** Makes a leap to another tail on a sample that is small enough, and comes back up the ladder. */
    private void climbAgain(Sample sample, double probability, double budget, Bounds bounds) {
        double change = probability - weighedFor;
        List<Sample> rungs = Sample.ladder(space.problem).stream()
                .filter(rung -> rung.size() < sample.size())
                .toList();
        for (int i = 0; i < rungs.size(); i++) {
            if (i == rungs.size() - 1 || perPeriod(rungs.get(i + 1), change) > STEP) {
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
            boolean optimal = rows != null && simplex.descend(rows, blurred, patience(idle)) == Simplex.End.OPTIMAL;
            optimal &= !vertex.recallLevel(sample);
            if (optimal && !proves) {
                return prover.estimate(limits);
            }
            boolean last = watch.isLate() || idle > MOST_IDLE_ROUNDS || relativeBlur < LAST_BLUR / 2;
            double target = relativeBlur > 2 * LAST_BLUR ? Prover.TARGET : Prover.SECOND_TARGET;
            Solution.Plan plan = optimal || last ? prover.plan(sample, weighedFor, limits, target, last) : null;
            if (plan != null) {
                return plan;
            }
            if (rows == null) {
                picker.rekey(sample, blurred.blur);
            }
            if (idle >= FREE_IDLE_ROUNDS) {
                horizon.widenAll();
            }
            Selection selection = picker.select(sample);
            double objective = tail.objective(sample, selection.losses, vertex.point[space.level] * space.unit);
            double newSize = space.size(vertex.point);
            boolean progress = objective < best - Prover.TARGET * newSize * space.unit;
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
}
