package org.cashmatch.workflows;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.cashmatch.workflows.Figures.assertClose;

import org.cashmatch.workflows.knime.Knime;
import org.cashmatch.workflows.knime.NeedsKnime;
import org.cashmatch.workflows.knime.Run;
import org.cashmatch.workflows.report.NodeReport;
import org.cashmatch.workflows.report.TableReport;
import org.junit.jupiter.api.Test;

/** The workflows whose results are published, or short enough to work out here. */
@NeedsKnime
class SmallCasesTest {
    private static final double EXACT = 1e-6;

    @Test
    void dedication(Knime knime) throws Exception {
        Run run = knime.test("Dedication").succeeding().warningOnly();

        // The case of Cornuejols and Tütüncü, Optimization Methods in Finance, solved by HiGHS.
        assertThat(run.figure("Surplus kept", "cost")).isCloseTo(93944.5035, within(1e-2));
        assertThat(knime.testFolder("Dedication").resolveSibling("problem.mps"))
                .content()
                .containsSubsequence("ROWS", "COLUMNS", "RHS", "ENDATA");
        // The LINGO manual's model PBOND costs 195.7265, of which 10 is due now.
        assertThat(run.figure("Whole units", "cost")).isCloseTo(185.7265, within(1e-3));
        // Settlement is six London business days before a coupon of 3, so the buyer is paid for its last nine days.
        assertThat(run.figure("Ex-dividend", "cost")).isCloseTo(2 * (101 - 3.0 * 9 / 184), within(EXACT));
        assertThat(run.node("Ex-dividend").table("Ledger").cells("date")).containsExactly("2027-03-03");

        assertThat(run.figure("First run", "cost")).isCloseTo(95 + 2 * 90, within(EXACT));
        // The two units of Z2 pay 200 of the 250, and half a new bond pays the rest.
        assertThat(run.figure("Second run", "cost")).isCloseTo(96 / 2.0, within(EXACT));
    }

    @Test
    void pricing(Knime knime) throws Exception {
        Run run = knime.test("Pricing").succeeding().warningOnly();

        NodeReport generator = run.node("No volatility");
        assertClose(generator.table("Priced bonds").numbers("price"), EXACT, 96, 4 * 0.96 + 104 * 0.91);
        TableReport forward = generator.table("Scenarios");
        assertThat(forward.numbers("time")).containsExactly(1.0, 2.0, 1.0, 2.0);
        double inOneYear = (4 * 0.91 + 104 * 0.85) / 0.96;
        double inTwoYears = (4 * 0.85 + 104 * 0.8) / 0.91;
        assertClose(forward.numbers("Note"), EXACT, inOneYear, inTwoYears, inOneYear, inTwoYears);

        TableReport paths = run.node("Priced paths").table("Scenarios");
        assertThat(paths.cells("scenario")).containsExactly("high", "low");
        assertClose(paths.numbers("Bill"), EXACT, 100 / 1.05, 100 / 1.02);
        assertClose(paths.numbers("Note"), EXACT, 4 / 1.05 + 104 / (1.06 * 1.06), 4 / 1.02 + 104 / (1.03 * 1.03));
    }

    @Test
    void riskMeasures(Knime knime) throws Exception {
        Run run = knime.test("Risk measures").succeeding();

        // Year 1 has 90 to buy 1.05 bills at 80, 90, 94 or 98, and year 2 has 5 to spare.
        assertClose(run.node("Typed plan").table("Losses").numbers("loss"), EXACT, -5, 4.5, 8.7, 12.9);
        assertThat(run.figure("Typed plan", "cost")).isCloseTo(0.9 * 95, within(EXACT));
        assertThat(run.figure("Typed plan", "cvar")).isCloseTo((8.7 + 12.9) / 2, within(EXACT));
        // The two worst losses and 0.8 of the third have a mean of 9.
        assertThat(run.figure("Typed plan", "bpoe")).isCloseTo(2.8 / 4, within(EXACT));

        TableReport plain = run.node("Plain").table("Measures");
        assertClose(plain.numbers("var"), EXACT, 4);
        assertClose(plain.numbers("cvar"), EXACT, (10 + 10 + 0.5 * 4) / 2.5);
        assertClose(plain.numbers("poe"), EXACT, 0.2);
        // 10, 10, 4 and 2 have a mean of 6.5.
        assertClose(plain.numbers("bpoe"), EXACT, 0.4);
        assertThat(run.node("Plain").variables()).containsEntry("cashmatch_var", "4.0");

        TableReport byDesk = run.node("By desk").table("Measures");
        assertThat(byDesk.cells("desk")).containsExactly("a", "b");
        assertClose(byDesk.numbers("cvar"), EXACT, 5, 6);
        // For b, 6 with weight 1/2 and -2 with weight 1/14 have a mean of 5.
        assertClose(byDesk.numbers("bpoe"), EXACT, 0.5, 1 / 2.0 + 1 / 14.0);
    }

    @Test
    void failuresAndWarnings(Knime knime) throws Exception {
        Run run = knime.test("Failures and warnings")
                .failingOnly(
                        "Missing column",
                        "No plan",
                        "Alpha of 95",
                        "Empty table",
                        "Missing cell",
                        "Missing file",
                        "Not a number");

        assertThat(run.node("Missing column").message()).contains("Bonds table", "maturity");
        assertThat(run.node("No plan").message()).contains("year 2", "Carry percent");
        assertThat(run.node("Alpha of 95").message())
                .contains("\"Alpha\"", "0.95")
                .doesNotContain("--alpha");
        assertThat(run.node("Empty table").message()).contains("Scenarios table", "no rows");
        assertThat(run.node("Missing cell").message()).contains("Liabilities table", "row 2", "amount");
        assertThat(run.node("Missing file").message()).contains("absent.csv");
        assertThat(run.node("Not a number").message()).contains("row 6", "Bill", "#N/A");

        assertThat(run.node("No budget").message())
                .contains("\"Budget\" is 0", "No plan within this budget has a bPOE below 1");
        assertThat(run.node("Stray column").message()).contains("Noet", "probabilities sum to 8");
        // 96/98 bills now and 100/98 in a year: at the two worst prices the losses are 200/98 and its negative.
        assertThat(run.figure("Stray column", "cost")).isCloseTo(95 * 96 / 98.0, within(EXACT));
    }
}
