package org.cashmatch.core.market;

import java.util.List;
import java.util.Locale;
import java.util.function.DoubleUnaryOperator;
import org.cashmatch.core.input.bond.Bond;
import org.cashmatch.core.input.bond.Bonds;
import org.cashmatch.core.input.curve.Curve;
import org.cashmatch.core.input.scenario.TimeGrid;
import org.cashmatch.core.job.Message;
import org.cashmatch.core.job.Monitor;
import org.cashmatch.core.job.Setting;
import org.cashmatch.core.market.bonds.CashFlows;
import org.cashmatch.core.market.bonds.ExpectedInflation;
import org.cashmatch.core.market.bonds.LaterBonds;
import org.cashmatch.core.market.bonds.LaterSales;
import org.cashmatch.core.text.Words;
import org.jspecify.annotations.Nullable;

/**
 * Today's bonds and curve, from which scenarios are drawn.
 *
 * @param bonds with those that were added for later purchases, and with missing prices filled in
 * @param inflation null where none is drawn; then no bond is linked
 * @param datedLater whether bonds that mature on a date are on sale later too
 * @param flatZeroRate whether the curve goes on at its last zero rate
 */
public record TodaysMarket(
        Bonds bonds, Curve curve, @Nullable ExpectedInflation inflation, boolean datedLater, boolean flatZeroRate) {
    /** The same market, with the bonds that the longest ones have become after each of so many years. */
    public TodaysMarket sellingAfter(List<Double> years, double step, Monitor monitor) {
        Bonds more = LaterSales.add(bonds, datedLater, years, step, monitor);
        return new TodaysMarket(more, curve, inflation, datedLater, flatZeroRate);
    }

    /** Years for {@link #sellingAfter} that suit the bonds, the step and the horizon; perhaps none. */
    public List<Double> usualSales(double step, double horizon) {
        return LaterSales.usual(bonds, datedLater, step, horizon);
    }

    /** The logarithm of today's price of a payment of this bond, by its years. */
    DoubleUnaryOperator logDiscount(Bond bond) {
        ExpectedInflation rising = inflation;
        return rising == null || bond.index() == null
                ? curve::logDiscount
                : years -> curve.logDiscount(years) + rising.logLevel(years);
    }

    /** Prepares to draw so many periods of {@code step} years, and says which bonds and what curve that takes. */
    public Simulation simulation(RateModel model, double step, int periods, Monitor monitor) {
        List<Bond> later = LaterBonds.choose(bonds, datedLater, step, monitor);
        double horizon = TimeGrid.time(step, periods);
        if (later.stream()
                .anyMatch(bond ->
                        horizon + CashFlows.of(bond, bonds.settle(), horizon).end() > curve.end())) {
            monitor.note(Message.of(
                            String.format(
                                    Locale.ROOT,
                                    "The curve ends at year %s. It is extended at %s: %.3f%% a year, compounded"
                                            + " continuously. ",
                                    Words.number(curve.end()),
                                    Curve.describeExtension(flatZeroRate),
                                    100 * curve.finalForward()),
                            Setting.EXTENSION,
                            " changes that.")
                    .as(Message.Kind.ASSUMPTION));
        }
        if (inflation != null) {
            monitor.note(Message.of("Expected inflation is " + inflation + ". " + model.describeInflation() + ".")
                    .as(Message.Kind.ASSUMPTION));
        }
        return new Simulation(this, later, model, step, periods, monitor);
    }
}
