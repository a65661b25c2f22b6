package org.cashmatch.core.ojalgo;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.cashmatch.core.job.CancelledException;
import org.cashmatch.core.job.InputException;
import org.cashmatch.core.job.Monitor;
import org.cashmatch.core.job.SpareThreads;
import org.cashmatch.core.lp.Amount;
import org.cashmatch.core.lp.Constraint;
import org.cashmatch.core.lp.Exposure;
import org.cashmatch.core.lp.Goal;
import org.cashmatch.core.lp.LossModel;
import org.cashmatch.core.lp.Lots;
import org.cashmatch.core.lp.Period;
import org.cashmatch.core.lp.RandomModel;
import org.cashmatch.core.lp.Terms;
import org.cashmatch.core.lp.Variable;
import org.cashmatch.core.machine.ByScenario;
import org.cashmatch.core.machine.Parallel;
import org.cashmatch.core.solver.Answer;
import org.cashmatch.core.solver.Audit;
import org.cashmatch.core.solver.Optimiser;
import org.cashmatch.core.solver.RandomCase;
import org.junit.jupiter.api.Test;

class SecondOpinionTest {
    private static final double INFINITE = Double.POSITIVE_INFINITY;
    private static final Goal DEDICATION = new Goal.LeastCost(0, 0);

    private final List<String> warnings = new ArrayList<>();

    /** 250 are owed. A small bond costs 49 and pays 50; a large one, of which there are 4, costs 95 and pays 100. */
    private static LossModel twoBonds(int scenarios, Lots lots) {
        Terms income = new Terms(new int[] {0, 1}, new double[] {50, 100});
        double[] probabilities = new double[scenarios];
        Arrays.fill(probabilities, 1.0 / scenarios);
        return new LossModel(
                probabilities,
                List.of(new Variable("small", 49, 0, INFINITE, true), new Variable("large", 95, 0, 4, true)),
                List.of(new Period(
                        new Amount(250, ByScenario.zeros(scenarios)), List.of(new Exposure(income, Amount.of(-1))))),
                List.of(),
                List.of(new Constraint("few", Terms.of(0, 1), -INFINITE, 10)),
                lots,
                0,
                250);
    }

    private Answer solve(LossModel model, Goal goal) {
        Monitor monitor = warnings::add;
        return new SecondOpinion(model, new Optimiser(model, monitor), monitor).solve(goal, INFINITE);
    }

    @Test
    void solvesWithAndWithoutLots() {
        assertThat(((Answer.Found) solve(twoBonds(1, Lots.ANY), DEDICATION)).decision())
                .containsExactly(new double[] {0, 2.5}, within(1e-9));
        Answer.Found whole = (Answer.Found) solve(twoBonds(1, new Lots(2, 0, true)), DEDICATION);
        assertThat(whole.decision()).containsExactly(1, 2);
        assertThat(whole.proven()).isTrue();
        assertThat(((Answer.Found) solve(twoBonds(1, new Lots(1, 0, true)), DEDICATION)).decision())
                .containsExactly(5, 0);
        assertThat(warnings).isEmpty();
    }

    @Test
    void underAHostItSearchesOnOneThread() {
        SpareThreads host = new SpareThreads(8, Runnable::run);
        assertThat(host.lendTo(OjAlgoRun::search).getWorkerPriorities()).hasSize(1);
        assertThat(OjAlgoRun.search().getWorkerPriorities()).hasSize(Parallel.threads());

        Answer.Found whole = (Answer.Found) host.lendTo(() -> solve(twoBonds(1, new Lots(2, 0, true)), DEDICATION));
        assertThat(whole.decision()).containsExactly(1, 2);
        assertThat(whole.proven()).isTrue();
    }

    @Test
    void whatItGivesKeepsEveryLimitAndIsProvenOnlyWhereItIsBest() {
        int agreed = 0;
        for (int seed = 0; seed < 150; seed++) {
            RandomCase bonds = new RandomCase(seed, 5, 10, seed % 4 == 0 ? 1 : 1e8);
            RandomModel general = RandomModel.plain(seed, 5, 10);
            LossModel model = (seed % 2 == 0 ? bonds.problem.model() : general.model).withLots(Lots.ANY);
            Goal goal = seed % 2 == 0 ? bonds.goal : general.goal;
            warnings.clear();
            Answer ours = new Optimiser(model, Monitor.SILENT).solve(goal, INFINITE);
            Answer theirs = solve(model, goal);
            assertThat(theirs).as("seed %d", seed).hasSameClassAs(ours);
            if (theirs instanceof Answer.Found found && found.proven()) {
                double best = Audit.value(model, goal, ((Answer.Found) ours).decision());
                double size = goal instanceof Goal.LeastBpoe ? 1 : Math.max(model.scale(), Math.abs(best));
                assertThat(Audit.value(model, goal, found.decision()))
                        .as("seed %d", seed)
                        .isCloseTo(best, within(1e-6 * size));
            }
            agreed += warnings.isEmpty() ? 1 : 0;
        }
        assertThat(agreed).isGreaterThan(140);
    }

    @Test
    void aDecisionThatBreaksAnyLimitIsNotTaken() {
        LossModel model = twoBonds(1, new Lots(1, 0, true));
        assertThat(keeps(model, DEDICATION, 5, 0)).isTrue();
        assertThat(keeps(model, DEDICATION, 4, 0)).as("risk").isFalse();
        assertThat(keeps(model, DEDICATION, 11, 0)).as("constraint").isFalse();
        assertThat(keeps(model, DEDICATION, 1, 2)).as("count").isFalse();
        assertThat(keeps(model, new Goal.LeastCvar(0, 244), 5, 0)).as("budget").isFalse();
        assertThat(keeps(model, new Goal.LeastCostWithinBpoe(0.5, 0), 5, 0))
                .as("a tie")
                .isFalse();
    }

    private static boolean keeps(LossModel model, Goal goal, double... decision) {
        return new Candidate(model, goal, decision, Monitor.SILENT).keepsAllLimits();
    }

    @Test
    void refusesAtTheStartWhatOjAlgoCannotSolve() {
        assertThatThrownBy(() -> solve(twoBonds(60_000, Lots.ANY), DEDICATION))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll("60,003 rows", "too many for ojAlgo", "--solver");
        assertThatThrownBy(() -> solve(twoBonds(2, new Lots(1, 0, false)), new Goal.LeastBpoe(0, 300)))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("no linear program");
    }

    @Test
    void stopsWhenAsked() {
        LossModel model = twoBonds(500, Lots.ANY);
        Monitor cancelling = new Monitor() {
            private boolean started;

            @Override
            public void warn(String message) {}

            @Override
            public void progress(String phase, double fraction) {
                started = true;
            }

            @Override
            public boolean isCancelled() {
                return started;
            }
        };
        assertThatThrownBy(() -> new SecondOpinion(model, new Optimiser(model, cancelling), cancelling)
                        .solve(DEDICATION, INFINITE))
                .isInstanceOf(CancelledException.class);
        Answer late =
                new SecondOpinion(model, new Optimiser(model, Monitor.SILENT), Monitor.SILENT).solve(DEDICATION, 1e-9);
        assertThat(late instanceof Answer.Found found ? !found.proven() : ((Answer.Stopped) late).late())
                .isTrue();
    }
}
