package org.cashmatch.core.input.bond;

import java.time.LocalDate;
import java.util.List;
import java.util.function.Predicate;
import org.cashmatch.core.job.Monitor;
import org.cashmatch.core.text.Words;
import org.jspecify.annotations.Nullable;

/** Warns of prices that can be used but are probably not meant. An optimiser would pile into any that is too low. */
public final class PriceChecks {
    /** Half a cent of rounding in each of two prices, as a share of face. */
    private static final double ROUNDING = 1e-4;

    private static final double HIGHEST_YIELD = 0.4;

    private PriceChecks() {}

    public static void warn(Bonds bonds, Monitor monitor) {
        warn(
                bonds,
                bond -> bond.cleanPrice().isPresent() && Math.abs(excessOverClean(bond)) > ROUNDING * bond.face(),
                "price is not clean_price plus accrued interest for %s. The price is used; check \"Settlement date\""
                        + " (--settle), or give just one of the two.",
                monitor);
        warn(
                bonds,
                bond -> isImplausible(bond, bond.price().orElseThrow(), bonds.settle()),
                "the price is far out of line with the payments of %s. A price is for one unit, which repays its face"
                        + " (100 unless the table says otherwise), and a clean_price is for 100 of face.",
                monitor);
    }

    private static void warn(Bonds bonds, Predicate<Bond> isDoubtful, String message, Monitor monitor) {
        List<String> names = bonds.byName().stream()
                .filter(bond -> bond.price().isPresent() && !Double.isNaN(bond.accrued()))
                .filter(bond -> {
                    monitor.checkCancelled();
                    return isDoubtful.test(bond);
                })
                .map(Bond::name)
                .toList();
        if (!names.isEmpty()) {
            monitor.warn(bonds.name() + ": " + message.replace("%s", Words.list(names)));
        }
    }

    private static double excessOverClean(Bond bond) {
        return bond.price().orElseThrow() - bond.cleanPrice().orElseThrow() * bond.face() / 100 - bond.accrued();
    }

    /** Whether the bond costs over twice what it pays, or yields over 40% with no payment counted before a year. */
    public static boolean isImplausible(Bond bond, double price, @Nullable LocalDate bought) {
        double total = 0;
        double lowest = 0;
        for (Payment payment : bond.promisedPayments(bought)) {
            total += payment.amount();
            lowest += payment.amount() * Math.pow(1 + HIGHEST_YIELD, -Math.max(1, payment.years()));
        }
        return price > 2 * total || price < lowest;
    }
}
