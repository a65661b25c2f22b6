package org.cashmatch.core.input.bond.check;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.cashmatch.core.input.bond.Bond;
import org.cashmatch.core.input.bond.Bonds;
import org.cashmatch.core.input.bond.Payment;
import org.cashmatch.core.input.bond.PriceChecks;
import org.cashmatch.core.input.bond.column.BondColumns;
import org.cashmatch.core.input.cell.Field;
import org.cashmatch.core.job.InputException;
import org.cashmatch.core.job.Message;
import org.cashmatch.core.job.Monitor;
import org.cashmatch.core.job.Setting;
import org.cashmatch.core.text.Words;
import org.jspecify.annotations.Nullable;

/**
 * Finds prices that are probably not meant, into which an optimiser would pile. They are refused where they rest on a
 * column that we guessed, and otherwise warned of.
 */
public final class OddPrices {
    /** A yield this far from the median, as a fraction, is absurd. Under a year, the gap shrinks with the time. */
    private static final double FAR = 0.1;

    private OddPrices() {}

    /** @param confirmed the bonds whose yields the list itself confirms */
    public static void check(Bonds bonds, Set<String> confirmed, BondColumns columns, Monitor monitor) {
        List<Bond> priced = bonds.byName().stream()
                .filter(bond -> bond.price().isPresent() && !Double.isNaN(bond.accrued()))
                .toList();
        double[] rates = new double[priced.size()];
        double[] years = new double[priced.size()];
        boolean[] implausible = new boolean[priced.size()];
        for (int i = 0; i < rates.length; i++) {
            monitor.checkCancelled();
            List<Payment> payments = priced.get(i).promisedPayments(bonds.settle());
            double price = priced.get(i).price().orElseThrow();
            rates[i] = PriceChecks.rate(payments, price);
            implausible[i] = PriceChecks.isImplausible(payments, price);
            years[i] = payments.get(payments.size() - 1).years();
        }
        double median =
                rates.length < 3 ? Double.NaN : Arrays.stream(rates).sorted().toArray()[rates.length / 2];
        List<String> odd = IntStream.range(0, rates.length)
                .filter(i -> Math.abs(rates[i] - median) * Math.min(1, years[i]) > FAR || implausible[i])
                .mapToObj(i -> priced.get(i).name())
                .filter(name -> !confirmed.contains(name))
                .toList();
        if (odd.isEmpty()) {
            return;
        }
        Message doubt = Message.of(
                columns.header.place(),
                ": the price is far out of line with the payments of " + Words.list(odd)
                        + ". A price is for one unit, which repays its face"
                        + " (100 unless the table says otherwise), and a clean_price is for 100 of face.");
        List<String> guesses = guesses(columns, priced);
        if (!guesses.isEmpty()) {
            throw new InputException(Message.of(
                    doubt,
                    " That rests on columns that we guessed. Choose the right ones under ",
                    Setting.MAP,
                    ", or confirm these: " + String.join(", ", guesses) + "."));
        }
        monitor.warn(doubt);
    }

    private static List<String> guesses(BondColumns columns, List<Bond> bonds) {
        Map<String, @Nullable Field> used = new LinkedHashMap<>();
        used.put("maturity", bonds.stream().allMatch(Bond::isDated) ? null : columns.maturity);
        used.put(columns.coupon.role(), columns.coupon.field);
        used.put(
                columns.prices.offers ? "clean_price" : "price",
                columns.prices.offers ? columns.prices.quote : columns.prices.dirty);
        used.put("face", bonds.stream().allMatch(bond -> bond.face() == 100) ? null : columns.face);
        return used.entrySet().stream()
                .filter(each -> columns.isGuessed(each.getKey(), each.getValue()))
                .map(each -> BondColumns.choice(each.getKey(), each.getValue()))
                .toList();
    }
}
