package org.cashmatch.core.api;

import java.util.List;
import java.util.Objects;
import org.cashmatch.core.frontier.Frontier;
import org.cashmatch.core.frontier.Sweep;
import org.cashmatch.core.fund.Fund;
import org.cashmatch.core.input.fault.Faults;
import org.cashmatch.core.input.fault.Transcript;
import org.cashmatch.core.input.scenario.ScenarioReader;
import org.cashmatch.core.job.InputException;
import org.cashmatch.core.job.Message;
import org.cashmatch.core.job.Monitor;
import org.cashmatch.core.job.Setting;
import org.cashmatch.core.planning.Aim;
import org.cashmatch.core.table.Column;
import org.cashmatch.core.table.ColumnNames;
import org.cashmatch.core.table.Table;
import org.jspecify.annotations.Nullable;

/** Frontier Sweep, or {@code frontier}: the best plan at each value of one parameter, tried on fresh scenarios if any. */
public final class FrontierSweep {
    private FrontierSweep() {}

    public static List<Column> frontierColumns(boolean withFreshScenarios) {
        return Frontier.columns(withFreshScenarios);
    }

    public static List<Column> plansColumns() {
        return Frontier.PLAN_COLUMNS;
    }

    /** Checks the settings and the columns, without reading a row. */
    public static void check(
            Table bonds,
            Table liabilities,
            Table scenarios,
            @Nullable Table fresh,
            FrontierSettings settings,
            Monitor monitor) {
        validate(fresh, settings);
        Faults faults = FundInputs.checkColumns(bonds, liabilities, scenarios, settings.shared, monitor);
        if (fresh != null) {
            faults.collect(() -> ScenarioReader.checkColumns(fresh, freshColumns(settings), null, monitor));
        }
        faults.throwIfAny();
    }

    public static FrontierResult run(
            Table bonds,
            Table liabilities,
            Table scenarios,
            @Nullable Table fresh,
            FrontierSettings settings,
            Monitor monitor) {
        validate(fresh, settings);
        Transcript transcript = new Transcript(monitor);
        FundInputs inputs = new FundInputs(bonds, liabilities, settings.shared, transcript);
        Fund fund = inputs.fund(scenarios);
        Fund renewed = fresh == null ? null : inputs.inFreshScenarios(fund, fresh, freshColumns(settings));
        Aim aim = settings.aim();
        Sweep.Range range = settings.range();
        Frontier frontier = Sweep.run(fund, renewed, aim, range, settings.shared.seconds(transcript), transcript);
        return new FrontierResult(frontier, aim, range.parameter(), transcript);
    }

    private static void validate(@Nullable Table fresh, FrontierSettings settings) {
        settings.validate();
        if (fresh == null
                && settings.freshColumns != null
                && !settings.freshColumns.asMap().isEmpty()) {
            throw new InputException(
                    Message.of(
                            Setting.MAP,
                            " names columns of fresh scenarios, and there are none. Give fresh scenarios, or remove the names."));
        }
    }

    private static ColumnNames freshColumns(FrontierSettings settings) {
        return Objects.requireNonNullElse(settings.freshColumns, settings.shared.scenarioColumns);
    }
}
