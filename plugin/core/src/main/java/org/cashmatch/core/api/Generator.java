package org.cashmatch.core.api;

import java.time.LocalDate;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import org.cashmatch.core.input.bond.Bonds;
import org.cashmatch.core.input.bond.Link;
import org.cashmatch.core.input.bond.list.BondReader;
import org.cashmatch.core.input.bond.list.BondTable;
import org.cashmatch.core.input.curve.Curve;
import org.cashmatch.core.input.curve.CurveReader;
import org.cashmatch.core.input.scenario.Scenarios;
import org.cashmatch.core.input.scenario.TimeGrid;
import org.cashmatch.core.job.Message;
import org.cashmatch.core.job.Monitor;
import org.cashmatch.core.market.ModelTable;
import org.cashmatch.core.market.RateModel;
import org.cashmatch.core.market.TodaysMarket;
import org.cashmatch.core.market.bonds.ExpectedInflation;
import org.cashmatch.core.market.bonds.LaterBonds;
import org.cashmatch.core.market.bonds.LaterSales;
import org.cashmatch.core.market.bonds.TodaysPrices;
import org.cashmatch.core.table.Column;
import org.cashmatch.core.table.Table;
import org.cashmatch.core.text.Words;
import org.jspecify.annotations.Nullable;

/** Draws scenarios of bond prices from the Hull-White model that fits a curve. */
public final class Generator {
    private Generator() {}

    /** Gives the scenarios, and the bonds with their missing prices taken from the curve. */
    public static PricedScenarios run(Table bonds, Table curve, GeneratorSettings settings, Monitor monitor) {
        return run(bonds, curve, null, null, settings, monitor);
    }

    /**
     * The same with optional tables.
     *
     * @param realCurve today's real yields, to draw inflation too
     * @param model the {@code parameter} and {@code value} of a rate model
     */
    public static PricedScenarios run(
            Table bonds,
            Table curve,
            @Nullable Table realCurve,
            @Nullable Table model,
            GeneratorSettings settings,
            Monitor monitor) {
        settings.validate();
        Steps steps = new Steps();
        Supplier<TodaysMarket> today =
                steps.attempt(() -> market(bonds, curve, realCurve, settings, settings.reading(), monitor));
        Supplier<RateModel> rates = steps.attempt(() -> settings.model(model, RateModel.ROUND, monitor));
        steps.throwIfAny();
        double step = settings.exactStep(settings.step(), today.get().bonds());
        TodaysMarket market = today.get().sellingAfter(settings.sellAfter, step, monitor);
        monitor.note(Message.of(rates.get() + ", to year " + Words.number(TimeGrid.time(step, settings.periods()))
                        + ", with seed " + settings.seed() + ".")
                .as(Message.Kind.ASSUMPTION));
        Scenarios scenarios = market.simulation(rates.get(), step, settings.periods(), monitor)
                .draw(settings.count(), settings.seed(), monitor);
        boolean added = market.bonds().inFileOrder().size()
                        > today.get().bonds().inFileOrder().size()
                || market.bonds().inFileOrder().stream().anyMatch(LaterBonds::isDefault);
        return new PricedScenarios(bondTable(market.bonds(), bonds, settings.reading()), scenarios.asTable(), added);
    }

    /** Reads what scenarios are drawn from, adds the bonds for later purchases and fills in missing prices. */
    static TodaysMarket market(
            Table bonds,
            Table curve,
            @Nullable Table realCurve,
            GeneratorSettings settings,
            MarketReading reading,
            Monitor monitor) {
        Double percent = settings.inflationPercent;
        ExpectedInflation.checkOneSource(percent, realCurve != null);
        boolean linked = percent != null || realCurve != null;
        Steps steps = new Steps();
        Bonds listed = steps.read(
                bonds,
                table -> settings.readBonds(
                        table, reading.bonds().withIndices(index -> linked && index.equals(Link.INFLATION)), monitor));
        LocalDate settle = listed == null
                ? reading.bonds().settle()
                : listed.bindingDate(reading.bonds().settle());
        CurveExtension extension = reading.extension();
        Supplier<Curve> nominal =
                steps.attempt(() -> extension.of(CurveReader.read(curve, reading.curve(), settle, monitor)));
        Curve real = steps.read(
                realCurve,
                table -> extension.of(CurveReader.read(table, settings.realCurveChoice(reading), settle, monitor)));
        steps.throwIfAny();
        Bonds given = Objects.requireNonNull(listed);
        Curve today = nominal.get();
        ExpectedInflation inflation = real != null
                ? ExpectedInflation.between(today, real, monitor)
                : percent != null ? ExpectedInflation.atRate(percent, monitor) : null;
        TodaysPrices.compare(given, today, inflation, curve.name(), monitor);
        Bonds all = settings.laterBonds.addTo(given, linked, settings.datedLater, monitor);
        if (!linked) {
            settings.warnOfIdleInflation(monitor);
        }
        Bonds priced = TodaysPrices.fill(all, today, inflation, monitor);
        return new TodaysMarket(priced, today, inflation, settings.datedLater, extension == CurveExtension.ZERO);
    }

    /**
     * Checks the settings and the tables' columns without reading a row, and gives the columns of {@link
     * PricedScenarios#bonds}. Those of the scenarios are named for bonds, and so are not known before the run.
     */
    public static List<Column> bondColumns(Table bonds, Table curve, GeneratorSettings settings, Monitor monitor) {
        return bondColumns(bonds, curve, null, null, settings, monitor);
    }

    /** The same with the optional tables of {@link #run(Table, Table, Table, Table, GeneratorSettings, Monitor)}. */
    public static List<Column> bondColumns(
            Table bonds,
            Table curve,
            @Nullable Table realCurve,
            @Nullable Table model,
            GeneratorSettings settings,
            Monitor monitor) {
        return bondColumns(bonds, curve, realCurve, model, settings, settings.reading(), monitor);
    }

    static List<Column> bondColumns(
            Table bonds,
            Table curve,
            @Nullable Table realCurve,
            @Nullable Table model,
            GeneratorSettings settings,
            MarketReading reading,
            Monitor monitor) {
        settings.validate();
        ExpectedInflation.checkOneSource(settings.inflationPercent, realCurve != null);
        Steps steps = new Steps();
        Supplier<Bonds> none = steps.attempt(() -> BondReader.withoutRows(bonds, reading.bonds(), monitor));
        steps.check(() -> CurveReader.checkColumns(curve, reading.curve(), monitor));
        if (realCurve != null) {
            steps.check(() -> CurveReader.checkColumns(realCurve, settings.realCurveChoice(reading), monitor));
        }
        steps.read(model, table -> new ModelTable(table, settings.modelColumns, monitor));
        steps.throwIfAny();
        return bondTable(none.get(), bonds, reading).columns();
    }

    /** Bonds with maturities in years may join dated ones, and only text holds both. */
    static Table bondTable(Bonds all, Table given, MarketReading reading) {
        Column.Type maturity =
                switch (BondReader.maturityType(given, reading.bonds())) {
                    case NUMBER, INTEGER -> Column.Type.NUMBER;
                    case TEXT, DATE -> Column.Type.TEXT;
                };
        return BondTable.of(reading.bonds().sales() ? LaterSales.withMaySell(all) : all, maturity);
    }
}
