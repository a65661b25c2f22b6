package org.cashmatch.core.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import org.cashmatch.core.input.cell.Messages;
import org.cashmatch.core.job.CancelledException;
import org.cashmatch.core.job.Monitor;
import org.cashmatch.core.lp.Amount;
import org.cashmatch.core.lp.Goal;
import org.cashmatch.core.lp.LossModel;
import org.cashmatch.core.lp.Lots;
import org.cashmatch.core.lp.Problem;
import org.cashmatch.core.lp.Purchase;
import org.cashmatch.core.machine.ByScenario;
import org.cashmatch.core.solver.Conflict.Liftable;
import org.junit.jupiter.api.Test;

/**
 * Cases small enough to work by hand. In the first, 100 is owed in year 2, and there is only a one-year bill: 0.95 today,
 * and next year 0.90, 0.92, 0.94 or 0.98.
 */
class OptimiserTest {
    private static final double NO_LIMIT = Double.POSITIVE_INFINITY;
    private static final Problem ROLLED = problem(
            4,
            List.of(
                    bill("bill", 0, Amount.of(0.95), 1),
                    bill("bill", 1, Amount.of(ByScenario.of(0.90, 0.92, 0.94, 0.98)), 2)),
            0,
            100);

    /** 10.5 is owed in year 1 and 20 in year 2, and a bill for each is on sale today. */
    private static final Problem LADDER =
            problem(1, List.of(bill("short", 0, Amount.of(0.9), 1), bill("long", 0, Amount.of(0.8), 2)), 10.5, 20);

    private static Purchase bill(String name, int period, Amount price, int paidIn) {
        return new Purchase(name, period, price, new int[] {paidIn}, new double[] {1}, NO_LIMIT, true);
    }

    private static Problem problem(int scenarios, List<Purchase> purchases, double first, double second) {
        double[] probabilities = new double[scenarios];
        Arrays.fill(probabilities, 1.0 / scenarios);
        return new Problem(
                probabilities,
                List.of("year 1", "year 2"),
                List.of(Amount.of(first), Amount.of(second)),
                purchases,
                List.of(),
                List.of(),
                Lots.ANY,
                0,
                second);
    }

    private static Answer.Found found(Problem problem, Goal goal) {
        Answer.Found found = (Answer.Found) new Optimiser(problem.model(), Monitor.SILENT).solve(goal, NO_LIMIT);
        assertThat(found.proven()).isTrue();
        return found;
    }

    private static Conflict<String> conflict(LossModel model, List<Liftable<String>> limits) {
        Optimiser optimiser = new Optimiser(model, Monitor.SILENT);
        return optimiser.explain((Answer.Infeasible) optimiser.solve(new Goal.LeastCost(0, 0), NO_LIMIT), limits);
    }

    @Test
    void leastCostCoversTheMeanOfTheDearestHalf() {
        // With x bills next year, the two dear scenarios average 0 when today's bills pay 0.96 x. The better of them is
        // then 0.02 x in surplus, and year 2 must have as much: x = 100 / 0.98. That beats covering the dearest price.
        double later = 100 / 0.98;
        assertThat(found(ROLLED, new Goal.LeastCost(0.5, 0)).decision())
                .containsExactly(new double[] {0.96 * later, later}, within(1e-9));
    }

    @Test
    void shadowPricesAreTheCostOfOwingOneMore() {
        assertThat(found(LADDER, new Goal.LeastCost(0, 0)).shadowPrices())
                .containsExactly(new double[] {0.9, 0.8}, within(1e-12));
    }

    @Test
    void aBpoeLimitBelowTheTopTieAimsUnderTheThreshold() {
        Answer.Found found = found(ROLLED, new Goal.LeastCostWithinBpoe(0.1, 0));
        assertThat(Audit.losses(ROLLED.model(), found.decision()).largest())
                .isCloseTo(-10 * ROLLED.tolerance(), within(1e-11));
        assertThat(ROLLED.cost(found.decision())).isCloseTo(0.95 * 98, within(1e-5));
    }

    @Test
    void aLargeBudgetBuysTheCheapestPlanOfBpoeZero() {
        Answer.Found found = found(ROLLED, new Goal.LeastBpoe(0, 500));
        assertThat(ROLLED.cost(found.decision())).isCloseTo(0.95 * 98, within(1e-5));
        assertThat(Audit.losses(ROLLED.model(), found.decision()).bpoe(0, ROLLED.tolerance()))
                .isZero();
    }

    @Test
    void aSmallBudgetBuysTheLeastExpectedLoss() {
        // The first 9.5 long bills level the two shortfalls; then 1.7 buys one bill of each kind.
        Answer.Found found = found(LADDER, new Goal.LeastBpoe(0, 0.8 * 9.5 + 1.7));
        assertThat(found.decision()).containsExactly(new double[] {1, 10.5}, within(1e-9));
        assertThat(found.remarks()).containsExactly(Remark.BPOE_IS_ONE);
    }

    @Test
    void lotsAreKept() {
        assertThat(found(LADDER.withLots(new Lots(2, 0, true)), new Goal.LeastCost(0, 0))
                        .decision())
                .containsExactly(11, 20);
        assertThat(found(LADDER.withLots(new Lots(2, 15, false)), new Goal.LeastCost(0, 0))
                        .decision())
                .containsExactly(new double[] {15, 20}, within(1e-9));
        assertThat(found(LADDER.withLots(new Lots(1, 0, false)), new Goal.LeastCvar(0, 7.6))
                        .decision())
                .containsExactly(new double[] {0, 9.5}, within(1e-9));
    }

    @Test
    void noPlanNamesTheFirstDateThatFails() {
        assertThat(conflict(LADDER.model().withBounds(1, 0, 0), List.of()).period())
                .isEqualTo(2);
        assertThat(conflict(LADDER.model().withBounds(0, 0, 0), List.of()).period())
                .isEqualTo(1);
    }

    @Test
    void noPlanNamesOnlyTheLimitsInTheWay() {
        List<Liftable<String>> limits = List.of(
                new Liftable<>("short", model -> model.withBounds(0, 0, NO_LIMIT)),
                new Liftable<>("long", model -> model.withBounds(1, 0, NO_LIMIT)));
        assertThat(conflict(LADDER.model().withBounds(0, 0, 11).withBounds(1, 0, 19), limits))
                .isEqualTo(new Conflict<>(List.of("long"), 2, true));
    }

    @Test
    void aTimeLimitLeavesAPlanWithinTheBudgetAndATrueGap() {
        Problem problem = new RandomCase(3, 30, 400, 1).problem.withLots(Lots.ANY);
        Goal goal = new Goal.LeastCvar(0.9, 500);
        double optimum = Audit.value(problem.model(), goal, found(problem, goal).decision());
        Answer.Found early = (Answer.Found) new Optimiser(problem.model(), Monitor.SILENT).solve(goal, 0);
        double distance = (Audit.value(problem.model(), goal, early.decision()) - optimum) / problem.largestLiability();
        assertThat(early.proven()).isFalse();
        assertThat(early.gap()).isGreaterThanOrEqualTo(distance);
    }

    @Test
    void cancellingEndsTheSolve() {
        assertThatThrownBy(() ->
                        new Optimiser(ROLLED.model(), Messages.CANCELLED).solve(new Goal.LeastCost(0.5, 0), NO_LIMIT))
                .isInstanceOf(CancelledException.class);
    }
}
