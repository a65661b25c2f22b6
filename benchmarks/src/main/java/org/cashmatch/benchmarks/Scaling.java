package org.cashmatch.benchmarks;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleFunction;
import org.cashmatch.core.api.PricedScenarios;
import org.cashmatch.core.job.Monitor;
import org.cashmatch.core.lp.Goal;
import org.cashmatch.core.lp.Problem;
import org.cashmatch.core.scenario.ByScenario;
import org.cashmatch.core.scenario.Scenarios;
import org.cashmatch.core.solver.Optimiser;

/** How our own time grows: with scenarios, along a frontier, and away from the case study. */
final class Scaling {
    private static final int USUAL = 10_000;
    private static final int MANY = 100_000;
    private static final int POINTS = 20;

    private Scaling() {}

    static void scenarios() {
        Sheet.header("scenarios", "problem", "warm, s", "one thread, s", "plain passes", "times 10,000");
        TimeChart chart = new TimeChart();
        double[] usual = new double[3];
        for (int count : List.of(200, 1000, 3000, USUAL, 30_000, MANY)) {
            Study study = new Study(count);
            PricedScenarios priced = study.generate(Monitor.SILENT);
            Problem problem = study.problem(priced);
            double pass = plainPass(Study.scenarios(priced.scenarios(), Monitor.SILENT));
            chart.add("one plain pass over the prices", count, pass);
            List<Goal> goals = Timing.goals(problem, Timing.ALPHA);
            for (int i = 0; i < goals.size(); i++) {
                Goal goal = goals.get(i);
                double seconds = Timing.seconds(problem, goal);
                chart.add("problem " + Timing.name(goal), count, seconds);
                usual[i] = count == USUAL ? seconds : usual[i];
                if (count == USUAL || count == MANY) {
                    Sheet.row(
                            count,
                            Timing.name(goal),
                            seconds,
                            Timing.secondsOnOneThread(problem, goal),
                            count == MANY ? Sheet.atMost(seconds / pass, 60) : "",
                            count == MANY ? Sheet.atMost(seconds / usual[i], 12) : "");
                }
            }
        }
        System.out.println("\nChart: " + chart.write());
    }

    /** The time in which one thread adds every price into a sum for its scenario. */
    private static double plainPass(Scenarios scenarios) {
        ByScenario sums = ByScenario.zeros(scenarios.count());
        return Timing.median(() -> Timing.once(() -> {
            for (int period = 1; period <= scenarios.periods(); period++) {
                for (int bond = 0; bond < scenarios.bonds().size(); bond++) {
                    for (int block = 0; block < ByScenario.blockCount(scenarios.count()); block++) {
                        add(sums.block(block), scenarios.price(period, bond).block(block));
                    }
                }
            }
        }));
    }

    private static void add(double[] sums, double[] prices) {
        for (int i = 0; i < sums.length; i++) {
            sums[i] += prices[i];
        }
    }

    static void frontiers() {
        Problem problem = new Study(USUAL).problem();
        List<Goal> goals = Timing.goals(problem, Timing.ALPHA);
        DoubleFunction<Double> all = budgets(problem, new Goal.LeastCost(0, 0), new Goal.LeastCostWithinBpoe(0, 0));
        DoubleFunction<Double> usual = budgets(problem, new Goal.LeastCost(0.8, 0), new Goal.LeastCost(0.99, 0));
        Sheet.header("20 points", "frontier, s", "one solve, s", "times one solve", "the points one by one, s");
        frontier("(5), threshold -1 to 1", problem, goals.get(0), u -> new Goal.LeastCost(Timing.ALPHA, 2 * u - 1));
        frontier("(5), alpha 0.8 to 0.99", problem, goals.get(0), u -> new Goal.LeastCost(0.8 + 0.19 * u, 0));
        frontier("(5), alpha 0 to 0.99", problem, goals.get(0), u -> new Goal.LeastCost(0.99 * u, 0));
        frontier("(7), all budgets", problem, goals.get(1), u -> new Goal.LeastCvar(Timing.ALPHA, all.apply(u)));
        frontier(
                "(8), budgets for bPOE 0.2 to 0.01", problem, goals.get(2), u -> new Goal.LeastBpoe(0, usual.apply(u)));
        frontier("(8), budgets for bPOE 1 to 0", problem, goals.get(2), u -> new Goal.LeastBpoe(0, all.apply(u)));
    }

    /** The budgets between the least costs of two goals, by the share of the way. */
    private static DoubleFunction<Double> budgets(Problem problem, Goal from, Goal to) {
        double low = problem.cost(Timing.solve(problem, from));
        double high = problem.cost(Timing.solve(problem, to));
        return share -> low + share * (high - low);
    }

    private static void frontier(String name, Problem problem, Goal single, DoubleFunction<Goal> along) {
        Goal[] points = new Goal[POINTS];
        Arrays.setAll(points, point -> along.apply(point / (POINTS - 1.0)));
        double seconds = Timing.median(() -> Timing.once(() -> {
            Optimiser optimiser = new Optimiser(problem, Monitor.SILENT);
            Arrays.stream(points).forEach(goal -> Timing.solve(optimiser, goal));
        }));
        double apart = Timing.once(() -> Arrays.stream(points).forEach(goal -> Timing.solve(problem, goal)));
        double one = Timing.seconds(problem, single);
        Sheet.row(name, seconds, one, Sheet.atMost(seconds / one, 6), apart);
    }

    static void variants() {
        Sheet.header("10,000 scenarios", "periods", "purchases", "(5), s", "(7), s", "(8), s");
        Problem plain = new Study(USUAL).problem();
        variant("the case study", plain, Timing.ALPHA);
        variant("alpha 0.5", plain, 0.5);
        variant("alpha 0.995", plain, 0.995);
        variant("unequal probabilities", new Study(USUAL).unequallyLikely(), Timing.ALPHA);
        variant("rates near zero", new Study(USUAL).nearZeroRates().problem(), Timing.ALPHA);
        variant("50 bonds on sale later", new Study(USUAL).withBonds(50).problem(), Timing.ALPHA);
        variant("monthly steps over 50 years", new Study(USUAL).stepping(12, 50).problem(), Timing.ALPHA);
        variant("ten times the periods", new Study(USUAL).stepping(20, 60).problem(), Timing.ALPHA);
    }

    private static void variant(String name, Problem problem, double alpha) {
        double[] seconds = Timing.goals(problem, alpha).stream()
                .mapToDouble(goal -> Timing.seconds(problem, goal))
                .toArray();
        Sheet.row(name, problem.periods(), problem.purchases().size(), seconds[0], seconds[1], seconds[2]);
    }
}
