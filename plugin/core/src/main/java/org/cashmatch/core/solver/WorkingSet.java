package org.cashmatch.core.solver;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;

/**
 * The pieces that the simplex watches, called rows, with their prices copied close together. Rows are in order of
 * piece, so that a period's are worked out in vectorised loops. A scenario with no row keeps its key.
 */
final class WorkingSet {
    /** By row. */
    final int[] scenarios;

    /** By row. */
    final int[] pieces;

    /** By row: the row of its scenario's key. */
    final int[] keyRows;

    /** By row: the next row of the same scenario, in a ring. */
    final int[] siblings;

    /** By row: its value at the present point, blurred. */
    final double[] values;

    private final Space space;
    private final int[] firstRow;

    /** By period: the scenarios whose shortfall is needed. An account needs them all in every period. */
    private final int[][] needed;

    /** By row: its position among the needed scenarios of its period. */
    private final int[] positions;

    /** By coordinate, fetched on first use: a purchase's prices, and for an income its period's discounts. */
    private final double[][] gathered;

    private final double[] shortfalls;
    private final double[] accounts;

    /** @param rows from a {@link RowList}; they include the key of each scenario among them */
    WorkingSet(Space space, long[] rows) {
        this.space = space;
        int count = rows.length;
        scenarios = new int[count];
        pieces = new int[count];
        keyRows = new int[count];
        siblings = new int[count];
        values = new double[count];
        positions = new int[count];
        firstRow = new int[space.periods + 2];
        for (long row : rows) {
            firstRow[RowList.piece(row) + 1]++;
        }
        Vectors.accumulate(firstRow);
        int[] distinct = layOut(rows);
        needed = new int[space.periods + 1][];
        Arrays.setAll(
                needed,
                t -> space.problem.reinvests()
                        ? distinct
                        : Arrays.copyOfRange(scenarios, firstRow[t], firstRow[t + 1]));
        gathered = new double[space.one][];
        shortfalls = new double[distinct.length];
        accounts = new double[distinct.length];
    }

    /** Orders the rows by piece, links those of each scenario, and gives the distinct scenarios. */
    private int[] layOut(long[] rows) {
        int[] next = firstRow.clone();
        int[] distinct = new int[rows.length];
        int found = 0;
        int previous = 0;
        for (long entry : rows) {
            int row = next[RowList.piece(entry)]++;
            scenarios[row] = RowList.scenario(entry);
            pieces[row] = RowList.piece(entry);
            if (found == 0 || distinct[found - 1] != scenarios[row]) {
                distinct[found++] = scenarios[row];
                siblings[row] = row;
            } else {
                siblings[row] = siblings[previous];
                siblings[previous] = row;
            }
            positions[row] = found - 1;
            previous = row;
        }
        return Arrays.copyOf(distinct, found);
    }

    int size() {
        return scenarios.length;
    }

    /** The row of a piece that is watched. */
    int find(int scenario, int piece) {
        return Arrays.binarySearch(scenarios, firstRow[piece], firstRow[piece + 1], scenario);
    }

    /** Makes a row the key of its scenario. */
    void makeKey(int key) {
        int row = key;
        do {
            keyRows[row] = key;
            row = siblings[row];
        } while (row != key);
    }

    /** Works out {@link #values} at a point. */
    void moveTo(double[] point, double blur) {
        evaluate(point, values);
        double[] owed = new double[shortfalls.length];
        for (int t = 1; t <= space.periods; t++) {
            addOwed(t, owed);
        }
        for (int row = 0; row < values.length; row++) {
            values[row] += blur * Constraint.hash(scenarios[row], pieces[row]);
        }
    }

    private void addOwed(int t, double[] owedSoFar) {
        if (space.problem.reinvests()) {
            double[] discounts = discounts(t);
            for (int i = 0; i < owedSoFar.length; i++) {
                owedSoFar[i] += discounts[i] * space.owed(t, needed[t][i]);
            }
        }
        for (int row = firstRow[t]; row < firstRow[t + 1]; row++) {
            values[row] += space.problem.reinvests() ? owedSoFar[positions[row]] : space.owed(t, scenarios[row]);
        }
    }

    /** Works out the slope of each row in a direction: its value without the liabilities. */
    void evaluate(double[] vector, double[] slopes) {
        boolean reinvests = space.problem.reinvests();
        double level = vector[space.level];
        Arrays.fill(slopes, 0, firstRow[1], 0);
        if (reinvests) {
            Arrays.fill(accounts, -level);
        }
        for (int t = 1; t <= space.periods; t++) {
            int count = needed[t].length;
            Arrays.fill(shortfalls, 0, count, -vector[space.income(t)] - (reinvests ? 0 : level));
            for (int j = space.firstPurchase(t), end = space.firstPurchase(t + 1); j < end; j++) {
                if (vector[j] != 0) {
                    Vectors.addMultiple(shortfalls, vector[j], prices(t, j), count);
                }
            }
            if (reinvests) {
                Vectors.addProducts(accounts, discounts(t), shortfalls, count);
                for (int row = firstRow[t]; row < firstRow[t + 1]; row++) {
                    slopes[row] = accounts[positions[row]];
                }
            } else {
                System.arraycopy(shortfalls, 0, slopes, firstRow[t], count);
            }
        }
    }

    private double[] prices(int t, int purchase) {
        double[] prices = gathered[purchase];
        return prices != null ? prices : gather(purchase, t, scenario -> space.price(purchase, scenario));
    }

    private double[] discounts(int t) {
        double[] discounts = gathered[space.income(t)];
        return discounts != null ? discounts : gather(space.income(t), t, scenario -> space.discount(t, scenario));
    }

    private double[] gather(int coordinate, int t, IntToDoubleFunction source) {
        double[] copy = new double[needed[t].length];
        for (int i = 0; i < copy.length; i++) {
            copy[i] = source.applyAsDouble(needed[t][i]);
        }
        gathered[coordinate] = copy;
        return copy;
    }
}
