package org.cashmatch.core.api;

import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Supplier;
import org.cashmatch.core.fund.FreshScenarios;
import org.cashmatch.core.fund.Fund;
import org.cashmatch.core.fund.Groups;
import org.cashmatch.core.input.bond.Bond;
import org.cashmatch.core.input.bond.Bonds;
import org.cashmatch.core.input.bond.list.BondReader;
import org.cashmatch.core.input.fault.Faults;
import org.cashmatch.core.input.liability.Liabilities;
import org.cashmatch.core.input.liability.LiabilityReader;
import org.cashmatch.core.input.scenario.ScenarioReader;
import org.cashmatch.core.input.scenario.Scenarios;
import org.cashmatch.core.job.Monitor;
import org.cashmatch.core.table.ColumnNames;
import org.cashmatch.core.table.Table;
import org.jspecify.annotations.Nullable;

/** Reads the tables of a fund, and reports the faults of all of them together. */
final class FundInputs {
    private final MatchSettings settings;
    private final Monitor monitor;
    private final Steps steps = new Steps();
    private final Supplier<Bonds> bonds;
    private final Supplier<Liabilities> liabilities;

    /** Null where the bonds could not be read. */
    private @Nullable List<String> bondNames;

    /** Reads the two tables. Their faults are thrown when a fund is asked for. */
    FundInputs(Table bondTable, Table liabilityTable, MatchSettings settings, Monitor monitor) {
        this.settings = settings;
        this.monitor = monitor;
        settings.warnOfDoubts(monitor);
        bonds = steps.attempt(() -> {
            Bonds read = BondReader.read(bondTable, settings.bondChoice(), monitor);
            bondNames = read.inFileOrder().stream().map(Bond::name).toList();
            return read;
        });
        liabilities = steps.attempt(() -> LiabilityReader.read(liabilityTable, settings.liabilityColumns, monitor));
    }

    /** The faults of the columns, found without reading a row. */
    static Faults checkColumns(
            Table bonds, Table liabilities, @Nullable Table scenarios, MatchSettings settings, Monitor monitor) {
        Faults faults = new Faults();
        faults.collect(() -> {
            BondReader.checkColumns(bonds, settings.bondChoice(), monitor);
            List<String> columns = BondReader.withoutRows(bonds, settings.bondChoice(), Monitor.SILENT)
                    .columns();
            settings.rules().maxShares().keySet().forEach(column -> Groups.column(column, columns, bonds.name()));
        });
        faults.collect(() -> LiabilityReader.checkColumns(liabilities, settings.liabilityColumns, monitor));
        if (scenarios != null) {
            faults.collect(() -> ScenarioReader.checkColumns(scenarios, settings.scenarioColumns, null, monitor));
        }
        return faults;
    }

    /** Reads a further table. Its result is there once a fund has been given. */
    <T> Supplier<T> also(Supplier<T> reading) {
        return steps.attempt(reading);
    }

    Fund fund(Table scenarioTable) {
        Supplier<Scenarios> scenarios =
                also(() -> ScenarioReader.read(scenarioTable, settings.scenarioColumns, bondNames, monitor));
        steps.throwIfAny();
        return Fund.withScenarios(bonds.get(), liabilities.get(), scenarios.get(), settings.rules(), monitor);
    }

    Fund fundOfToday(OptionalDouble step) {
        steps.throwIfAny();
        return Fund.today(bonds.get(), liabilities.get(), step, settings.rules(), monitor);
    }

    Fund inFreshScenarios(Fund fund, Table fresh, ColumnNames names) {
        return FreshScenarios.of(
                fund, liabilities.get(), ScenarioReader.read(fresh, names, bondNames, monitor), monitor);
    }
}
