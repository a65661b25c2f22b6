package org.cashmatch.core.market.bonds;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.cashmatch.core.input.bond.Bond;
import org.cashmatch.core.input.bond.Bonds;
import org.cashmatch.core.input.bond.Link;
import org.cashmatch.core.input.curve.Curve;
import org.cashmatch.core.input.scenario.Scenarios;
import org.cashmatch.core.job.Monitor;
import org.cashmatch.core.text.Words;
import org.jspecify.annotations.Nullable;

/**
 * Today's prices beside today's curve and the scenarios. Where they disagree, a plan profits from a gap that may not be
 * real.
 */
public final class TodaysPrices {
    /** Prices disagree when they differ by this share, and by this share for each year to maturity. */
    private static final double LEAST_GAP = 0.01;

    private static final double LEAST_GAP_A_YEAR = 0.0025;

    /** A short linked bond prices the next months' inflation, which a real curve that starts at five years does not. */
    private static final double LEAST_LINKED_GAP = 0.025;

    /** A gap of this share counts at any maturity. */
    private static final double LARGE_GAP = 0.03;

    /** A scenario's price at time 0 that differs from today's by more than this share is not just rounded. */
    private static final double ROUNDING = 1e-4;

    private TodaysPrices() {}

    /** The table with the curve's price for each bond that has none, except those on sale later only. */
    public static Bonds fill(Bonds bonds, Curve curve, @Nullable ExpectedInflation inflation, Monitor monitor) {
        List<Bond> all = new ArrayList<>();
        List<String> filled = new ArrayList<>();
        for (Bond bond : bonds.inFileOrder()) {
            monitor.checkCancelled();
            boolean missing =
                    bond.price().isEmpty() && bond.buyLater() != Bond.BuyLater.ONLY && canValue(bond, inflation);
            all.add(missing ? bond.withPrice(flows(bond, bonds, inflation).value(curve)) : bond);
            if (missing && bond.mandate().maxUnits() > 0) {
                filled.add(bond.name());
            }
        }
        if (!filled.isEmpty()) {
            monitor.note(bonds.name() + ": today's price is taken from the curve for " + Words.list(filled)
                    + ". To keep a bond off today's market, write only in a column buy_later.");
        }
        return bonds.with(all);
    }

    /** Warns of the bonds whose price differs from what the scenarios' rows at time 0 say. */
    public static void compare(Bonds bonds, Scenarios scenarios, Monitor monitor) {
        List<String> differing = new ArrayList<>();
        for (Bond bond : bonds.byName()) {
            Scenarios.PriceRange range = scenarios.today().get(bond.name());
            double price = bond.price().orElse(Double.NaN);
            if (range != null && Math.max(range.high() - price, price - range.low()) > ROUNDING * price) {
                differing.add(bond.name());
            }
        }
        if (!differing.isEmpty()) {
            monitor.warn(
                    scenarios.name() + ": the prices at time 0 differ from those in " + bonds.name() + ", which are"
                            + " used, for " + Words.list(differing) + ". Check that both tables are of the same day.");
        }
    }

    /** Warns of the bonds whose price is far from their value on the curve, which the message calls {@code source}. */
    public static void compare(
            Bonds bonds, Curve curve, @Nullable ExpectedInflation inflation, String source, Monitor monitor) {
        int count = 0;
        double widest = 0;
        String example = "";
        for (Bond bond : bonds.byName()) {
            monitor.checkCancelled();
            CashFlows flows = flows(bond, bonds, inflation);
            double value = flows.value(curve);
            double gap = Math.abs(bond.price().orElse(value) / value - 1);
            double least = bond.index() == null ? LEAST_GAP : LEAST_LINKED_GAP;
            if (canValue(bond, inflation)
                    && gap > Math.min(LARGE_GAP, Math.max(least, LEAST_GAP_A_YEAR * flows.end()))) {
                count++;
                if (gap > widest) {
                    widest = gap;
                    example = String.format(
                            Locale.ROOT,
                            "%s, which costs %.5g and is worth %.5g on the curve (%.1f%% apart)",
                            Words.quote(bond.name()),
                            bond.price().orElseThrow(),
                            value,
                            100 * gap);
                }
            }
        }
        if (count > 0) {
            monitor.warn("Today's prices disagree with " + source + " for " + Words.count(count) + " of the bonds of "
                    + bonds.name() + ", most of all for " + example + ". Unless credit risk explains that, check that"
                    + " both are of one day and currency, and how the yields are quoted"
                    + (inflation == null ? "." : ", and what inflation is expected."));
        }
    }

    private static boolean canValue(Bond bond, @Nullable ExpectedInflation inflation) {
        return bond.index() == null || inflation != null && Link.INFLATION.equals(bond.index());
    }

    private static CashFlows flows(Bond bond, Bonds bonds, @Nullable ExpectedInflation inflation) {
        CashFlows flows = CashFlows.of(bond, bonds.settle(), 0);
        return bond.index() == null || inflation == null ? flows : flows.inflated(inflation);
    }
}
