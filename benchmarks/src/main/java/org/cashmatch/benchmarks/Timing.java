package org.cashmatch.benchmarks;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleSupplier;
import java.util.stream.DoubleStream;
import org.cashmatch.core.job.Monitor;
import org.cashmatch.core.lp.Goal;
import org.cashmatch.core.lp.LossModel;
import org.cashmatch.core.lp.Losses;
import org.cashmatch.core.machine.Parallel;
import org.cashmatch.core.risk.LossDistribution;
import org.cashmatch.core.solver.Answer;
import org.cashmatch.core.solver.Optimiser;

/** Times solves. Each starts from nothing, and must end proven. */
final class Timing {
    static final double ALPHA = 0.9;
    static final Goal LEAST_COST = new Goal.LeastCost(ALPHA, 0);

    /** A slow action is run once, and a quick one up to this many times. */
    private static final int MOST_RUNS = 40;

    private static final double ENOUGH_SECONDS = 3;

    private Timing() {}

    static void warmUp() {
        LossModel model = new Study(3000).model();
        for (int run = 0; run < 3; run++) {
            goals(model, ALPHA).forEach(goal -> solve(model, goal));
        }
    }

    /** Problems (5), (7) and (8) at one point of the frontier, as in the paper's Table 2. */
    static List<Goal> goals(LossModel model, double alpha) {
        Goal leastCost = new Goal.LeastCost(alpha, 0);
        double budget = model.cost(solve(model, leastCost));
        return List.of(leastCost, new Goal.LeastCvar(alpha, budget), new Goal.LeastBpoe(0, budget));
    }

    static String name(Goal goal) {
        return goal instanceof Goal.LeastCost ? "(5)" : goal instanceof Goal.LeastCvar ? "(7)" : "(8)";
    }

    static double[] solve(LossModel model, Goal goal) {
        return solve(new Optimiser(model, Monitor.SILENT), goal);
    }

    static double[] solve(Optimiser optimiser, Goal goal) {
        Answer answer = optimiser.solve(goal, Double.POSITIVE_INFINITY);
        if (answer instanceof Answer.Found found && found.proven()) {
            return found.decision();
        }
        throw new IllegalStateException("No proven optimum for " + goal + ": " + answer);
    }

    /** The figure that a goal minimises, worked out from the plan. */
    static double value(LossModel model, Goal goal, double[] units) {
        LossDistribution losses =
                LossDistribution.of(Losses.of(model, units, Monitor.SILENT).values(), model.probabilities());
        if (goal instanceof Goal.LeastCvar cvar) {
            return losses.cvar(cvar.alpha());
        }
        return goal instanceof Goal.LeastBpoe bpoe
                ? losses.bpoe(bpoe.threshold(), model.tolerance())
                : model.cost(units);
    }

    static double seconds(LossModel model, Goal goal) {
        return median(() -> once(() -> solve(model, goal)));
    }

    static double secondsOnOneThread(LossModel model, Goal goal) {
        return onOneThread(() -> seconds(model, goal));
    }

    static double onOneThread(DoubleSupplier seconds) {
        System.setProperty(Parallel.THREADS_PROPERTY, "1");
        try {
            return seconds.getAsDouble();
        } finally {
            System.clearProperty(Parallel.THREADS_PROPERTY);
        }
    }

    static double once(Runnable action) {
        long start = System.nanoTime();
        action.run();
        return (System.nanoTime() - start) * 1e-9;
    }

    /** Repeats an action, and gives the median of its later runs. */
    static double median(DoubleSupplier seconds) {
        DoubleStream.Builder runs = DoubleStream.builder();
        double total = 0;
        for (int run = 0; run < MOST_RUNS && total < ENOUGH_SECONDS; run++) {
            double taken = seconds.getAsDouble();
            runs.add(taken);
            total += taken;
        }
        return laterMedian(runs.build().toArray());
    }

    /** The first half is left out: a new kind of problem makes the JIT compile the solver again, which takes seconds. */
    static double laterMedian(double[] seconds) {
        return median(Arrays.stream(seconds, seconds.length / 2, seconds.length));
    }

    static double median(DoubleStream seconds) {
        double[] sorted = seconds.sorted().toArray();
        return (sorted[(sorted.length - 1) / 2] + sorted[sorted.length / 2]) / 2;
    }
}
