package org.cashmatch.core.solver;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.cashmatch.core.job.Monitor;
import org.cashmatch.core.lp.Goal;
import org.cashmatch.core.lp.Losses;
import org.cashmatch.core.lp.Lots;
import org.cashmatch.core.lp.Problem;

/**
 * Finds the best plan for one goal after another on one problem, and settles the edge cases of each. Every solve starts
 * from the one before, which is what makes a frontier quick. For one thread at a time.
 */
public final class Optimiser {
    /** The largest gap of a plan that is called optimal, where units may be of any size. */
    private static final double PROVEN_GAP = 1e-7;

    /** To keep losses from counting as equal to the threshold, aim this many tolerances below it. */
    private static final int CLEARANCE = 10;

    private static final double BPOE_ROUNDING = 1e-12;

    private final Problem problem;
    private final Watch watch;
    private Engine engine;

    public Optimiser(Problem problem, Monitor monitor) {
        this.problem = problem;
        watch = new Watch(monitor);
        engine = new Engine(problem, watch);
    }

    /** About how much heap a solve takes, beside the problem itself. A tie of two accounts holds most purchases. */
    public static long workingBytes(Problem problem) {
        long payments = problem.purchases().stream()
                .mapToLong(purchase -> purchase.paidIn().length)
                .sum();
        long perPurchase = 600 + (problem.reinvests() ? 10L * problem.periods() : 0);
        return 160L * problem.scenarios()
                + 30_000L * problem.periods()
                + perPurchase * problem.purchases().size()
                + 30 * payments;
    }

    /** @param seconds the time limit, which may be infinite */
    public Answer solve(Goal goal, double seconds) {
        watch.start(seconds);
        WholeSolver.solveIfSmall(problem, goal).ifPresent(engine::startFrom);
        try {
            if (goal instanceof Goal.LeastCost cost) {
                return leastCost(1 - cost.alpha(), cost.threshold(), List.of());
            } else if (goal instanceof Goal.LeastCostWithinBpoe limited) {
                return leastCostWithinBpoe(limited);
            } else if (goal instanceof Goal.LeastCvar cvar) {
                return leastCvar(cvar);
            }
            return leastBpoe((Goal.LeastBpoe) goal);
        } catch (StuckException e) {
            engine = new Engine(problem, watch); // Where this one stands is no start for the next goal.
            return new Answer.Stopped(StuckException.REASON);
        }
    }

    private Answer leastCost(double probability, double threshold, List<String> notes) {
        Search search = new CostSearch(engine.solver, probability, threshold);
        Outcome outcome = engine.minimise(search);
        return outcome.isInfeasible()
                ? new Answer.Infeasible(new Obstacles(problem, probability, threshold, watch).explain())
                : answer(search, outcome, notes);
    }

    private Answer leastCostWithinBpoe(Goal.LeastCostWithinBpoe goal) {
        if (goal.maxBpoe() > 0) {
            Answer answer = leastCost(goal.maxBpoe(), goal.threshold(), List.of());
            if (!(answer instanceof Answer.Found found)
                    || bpoe(found.units(), goal.threshold()) <= goal.maxBpoe() + BPOE_ROUNDING) {
                return answer;
            }
        }
        String note = "Losses that equal the threshold count toward bPOE, so the plan aims just below it.";
        return leastCost(goal.maxBpoe(), clearOf(goal.threshold()), List.of(note));
    }

    private Answer leastCvar(Goal.LeastCvar goal) {
        if (goal.budget() < problem.setAside()) {
            return new Answer.Infeasible(Obstacles.BUDGET_BELOW_SET_ASIDE);
        }
        Search search = new CvarSearch(engine.solver, 1 - goal.alpha(), goal.budget());
        return answer(search, engine.minimise(search), List.of());
    }

    private Answer leastBpoe(Goal.LeastBpoe goal) {
        if (goal.budget() < problem.setAside()) {
            return new Answer.Infeasible(Obstacles.BUDGET_BELOW_SET_ASIDE);
        }
        Search search = new BpoeSearch(engine.solver, goal.threshold(), goal.budget());
        Outcome outcome = engine.minimise(search);
        if (outcome.value() == 1 && outcome.bound() >= 1 - BranchAndBound.TARGET_GAP) {
            Search mean = new CvarSearch(engine.solver, 1, goal.budget());
            String note = "No plan within this budget has a bPOE below 1: the expected loss reaches the threshold."
                    + " This is the plan of least expected loss. A larger budget or threshold is needed.";
            return among(search, outcome, mean, goal.budget(), note);
        }
        if (outcome.value() == 0) {
            Search cheapest = new CostSearch(engine.solver, 0, clearOf(goal.threshold()));
            String note = "The budget is enough for a bPOE of 0 in these scenarios. This is the cheapest plan that"
                    + " keeps every loss below the threshold.";
            return among(search, outcome, cheapest, goal.budget(), note);
        }
        return answer(search, outcome, List.of());
    }

    /** Where many plans have the least bPOE, takes the best of them by a second search. */
    private Answer among(Search search, Outcome outcome, Search second, double budget, String note) {
        Outcome chosen = engine.minimise(second);
        double[] units = chosen.units();
        double[] flat = problem.lots().equals(Lots.ANY) ? new double[problem.periods()] : null;
        if (units == null || problem.cost(units) > budget) {
            return answer(search, new Outcome(outcome.units(), outcome.value(), outcome.bound(), flat), List.of());
        }
        String caveat = isProven(second.gap(chosen.value(), chosen.bound())) ? "" : " That choice is not proven best.";
        return answer(search, new Outcome(units, outcome.value(), outcome.bound(), flat), List.of(note + caveat));
    }

    private Answer answer(Search search, Outcome outcome, List<String> notes) {
        double[] units = outcome.units();
        boolean late = watch.isLate();
        if (units == null) {
            return new Answer.Stopped(
                    late ? "The time limit passed before any plan was found. Allow more time." : StuckException.REASON);
        }
        double gap = search.gap(outcome.value(), outcome.bound());
        List<String> allNotes = new ArrayList<>(notes);
        if (!isProven(gap)) {
            allNotes.add((late ? "The time limit passed" : "The search reached the limits of its precision or memory")
                    + " before this plan was proven optimal. The gap says how much better a plan can be at most.");
        }
        double[] shadowPrices = outcome.shadowPrices();
        if (shadowPrices == null || !isProven(gap)) {
            shadowPrices = new double[problem.periods()];
            Arrays.fill(shadowPrices, Double.NaN);
        }
        return new Answer.Found(units, gap, isProven(gap), shadowPrices, List.copyOf(allNotes));
    }

    private boolean isProven(double gap) {
        return gap <= (problem.lots().equals(Lots.ANY) ? PROVEN_GAP : BranchAndBound.TARGET_GAP);
    }

    private double clearOf(double threshold) {
        return threshold - CLEARANCE * problem.tolerance();
    }

    private double bpoe(double[] units, double threshold) {
        double[] losses = Losses.of(problem, units, watch.monitor()).values();
        return engine.all.distribution(losses).bpoe(threshold, problem.tolerance());
    }
}
