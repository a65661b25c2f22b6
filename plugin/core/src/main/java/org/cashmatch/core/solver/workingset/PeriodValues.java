package org.cashmatch.core.solver.workingset;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.cashmatch.core.solver.space.Coordinates.Term;
import org.cashmatch.core.solver.space.Space;

/**
 * The rows where each needs the coefficients of its own period only. Those lie in <em>layers</em>
 * that are indexed by row, as the results are: the JIT vectorises a loop only if all its arrays share one index.
 */
final class PeriodValues implements RowValues {
    private final Space space;
    private final int[] scenarios;
    private final int[] firstRow;
    private final List<double[]> layers = new ArrayList<>();

    /** By period, then by layer: the coordinate whose coefficients are there. */
    private final int[][] coordinates;

    /** By coordinate: whether it has terms that are in no layer yet. */
    private final boolean[] isMissing;

    /**
     * @param scenarios by row
     * @param firstRow by piece
     */
    PeriodValues(Space space, int[] scenarios, int[] firstRow) {
        this.space = space;
        this.scenarios = scenarios;
        this.firstRow = firstRow;
        coordinates = new int[space.periods + 1][0];
        isMissing = new boolean[space.one + 1];
        for (Term term : space.terms) {
            isMissing[term.coordinate()] = true;
        }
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
            double shared = vector[space.certain(t)] - vector[space.level];
            boolean isSet = false;
            for (int layer = 0; layer < coordinates[t].length; layer++) {
                double factor = vector[coordinates[t][layer]];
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
    public void addConstants(double[] byRow) {
        for (int t = 1; t <= space.periods; t++) {
            for (int row = firstRow[t]; row < firstRow[t + 1]; row++) {
                byRow[row] += space.constant(t, scenarios[row]);
            }
        }
    }

    private void fetch(int coordinate) {
        for (int term : space.termsOf(coordinate)) {
            fetch(space.terms[term]);
        }
        isMissing[coordinate] = false;
    }

    private void fetch(Term term) {
        int t = term.period();
        int free = coordinates[t].length;
        if (free == layers.size()) {
            layers.add(new double[scenarios.length]);
        }
        double[] layer = layers.get(free);
        for (int row = firstRow[t]; row < firstRow[t + 1]; row++) {
            layer[row] = term.in(scenarios[row]);
        }
        coordinates[t] = Arrays.copyOf(coordinates[t], free + 1);
        coordinates[t][free] = term.coordinate();
    }
}
