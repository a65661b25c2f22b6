package org.cashmatch.core.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.cashmatch.core.api.Sheets.numbers;
import static org.cashmatch.core.api.TwoYearFund.BONDS;
import static org.cashmatch.core.api.TwoYearFund.OWED;
import static org.cashmatch.core.api.TwoYearFund.SCENARIOS;

import org.cashmatch.core.job.InputException;
import org.cashmatch.core.job.Monitor;
import org.cashmatch.core.job.Solver;
import org.cashmatch.core.job.Status;
import org.junit.jupiter.api.Test;

class SolverChoiceTest {
    private static MatchSettings by(Solver solver) {
        return new MatchSettings().solver(solver);
    }

    private static PlanResult cheapest(Solver solver) {
        return MinCost.run(BONDS, OWED, SCENARIOS, new MinCostSettings(by(solver)).alpha(0.5), Monitor.SILENT);
    }

    private static double[] frontier(Solver solver) {
        FrontierSettings settings = new FrontierSettings(by(solver)).points(5);
        return numbers(
                FrontierSweep.run(BONDS, OWED, SCENARIOS, null, settings, Monitor.SILENT)
                        .frontier(),
                "bpoe");
    }

    @Test
    void ojAlgoFindsTheSamePlanAndSaysSo() {
        PlanResult theirs = cheapest(Solver.OJALGO);
        assertThat(theirs.status()).isEqualTo(Status.OPTIMAL);
        assertThat(theirs.cost()).isCloseTo(cheapest(Solver.AUTO).cost(), within(1e-7));
        assertThat(theirs.notes()).anyMatch(note -> note.startsWith("ojAlgo finds"));
    }

    @Test
    void ojAlgoFindsTheSameFrontier() {
        assertThat(frontier(Solver.OJALGO)).containsExactly(frontier(Solver.AUTO), within(1e-6));
    }

    @Test
    void anEvaluationHasNoUseForASolver() {
        assertThatThrownBy(() -> new EvaluateSettings(by(Solver.OJALGO)).validate())
                .isInstanceOf(InputException.class)
                .hasMessageContaining("--solver");
    }
}
