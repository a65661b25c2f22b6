package org.cashmatch.workflows;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Comparator;
import java.util.List;
import org.cashmatch.workflows.knime.Knime;
import org.cashmatch.workflows.knime.NeedsKnime;
import org.cashmatch.workflows.knime.Run;
import org.cashmatch.workflows.report.TableReport;
import org.junit.jupiter.api.Test;

/**
 * The examples, as unpacked from the archive that users import, and what their annotations promise. The costs on
 * generated scenarios are those of HiGHS on the same scenarios, with cash flows and rows that were built apart from ours.
 */
@NeedsKnime
class ExamplesTest {
    @Test
    void caseStudy(Knime knime) throws Exception {
        Run run = knime.example("Case study").succeeding();

        assertThat(run.figure("Least cost", "cost")).isCloseTo(1182.844876, within(1e-3));
        assertThat(run.figure("Least CVaR at that cost", "cvar")).isCloseTo(0, within(1e-4));
        assertThat(run.figure("Least bPOE at that cost", "bpoe")).isCloseTo(0.1, within(1e-4));
        List<Double> frontier = run.node("bPOE by budget").table("Frontier").numbers("bpoe");
        assertThat(frontier).hasSize(20).isSortedAccordingTo(Comparator.reverseOrder());
        assertThat(frontier.get(0)).isCloseTo(1, within(1e-3));
        assertThat(frontier.get(19)).isLessThan(0.1);
    }

    @Test
    void fitThenValidate(Knime knime) throws Exception {
        Run run =
                knime.example("Fit then validate").succeeding().warningOnly("Fitted to 200", "Promised and delivered");

        assertThat(run.figure("Test of the fit to 200", "bpoe")).isEqualTo(1);
        assertThat(run.figure("Fitted to 10,000", "cost")).isCloseTo(1187.208723, within(1e-3));
        assertKeepsItsPromise(run, "Test of the fit to 10,000");
        TableReport frontier = run.node("Promised and delivered").table("Frontier");
        assertThat(frontier.numbers("bpoe")).last().isEqualTo(0.0);
        assertThat(frontier.numbers("fresh_bpoe")).hasSize(8).allMatch(delivered -> delivered > 0.1);
    }

    @Test
    void ownTables(Knime knime) throws Exception {
        Run run = knime.example("Own tables").succeeding().warningOnly();

        // The published optimum of Luenberger's case.
        assertThat(run.figure("Cheapest match", "cost")).isCloseTo(2381.14, within(0.005));
    }

    @Test
    void pension(Knime knime) throws Exception {
        Run run = knime.example("Pension").succeeding().warningOnly();

        assertThat(run.node("10,000 to fit to").table("Scenarios").size()).isEqualTo(10_000 * 160);
        double cost = run.figure("Least cost", "cost");
        assertThat(cost).isCloseTo(6_481_634_162.0, within(5e3));
        TableReport orders = run.node("Today's orders").onlyTable();
        assertThat(orders.cells("date")).containsOnly("2024-09-10");
        assertThat(orders.numbers("expected_outlay").stream().reduce(0.0, Double::sum))
                .isCloseTo(cost, within(1.0));
        assertKeepsItsPromise(run, "Test");
    }

    private static void assertKeepsItsPromise(Run run, String evaluator) {
        assertThat(run.figure(evaluator, "bpoe_low")).isLessThan(0.1);
        assertThat(run.figure(evaluator, "bpoe_high")).isBetween(0.1, 0.15);
    }
}
