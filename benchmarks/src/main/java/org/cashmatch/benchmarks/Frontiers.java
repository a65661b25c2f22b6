package org.cashmatch.benchmarks;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.DoubleSupplier;
import java.util.stream.IntStream;
import org.cashmatch.core.job.Monitor;
import org.cashmatch.core.lp.Goal;
import org.cashmatch.core.lp.Problem;
import org.cashmatch.core.solver.Optimiser;

/** Twenty points of a frontier against one solve of the same problem. */
public final class Frontiers {
    private static final int SCENARIOS = 10_000;
    private static final int POINTS = 20;
    private static final int TARGET = 6;

    private Frontiers() {}

    /** Takes goals as {@link #spell} writes them, solves one after the other, and prints the seconds. */
    public static void main(String[] arguments) {
        Problem problem = new Study(SCENARIOS).problem();
        System.out.println(
                sweep(problem, Arrays.stream(arguments).map(Frontiers::parse).toList()));
    }

    static void compare() {
        Problem problem = new Study(SCENARIOS).problem();
        List<Goal> goals = Timing.goals(problem, Timing.ALPHA);
        DoubleFunction<Double> all = budgets(problem, new Goal.LeastCost(0, 0), new Goal.LeastCostWithinBpoe(0, 0));
        DoubleFunction<Double> usual = budgets(problem, new Goal.LeastCost(0.8, 0), new Goal.LeastCost(0.99, 0));
        Sheet.header(
                "20 points",
                "warm, s",
                "times one solve",
                "one thread, s",
                "cold, s",
                "times one cold solve",
                "the points one by one, s");
        row("(5), threshold -1 to 1", problem, goals.get(0), u -> new Goal.LeastCost(Timing.ALPHA, 2 * u - 1));
        row("(7), all budgets", problem, goals.get(1), u -> new Goal.LeastCvar(Timing.ALPHA, all.apply(u)));
        row("(5), alpha 0.8 to 0.99", problem, goals.get(0), u -> new Goal.LeastCost(0.8 + 0.19 * u, 0));
        row("(8), budgets for bPOE 0.2 to 0.01", problem, goals.get(2), u -> new Goal.LeastBpoe(0, usual.apply(u)));
        row("(5), alpha 0 to 0.99", problem, goals.get(0), u -> new Goal.LeastCost(0.99 * u, 0));
        row("(8), budgets for bPOE 1 to 0", problem, goals.get(2), u -> new Goal.LeastBpoe(0, all.apply(u)));
    }

    /** The budgets between the least costs of two goals, by the share of the way. */
    private static DoubleFunction<Double> budgets(Problem problem, Goal from, Goal to) {
        double low = problem.cost(Timing.solve(problem, from));
        double high = problem.cost(Timing.solve(problem, to));
        return share -> low + share * (high - low);
    }

    private static void row(String name, Problem problem, Goal single, DoubleFunction<Goal> along) {
        List<Goal> points = IntStream.range(0, POINTS)
                .mapToObj(point -> along.apply(point / (POINTS - 1.0)))
                .toList();
        DoubleSupplier warm = () -> Timing.median(() -> sweep(problem, points));
        double seconds = warm.getAsDouble();
        double one = Timing.seconds(problem, single);
        double cold = cold(points);
        Sheet.row(
                name,
                seconds,
                Sheet.atMost(seconds / one, TARGET),
                Timing.onOneThread(warm),
                cold,
                cold / cold(List.of(single)),
                Timing.once(() -> points.forEach(goal -> Timing.solve(problem, goal))));
    }

    private static double sweep(Problem problem, List<Goal> goals) {
        return Timing.once(() -> {
            Optimiser optimiser = new Optimiser(problem, Monitor.SILENT);
            goals.forEach(goal -> Timing.solve(optimiser, goal));
        });
    }

    private static double cold(List<Goal> goals) {
        return FreshJvm.seconds(
                Frontiers.class, goals.stream().map(Frontiers::spell).toList());
    }

    private static String spell(Goal goal) {
        if (goal instanceof Goal.LeastCost cost) {
            return "cost:" + cost.alpha() + ":" + cost.threshold();
        } else if (goal instanceof Goal.LeastCvar cvar) {
            return "cvar:" + cvar.alpha() + ":" + cvar.budget();
        }
        Goal.LeastBpoe bpoe = (Goal.LeastBpoe) goal;
        return "bpoe:" + bpoe.threshold() + ":" + bpoe.budget();
    }

    private static Goal parse(String spelt) {
        String[] parts = spelt.split(":");
        double first = Double.parseDouble(parts[1]);
        double second = Double.parseDouble(parts[2]);
        return switch (parts[0]) {
            case "cost" -> new Goal.LeastCost(first, second);
            case "cvar" -> new Goal.LeastCvar(first, second);
            default -> new Goal.LeastBpoe(first, second);
        };
    }
}
