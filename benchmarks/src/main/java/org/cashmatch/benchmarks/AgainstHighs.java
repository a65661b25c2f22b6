package org.cashmatch.benchmarks;

import java.util.List;
import org.cashmatch.core.lp.Goal;
import org.cashmatch.core.lp.LossModel;
import org.cashmatch.core.lp.Lots;

/** Us and HiGHS on the same data. HiGHS has the compact form, and its dual simplex where there are no integers. */
final class AgainstHighs {
    private static final String[] DUAL_SIMPLEX = {"solver=simplex", "simplex_strategy=1"};

    /** As a share of the cost, of the largest liability for a CVaR, and of 1 for a bPOE. */
    private static final double AGREEMENT = 1e-6;

    private static final int MOST_MIP_SECONDS = 600;

    private record Size(int scenarios, int timesFaster) {}

    private AgainstHighs() {}

    static void caseStudy() {
        Highs highs = new Highs();
        Sheet.header(
                "scenarios",
                "problem",
                "HiGHS " + highs.version() + ", s",
                "warm, s",
                "one thread, s",
                "cold, s",
                "times faster, warm",
                "cold");
        for (Size size : List.of(new Size(200, 5), new Size(1000, 30), new Size(2000, 100))) {
            LossModel model = new Study(size.scenarios()).model();
            for (Goal goal : Timing.goals(model, Timing.ALPHA)) {
                double theirs = seconds(highs, model, goal, DUAL_SIMPLEX);
                double warm = Timing.seconds(model, goal);
                double cold = FreshJvm.seconds(size.scenarios(), goal);
                boolean coldTarget = size.scenarios() == 2000 && goal instanceof Goal.LeastCost;
                Sheet.row(
                        size.scenarios(),
                        Timing.name(goal),
                        theirs,
                        warm,
                        Timing.secondsOnOneThread(model, goal),
                        cold,
                        Sheet.atLeast(theirs / warm, size.timesFaster()),
                        coldTarget ? Sheet.atLeast(theirs / cold, 50) : theirs / cold);
            }
        }
    }

    static void mandates() {
        Highs highs = new Highs();
        Sheet.header("problem (5)", "scenarios", "HiGHS, s", "ours, s", "times faster");
        compare(highs, "surplus reinvested", new Study(200).reinvested().model(), 10, DUAL_SIMPLEX);
        LossModel large = new Study(10_000).reinvested().model();
        Sheet.row("surplus reinvested", 10_000, "", Timing.seconds(large, Timing.LEAST_COST), "");
        LossModel fourBonds = new Study(200).inLots(new Lots(4, 0, false)).model();
        compare(highs, "at most 4 bonds", fourBonds, 1, "mip_rel_gap=1e-6", "time_limit=" + MOST_MIP_SECONDS);
    }

    private static void compare(Highs highs, String name, LossModel model, int target, String... options) {
        double theirs = seconds(highs, model, Timing.LEAST_COST, options);
        double ours = Timing.seconds(model, Timing.LEAST_COST);
        Sheet.row(name, model.scenarios(), theirs, ours, Sheet.atLeast(theirs / ours, target));
    }

    /** HiGHS's time, once its optimum is seen to be ours. */
    private static double seconds(Highs highs, LossModel model, Goal goal, String... options) {
        Highs.Result result = highs.solve(model, goal, options);
        double ours = Timing.value(model, goal, Timing.solve(model, goal));
        double scale = goal instanceof Goal.LeastCost ? ours : goal instanceof Goal.LeastCvar ? model.scale() : 1;
        if (Double.isNaN(result.optimum())) {
            System.out.println("HiGHS ran out of time, so the next row's optimum is not confirmed.");
        } else if (Math.abs(ours - result.optimum()) > AGREEMENT * scale) {
            throw new IllegalStateException(goal + ": we have " + ours + ", and HiGHS " + result.optimum());
        }
        return result.seconds();
    }
}
