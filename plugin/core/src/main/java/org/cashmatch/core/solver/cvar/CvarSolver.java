package org.cashmatch.core.solver.cvar;

import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.cashmatch.core.lp.LossModel;
import org.cashmatch.core.machine.Deadline;
import org.cashmatch.core.solver.simplex.PhaseOne;
import org.cashmatch.core.solver.simplex.Picker;
import org.cashmatch.core.solver.simplex.Simplex;
import org.cashmatch.core.solver.simplex.Vertex;
import org.cashmatch.core.solver.space.Bounds;
import org.cashmatch.core.solver.space.HardLimits;
import org.cashmatch.core.solver.space.HardRows;
import org.cashmatch.core.solver.space.Sample;
import org.cashmatch.core.solver.space.Space;
import org.cashmatch.core.solver.space.StressScenario;
import org.cashmatch.core.solver.space.Tail;
import org.cashmatch.core.solver.space.Tolerances;
import org.cashmatch.core.solver.workingset.Landmarks;
import org.cashmatch.core.solver.workingset.Selection;
import org.cashmatch.core.solver.workingset.TrustRegion;
import org.cashmatch.core.solver.workingset.WorkingSet;
import org.jspecify.annotations.Nullable;

/**
 * Solves problem (7), least CVaR within a budget, always starting from where the last solve ended.
 *
 * <p>In each round the simplex descends over a working set; then one pass over all scenarios gives the decision's true
 * CVaR, and the multipliers give a lower bound. Where the two meet the decision is optimal. Otherwise the set is picked again.
 */
public final class CvarSolver {

    private static final double FIRST_PROBABILITY = 0.1;

    /** The first budget would pay for this share of all the constants. */
    private static final double FIRST_SHARE = 0.25;

    /** A change of tail by more scenarios than this for each dimension is made on a smaller sample. */
    private static final double LEAP = 48;

    /** That sample is the largest on which the change is at most this many. */
    private static final double STEP = 16;

    /** After this many rounds without progress, each further one doubles the working set. */
    private static final int FREE_IDLE_ROUNDS = 4;

    private static final int MOST_IDLE_ROUNDS = 16;

    /** A descent much longer than it takes to renew the basis is mostly misled by its working set, and is cut short. */
    private static final double PATIENCE_PER_DIMENSION = 2.5;

    private static final int LEAST_PATIENCE = 100;

    /** Where new sets bring no progress, a descent gets this many times as long. */
    private static final int STALLED_PATIENCE = 10;

    /** The coarsest estimates will be undone by the next sample or budget, so their descents are shorter still. */
    private static final double COARSEST_PATIENCE_PER_DIMENSION = 1;

    /** A coarse estimate ends with a descent that takes fewer moves than this for each period. */
    private static final int SETTLED = 4;

    /** By this much at a time, where the perturbation stands in the way of a proof. */
    private static final double SHRINKING = 100;

    private final Space space;
    private final HardRows hard;
    private final Deadline deadline;
    private final Vertex vertex;
    private final Tail tail;
    private final TrustRegion region;
    private final Simplex simplex;
    private final Picker picker;
    private final Prover prover;
    private final Coarseness coarseness;

    private @Nullable Sample weighed;
    private double weighedFor;
    private double lastProbability = FIRST_PROBABILITY;
    private double lastBudget;
    private @Nullable WorkingSet rows;

    public CvarSolver(LossModel model, Deadline deadline) {
        this(new Space(model), deadline);
    }

    private CvarSolver(Space space, Deadline deadline) {
        this(space, new HardRows(space), new Vertex(space, deadline), deadline);
    }

    private CvarSolver(Space space, HardRows hard, Vertex vertex, Deadline deadline) {
        this.hard = hard;
        coarseness = new Coarseness(Landmarks.areNeeded(space.model));
        this.space = space;
        this.vertex = vertex;
        this.deadline = deadline;
        tail = new Tail(space, deadline);
        region = new TrustRegion(space.periods);
        simplex = new Simplex(space, vertex, tail, region, deadline);
        picker = new Picker(space, vertex, tail, region, simplex, deadline);
        prover = new Prover(space, vertex, tail, deadline);
        lastBudget = space.model.fixedCost();
        for (int t = 1; t <= space.periods; t++) {
            lastBudget += FIRST_SHARE * costUnit() * Math.max(0, space.constant(t, 0));
        }
    }

    /** Makes the next solve start from where a search ends on a solver of the {@link StressScenario}. */
    public void startFromStress(Consumer<CvarSolver> search) {
        CvarSolver standIn = new CvarSolver(StressScenario.of(space), hard, vertex, deadline);
        search.accept(standIn);
        vertex.untie(scenario -> true);
        lastBudget = standIn.lastBudget;
    }

    /** A cost of the usual size. */
    public double costUnit() {
        return space.scaling.cost();
    }

    /** The variable that is largest in a decision, for its usual size. */
    public int largest(double[] decision) {
        return IntStream.range(0, decision.length)
                .boxed()
                .max(Comparator.comparingDouble(j -> Math.abs(space.scaled(j, decision[j]))))
                .orElseThrow();
    }

    /** Whether some decision keeps the hard limits, whatever its risk. */
    public boolean canKeep(double budget, Bounds bounds) {
        HardLimits limits = new HardLimits(space, hard, bounds, budget);
        return missingBudget(budget, bounds) == 0 && restore(limits.perturbed(Tolerances.LAST_PERTURBATION, true)) == 0;
    }

    /** By how much the bounds alone exceed a budget, where that is more than the rounding of a sum. */
    private double missingBudget(double budget, Bounds bounds) {
        double missing = bounds.leastCost(space.model) - budget;
        return missing > Tolerances.SUM * Math.abs(budget) ? missing : 0;
    }

    /** Moves the vertex within new limits; see {@link PhaseOne#restore}. */
    private double restore(HardLimits limits) {
        vertex.adopt(limits);
        vertex.settle(limits.perturbation);
        return new PhaseOne(space, vertex, tail, limits).restore(deadline);
    }

    public LossModel model() {
        return space.model;
    }

    public Deadline deadline() {
        return deadline;
    }

    /** The budget of the last solve, or a first guess. */
    public double lastBudget() {
        return lastBudget;
    }

    /** The tail's probability in the last solve, or a first guess. */
    public double lastProbability() {
        return lastProbability;
    }

    /** Leaves better guesses for the next search. */
    public void suggest(double budget, double probability) {
        lastBudget = Double.isFinite(budget) ? budget : lastBudget;
        lastProbability = probability;
    }

    /** How coarse the next estimates are. A solve with a proof makes them fine. */
    public Coarseness coarseness() {
        return coarseness;
    }

    /** @param probability that of the tail, {@code 1 - alpha}; 0 stands for the largest loss */
    public Solution solve(Sample sample, double probability, double budget, Bounds bounds) {
        coarseness.end();
        return solve(sample, probability, budget, bounds, true);
    }

    /** The same, but with no proof. Only on a new sample is that made all the same: its first sets may be far off. */
    public Solution estimate(Sample sample, double probability, double budget, Bounds bounds) {
        Solution solution = solve(sample, probability, budget, bounds, false);
        return solution instanceof Solution.Solved solved ? solved.asEstimate() : solution;
    }

    private Solution solve(Sample sample, double probability, double budget, Bounds bounds, boolean proves) {
        double missing = missingBudget(budget, bounds);
        if (missing > 0) {
            return new Solution.OutOfReach(missing);
        }
        if (sample == weighed && perDimension(sample, probability - weighedFor) > LEAP) {
            climbAgain(sample, probability, budget, bounds);
        }
        boolean isNew = sample != weighed;
        if (isNew) {
            tail.weigh(sample, probability);
            vertex.untie(scenario -> tail.weights[scenario] == 0);
            region.restart();
            rows = null;
        } else if (probability != weighedFor) {
            tail.reweigh(sample, weighedFor, probability);
        }
        weighed = sample;
        weighedFor = probability;
        HardLimits limits = new HardLimits(space, hard, bounds, budget);
        suggest(budget, probability);
        return coarseness.isCoarse() ? coarseRounds(sample, limits) : rounds(sample, limits, proves || isNew);
    }

    private int patience(int idleRounds) {
        int pivots = LEAST_PATIENCE
                + (int) ((coarseness.isCoarsest() ? COARSEST_PATIENCE_PER_DIMENSION : PATIENCE_PER_DIMENSION)
                        * dimension());
        return idleRounds > FREE_IDLE_ROUNDS ? STALLED_PATIENCE * pivots : pivots;
    }

    /** The periods, or where many variables share few periods, the size of the basis. */
    private int dimension() {
        return Math.max(space.periods, vertex.active().size());
    }

    /** The scenarios of a sample, for each dimension, that a change of the tail's probability takes in or out. */
    private double perDimension(Sample sample, double change) {
        return Math.abs(change) * sample.size() / dimension();
    }

    /** Makes a leap to another tail on a sample that is small enough, and comes back through the larger ones. */
    private void climbAgain(Sample sample, double probability, double budget, Bounds bounds) {
        double change = probability - weighedFor;
        List<Sample> smaller = Sample.nested(space.model).stream()
                .filter(each -> each.size() < sample.size())
                .toList();
        for (int i = 0; i < smaller.size(); i++) {
            if (i == smaller.size() - 1 || perDimension(smaller.get(i + 1), change) > STEP) {
                estimate(smaller.get(i), probability, budget, bounds);
            }
        }
    }

    /** Descends until a fresh working set finds little to mend, or that takes too long. */
    private Solution coarseRounds(Sample sample, HardLimits limits) {
        vertex.stretchTo(limits);
        HardLimits perturbed = limits.perturbed(coarseness.perturbation() * space.size(vertex.point), false);
        for (int round = 0; ; round++) {
            double missingBudget = restore(perturbed);
            if (missingBudget > 0) {
                return new Solution.OutOfReach(missingBudget);
            }
            long moves = simplex.moves();
            boolean optimal = descend(sample, perturbed, 0);
            if (rows != null && simplex.ray() != null) {
                coarseness.end();
                return rounds(sample, limits, true);
            }
            if (optimal && simplex.moves() - moves <= SETTLED * space.periods
                    || round >= coarseness.mostRounds()
                    || deadline.isLate()) {
                return prover.estimate(limits, optimal);
            }
            rows = picker.pick(select(sample, perturbed), rows, true);
        }
    }

    private Solution rounds(Sample sample, HardLimits limits, boolean proves) {
        double perturbation = Tolerances.FIRST_PERTURBATION;
        double size = space.size(vertex.point);
        double best = Double.POSITIVE_INFINITY;
        for (int idle = 0; ; ) {
            HardLimits perturbed = limits.perturbed(perturbation * size, true);
            double missingBudget = restore(perturbed);
            if (missingBudget > 0) {
                return new Solution.OutOfReach(missingBudget);
            }
            long moves = simplex.moves();
            boolean optimal = descend(sample, perturbed, idle);
            double[] unstopped = rows == null ? null : simplex.ray();
            Solution.Ray ray = unstopped == null ? null : prover.ray(unstopped, sample, weighedFor, limits);
            if (ray != null) {
                if (prover.keepsRows(limits, perturbation < 2 * Tolerances.LAST_PERTURBATION)) {
                    return ray;
                }
                perturbation /= SHRINKING;
                continue;
            }
            if (optimal && !proves) {
                return prover.estimate(limits, true);
            }
            double meeting =
                    perturbation > 2 * Tolerances.LAST_PERTURBATION ? Tolerances.MEETING : Tolerances.SECOND_MEETING;
            if (deadline.isLate() || idle > MOST_IDLE_ROUNDS || perturbation < Tolerances.LAST_PERTURBATION / 2) {
                return prover.asItIs(sample, weighedFor, limits, meeting);
            }
            Solution.Solved proven = optimal ? prover.proven(sample, weighedFor, limits, meeting) : null;
            if (proven != null) {
                return proven;
            }
            if (idle >= FREE_IDLE_ROUNDS) {
                region.widenAll();
            }
            Selection selection = select(sample, perturbed);
            double objective = tail.objective(sample, selection.losses, vertex.point[space.level] * space.unit);
            double newSize = space.size(vertex.point);
            boolean progress = objective < best - Tolerances.MEETING * newSize * space.unit;
            best = Math.min(best, objective);
            idle = progress ? 0 : idle + 1;
            rows = picker.pick(selection, rows, progress);
            if (optimal && simplex.moves() == moves && !progress) {
                perturbation /= SHRINKING;
                tail.sum(sample);
                vertex.refactor();
            }
            size = newSize > 10 * size || newSize < size / 10 ? newSize : size;
        }
    }

    /** Tells whether the vertex is now optimal for the working set, if there is one. */
    private boolean descend(Sample sample, HardLimits limits, int idleRounds) {
        boolean optimal = rows != null && simplex.descend(rows, limits, patience(idleRounds));
        return !vertex.recallLevel(sample) && optimal;
    }

    private Selection select(Sample sample, HardLimits limits) {
        if (rows == null) {
            picker.rekey(sample, limits.perturbation);
        }
        return picker.select(sample);
    }
}
