package org.cashmatch.workflows;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.cashmatch.workflows.knime.Knime;
import org.cashmatch.workflows.knime.NeedsKnime;
import org.cashmatch.workflows.knime.Run;
import org.junit.jupiter.api.Test;

/** Validated Plan. */
@NeedsKnime
class ValidatedTest {
    @Test
    void aModelInTheDialogIsTheSameAsOneAtThePort(Knime knime) throws Exception {
        Run run = knime.test("Validated").succeeding();

        // No plan that keeps the limit costs less than about 1,187.3, the optimum on very many scenarios.
        double cost = run.figure("Own model", "cost");
        assertThat(cost).isBetween(1187.3, 1187.3 * 1.015);
        assertThat(run.figure("Own model", "fresh_bpoe")).isLessThan(0.1);
        assertThat(run.figure("Connected model", "cost")).isCloseTo(cost, within(1e-6));
        assertThat(run.node("Own model").table("Stress").size()).isZero();
    }

    @Test
    void theExampleSavesSmallAndOpensAgainWithItsReport(Knime knime) throws Exception {
        assertThat(knime.saveExecuted("Validated plan")).isLessThan(5_000_000);

        Run reopened = knime.example("Validated plan").succeeding().warningOnly();
        assertThat(reopened.figure("The plan", "fresh_bpoe")).isLessThan(0.1);
        assertThat(reopened.figure("The plan", "cost_over_value")).isBetween(0.0, 0.1);
        assertThat(reopened.node("The plan").table("Stress").size()).isEqualTo(3);
        assertThat(reopened.node("The plan").view())
                .as("the settings that are at work")
                .contains("Largest bPOE (%)", "Carry percent")
                .doesNotContain("Alpha (confidence level, %)");
        assertThat(reopened.node("The plan").view())
                .contains("What to buy today", "data:image/png")
                .doesNotContain("(--");
    }
}
