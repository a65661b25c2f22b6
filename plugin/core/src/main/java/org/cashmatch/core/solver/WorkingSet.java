package org.cashmatch.core.solver;

import java.util.Arrays;
import org.cashmatch.core.machine.Vectors;

/**
 * The pieces that the simplex watches, called rows. They are in order of piece, so that a period's are worked out in
 * vectorised loops. A scenario with no row keeps its key.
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

    private final int[] firstRow;
    private final RowValues prices;

    /** @param rows they include the key and piece 0 of each scenario among them */
    WorkingSet(Space space, RowList rows) {
        int count = rows.size();
        scenarios = new int[count];
        pieces = new int[count];
        keyRows = new int[count];
        siblings = new int[count];
        values = new double[count];
        firstRow = new int[space.periods + 2];
        for (int scenario = 0; scenario < space.problem.scenarios(); scenario++) {
            for (int piece : rows.of(scenario)) {
                firstRow[piece + 1]++;
            }
        }
        Vectors.accumulate(firstRow);
        int[] nextRow = firstRow.clone();
        for (int scenario = 0; scenario < space.problem.scenarios(); scenario++) {
            layOut(scenario, rows.of(scenario), nextRow);
        }
        prices = space.problem.reinvests()
                ? new AccountValues(space, scenarios, firstRow)
                : new PeriodValues(space, scenarios, firstRow);
    }

    /** Gives each of a scenario's pieces the next row of that piece, and links them. */
    private void layOut(int scenario, int[] own, int[] nextRow) {
        int previous = own.length == 0 ? -1 : nextRow[own[own.length - 1]];
        for (int piece : own) {
            int row = nextRow[piece]++;
            scenarios[row] = scenario;
            pieces[row] = piece;
            siblings[row] = previous;
            previous = row;
        }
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
        prices.evaluate(point, Form.of(point).coordinates(), values);
        prices.addOwed(values);
        for (int row = 0; row < values.length; row++) {
            values[row] += blur * Constraint.hash(scenarios[row], pieces[row]);
        }
    }

    /** Works out the slope of each row in a direction. */
    void evaluate(Direction direction, double[] slopes) {
        prices.evaluate(direction.vector(), direction.moves().coordinates(), slopes);
    }
}
