package org.cashmatch.core.solver;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import org.cashmatch.core.machine.Vectors;

/** The rows where surplus is reinvested. Each scenario's account is run through all periods, and its rows read from it. */
final class AccountValues implements RowValues {
    private final Space space;
    private final int[] firstRow;

    /** Each scenario once. The other arrays without a comment go by these. */
    private final int[] scenarios;

    /** By row: the position of its scenario. */
    private final int[] positions;

    /** By coordinate: a purchase's prices, and for an income its period's discounts. */
    private final double[][] fetched;

    private final double[] shortfalls;
    private final double[] accounts;

    /**
     * @param byRow the scenario of each row
     * @param firstRow by piece
     */
    AccountValues(Space space, int[] byRow, int[] firstRow) {
        this.space = space;
        this.firstRow = firstRow;
        // Every scenario has a row for piece 0, and those are sorted.
        scenarios = Arrays.copyOf(byRow, firstRow[1]);
        positions = new int[byRow.length];
        Arrays.setAll(positions, row -> Arrays.binarySearch(scenarios, byRow[row]));
        fetched = new double[space.one][];
        shortfalls = new double[scenarios.length];
        accounts = new double[scenarios.length];
    }

    @Override
    public void evaluate(double[] vector, int[] nonzero, double[] byRow) {
        Arrays.fill(byRow, 0, firstRow[1], 0);
        Arrays.fill(accounts, -vector[space.level]);
        for (int t = 1; t <= space.periods; t++) {
            Arrays.fill(shortfalls, -vector[space.income(t)]);
            for (int j = space.firstPurchase(t), end = space.firstPurchase(t + 1); j < end; j++) {
                if (vector[j] != 0) {
                    Vectors.addMultiple(shortfalls, vector[j], prices(j), shortfalls.length);
                }
            }
            Vectors.addProducts(accounts, discounts(t), shortfalls, shortfalls.length);
            for (int row = firstRow[t]; row < firstRow[t + 1]; row++) {
                byRow[row] = accounts[positions[row]];
            }
        }
    }

    @Override
    public void addOwed(double[] byRow) {
        Arrays.fill(accounts, 0);
        for (int t = 1; t <= space.periods; t++) {
            double[] discounts = discounts(t);
            for (int i = 0; i < accounts.length; i++) {
                accounts[i] += discounts[i] * space.owed(t, scenarios[i]);
            }
            for (int row = firstRow[t]; row < firstRow[t + 1]; row++) {
                byRow[row] += accounts[positions[row]];
            }
        }
    }

    private double[] prices(int purchase) {
        double[] prices = fetched[purchase];
        return prices != null ? prices : fetch(purchase, scenario -> space.price(purchase, scenario));
    }

    private double[] discounts(int t) {
        double[] discounts = fetched[space.income(t)];
        return discounts != null ? discounts : fetch(space.income(t), scenario -> space.discount(t, scenario));
    }

    private double[] fetch(int coordinate, IntToDoubleFunction source) {
        double[] copy = new double[scenarios.length];
        for (int i = 0; i < copy.length; i++) {
            copy[i] = source.applyAsDouble(scenarios[i]);
        }
        fetched[coordinate] = copy;
        return copy;
    }
}
