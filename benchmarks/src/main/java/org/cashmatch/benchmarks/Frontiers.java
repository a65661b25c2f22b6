package org.cashmatch.benchmarks;

import java.util.List;
import java.util.function.DoubleSupplier;
import org.cashmatch.core.frontier.Sweep;
import org.cashmatch.core.fund.Fund;
import org.cashmatch.core.job.Monitor;
import org.cashmatch.core.job.Status;
import org.cashmatch.core.lp.Goal;
import org.cashmatch.core.lp.LossModel;
import org.cashmatch.core.planning.Aim;
import org.cashmatch.core.planning.Aim.Figure;
import org.cashmatch.core.planning.Aim.Swept;
import org.cashmatch.core.planning.Planner;
import org.cashmatch.core.result.Levels;

/** Twenty points of a frontier, each with its risk figures, against one bare solve of the same problem. */
public final class Frontiers {
    private static final int SCENARIOS = 10_000;
    private static final int MANY_SCENARIOS = 100_000;
    private static final int POINTS = 20;
    private static final int TARGET = 6;

    private record Case(Figure minimized, Swept swept, double from, double to) {
        double seconds(Fund fund) {
            Aim aim = new Aim(minimized, new Levels(Timing.ALPHA, 0), Double.NaN, Double.NaN);
            Sweep.Range range = new Sweep.Range(swept, from, to, POINTS);
            return Timing.once(() -> {
                Status status = Sweep.run(fund, null, aim, range, Double.POSITIVE_INFINITY, Monitor.SILENT)
                        .status();
                if (status != Status.OPTIMAL) {
                    throw new IllegalStateException(this + " ended as " + status);
                }
            });
        }

        double coldSeconds() {
            return FreshJvm.seconds(
                    Frontiers.class, List.of(minimized.name(), swept.name(), String.valueOf(from), String.valueOf(to)));
        }
    }

    private final Fund fund = new Study(SCENARIOS).fund();
    private final LossModel model = new Planner(fund, Monitor.SILENT).model();
    private final List<Goal> goals = Timing.goals(model, Timing.ALPHA);
    private final Fund large = new Study(MANY_SCENARIOS).fund();

    private Frontiers() {}

    /** Takes the four parts of a {@link Case}, and prints the seconds of its sweep. */
    public static void main(String[] arguments) {
        Case sweep = new Case(
                Figure.valueOf(arguments[0]),
                Swept.valueOf(arguments[1]),
                Double.parseDouble(arguments[2]),
                Double.parseDouble(arguments[3]));
        System.out.println(sweep.seconds(new Study(SCENARIOS).fund()));
    }

    static void compare() {
        new Frontiers().rows();
    }

    private void rows() {
        double least = cost(new Goal.LeastCost(0, 0));
        double most = cost(new Goal.LeastCostWithinBpoe(0, 0));
        Sheet.header(
                "20 points",
                "warm, s",
                "times one solve",
                "one thread, s",
                "cold, s",
                "times one cold solve",
                "at 100,000, s");
        row("(5), threshold -1 to 1", new Case(Figure.COST, Swept.THRESHOLD, -1, 1));
        row("(7), budgets for bPOE 1 to 0", new Case(Figure.CVAR, Swept.BUDGET, least, most));
        row("(5), alpha 0.8 to 0.99", new Case(Figure.COST, Swept.ALPHA, 0.8, 0.99));
        row("(8), budgets for bPOE 0.2 to 0.01", budgets(0.8, 0.99));
        row("(5), alpha 0.5 to 0.99", new Case(Figure.COST, Swept.ALPHA, 0.5, 0.99));
        row("(5), alpha 0 to 0.99", new Case(Figure.COST, Swept.ALPHA, 0, 0.99));
        row("(8), budgets for bPOE 1 to 0", new Case(Figure.BPOE, Swept.BUDGET, least, most));
    }

    /** Least bPOE over the budgets that two alphas cost. */
    private Case budgets(double from, double to) {
        return new Case(Figure.BPOE, Swept.BUDGET, cost(new Goal.LeastCost(from, 0)), cost(new Goal.LeastCost(to, 0)));
    }

    private double cost(Goal goal) {
        return model.cost(Timing.solve(model, goal));
    }

    private void row(String name, Case sweep) {
        Goal single = goals.get(sweep.minimized.ordinal());
        DoubleSupplier warm = () -> Timing.median(() -> sweep.seconds(fund));
        double seconds = warm.getAsDouble();
        double one = Timing.seconds(model, single);
        double cold = sweep.coldSeconds();
        Sheet.row(
                name,
                seconds,
                Sheet.atMost(seconds / one, TARGET),
                Timing.onOneThread(warm),
                cold,
                cold / FreshJvm.seconds(SCENARIOS, single),
                sweep.seconds(large));
    }
}
