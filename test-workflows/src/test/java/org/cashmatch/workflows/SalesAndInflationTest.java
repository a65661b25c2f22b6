package org.cashmatch.workflows;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.cashmatch.workflows.Figures.assertClose;

import org.cashmatch.workflows.knime.Knime;
import org.cashmatch.workflows.knime.NeedsKnime;
import org.cashmatch.workflows.knime.Run;
import org.cashmatch.workflows.report.TableReport;
import org.junit.jupiter.api.Test;

/** Sales, indices and fitted rate models, on cases that are short enough to work out here. */
@NeedsKnime
class SalesAndInflationTest {
    private static final double EXACT = 1e-6;

    @Test
    void salesAndInflation(Knime knime) throws Exception {
        Run run = knime.test("Sales and inflation").succeeding();

        // The two units that are held pay too late, so they are sold at 1% below 90.
        assertThat(run.figure("Sells today", "cost")).isCloseTo(95 - 2 * 89.1, within(EXACT));
        assertClose(run.node("Sells today").table("Plan").numbers("units"), EXACT, 1, -2);

        // A linked payment of 100 takes one linked bond at 99, or as many fixed ones at 95 as prices rise.
        assertThat(run.figure("Expected inflation", "cost")).isCloseTo(95 * 1.02, within(EXACT));
        assertThat(run.figure("From the real curve", "cost")).isCloseTo(95 * 1.05 / 1.02, within(EXACT));
        assertThat(run.figure("Ladder", "cost")).isCloseTo(99, within(EXACT));
        assertThat(run.node("Draws inflation").table("Scenarios").numbers("inflation"))
                .doesNotHaveDuplicates();
        assertThat(run.figure("Hedged", "cost")).isCloseTo(99, within(EXACT));

        TableReport fit = run.node("Fit").table("Fit");
        assertClose(
                fit.numbers("model_move_percent"),
                0.05,
                fit.numbers("history_move_percent").stream()
                        .mapToDouble(move -> move)
                        .toArray());
        assertThat(run.node("Fitted model").table("Priced bonds").cells("bond"))
                .contains("30Y after 1Y", "30Y after 2Y");
        assertThat(run.node("Replay").table("Scenarios").numbers("scenario"))
                .hasSize(19)
                .containsOnly(1.0);
        assertThat(run.node("Replay").table("Priced bonds").cells("bond")).contains("30Y after 1Y");
    }
}
