package org.cashmatch.core.api;

import java.util.Objects;
import java.util.OptionalDouble;
import org.cashmatch.core.api.FrontierSettings.Minimize;
import org.cashmatch.core.input.fault.InputLimits;
import org.cashmatch.core.job.InputException;
import org.cashmatch.core.job.Setting;
import org.cashmatch.core.job.Solver;
import org.cashmatch.core.planning.Aim;
import org.cashmatch.core.table.ColumnNames;

/** The settings of {@link ScenarioOptimizer}. */
public final class ScenarioOptimizerSettings {
    private final Targets targets = new Targets();
    private Minimize minimize = Minimize.CVAR;
    boolean returns;
    OptionalDouble sum = OptionalDouble.empty();
    Solver solver = Solver.AUTO;
    double timeLimit = Double.POSITIVE_INFINITY;
    ColumnNames lossColumns = ColumnNames.NONE;
    ColumnNames variableColumns = ColumnNames.NONE;
    ColumnNames constraintColumns = ColumnNames.NONE;

    /** What is made least. By default, CVaR. */
    public ScenarioOptimizerSettings minimize(Minimize figure) {
        minimize = figure;
        return this;
    }

    /** Whether the table holds gains, its constant too. Thresholds and results are losses all the same. */
    public ScenarioOptimizerSettings returns(boolean gains) {
        returns = gains;
        return this;
    }

    /** Makes the variables add up to this, as the weights of a portfolio do to 1. */
    public ScenarioOptimizerSettings sum(double total) {
        sum = OptionalDouble.of(total);
        return this;
    }

    /** The level of VaR and CVaR, from 0 to below 1. Default 0.9. */
    public ScenarioOptimizerSettings alpha(double level) {
        targets.alpha = level;
        return this;
    }

    /** For least cost: limits the threshold's bPOE, from 0 to below 1. Set this or alpha, not both. */
    public ScenarioOptimizerSettings maxBpoe(double probability) {
        targets.maxBpoe = probability;
        return this;
    }

    /** The loss whose POE and bPOE count; for least cost, also the most that CVaR may be. Default 0. */
    public ScenarioOptimizerSettings threshold(double loss) {
        targets.threshold = loss;
        return this;
    }

    /** For least CVaR or bPOE: the most that the decision may cost, of any sign. By default there is no limit. */
    public ScenarioOptimizerSettings budget(double cost) {
        targets.budget = cost;
        return this;
    }

    public ScenarioOptimizerSettings solver(Solver choice) {
        solver = choice;
        return this;
    }

    /** Stops the search after so many seconds, with the best decision so far. By default there is no limit. */
    public ScenarioOptimizerSettings timeLimit(double seconds) {
        timeLimit = seconds;
        return this;
    }

    /** The user's names for {@code scenario}, {@code probability} and {@code constant}. */
    public ScenarioOptimizerSettings lossColumns(ColumnNames names) {
        lossColumns = names;
        return this;
    }

    /** The user's names for {@code variable}, {@code lower}, {@code upper} and {@code cost}. */
    public ScenarioOptimizerSettings variableColumns(ColumnNames names) {
        variableColumns = names;
        return this;
    }

    /** The user's names for {@code constraint}, {@code lower} and {@code upper}. */
    public ScenarioOptimizerSettings constraintColumns(ColumnNames names) {
        constraintColumns = names;
        return this;
    }

    /** Throws an {@link InputException} where a setting cannot be used. */
    public void validate() {
        sum.ifPresent(total -> finite(Setting.SUM, total));
        Ranges.require(timeLimit > 0, Setting.TIME_LIMIT, timeLimit, "above 0 seconds");
        aim();
    }

    /** Unlike a fund's, this budget may be absent or negative. */
    Aim aim() {
        Aim aim = targets.aimWithoutBudget(Aim.Figure.valueOf(minimize.name()));
        if (targets.budget != null) {
            finite(Setting.BUDGET, targets.budget);
        }
        return aim.with(Aim.Swept.BUDGET, Objects.requireNonNullElse(targets.budget, Double.POSITIVE_INFINITY));
    }

    private static void finite(Setting setting, double value) {
        Ranges.require(Math.abs(value) <= InputLimits.MAGNITUDE, setting, value, "a finite number");
    }
}
