package org.cashmatch.core.api;

import java.util.List;
import java.util.Locale;
import java.util.function.Supplier;
import org.cashmatch.core.input.bond.Bond;
import org.cashmatch.core.input.bond.BondReader;
import org.cashmatch.core.input.bond.BondTable;
import org.cashmatch.core.input.bond.Bonds;
import org.cashmatch.core.input.curve.Curve;
import org.cashmatch.core.input.curve.CurveReader;
import org.cashmatch.core.input.scenario.Scenarios;
import org.cashmatch.core.input.scenario.TimeGrid;
import org.cashmatch.core.job.Message;
import org.cashmatch.core.job.Monitor;
import org.cashmatch.core.job.Setting;
import org.cashmatch.core.machine.Heap;
import org.cashmatch.core.market.HullWhite;
import org.cashmatch.core.market.LaterBonds;
import org.cashmatch.core.market.Simulation;
import org.cashmatch.core.market.TodaysPrices;
import org.cashmatch.core.table.Column;
import org.cashmatch.core.table.Table;
import org.cashmatch.core.text.Words;

/** Draws scenarios of bond prices from the Hull-White model that fits a curve. */
public final class Generator {
    /** Short rates have seldom moved by more than this in a year. */
    private static final double HIGH_VOLATILITY = 0.05;

    private Generator() {}

    /** Gives the scenarios, and the bonds with their missing prices taken from the curve. */
    public static PricedScenarios run(Table bonds, Table curve, GeneratorSettings settings, Monitor monitor) {
        settings.validate();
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
        List<Bond> later = LaterBonds.choose(all, settings.datedLater, settings.exactStep(settings.step()), monitor);
        Scenarios scenarios = draw(later, today, settings, monitor);
        return new PricedScenarios(BondTable.of(all, maturityType(bonds, settings)), scenarios.asTable());
    }

    /**
     * Checks the settings and the tables' columns without reading a row, and gives the columns of {@link
     * PricedScenarios#bonds}. Those of the scenarios are named for bonds, and so are not known before the run.
     */
    public static List<Column> bondColumns(Table bonds, Table curve, GeneratorSettings settings, Monitor monitor) {
        settings.validate();
        Steps steps = new Steps();
        Supplier<Bonds> none = steps.attempt(() -> BondReader.withoutRows(bonds, settings.bondColumns, monitor));
        steps.check(() -> CurveReader.checkColumns(curve, settings.curve.choice(), monitor));
        steps.throwIfAny();
        return BondTable.of(none.get(), maturityType(bonds, settings)).columns();
    }

    /** Bonds with maturities in years may join dated ones, and only text holds both. */
    private static Column.Type maturityType(Table bonds, GeneratorSettings settings) {
        return switch (BondReader.maturityType(bonds, settings.bondColumns)) {
            case NUMBER, INTEGER -> Column.Type.NUMBER;
            case TEXT, DATE -> Column.Type.TEXT;
        };
    }

    private static Scenarios draw(List<Bond> bonds, Curve curve, GeneratorSettings settings, Monitor monitor) {
        double step = settings.exactStep(settings.step());
        int periods = settings.periods();
        Heap.require(
                Scenarios.bytes(settings.count(), periods, bonds.size())
                        + Simulation.bytes(bonds, settings.settle, periods),
                "Generating " + Words.count(settings.count()) + " scenarios of " + Words.count(periods)
                        + " periods and " + Words.count(bonds.size()) + " bonds");
        monitor.note("Hull-White with mean reversion " + Words.number(settings.meanReversion()) + " and volatility "
                + Words.number(settings.volatility()) + ", risk-neutral, to year "
                + Words.number(TimeGrid.time(step, periods)) + ", with seed " + settings.seed() + ".");
        if (settings.volatility() > HIGH_VOLATILITY) {
            monitor.warn(Message.of(
                    Setting.VOLATILITY,
                    " is very high. It is the change in the short rate itself, not a share of the rate: 0.01 is one"
                            + " percentage point over a year."));
        }
        HullWhite model = new HullWhite(curve, settings.meanReversion(), settings.volatility());
        Simulation simulation = new Simulation(model, bonds, settings.settle, step, periods, monitor);
        if (simulation.lastPayment() > curve.end()) {
            monitor.note(Message.of(
                    String.format(
                            Locale.ROOT,
                            "The curve ends at year %s. It is extended at %s: %.3f%% a year, compounded continuously. ",
                            Words.number(curve.end()),
                            Curve.describeExtension(settings.extension == CurveExtension.ZERO),
                            100 * curve.finalForward()),
                    Setting.EXTENSION,
                    " changes that."));
        }
        List<String> names = bonds.stream().map(Bond::name).toList();
        return Scenarios.equallyLikely(step, names, simulation.prices(settings.count(), settings.seed()));
    }
}
