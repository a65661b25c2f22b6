package org.cashmatch.core.solver;

import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import org.cashmatch.core.job.Monitor;
import org.cashmatch.core.lp.Goal;
import org.cashmatch.core.lp.LossModel;
import org.cashmatch.core.lp.Losses;
import org.cashmatch.core.machine.Deadline;
import org.cashmatch.core.risk.LossDistribution;
import org.cashmatch.core.solver.integer.LotSearch;
import org.cashmatch.core.solver.search.BpoeSearch;
import org.cashmatch.core.solver.search.CostSearch;
import org.cashmatch.core.solver.search.CvarSearch;
import org.cashmatch.core.solver.search.Search;
import org.cashmatch.core.solver.search.SearchResult;
import org.cashmatch.core.solver.simplex.StuckException;

/**
 * Finds the best decision for one goal after another on one model, and settles the edge cases of each. Every solve
 * starts from the one before, which is what makes a frontier quick. For one thread at a time.
 */
public final class Optimiser {
    /** The largest gap of a decision that is called optimal, where there are no lots. */
    private static final double PROVEN_GAP = 1e-7;

    /** To keep losses from counting as equal to the threshold, aim this many of the model's tolerances below it. */
    private static final int CLEARANCE = 10;

    private final LossModel model;
    private final Deadline deadline;
    private Engine engine;

    public Optimiser(LossModel model, Monitor monitor) {
        this.model = model;
        deadline = new Deadline(monitor, Double.POSITIVE_INFINITY);
        engine = new Engine(model, deadline);
    }

    /** About how much heap a solve takes, beside the model itself. A tie of two running sums holds most variables. */
    public static long workingBytes(LossModel model) {
        int periods = model.periods().size();
        long entries = model.periods().stream()
                .flatMap(period -> period.exposures().stream())
                .mapToLong(exposure -> exposure.quantity().size())
                .sum();
        long perVariable = 600 + (model.accumulates() ? 10L * periods : 0);
        return 160L * model.scenarios()
                + 30_000L * periods
                + perVariable * model.variables().size()
                + 30 * entries;
    }

    /** @param seconds the time limit, which may be infinite */
    public Answer solve(Goal goal, double seconds) {
        deadline.start(seconds);
        try {
            if (goal instanceof Goal.LeastCost cost) {
                return leastCost(1 - cost.alpha(), cost.threshold(), engine::minimise, Set.of());
            } else if (goal instanceof Goal.LeastCostWithinBpoe limited) {
                return leastCostWithinBpoe(limited);
            } else if (goal instanceof Goal.LeastCvar cvar) {
                Search search = new CvarSearch(engine.solver, 1 - cvar.alpha(), cvar.budget());
                return answer(goal, search, engine.minimise(search), Set.of());
            }
            return leastBpoe((Goal.LeastBpoe) goal);
        } catch (StuckException e) {
            engine = new Engine(model, deadline); // Where this one stands is no start for the next goal.
            return new Answer.Stopped(false);
        }
    }

    /** Why the last solve had no decision, as far as what is left of its time limit allows. */
    public <T> Conflict<T> explain(Answer.Infeasible answer, List<Conflict.Liftable<T>> limits) {
        return Conflict.find(model, answer.goal(), limits, deadline);
    }

    private Answer leastCost(
            double probability, double threshold, Function<Search, SearchResult> run, Set<Remark> remarks) {
        Search search = new CostSearch(engine.solver, probability, threshold);
        return answer(new Goal.LeastCost(1 - probability, threshold), search, run.apply(search), remarks);
    }

    private Answer leastCostWithinBpoe(Goal.LeastCostWithinBpoe goal) {
        Function<Search, SearchResult> run = engine::minimise;
        if (goal.maxBpoe() > 0) {
            Answer answer = leastCost(goal.maxBpoe(), goal.threshold(), run, Set.of());
            if (!(answer instanceof Answer.Found found)
                    || bpoe(found.decision(), goal.threshold()) <= goal.maxBpoe() + LossDistribution.SUM_ROUNDING) {
                return answer;
            }
            run = engine::adjust;
        }
        return leastCost(goal.maxBpoe(), clearOf(goal.threshold()), run, Set.of(Remark.AIMS_BELOW_THRESHOLD));
    }

    private Answer leastBpoe(Goal.LeastBpoe goal) {
        Search search = new BpoeSearch(engine.solver, goal.threshold(), goal.budget());
        SearchResult least = engine.minimise(search);
        if (least.value() == 1 && least.bound() >= 1 - LotSearch.TARGET_GAP) {
            return among(goal, search, least, new CvarSearch(engine.solver, 1, goal.budget()), Remark.BPOE_IS_ONE);
        }
        if (least.value() == 0) {
            Search cheapest = new CostSearch(engine.solver, 0, clearOf(goal.threshold()));
            return among(goal, search, least, cheapest, Remark.BPOE_IS_ZERO);
        }
        return answer(goal, search, least, Set.of());
    }

    /** Where many decisions have the least bPOE, takes the best of them by a second search. */
    private Answer among(Goal goal, Search search, SearchResult least, Search second, Remark remark) {
        SearchResult chosen = engine.minimise(second);
        double[] decision = chosen.decision();
        double[] flat =
                model.lots().restrict() ? null : new double[model.periods().size()];
        if (decision == null || model.cost(decision) > goal.budget()) {
            return answer(goal, search, least.provenBy(least.bound(), flat), Set.of());
        }
        boolean proven = isProven(second.gap(chosen.value(), chosen.bound()));
        return answer(
                goal,
                search,
                new SearchResult(decision, least.value(), least.bound(), flat),
                proven ? Set.of(remark) : Set.of(remark, Remark.CHOICE_IS_UNPROVEN));
    }

    private Answer answer(Goal goal, Search search, SearchResult result, Set<Remark> remarks) {
        double[] decision = result.decision();
        boolean late = deadline.isLate();
        if (result.isUnbounded()) {
            return new Answer.Unbounded(result.runaway(), result.value());
        }
        if (decision == null) {
            return result.isInfeasible() ? new Answer.Infeasible(goal) : new Answer.Stopped(late);
        }
        double gap = search.gap(result.value(), result.bound());
        Set<Remark> all = EnumSet.noneOf(Remark.class);
        all.addAll(remarks);
        if (!isProven(gap)) {
            all.add(late ? Remark.OUT_OF_TIME : Remark.OUT_OF_PRECISION);
        }
        double[] shadowPrices = result.shadowPrices();
        if (shadowPrices == null || !isProven(gap)) {
            shadowPrices = Answer.Found.noShadowPrices(model.periods().size());
        }
        return new Answer.Found(decision, gap, isProven(gap), shadowPrices, all);
    }

    private boolean isProven(double gap) {
        return gap <= (model.lots().restrict() ? LotSearch.TARGET_GAP : PROVEN_GAP);
    }

    private double clearOf(double threshold) {
        return threshold - CLEARANCE * model.tolerance();
    }

    private double bpoe(double[] decision, double threshold) {
        double[] losses = Losses.of(model, decision, deadline.monitor()).values();
        return engine.all.distribution(losses).bpoe(threshold, model.tolerance());
    }
}
