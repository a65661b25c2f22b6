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

    /** The costs are those that the first release gave, which saved this workflow. */
    @Test
    void aDateInTheReaderStopsNoNodeThatRanWithoutIt(Knime knime) throws Exception {
        Run run = knime.test("Date in the reader").succeeding();

        assertThat(run.figure("Plan in tenths", "cost")).isCloseTo(93_203.443531, within(0.01));
        assertThat(run.figure("Test in tenths", "cost")).isCloseTo(93_203.443531, within(0.01));
        assertThat(run.figure("Plan for another date", "cost")).isCloseTo(92_784.710736, within(0.01));
        assertThat(run.figure("Test with no date", "cost")).isCloseTo(92_784.710736, within(0.01));
        assertThat(run.figure("Dedication in tenths", "cost")).isCloseTo(93_944.503537, within(0.01));
        assertThat(run.figure("Dedication with no date", "cost")).isCloseTo(93_944.503537, within(0.01));

        assertThat(run.node("Plan in tenths").message()).contains("2026-01-02, is not used", "whole months");
        assertThat(run.node("Plan for another date").table("Ledger").cells("date"))
                .contains("2027-03-02");
        assertThat(run.node("Dedication with no date").table("Ledger").cells("date"))
                .contains("2027-01-02");
    }
}
