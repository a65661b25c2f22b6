package org.cashmatch.core.market.yields;

import java.util.Arrays;
import java.util.List;
import org.cashmatch.core.input.curve.Curve;
import org.cashmatch.core.market.bonds.CashFlows;

/**
 * Bonds that are bought at one time and priced on many curves. They share most days of payment, and each day is
 * discounted once.
 */
final class Basket {
    private final List<CashFlows> flows;
    private final double[] years;
    private final int[][] positions;

    Basket(List<CashFlows> flows) {
        this.flows = flows;
        years = flows.stream()
                .flatMapToDouble(each -> Arrays.stream(each.years()))
                .distinct()
                .sorted()
                .toArray();
        positions = flows.stream()
                .map(each -> Arrays.stream(each.years())
                        .mapToInt(due -> Arrays.binarySearch(years, due))
                        .toArray())
                .toArray(int[][]::new);
    }

    /** The price of each bond. */
    double[] prices(Curve curve) {
        double[] discounts = new double[years.length];
        Arrays.setAll(discounts, i -> curve.discount(years[i]));
        double[] prices = new double[positions.length];
        for (int bond = 0; bond < positions.length; bond++) {
            double[] amounts = flows.get(bond).amounts();
            double price = 0;
            for (int j = 0; j < amounts.length; j++) {
                price += amounts[j] * discounts[positions[bond][j]];
            }
            prices[bond] = price;
        }
        return prices;
    }
}
