package org.cashmatch.benchmarks;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.cashmatch.core.job.Monitor;
import org.cashmatch.core.lp.Goal;
import org.cashmatch.core.lp.Lots;
import org.cashmatch.core.lp.Problem;
import org.cashmatch.core.solver.Answer;
import org.cashmatch.core.solver.Audit;
import org.cashmatch.core.solver.Optimiser;
import org.cashmatch.core.solver.RandomCase;
import org.cashmatch.core.solver.Remark;
import org.junit.jupiter.api.Test;

/**
 * Compares the optimiser with HiGHS on seeded random cases; {@code -Dsoundness.cases} says how many. We solve each in a
 * currency unit that makes liabilities from 1e-3 to 1e12, and HiGHS the same case in the unit that suits it.
 */
class SoundnessTest {
    private static final double[] MONEY = {1, 1e-5, 1e10, 1, 1e7, 0.01, 12345.678};
    private static final double AGREEMENT = 2e-6;

    /** At a tie the optimum jumps, so there it must lie between those of two thresholds this far to either side. */
    private static final double NUDGE = 1e-4;

    private final Map<String, Integer> counts = new TreeMap<>();

    @Test
    void agreesWithHighs() {
        assumeTrue(Highs.isAvailable(), "HiGHS is loaded on Linux only");
        Highs highs = new Highs();
        List<String> faults = new ArrayList<>();
        int first = Integer.getInteger("soundness.first", 0);
        for (int seed = first; seed < first + Integer.getInteger("soundness.cases", 300); seed++) {
            try {
                counts.merge(check(highs, seed), 1, Integer::sum);
            } catch (AssertionError | RuntimeException e) {
                faults.add("seed " + seed + ": " + e);
            }
        }
        System.out.println("Against HiGHS " + highs.version() + ": " + counts);
        assertThat(faults).isEmpty();
    }

    /** In this case the smallest purchase dwarfs the liabilities, and a share limit calls for more than it. */
    @Test
    void theExportLeavesRoomToBalanceShares() {
        assumeTrue(Highs.isAvailable(), "HiGHS is loaded on Linux only");
        assertThat(check(new Highs(), 2392)).isEqualTo("same optimum");
    }

    /** Far more periods than any random case has, so the basis is factored again many times on the way. */
    @Test
    void agreesOnAMonthlyGrid() {
        assumeTrue(Highs.isAvailable(), "HiGHS is loaded on Linux only");
        Problem problem = new Study(12).stepping(12, 35).problem();
        Goal goal = new Goal.LeastCost(0.5, 0);
        assertThat(Audit.value(problem, goal, Timing.solve(problem, goal)))
                .isCloseTo(optimum(new Highs(), problem, goal), withinPercentage(100 * AGREEMENT));
    }

    private static RandomCase draw(int seed, double money) {
        return seed % 10 == 0 ? new RandomCase(seed, 30, 150, money) : new RandomCase(seed, 12, 40, money);
    }

    /** Two shares of a half ask for whole units of exactly equal value, and the search for those need not end. */
    private static double timeLimit(Problem problem) {
        return problem.lots().wholeUnits() && !problem.shareLimits().isEmpty() ? 3 : Double.POSITIVE_INFINITY;
    }

    private static boolean saysTimeRanOut(Answer answer) {
        return answer instanceof Answer.Stopped stopped
                ? stopped.late()
                : answer instanceof Answer.Found found && found.remarks().contains(Remark.OUT_OF_TIME);
    }

    private static String check(Highs highs, int seed) {
        double money = MONEY[seed % MONEY.length];
        RandomCase ours = draw(seed, money);
        RandomCase plain = draw(seed, 1);
        Answer answer = new Optimiser(ours.problem.model(), Monitor.SILENT).solve(ours.goal, timeLimit(ours.problem));
        if (saysTimeRanOut(answer)) {
            return "stopped at the time limit, and said so";
        }
        assertThat(answer).isNotInstanceOf(Answer.Stopped.class);
        double value = Double.POSITIVE_INFINITY;
        if (answer instanceof Answer.Found found) {
            assertThat(found.proven()).as("proven, with gap %s", found.gap()).isTrue();
            value = Audit.value(ours.problem, ours.goal, found.decision())
                    / (ours.goal instanceof Goal.LeastBpoe ? 1 : money);
        }
        if (plain.goal instanceof Goal.LeastBpoe least && !plain.problem.lots().equals(Lots.ANY)) {
            return checkBpoeInLots(highs, plain.problem, least, value);
        }
        double optimum = optimum(highs, plain.problem, plain.goal);
        double scale = plain.goal instanceof Goal.LeastBpoe ? 1 : Math.max(plain.problem.largestLiability(), value);
        if (value == Double.POSITIVE_INFINITY && optimum == value) {
            return "no plan";
        } else if (Double.isFinite(value) && Math.abs(value - optimum) <= AGREEMENT * scale) {
            return "same optimum";
        }
        double slack = Double.isFinite(value) ? AGREEMENT * scale : 0;
        assertThat(value)
                .as("%s against %s", plain.goal, optimum)
                .isGreaterThanOrEqualTo(optimum(highs, plain.problem, nudged(plain.goal, NUDGE)) - slack)
                .isLessThanOrEqualTo(optimum(highs, plain.problem, nudged(plain.goal, -NUDGE)) + slack);
        return "threshold at a tie";
    }

    /** No plan has a smaller bPOE where none has a CVaR below the threshold over a slightly thinner tail. */
    private static String checkBpoeInLots(Highs highs, Problem problem, Goal.LeastBpoe goal, double bpoe) {
        if (bpoe > 0) {
            double alpha = Double.isFinite(bpoe) ? 1 - bpoe * (1 - 1e-5) : 0;
            double cvar = optimum(highs, problem, new Goal.LeastCvar(alpha, goal.budget()));
            assertThat(cvar).isGreaterThanOrEqualTo(Double.isFinite(bpoe) ? goal.threshold() - NUDGE : bpoe);
        }
        return "least bPOE in lots";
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

    private static double optimum(Highs highs, Problem problem, Goal goal) {
        // Problem (14) hides a budget that is below the cash set aside, by lambda = 0.
        if (goal instanceof Goal.LeastBpoe bpoe && bpoe.budget() < problem.setAside()) {
            return Double.POSITIVE_INFINITY;
        }
        return highs.solve(
                        problem.model(),
                        goal,
                        "mip_rel_gap=1e-8",
                        "mip_abs_gap=1e-8",
                        "mip_feasibility_tolerance=1e-9",
                        "primal_feasibility_tolerance=1e-9",
                        "dual_feasibility_tolerance=1e-9")
                .optimum();
    }
}
