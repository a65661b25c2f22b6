package org.cashmatch.core.solver;

import java.util.List;
import org.cashmatch.core.lp.Lots;
import org.cashmatch.core.lp.Problem;

/** Runs searches on one problem: the first from a ladder of ever larger samples, each later one from the last. */
final class Engine {
    final CvarSolver solver;
    final Sample all;

    private final Problem problem;
    private final Watch watch;
    private boolean warm;

    Engine(Problem problem, Watch watch) {
        this.problem = problem;
        this.watch = watch;
        solver = new CvarSolver(problem, watch);
        all = Sample.all(problem);
    }

    /** Makes the next search start from a plan. */
    void startFrom(double[] units) {
        solver.startFrom(units);
        warm = true;
    }

    Outcome minimise(Search search) {
        return run(search, false);
    }

    /** Whether it is proven that the search has no plan. */
    boolean isInfeasible(Search search) {
        return run(search, true).isInfeasible();
    }

    private Outcome run(Search search, boolean anyPlan) {
        Bounds bounds = Bounds.of(problem);
        List<Sample> ladder = warm ? List.of() : Sample.ladder(problem);
        if (!warm && problem.scenarios() > 1) {
            solver.startFromStress(search, bounds);
        }
        warm = true;
        for (int rung = 0; rung < ladder.size() && !watch.isLate(); rung++) {
            watch.monitor().progress("Solving", rung / (ladder.size() + 2.0));
            search.approach(ladder.get(rung), bounds);
        }
        watch.monitor().progress("Solving", ladder.size() / (ladder.size() + 2.0));
        if (!problem.lots().equals(Lots.ANY)) {
            return new BranchAndBound(search, all, new LotRules(problem), watch).run(anyPlan);
        }
        search.closeIn(all, bounds);
        return search.minimise(all, bounds, Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);
    }
}
