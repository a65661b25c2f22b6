package org.cashmatch.core.solver.workingset;

import java.util.Arrays;
import org.cashmatch.core.machine.Vectors;
import org.cashmatch.core.solver.space.Form;
import org.cashmatch.core.solver.space.Hyperplane;
import org.cashmatch.core.solver.space.Space;

/**
 * The pieces that the simplex watches, called rows. They are in order of piece, so that a period's are worked out in
 * vectorised loops. A scenario with no row keeps its key.
 */
public final class WorkingSet {
    /** By row. */
    public final int[] scenarios;

    /** By row. */
    public final int[] pieces;

    /** By row: the row of its scenario's key. */
    public final int[] keyRows;

    /** By row: the next row of the same scenario, in a ring. */
    public final int[] siblings;

    /** By row: its value at the present point, perturbed. */
    public final double[] values;

    private final int[] firstRow;
    private final RowValues coefficients;

    /** @param rows they include the key and piece 0 of each scenario among them */
    public WorkingSet(Space space, RowList rows) {
        int count = rows.size();
        scenarios = new int[count];
        pieces = new int[count];
        keyRows = new int[count];
        siblings = new int[count];
        values = new double[count];
        firstRow = new int[space.periods + 2];
        for (int scenario = 0; scenario < space.model.scenarios(); scenario++) {
            for (int piece : rows.of(scenario)) {
                firstRow[piece + 1]++;
            }
        }
        Vectors.accumulate(firstRow);
        int[] nextRow = firstRow.clone();
        for (int scenario = 0; scenario < space.model.scenarios(); scenario++) {
            layOut(scenario, rows.of(scenario), nextRow);
        }
        coefficients = space.model.accumulates()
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

    public int size() {
        return scenarios.length;
    }

    /** The row of a piece that is watched. */
    public int find(int scenario, int piece) {
        return Arrays.binarySearch(scenarios, firstRow[piece], firstRow[piece + 1], scenario);
    }

    /** Makes a row the key of its scenario. */
    public void makeKey(int key) {
        int row = key;
        do {
            keyRows[row] = key;
            row = siblings[row];
        } while (row != key);
    }

    /** Works out {@link #values} at a point. */
    public void moveTo(double[] point, double perturbation) {
        coefficients.evaluate(point, Form.of(point).coordinates(), values);
        coefficients.addConstants(values);
        for (int row = 0; row < values.length; row++) {
            values[row] += perturbation * Hyperplane.hash(scenarios[row], pieces[row]);
        }
    }

    /** Works out the slope of each row along a vector, which is zero but for the given coordinates. */
    public void evaluate(double[] vector, int[] nonzero, double[] slopes) {
        coefficients.evaluate(vector, nonzero, slopes);
    }
}
