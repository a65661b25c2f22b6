package org.cashmatch.core.api;

import java.time.LocalDate;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.function.Supplier;
import org.cashmatch.core.fund.FreshScenarios;
import org.cashmatch.core.fund.Fund;
import org.cashmatch.core.fund.Groups;
import org.cashmatch.core.fund.flows.Outlook;
import org.cashmatch.core.input.bond.Bond;
import org.cashmatch.core.input.bond.Bonds;
import org.cashmatch.core.input.bond.list.BondReader;
import org.cashmatch.core.input.curve.Curve;
import org.cashmatch.core.input.curve.CurveReader;
import org.cashmatch.core.input.fault.Faults;
import org.cashmatch.core.input.liability.Liabilities;
import org.cashmatch.core.input.liability.LiabilityReader;
import org.cashmatch.core.input.scenario.ScenarioReader;
import org.cashmatch.core.input.scenario.Scenarios;
import org.cashmatch.core.job.InputException;
import org.cashmatch.core.job.Message;
import org.cashmatch.core.job.Monitor;
import org.cashmatch.core.job.Setting;
import org.cashmatch.core.market.bonds.ExpectedInflation;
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

    private final Set<String> indices = new TreeSet<>();
    private @Nullable LocalDate settle;
    private final @Nullable Curve curve;

    /** Reads the bonds, the liabilities and any curve. Their faults are thrown when a fund is asked for. */
    FundInputs(Table bondTable, Table liabilityTable, MatchSettings settings, Monitor monitor) {
        this(bondTable, liabilityTable, settings, true, monitor);
    }

    /** @param mayLink false where the run is known to have no index, so that linked bonds need not be read */
    FundInputs(Table bondTable, Table liabilityTable, MatchSettings settings, boolean mayLink, Monitor monitor) {
        this.settings = settings;
        this.monitor = monitor;
        settings.warnOfDoubts(monitor);
        settle = settings.settle;
        bonds = steps.attempt(() -> {
            Bonds read = BondReader.read(bondTable, settings.bondChoice().withIndices(index -> mayLink), monitor);
            bondNames = read.inFileOrder().stream().map(Bond::name).toList();
            indices.addAll(read.indices());
            settle = read.bindingDate(settings.settle);
            return read;
        });
        liabilities = steps.attempt(() -> {
            Liabilities read =
                    LiabilityReader.read(liabilityTable, settings.liabilityColumns, settings.paidAt.share(), monitor);
            indices.addAll(read.indices());
            return read;
        });
        curve = curve(settings.curve, settings.curveSettings);
    }

    private @Nullable Curve curve(@Nullable Table table, CurveSettings quoted) {
        Curve read = steps.read(table, given -> CurveReader.read(given, quoted.choice(), settle, monitor));
        return read == null ? null : settings.extension.of(read);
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
        Table curve = settings.curve;
        if (curve != null) {
            faults.collect(() -> CurveReader.checkColumns(curve, settings.curveSettings.choice(), monitor));
        }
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
        return withFund(scenarioTable, fund -> fund);
    }

    /** Gives the fund to work that may find fault with its dates. */
    <T> T withFund(Table scenarioTable, Function<Fund, T> work) {
        Supplier<Scenarios> scenarios =
                also(() -> ScenarioReader.read(scenarioTable, settings.scenarioColumns, bondNames, indices, monitor));
        steps.throwIfAny();
        return datedIfPossible(
                given -> work.apply(Fund.withScenarios(
                        given,
                        liabilities.get(),
                        scenarios.get(),
                        settings.rules(),
                        new Outlook(curve, null),
                        monitor)),
                monitor);
    }

    /**
     * A date that came with the bonds only labels the results, unless a bond or a liability falls on a date. Work that is
     * refused for such a date, which its user never gave it, is done without.
     */
    private <T> T datedIfPossible(Function<Bonds, T> work, Monitor told) {
        Bonds given = bonds.get();
        try {
            return work.apply(given);
        } catch (InputException dated) {
            boolean needed = settings.settle != null
                    || given.anyDated()
                    || liabilities.get().isDated();
            if (needed || given.settle() == null || !isAboutTheDate(dated)) {
                throw dated;
            }
            try {
                T result = work.apply(given.undated());
                told.warn(Message.of(
                        given.name() + ": its date, " + given.settle()
                                + ", is not used, so all goes by times in years. ",
                        dated.refusal()));
                return result;
            } catch (InputException undated) {
                throw isAboutTheDate(undated) ? dated : undated;
            }
        }
    }

    private static boolean isAboutTheDate(InputException refused) {
        return refused.refusal().settings().contains(Setting.SETTLE);
    }

    /** Reads what a dedication says of inflation, and throws the faults of all tables. Null where it says nothing. */
    @Nullable
    ExpectedInflation inflation(DedicateSettings dedication) {
        Curve real = curve(dedication.realCurve, dedication.realCurveSettings);
        steps.throwIfAny();
        if (real != null) {
            return ExpectedInflation.between(Objects.requireNonNull(curve), real, monitor);
        }
        return dedication.inflationPercent == null
                ? null
                : ExpectedInflation.atRate(dedication.inflationPercent, monitor);
    }

    /** Whether any bond or liability follows an index. */
    boolean isLinked() {
        return !indices.isEmpty();
    }

    Fund fundOfToday(DedicateSettings dedication, @Nullable DoubleUnaryOperator inflation, Monitor told) {
        steps.throwIfAny();
        return datedIfPossible(
                given -> Fund.today(
                        given,
                        liabilities.get(),
                        dedication.step,
                        settings.rules(dedication.linkedOnly),
                        new Outlook(curve, inflation),
                        told),
                told);
    }

    Fund inFreshScenarios(Fund fund, Table fresh, ColumnNames names) {
        return FreshScenarios.of(
                fund, liabilities.get(), ScenarioReader.read(fresh, names, bondNames, indices, monitor), monitor);
    }
}
