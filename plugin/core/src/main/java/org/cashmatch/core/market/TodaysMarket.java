package org.cashmatch.core.market;

import java.util.List;
import java.util.Locale;
import org.cashmatch.core.input.bond.Bond;
import org.cashmatch.core.input.bond.Bonds;
import org.cashmatch.core.input.curve.Curve;
import org.cashmatch.core.input.scenario.TimeGrid;
import org.cashmatch.core.job.Message;
import org.cashmatch.core.job.Monitor;
import org.cashmatch.core.job.Setting;
import org.cashmatch.core.text.Words;

/**
 * Today's bonds and curve, from which scenarios are drawn.
 *
 * @param bonds with those that were added for later purchases, and with missing prices filled in
 * @param datedLater whether bonds that mature on a date are on sale later too
 * @param flatZeroRate whether the curve goes on at its last zero rate
 */
public record TodaysMarket(Bonds bonds, Curve curve, boolean datedLater, boolean flatZeroRate) {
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
                                    "The curve ends at year %s. It is extended at %s: %.3f%% a year, compounded continuously. ",
                                    Words.number(curve.end()),
                                    Curve.describeExtension(flatZeroRate),
                                    100 * curve.finalForward()),
                            Setting.EXTENSION,
                            " changes that.")
                    .as(Message.Kind.ASSUMPTION));
        }
        return new Simulation(this, later, model, step, periods, monitor);
    }
}
