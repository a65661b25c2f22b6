package org.cashmatch.workflows;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.cashmatch.workflows.knime.Knime;
import org.cashmatch.workflows.knime.NeedsKnime;
import org.cashmatch.workflows.knime.Run;
import org.junit.jupiter.api.Test;

/** What travels from the reader to the nodes that follow, and what those do where a setting is left unset. */
@NeedsKnime
class ConventionsTest {
    @Test
    void datesAndReports(Knime knime) throws Exception {
        Run run = knime.test("Dates and reports").failingOnly("Spoiled path");

        // One bill at 98 and 16/32 pays both columns of the year, at its middle.
        assertThat(run.figure("Date of the table", "cost")).isCloseTo(98.5, within(1e-9));
        assertThat(run.node("Date of the table").table("Ledger").cells("date")).containsExactly("2026-07-01");
        assertThat(run.figure("Date of the table", "liability_value")).isCloseTo(100 / Math.sqrt(1.05), within(0.05));
        assertThat(run.messageOnLoading("Date of the table")).isEmpty();
        assertThat(run.messageOnLoading("Another date")).contains("2026-01-02", "2026-01-05", "\"Settlement date\"");
        assertThat(run.messageOnLoading("Spoiled path")).contains("Apply", "knime://knime.workflow/../data/absent.csv");

        assertThat(knime.testFolder("Dates and reports").resolveSibling("saved report.html"))
                .content(UTF_8)
                .as("the report, with what the reader assumed")
                .contains("flat-curve.csv")
                .isEqualTo(run.node("Date of the table").view());

        // The least cost of the case study, by HiGHS.
        assertThat(run.figure("No budget", "budget")).isCloseTo(1182.844876, within(1e-3));
        assertThat(run.node("No budget").message()).contains("\"Budget\" is not set", "1,182.84");
        assertThat(run.figure("With confidence", "confidence")).isEqualTo(0.95);
        assertThat(run.figure("With confidence", "cvar")).isNegative();
    }
}
