package org.cashmatch.core.api;

import java.util.List;
import java.util.function.Supplier;
import org.cashmatch.core.input.bond.Bonds;
import org.cashmatch.core.input.bond.list.BondReader;
import org.cashmatch.core.input.bond.list.BondTable;
import org.cashmatch.core.input.curve.Curve;
import org.cashmatch.core.input.curve.CurveReader;
import org.cashmatch.core.input.scenario.Scenarios;
import org.cashmatch.core.input.scenario.TimeGrid;
import org.cashmatch.core.job.Message;
import org.cashmatch.core.job.Monitor;
import org.cashmatch.core.market.RateModel;
import org.cashmatch.core.market.TodaysMarket;
import org.cashmatch.core.market.TodaysPrices;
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
        Supplier<TodaysMarket> today = steps.attempt(() -> market(bonds, curve, realCurve, settings, monitor));
        Supplier<RateModel> rates = steps.attempt(() -> settings.model(model, RateModel.ROUND, monitor));
        steps.throwIfAny();
        TodaysMarket market = today.get();
        double step = settings.exactStep(settings.step());
        monitor.note(Message.of(rates.get() + ", to year " + Words.number(TimeGrid.time(step, settings.periods()))
                        + ", with seed " + settings.seed() + ".")
                .as(Message.Kind.ASSUMPTION));
        Scenarios scenarios = market.simulation(rates.get(), step, settings.periods(), monitor)
                .draw(settings.count(), settings.seed(), monitor);
        return new PricedScenarios(BondTable.of(market.bonds(), maturityType(bonds, settings)), scenarios.asTable());
    }

    /** Reads what scenarios are drawn from, adds the bonds for later purchases and fills in missing prices. */
    static TodaysMarket market(
            Table bonds, Table curve, @Nullable Table realCurve, GeneratorSettings settings, Monitor monitor) {
        Steps steps = new Steps();
        Supplier<Bonds> givenBonds = steps.attempt(() -> settings.readBonds(bonds, monitor));
        Supplier<Curve> givenCurve =
                steps.attempt(() -> CurveReader.read(curve, settings.curve.choice(), settings.settle, monitor));
        steps.throwIfAny();
        Curve today =
                settings.extension == CurveExtension.ZERO ? givenCurve.get().withFlatZeroRate() : givenCurve.get();
        TodaysPrices.compare(givenBonds.get(), today, curve.name(), monitor);
        Bonds all = TodaysPrices.fill(
                settings.laterBonds.addTo(givenBonds.get(), settings.datedLater, monitor), today, monitor);
        return new TodaysMarket(all, today, settings.datedLater, settings.extension == CurveExtension.ZERO);
    }

    /**
     * Checks the settings and the tables' columns without reading a row, and gives the columns of {@link
     * PricedScenarios#bonds}. Those of the scenarios are named for bonds, and so are not known before the run.
     */
    public static List<Column> bondColumns(Table bonds, Table curve, GeneratorSettings settings, Monitor monitor) {
        settings.validate();
        Steps steps = new Steps();
        Supplier<Bonds> none = steps.attempt(() -> BondReader.withoutRows(bonds, settings.bondChoice(), monitor));
        steps.check(() -> CurveReader.checkColumns(curve, settings.curve.choice(), monitor));
        steps.throwIfAny();
        return BondTable.of(none.get(), maturityType(bonds, settings)).columns();
    }

    /** Bonds with maturities in years may join dated ones, and only text holds both. */
    private static Column.Type maturityType(Table bonds, GeneratorSettings settings) {
        return switch (BondReader.maturityType(bonds, settings.bondChoice())) {
            case NUMBER, INTEGER -> Column.Type.NUMBER;
            case TEXT, DATE -> Column.Type.TEXT;
        };
    }
}
