package org.cashmatch.core.api;

import java.util.List;
import java.util.Objects;
import java.util.OptionalDouble;
import org.cashmatch.core.bond.Bond;
import org.cashmatch.core.bond.BondReader;
import org.cashmatch.core.bond.Bonds;
import org.cashmatch.core.cell.Faults;
import org.cashmatch.core.job.Monitor;
import org.cashmatch.core.liability.Liabilities;
import org.cashmatch.core.liability.LiabilityReader;
import org.cashmatch.core.matching.FreshScenarios;
import org.cashmatch.core.matching.Fund;
import org.cashmatch.core.matching.Groups;
import org.cashmatch.core.scenario.ScenarioReader;
import org.cashmatch.core.scenario.Scenarios;
import org.cashmatch.core.table.ColumnNames;
import org.cashmatch.core.table.Table;
import org.jspecify.annotations.Nullable;

/** Reads the tables of a fund, and reports the faults of all of them together. */
final class FundInputs {
    private final MatchSettings settings;
    private final Monitor monitor;
    private final Faults faults = new Faults();
    private @Nullable Bonds bonds;
    private @Nullable Liabilities liabilities;
    private @Nullable Scenarios scenarios;

    /** Reads the tables. Their faults are thrown when a fund is asked for. */
    FundInputs(
            Table bondTable,
            Table liabilityTable,
            @Nullable Table scenarioTable,
            MatchSettings settings,
            Monitor monitor) {
        this.settings = settings;
        this.monitor = monitor;
        faults.collect(() -> bonds = BondReader.read(bondTable, settings.bondColumns, settings.settle, monitor));
        faults.collect(() -> liabilities = LiabilityReader.read(liabilityTable, settings.liabilityColumns, monitor));
        if (scenarioTable != null) {
            faults.collect(() -> scenarios = readScenarios(scenarioTable, settings.scenarioColumns));
        }
    }

    /** The faults of the columns, found without reading a row. */
    static Faults checkColumns(
            Table bonds, Table liabilities, @Nullable Table scenarios, MatchSettings settings, Monitor monitor) {
        Faults faults = new Faults();
        faults.collect(() -> {
            BondReader.checkColumns(bonds, settings.bondColumns, monitor);
            List<String> columns = BondReader.withoutRows(bonds, settings.bondColumns, Monitor.SILENT)
                    .columns();
            settings.rules().maxShares().keySet().forEach(column -> Groups.column(column, columns, bonds.name()));
        });
        faults.collect(() -> LiabilityReader.checkColumns(liabilities, settings.liabilityColumns, monitor));
        if (scenarios != null) {
            faults.collect(() -> ScenarioReader.checkColumns(scenarios, settings.scenarioColumns, null, monitor));
        }
        return faults;
    }

    /** For the faults of further tables. */
    Faults faults() {
        return faults;
    }

    Fund fund() {
        faults.throwIfAny();
        return Fund.withScenarios(
                Objects.requireNonNull(bonds),
                Objects.requireNonNull(liabilities),
                Objects.requireNonNull(scenarios),
                settings.rules(),
                monitor);
    }

    Fund fundOfToday(OptionalDouble step) {
        faults.throwIfAny();
        return Fund.today(
                Objects.requireNonNull(bonds), Objects.requireNonNull(liabilities), step, settings.rules(), monitor);
    }

    Fund inFreshScenarios(Fund fund, Table fresh, ColumnNames names) {
        return FreshScenarios.of(fund, Objects.requireNonNull(liabilities), readScenarios(fresh, names), monitor);
    }

    private Scenarios readScenarios(Table table, ColumnNames names) {
        List<String> wanted = bonds == null
                ? null
                : bonds.inFileOrder().stream().map(Bond::name).toList();
        return ScenarioReader.read(table, names, wanted, monitor);
    }
}
