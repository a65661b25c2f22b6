package org.cashmatch.core.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.cashmatch.core.job.Monitor;
import org.cashmatch.core.lp.Goal;
import org.cashmatch.core.lp.Lots;
import org.cashmatch.core.lp.Problem;
import org.cashmatch.core.machine.Deadline;
import org.cashmatch.core.machine.Threads;
import org.cashmatch.core.ojalgo.Oracle;
import org.cashmatch.core.risk.LossDistribution;
import org.cashmatch.core.solver.search.BpoeSearch;
import org.cashmatch.core.solver.search.CostSearch;
import org.cashmatch.core.solver.search.CvarSearch;
import org.cashmatch.core.solver.search.SearchResult;
import org.junit.jupiter.api.Test;

/** What must hold for any problem, tried on seeded random ones. */
class OptimiserPropertiesTest {
    private static final double NO_LIMIT = Double.POSITIVE_INFINITY;

    private static Answer solve(Problem problem, Goal goal) {
        return new Optimiser(problem.model(), Monitor.SILENT).solve(goal, NO_LIMIT);
    }

    private static double value(Problem problem, Goal goal, Answer answer) {
        return answer instanceof Answer.Found found ? Audit.value(problem.model(), goal, found.decision()) : NO_LIMIT;
    }

    /** The search alone, with the bound that it proves. */
    private static SearchResult bySimplex(Problem problem, Goal goal) {
        Engine engine = new Engine(problem.model(), new Deadline(Monitor.SILENT, Double.POSITIVE_INFINITY));
        if (goal instanceof Goal.LeastCost cost) {
            return engine.minimise(new CostSearch(engine.solver, 1 - cost.alpha(), cost.threshold()));
        } else if (goal instanceof Goal.LeastCvar cvar) {
            return engine.minimise(new CvarSearch(engine.solver, 1 - cvar.alpha(), cvar.budget()));
        }
        Goal.LeastBpoe bpoe = (Goal.LeastBpoe) goal;
        return engine.minimise(new BpoeSearch(engine.solver, bpoe.threshold(), bpoe.budget()));
    }

    /** On this path the last solve, at alpha 0, follows an edge that takes the level to -1e8 times the liabilities. */
    @Test
    void aLevelThatRunsOffDoesNotLoosenTheProof() {
        Problem problem = new RandomCase(1557, 12, 60, 1).problem.withLots(Lots.ANY);
        Optimiser optimiser = new Optimiser(problem.model(), Monitor.SILENT);
        for (double alpha : List.of(0.999999, 0.4544693107716109, 0.999999, 0.1433332204533585, 0.0)) {
            Goal goal = new Goal.LeastCost(alpha, 0);
            double optimum = problem.cost(Oracle.solve(problem.model(), goal).orElseThrow());
            assertThat(value(problem, goal, optimiser.solve(goal, NO_LIMIT))).isCloseTo(optimum, within(1e-6));
        }
    }

    /** Here the factors are off by 1e-9, and a direction that is not refined meets a kink that is only rounding. */
    @Test
    void roundingIsNotPivotedOn() {
        Problem problem = new RandomCase(10559, 12, 60, 1).problem.withLots(Lots.ANY);
        Goal goal = new Goal.LeastCvar(0, 20.6);
        double optimum = Audit.figure(
                problem.model(), goal, Oracle.solve(problem.model(), goal).orElseThrow());
        assertThat(value(problem, goal, solve(problem, goal))).isCloseTo(optimum, within(1e-8));
    }

    @Test
    void theSimplexAgreesWithOjAlgo() {
        int infeasible = 0;
        int compared = 0;
        for (int seed = 0; seed < 600; seed++) {
            RandomCase drawn = new RandomCase(seed, 6, 12, 1);
            Problem problem = drawn.problem.withLots(Lots.ANY);
            if (drawn.goal instanceof Goal.LeastCostWithinBpoe) {
                continue;
            }
            SearchResult ours = bySimplex(problem, drawn.goal);
            Optional<double[]> theirs = Oracle.solve(problem.model(), drawn.goal);
            if (ours.isInfeasible()) {
                assertThat(theirs).as("seed %d", seed).isEmpty();
                infeasible++;
            } else if (!(drawn.goal instanceof Goal.LeastBpoe && (ours.value() == 0 || ours.value() == 1))) {
                // At a bPOE of 0 or 1, problem (14) need not give a plan.
                double scale = drawn.goal instanceof Goal.LeastBpoe ? 1 : problem.largestLiability();
                double optimum = Audit.figure(problem.model(), drawn.goal, theirs.orElseThrow());
                assertThat(Audit.value(problem.model(), drawn.goal, ours.decision()))
                        .as("seed %d", seed)
                        .isCloseTo(optimum, within(1e-6 * scale));
                assertThat(ours.bound()).as("seed %d", seed).isCloseTo(optimum, within(1e-6 * scale));
                compared++;
            }
        }
        assertThat(infeasible).isGreaterThan(20);
        assertThat(compared).isGreaterThan(250);
    }

    @Test
    void problemsFiveSevenAndEightMeetOnOneFrontier() {
        int met = 0;
        for (int seed = 0; seed < 300; seed++) {
            Problem problem = new RandomCase(seed, 10, 80, 1).problem.withLots(Lots.ANY);
            if (!(solve(problem, new Goal.LeastCost(0.75, 1)) instanceof Answer.Found cheapest)) {
                continue;
            }
            double budget = problem.cost(cheapest.decision());
            LossDistribution losses = Audit.losses(problem.model(), cheapest.decision());
            // The paper's Statement 2: a CVaR within one threshold keeps the bPOE of any higher one below 1 - alpha.
            assertThat(losses.bpoe(1.001, 0)).isLessThan(0.25);
            if (budget > problem.setAside() && losses.largest() > 1.001) {
                Goal seven = new Goal.LeastCvar(0.75, budget);
                Goal eight = new Goal.LeastBpoe(1, budget);
                assertThat(value(problem, seven, solve(problem, seven)))
                        .as("seed %d", seed)
                        .isCloseTo(1, within(1e-6));
                assertThat(value(problem, eight, solve(problem, eight)))
                        .as("seed %d", seed)
                        .isCloseTo(0.25, within(1e-6));
                met++;
            }
        }
        assertThat(met).isGreaterThan(30);
    }

    @Test
    void aBpoeLimitImpliesTheCvarLimit() {
        int checked = 0;
        for (int seed = 0; seed < 150; seed++) {
            Problem problem = new RandomCase(seed, 8, 30, 1).problem;
            Goal six = new Goal.LeastCostWithinBpoe(0.2, 1);
            if (solve(problem, six) instanceof Answer.Found found) {
                Audit.value(problem.model(), six, found.decision());
                // The paper's Statement 1.
                assertThat(Audit.losses(problem.model(), found.decision()).cvar(0.8))
                        .isLessThanOrEqualTo(1 + problem.tolerance());
                checked++;
            }
        }
        assertThat(checked).isGreaterThan(75);
    }

    @Test
    void aWarmSolveEndsWhereAColdOneDoes() {
        for (int seed = 0; seed < 60; seed++) {
            RandomCase drawn = new RandomCase(seed, 10, 300, 1);
            Problem problem = drawn.problem;
            Optimiser warm = new Optimiser(problem.model(), Monitor.SILENT);
            for (Goal goal : List.of(
                    drawn.goal,
                    new Goal.LeastCvar(0.3, 400),
                    new Goal.LeastBpoe(30, 250),
                    new Goal.LeastCost(0.95, 5),
                    new Goal.LeastCvar(0, 25),
                    drawn.goal)) {
                double cold = value(problem, goal, solve(problem, goal));
                assertThat(value(problem, goal, warm.solve(goal, NO_LIMIT)))
                        .as("seed %d, %s", seed, goal)
                        .isCloseTo(cold, within(2e-6 * (goal instanceof Goal.LeastBpoe ? 1 : 1000)));
            }
        }
    }

    @Test
    void aLeapBetweenTailsEndsWhereAColdSolveDoes() {
        int proven = 0;
        for (int seed = 0; seed < 12; seed++) {
            Problem problem = new RandomCase(seed, 10, 6000, 1).problem.withLots(Lots.ANY);
            Optimiser warm = new Optimiser(problem.model(), Monitor.SILENT);
            for (double alpha : new double[] {0.7, 0.999, 0, 0.999999}) {
                Goal goal = new Goal.LeastCost(alpha, 0);
                if (warm.solve(goal, NO_LIMIT) instanceof Answer.Found found) {
                    assertThat(found.gap()).as("seed %d, %s", seed, goal).isLessThan(1e-8);
                    assertThat(Audit.value(problem.model(), goal, found.decision()))
                            .as("seed %d, %s", seed, goal)
                            .isCloseTo(value(problem, goal, solve(problem, goal)), within(1e-5));
                    proven++;
                }
            }
        }
        assertThat(proven).isGreaterThan(24);
    }

    @Test
    void theNumberOfThreadsChangesNoBit() {
        List<RandomCase> large = IntStream.range(0, 12)
                .mapToObj(seed -> new RandomCase(seed, 8, 12_000, 1))
                .filter(drawn -> drawn.problem.scenarios() > 5000)
                .toList();
        assertThat(large).hasSizeGreaterThan(2);
        Goal goal = new Goal.LeastCvar(0.8, 300);
        for (RandomCase drawn : large) {
            assertThat(unitsOn(5, drawn.problem, goal)).isEqualTo(unitsOn(1, drawn.problem, goal));
        }
    }

    private static double[] unitsOn(int threads, Problem problem, Goal goal) {
        return Threads.with(threads, () -> ((Answer.Found) solve(problem, goal)).decision());
    }
}
