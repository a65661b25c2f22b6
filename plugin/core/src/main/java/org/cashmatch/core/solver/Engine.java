package org.cashmatch.core.solver;

import java.util.List;
import org.cashmatch.core.lp.Goal;
import org.cashmatch.core.lp.LossModel;
import org.cashmatch.core.machine.Deadline;
import org.cashmatch.core.solver.cvar.CvarSolver;
import org.cashmatch.core.solver.integer.LotSearch;
import org.cashmatch.core.solver.search.CostSearch;
import org.cashmatch.core.solver.search.CvarSearch;
import org.cashmatch.core.solver.search.Search;
import org.cashmatch.core.solver.search.SearchResult;
import org.cashmatch.core.solver.space.Bounds;
import org.cashmatch.core.solver.space.Sample;

/** Runs searches on one model: the first through ever larger samples, each later one from the last. */
final class Engine {
    final CvarSolver solver;
    final Sample all;
    private final LossModel model;
    private final Deadline deadline;
    private boolean warm;

    Engine(LossModel model, Deadline deadline) {
        this.model = model;
        this.deadline = deadline;
        solver = new CvarSolver(model, deadline);
        all = Sample.all(model);
    }

    /** Whether it is proven in time that no decision keeps the bounds, the constraints and a budget. */
    static boolean breaksLimits(LossModel model, double budget, Deadline deadline) {
        return !deadline.isLate() && !new CvarSolver(model, deadline).canKeep(budget, Bounds.of(model));
    }

    /** Whether it is proven in time that a goal has no decision. */
    static boolean isInfeasible(LossModel model, Goal goal, Deadline deadline) {
        if (deadline.isLate()) {
            return false;
        }
        if (!(goal instanceof Goal.LeastCost) && !model.lots().restrict()) {
            return breaksLimits(model, goal.budget(), deadline);
        }
        Engine engine = new Engine(model, deadline);
        Search search = goal instanceof Goal.LeastCost cost
                ? new CostSearch(engine.solver, 1 - cost.alpha(), cost.threshold())
                : new CvarSearch(engine.solver, 1, goal.budget());
        return engine.run(search, true).isInfeasible();
    }

    SearchResult minimise(Search search) {
        return run(search, false);
    }

    /** For a search that differs from the last by no more than rounding, so that nothing coarse can help. */
    SearchResult adjust(Search search) {
        return finish(search, false);
    }

    private SearchResult run(Search search, boolean anyWillDo) {
        Bounds bounds = Bounds.of(model);
        List<Sample> samples = warm ? List.of() : Sample.nested(model);
        if (!warm && model.scenarios() > 1 && model.periods().size() > 1) {
            solver.startFromStress(standIn -> search.on(standIn).approach(Sample.all(standIn.model()), bounds));
        }
        warm = true;
        solver.coarseness().restart();
        for (int i = 0; i < samples.size() && !deadline.isLate(); i++) {
            deadline.monitor().progress("Solving", i / (samples.size() + 2.0));
            search.approach(samples.get(i), bounds);
        }
        deadline.monitor().progress("Solving", samples.size() / (samples.size() + 2.0));
        while (solver.coarseness().isCoarse() && !deadline.isLate()) {
            search.closeIn(all, bounds);
            solver.coarseness().refine();
        }
        return finish(search, anyWillDo);
    }

    private SearchResult finish(Search search, boolean anyWillDo) {
        Bounds bounds = Bounds.of(model);
        if (model.lots().restrict()) {
            return LotSearch.run(search, all, deadline, anyWillDo);
        }
        search.closeIn(all, bounds);
        return search.minimise(all, bounds, Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);
    }
}
