package org.cashmatch.workflows;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.cashmatch.workflows.Figures.assertClose;

import java.util.List;
import org.cashmatch.workflows.knime.Knime;
import org.cashmatch.workflows.knime.NeedsKnime;
import org.cashmatch.workflows.knime.Run;
import org.junit.jupiter.api.Test;

/** The Scenario Optimizer. */
@NeedsKnime
class AnyLossTest {
    @Test
    void twoAssetsInTwoScenarios(Knime knime) throws Exception {
        Run run = knime.test("Any loss").failingOnly("No sum");

        // With a weight w on the first, the returns are 0.3 w - 0.1 and 0.1 - 0.2 w, and the worse is best where they
        // meet.
        for (String solver : List.of("Even", "Second opinion")) {
            assertClose(run.node(solver).table("Decision").numbers("value"), 1e-6, 0.4, 0.6);
            assertThat(run.figure(solver, "cvar")).isCloseTo(-0.02, within(1e-6));
        }
        assertThat(run.node("Second opinion").view())
                .as("a view in a component")
                .contains("ojAlgo");
        assertThat(run.node("Even").view())
                .contains("data:image/png", "Alpha (confidence level, %)")
                .doesNotContain("ojAlgo", "<script");
        assertThat(run.node("No sum").message())
                .contains("unbounded", "\"Sum\"")
                .doesNotContain("--");
    }

    @Test
    void thePortfolioExampleKeepsItsLimits(Knime knime) throws Exception {
        Run run = knime.example("Portfolio").succeeding().warningOnly();

        String best = "Best return within the limit";
        List<Double> weights = run.node(best).table("Decision").numbers("value");
        assertThat(weights.stream().reduce(0.0, Double::sum)).isCloseTo(1, within(1e-9));
        assertThat(weights.get(0) + weights.get(1)).as("shares").isLessThanOrEqualTo(0.6);
        assertThat(run.figure(best, "cvar")).isCloseTo(0.1, within(1e-6)).isGreaterThan(run.figure("Safest", "cvar"));
    }
}
