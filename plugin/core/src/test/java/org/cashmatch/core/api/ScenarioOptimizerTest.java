package org.cashmatch.core.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.cashmatch.core.api.Sheets.cells;
import static org.cashmatch.core.api.Sheets.numbers;
import static org.cashmatch.core.api.Sheets.table;

import java.util.List;
import org.cashmatch.core.api.FrontierSettings.Minimize;
import org.cashmatch.core.job.InputException;
import org.cashmatch.core.job.Message;
import org.cashmatch.core.job.Monitor;
import org.cashmatch.core.job.Solver;
import org.cashmatch.core.job.Status;
import org.cashmatch.core.table.Table;
import org.junit.jupiter.api.Test;

/**
 * With a share {@code w} in shares and the rest in gold, the three losses are {@code 0.3 w - 0.1}, {@code 0.1 - 0.2 w} and
 * {@code -0.3 w}. The largest is least at {@code w = 0.4}, where it is 0.02.
 */
class ScenarioOptimizerTest {
    private static final Table RETURNS =
            table("returns", "date,shares,gold", "2024-01-01,-20%,0.1", "2024-01-02,0.1,-0.1", "2024-01-03,0.3,0");
    private static final Table COSTS = table("variables", "variable,cost", "shares,-0.06", "GOLD,-0.01");

    private static ScenarioOptimizerSettings portfolio() {
        return new ScenarioOptimizerSettings().returns(true).sum(1);
    }

    private static DecisionResult run(
            Table losses, Table variables, Table constraints, ScenarioOptimizerSettings settings) {
        return ScenarioOptimizer.run(losses, variables, constraints, settings, Monitor.SILENT);
    }

    private static void assertRefused(Table losses, Table variables, Table constraints, String... words) {
        assertThatThrownBy(() -> run(losses, variables, constraints, portfolio()))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll(words);
    }

    @Test
    void leastCvarByEitherSolver() {
        for (Solver solver : Solver.values()) {
            DecisionResult result = run(RETURNS, null, null, portfolio().solver(solver));
            assertThat(result.status()).isEqualTo(Status.OPTIMAL);
            assertThat(numbers(result.decision(), "value")).containsExactly(new double[] {0.4, 0.6}, within(1e-9));
            assertThat(result.cvar()).isCloseTo(0.02, within(1e-9));
            assertThat(numbers(result.losses(), "loss"))
                    .containsExactly(new double[] {0.02, 0.02, -0.12}, within(1e-9));
            assertThat(cells(result.losses(), "label")).containsExactly("2024-01-01", "2024-01-02", "2024-01-03");
            assertThat(result.decision().columns()).isEqualTo(DecisionResult.decisionColumns());
            assertThat(result.summary().columns()).isEqualTo(DecisionResult.summaryColumns());
            assertThat(result.losses().columns()).isEqualTo(DecisionResult.lossesColumns());
        }
    }

    @Test
    void theThreeProblemsMeet() {
        DecisionResult richest =
                run(RETURNS, COSTS, null, portfolio().minimize(Minimize.COST).threshold(0.05));
        assertThat(richest.variables().get("shares")).isCloseTo(0.5, within(1e-8));
        assertThat(richest.cost()).isCloseTo(-0.035, within(1e-9));
        assertThat(run(RETURNS, COSTS, null, portfolio().budget(-0.035)).cvar()).isCloseTo(0.05, within(1e-8));
        // The losses are then 0.05, 0 and -0.15, so the worst two average 0.025.
        ScenarioOptimizerSettings bpoe = portfolio().minimize(Minimize.BPOE).threshold(0.025);
        assertThat(run(RETURNS, COSTS, null, bpoe.budget(-0.035)).bpoe()).isCloseTo(2 / 3.0, within(1e-6));
    }

    @Test
    void unitsDoNotMatter() {
        for (double money : new double[] {1e-9, 1e12}) {
            DecisionResult result = run(RETURNS, null, null, portfolio().sum(money));
            assertThat(result.status()).isEqualTo(Status.OPTIMAL);
            assertThat(result.cvar()).isCloseTo(0.02 * money, withinPercentage(1e-5));
        }
    }

    /** Nothing but the constant is forced, and the best decision's losses are a trillion times that. */
    @Test
    void aSureGainIsTakenToItsBound() {
        Table losses = table("losses", "constant,a,b", "1e-3,-3,1", "0,1,-1");
        Table bounds = table("variables", "variable,upper", "a,1e9", "b,inf");
        DecisionResult result = run(losses, bounds, null, new ScenarioOptimizerSettings());
        assertThat(result.status()).isEqualTo(Status.OPTIMAL);
        assertThat(result.cvar()).isCloseTo(-1e9, withinPercentage(1e-5));
    }

    /** The losses are the largest of {@code 4 + h} and {@code -h}, and {@code 1 + h}; their mean is least at -2. */
    @Test
    void aScenariosRowsCountWithTheirLargest() {
        Table losses = table(
                "losses", "scenario,period,probability,constant,h", "up,1,0.75,4,1", "down,1,0.25,1,1", "up,2,,0,-1");
        Table free = table("variables", "variable,lower", "h,none");
        DecisionResult result = run(losses, free, null, new ScenarioOptimizerSettings().alpha(0));
        assertThat(result.variables()).containsOnlyKeys("h");
        assertThat(result.variables().get("h")).isCloseTo(-2, within(1e-9));
        assertThat(result.cvar()).isCloseTo(0.75 * 2 - 0.25, within(1e-9));
        assertThat(cells(result.losses(), "scenario")).containsExactly("up", "down");
        assertThat(result.warningMessages())
                .anyMatch(warning -> warning.toString().contains("\"period\" holds numbers"));
    }

    @Test
    void aVariableOfTheConstraintsAloneIsNoPartOfTheSum() {
        Table variables = table("variables", "variable,lower,upper", "slack,0,0.1");
        Table constraints = table("constraints", "constraint,lower,upper,shares,slack", "floor,0.7,,1,1");
        assertThat(numbers(run(RETURNS, variables, constraints, portfolio()).decision(), "value"))
                .containsExactly(new double[] {0.6, 0.4, 0.1}, within(1e-9));
    }

    @Test
    void aConflictNamesJustTheLimitsThatMakeIt() {
        Table variables = table("variables", "variable,lower,upper", "gold,0.5,0.9");
        Table constraints =
                table("constraints", "constraint,lower,upper,shares,gold", "harmless,,5,1,1", "bold,0.6,,1,");
        DecisionResult result = run(RETURNS, variables, constraints, portfolio());
        assertThat(result.status()).isEqualTo(Status.INFEASIBLE);
        assertThat(result.reason())
                .contains("\"bold\"", "--sum", "lower bound of \"gold\"")
                .doesNotContain("harmless", "upper");
        assertThat(result.values()).containsEntry("cvar", null).containsEntry("reason", result.reason());
        assertThat(result.decision().rowCount()).hasValue(0);
        assertThat(new Report().html(result)).contains("&quot;bold&quot;");
    }

    @Test
    void aBudgetOrALimitOnRiskThatIsTooTightGivesWhatCouldBeHad() {
        assertThat(run(RETURNS, COSTS, null, portfolio().budget(-0.07)).reason())
                .contains("--budget", "is -0.06.");
        assertThat(run(RETURNS, COSTS, null, portfolio().minimize(Minimize.COST))
                        .reason())
                .contains("--threshold", "is 0.02.");
    }

    @Test
    void anUnboundedProblemNamesItsVariable() {
        Table losses = table("losses", "risky,sure", "1,-1", "-1,-2");
        DecisionResult result =
                run(losses, table("variables", "variable,upper", "risky,1"), null, new ScenarioOptimizerSettings());
        assertThat(result.status()).isEqualTo(Status.UNBOUNDED);
        assertThat(result.reason()).contains("CVaR", "\"sure\"");
    }

    @Test
    void doingNothingIsPointedOut() {
        DecisionResult result = run(RETURNS, null, null, new ScenarioOptimizerSettings().returns(true));
        assertThat(result.warningMessages())
                .map(Message::toString)
                .anyMatch(text -> text.contains("Every variable is 0"));
    }

    @Test
    void namesStayTextInTheReport() {
        Table losses = table("losses", "<script>,b", "1,2");
        assertThat(new Report().html(run(losses, null, null, new ScenarioOptimizerSettings().sum(1))))
                .contains("&lt;script&gt;", "data:image/png")
                .doesNotContain("<script>");
    }

    @Test
    void slipsAreRefusedWithTheirPlace() {
        assertRefused(table("losses", "a,b", "1,2", "3,x"), null, null, "row 2", "\"b\"", "not a number");
        assertRefused(table("losses", "a,b", "1,oops", "3,4"), null, null, "row 1", "\"b\"", "not a number");
        assertRefused(table("losses", "a,b", "1,", "3,4"), null, null, "row 1", "\"b\"", "empty");
        assertRefused(table("losses", "a,a", "1,2"), null, null, "\"a\"", "twice");
        assertRefused(table("losses", "who", "me"), null, null, "no column of numbers");
        assertRefused(table("losses", "a,b"), null, null, "no rows");
        assertRefused(RETURNS, table("variables", "variable", "silver"), null, "\"silver\"", "\"gold\"");
        assertRefused(RETURNS, table("variables", "variable", "gold", "Gold"), null, "row 2", "earlier row");
        assertRefused(RETURNS, table("variables", "variable,upper", "gold,-1"), null, "\"upper\"", "lower bound of 0");
        assertRefused(RETURNS, null, table("constraints", "constraint,upper,silver", "c,1,1"), "\"silver\"");
        assertRefused(RETURNS, null, table("constraints", "constraint,gold", "c,1"), "\"lower\" or \"upper\"");
    }

    @Test
    void noSettingIsIgnored() {
        for (ScenarioOptimizerSettings settings : List.of(
                portfolio().budget(1),
                portfolio().minimize(Minimize.COST),
                portfolio().maxBpoe(0.1),
                portfolio().sum(Double.NaN))) {
            assertThatThrownBy(() -> run(RETURNS, null, null, settings)).isInstanceOf(InputException.class);
        }
    }
}
