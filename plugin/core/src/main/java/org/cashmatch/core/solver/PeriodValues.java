package org.cashmatch.core.solver;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * The rows where surplus is lost, so that each needs the prices of its own period only. Those lie in <em>layers</em>
 * that are indexed by row, as the results are: the JIT vectorises a loop only if all its arrays share one index.
 */
final class PeriodValues implements RowValues {
    private final Space space;
    private final int[] scenarios;
    private final int[] firstRow;
    private final List<double[]> layers = new ArrayList<>();

    /** By period, then by layer: the purchase whose prices are there. */
    private final int[][] purchases;

    /** By coordinate: whether it is a later purchase that is in no layer yet. */
    private final boolean[] isMissing;

    /**
     * @param scenarios by row
     * @param firstRow by piece
     */
    PeriodValues(Space space, int[] scenarios, int[] firstRow) {
        this.space = space;
        this.scenarios = scenarios;
        this.firstRow = firstRow;
        purchases = new int[space.periods + 1][0];
        isMissing = new boolean[space.one + 1];
        Arrays.fill(isMissing, space.firstPurchase(1), space.level, true);
    }

    @Override
    public void evaluate(double[] vector, int[] nonzero, double[] byRow) {
        for (int coordinate : nonzero) {
            if (isMissing[coordinate]) {
                fetch(coordinate);
            }
        }
        Arrays.fill(byRow, 0, firstRow[1], 0);
        for (int t = 1; t <= space.periods; t++) {
            int from = firstRow[t];
            int to = firstRow[t + 1];
            double shared = -vector[space.income(t)] - vector[space.level];
            boolean isSet = false;
            for (int layer = 0; layer < purchases[t].length; layer++) {
                double factor = vector[purchases[t][layer]];
                if (factor != 0 && isSet) {
                    add(byRow, factor, layers.get(layer), from, to);
                } else if (factor != 0) {
                    set(byRow, shared, factor, layers.get(layer), from, to);
                    isSet = true;
                }
            }
            if (!isSet) {
                Arrays.fill(byRow, from, to, shared);
            }
        }
    }

    private static void set(double[] byRow, double shared, double factor, double[] layer, int from, int to) {
        for (int row = from; row < to; row++) {
            byRow[row] = shared + factor * layer[row];
        }
    }

    private static void add(double[] byRow, double factor, double[] layer, int from, int to) {
        for (int row = from; row < to; row++) {
            byRow[row] += factor * layer[row];
        }
    }

    @Override
    public void addOwed(double[] byRow) {
        for (int t = 1; t <= space.periods; t++) {
            for (int row = firstRow[t]; row < firstRow[t + 1]; row++) {
                byRow[row] += space.owed(t, scenarios[row]);
            }
        }
    }

    private void fetch(int purchase) {
        int t = space.period(purchase);
        int free = purchases[t].length;
        if (free == layers.size()) {
            layers.add(new double[scenarios.length]);
        }
        double[] layer = layers.get(free);
        for (int row = firstRow[t]; row < firstRow[t + 1]; row++) {
            layer[row] = space.price(purchase, scenarios[row]);
        }
        purchases[t] = Arrays.copyOf(purchases[t], free + 1);
        purchases[t][free] = purchase;
        isMissing[purchase] = false;
    }
}
