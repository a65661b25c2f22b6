package org.cashmatch.benchmarks;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.cashmatch.core.job.Monitor;
import org.cashmatch.core.lp.Amount;
import org.cashmatch.core.lp.Goal;
import org.cashmatch.core.lp.LossModel;
import org.cashmatch.core.lp.Lots;
import org.cashmatch.core.lp.Period;
import org.cashmatch.core.solver.Answer;
import org.cashmatch.core.solver.Audit;
import org.cashmatch.core.solver.Optimiser;
import org.cashmatch.core.solver.Remark;

/** Holds our answer to a problem against that of HiGHS, which gets the same problem in the units that suit it. */
final class Referee {
    static final double AGREEMENT = 2e-6;

    private static final double INFINITE = Double.POSITIVE_INFINITY;

    /** At a tie the optimum jumps, so there it must lie between those of two goals this far to either side. */
    private static final double NUDGE = 1e-4;

    /** A search among lots need not end: equal shares, for one, ask for whole units of exactly equal value. */
    private static final double SECONDS_FOR_LOTS = 10;

    private static final double MOST_SECONDS = 60;

    /**
     * One problem, twice.
     *
     * @param unit what 1 in the plain problem's optimum is in the other's
     */
    record Twins(LossModel model, Goal goal, LossModel plain, Goal plainGoal, double unit) {}

    private final Highs highs = new Highs();

    /** Asserts that our answer is right, and says what kind of case this is. */
    String judge(Twins twins) {
        LossModel model = twins.model();
        boolean endless = !model.lots().equals(Lots.ANY);
        Answer answer =
                new Optimiser(model, Monitor.SILENT).solve(twins.goal(), endless ? SECONDS_FOR_LOTS : MOST_SECONDS);
        if (endless && saysTimeRanOut(answer)) {
            if (answer instanceof Answer.Found found) {
                Audit.value(model, twins.goal(), found.decision());
            }
            return "stopped at the time limit, and said so";
        }
        assertThat(answer).isNotInstanceOf(Answer.Stopped.class);
        double value = INFINITE;
        if (answer instanceof Answer.Found found) {
            assertThat(found.proven()).as("proven, with gap %s", found.gap()).isTrue();
            value = Audit.value(model, twins.goal(), found.decision()) / twins.unit();
        } else if (answer instanceof Answer.Unbounded unbounded) {
            value = unbounded.limit();
        }
        LossModel plain = twins.plain();
        if (twins.plainGoal() instanceof Goal.LeastBpoe least) {
            if (!plain.lots().equals(Lots.ANY)) {
                return judgeBpoeInLots(plain, least, value);
            } else if (answer instanceof Answer.Unbounded) {
                compare(plain, least, value);
                assertThat(leastCvar(plain, least, value * (1 - 1e-7)))
                        .as("the least CVaR where a bPOE of %s is said to be out of reach", value)
                        .isGreaterThan(least.threshold() + 1e-5);
                return "a bPOE that is neared but never reached";
            }
        }
        return compare(plain, twins.plainGoal(), value);
    }

    private static boolean saysTimeRanOut(Answer answer) {
        return answer instanceof Answer.Stopped stopped
                ? stopped.late()
                : answer instanceof Answer.Found found && found.remarks().contains(Remark.OUT_OF_TIME);
    }

    private String compare(LossModel plain, Goal goal, double value) {
        double optimum = optimum(plain, goal);
        if (Double.isInfinite(value) && optimum == value) {
            return value > 0 ? "infeasible" : "unbounded";
        }
        double scale = goal instanceof Goal.LeastBpoe ? 1 : Math.max(plain.scale(), Math.abs(value));
        double slack = Double.isFinite(value) ? AGREEMENT * scale : 0;
        if (Math.abs(value - optimum) <= slack) {
            return "same optimum";
        }
        assertThat(value)
                .as("%s against %s", goal, optimum)
                .isGreaterThanOrEqualTo(optimum(plain, nudged(goal, NUDGE)) - slack)
                .isLessThanOrEqualTo(optimum(plain, nudged(goal, -NUDGE)) + slack);
        return "threshold at a tie";
    }

    /** No decision has a smaller bPOE where none has a CVaR below the threshold over a slightly thinner tail. */
    private String judgeBpoeInLots(LossModel plain, Goal.LeastBpoe goal, double bpoe) {
        if (bpoe == INFINITE) {
            assertThat(isFeasible(plain, goal.budget())).as("feasible").isFalse();
        } else if (bpoe > 0) {
            assertThat(leastCvar(plain, goal, bpoe * (1 - 1e-5))).isGreaterThanOrEqualTo(goal.threshold() - NUDGE);
        }
        return "least bPOE in lots";
    }

    private double leastCvar(LossModel plain, Goal.LeastBpoe goal, double tail) {
        return optimum(plain, new Goal.LeastCvar(1 - tail, goal.budget()));
    }

    private static Goal nudged(Goal goal, double change) {
        if (goal instanceof Goal.LeastCost cost) {
            return new Goal.LeastCost(cost.alpha(), cost.threshold() + change);
        } else if (goal instanceof Goal.LeastCostWithinBpoe cost) {
            return new Goal.LeastCostWithinBpoe(cost.maxBpoe(), cost.threshold() + change);
        } else if (goal instanceof Goal.LeastBpoe bpoe) {
            return new Goal.LeastBpoe(bpoe.threshold() + change, bpoe.budget());
        }
        return goal;
    }

    private boolean isFeasible(LossModel model, double budget) {
        LossModel lossless = new LossModel(
                new double[] {1},
                model.variables(),
                List.of(new Period(Amount.of(0), List.of())),
                List.of(),
                model.constraints(),
                model.lots(),
                model.fixedCost(),
                model.scale());
        return optimum(lossless, new Goal.LeastCvar(0, budget)) < INFINITE;
    }

    double optimum(LossModel model, Goal goal) {
        // Problem (14) hides that there is no decision, by lambda = 0.
        if (goal instanceof Goal.LeastBpoe bpoe && !isFeasible(model, bpoe.budget())) {
            return INFINITE;
        }
        return highs.solve(
                        model,
                        goal,
                        "mip_rel_gap=1e-8",
                        "mip_abs_gap=1e-8",
                        "mip_feasibility_tolerance=1e-9",
                        "primal_feasibility_tolerance=1e-9",
                        "dual_feasibility_tolerance=1e-9",
                        "time_limit=" + MOST_SECONDS)
                .optimum();
    }
}
