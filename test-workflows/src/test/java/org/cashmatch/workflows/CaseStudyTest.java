package org.cashmatch.workflows;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.cashmatch.workflows.knime.Knime;
import org.cashmatch.workflows.knime.NeedsKnime;
import org.cashmatch.workflows.knime.Run;
import org.cashmatch.workflows.report.TableReport;
import org.junit.jupiter.api.Test;

/**
 * The workflows on {@code data/scenarios.csv}, or on its first 40 scenarios with unequal probabilities. The optima are
 * those of HiGHS on the whole linear or mixed-integer program. Nothing here depends on which optimal plan is found.
 */
@NeedsKnime
class CaseStudyTest {
    private static final double LEAST_COST = 1172.641994;
    private static final double MONEY = 1e-3;

    @Test
    void theThreeOptimisersMeetOnOneFrontier(Knime knime) throws Exception {
        Run run = knime.test("Case study").succeeding();

        assertThat(run.node("Case study").table("Scenarios").size()).isEqualTo(200 * 120);
        assertThat(run.figure("Least cost", "cost")).isCloseTo(LEAST_COST, within(MONEY));
        assertThat(run.figure("Least cost", "due_now")).isEqualTo(100);
        assertThat(run.node("Least cost").variables()).containsEntry("cashmatch_status", "optimal");
        assertThat(run.node("Least cost").message()).contains("only 20 scenarios", "on fresh scenarios");
        assertThat(run.node("Least cost").view())
                .contains("Alpha (confidence level, %)")
                .doesNotContain("Largest bPOE (%)", "Carry percent");
        assertThat(run.figure("Least CVaR", "budget")).isEqualTo(run.figure("Least cost", "cost"));
        assertThat(run.figure("Least CVaR", "cvar")).isCloseTo(0, within(1e-4));
        assertThat(run.figure("Least bPOE", "bpoe")).isCloseTo(0.1, within(1e-4));
        Figures.assertClose(
                run.node("Frontier").table("Frontier").numbers("bpoe"), 1e-5, 1, 0.758329, 0.397262, 0.145204, 0);

        assertThat(run.figure("Evaluated plan", "cost")).isCloseTo(LEAST_COST, within(MONEY));
        assertThat(run.figure("Evaluated plan", "cvar")).isCloseTo(0, within(1e-4));
        TableReport measures = run.node("Measured losses").table("Measures");
        Figures.assertClose(measures.numbers("cvar"), 1e-4, 0);
        for (String label : new String[] {"Least cost", "Least CVaR", "Least bPOE", "Evaluated plan", "Frontier"}) {
            assertThat(run.node(label).images()).as(label).hasSize(1);
        }
    }

    @Test
    void filteredShuffledAndRenamedTablesGiveTheSameOptimum(Knime knime) throws Exception {
        Run run = knime.test("Data preparation").succeeding();

        assertThat(run.figure("Least cost", "scenarios")).isEqualTo(40);
        assertThat(run.figure("Least cost", "cost")).isCloseTo(1156.435703, within(MONEY));
    }

    @Test
    void aLoopDrivesAlphaAndTheThreshold(Knime knime) throws Exception {
        TableReport summaries =
                knime.test("Loop").succeeding().node("Summaries").onlyTable();

        assertThat(summaries.numbers("alpha")).containsExactly(0.0, 0.9125, 0.999, 0.9, 0.9);
        Figures.assertClose(
                summaries.numbers("cost"), MONEY, 1161.574365, 1172.821046, 1173.972900, 1147.959089, 1184.990812);
    }

    @Test
    void mandatesAndSurplusRulesReachTheSolver(Knime knime) throws Exception {
        Run run = knime.test("Mandates").succeeding();

        assertThat(run.figure("Holdings, caps and defaults", "cost")).isCloseTo(1042.164498, within(MONEY));
        assertThat(run.figure("Issuer share", "cost")).isCloseTo(1043.282458, within(MONEY));
        assertThat(run.figure("Issuer share, least bPOE", "bpoe")).isCloseTo(0.507342, within(1e-5));
        assertThat(run.figure("Four bonds", "cost")).isCloseTo(1179.983435, within(0.1));
        assertThat(run.figure("Reinvested", "cost")).isCloseTo(1123.312587, within(MONEY));
        assertThat(run.figure("Carry at 3%", "cost")).isCloseTo(1166.597678, within(MONEY));
    }
}
