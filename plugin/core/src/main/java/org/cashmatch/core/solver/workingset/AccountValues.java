package org.cashmatch.core.solver.workingset;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import org.cashmatch.core.machine.Vectors;
import org.cashmatch.core.solver.space.Space;

/** The rows where losses accumulate. Each scenario's sum is run through all periods, and its rows read from it. */
final class AccountValues implements RowValues {
    private final Space space;
    private final int[] firstRow;

    /** Each scenario once. The other arrays without a comment go by these. */
    private final int[] scenarios;

    /** By row: the position of its scenario. */
    private final int[] positions;

    /** By term, its coefficients; then by period, its discounts. */
    private final double[][] fetched;

    private final double[] losses;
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
        fetched = new double[space.terms.length + space.periods][];
        losses = new double[scenarios.length];
        accounts = new double[scenarios.length];
    }

    @Override
    public void evaluate(double[] vector, int[] nonzero, double[] byRow) {
        Arrays.fill(byRow, 0, firstRow[1], 0);
        Arrays.fill(accounts, -vector[space.level]);
        for (int t = 1; t <= space.periods; t++) {
            Arrays.fill(losses, vector[space.certain(t)]);
            for (int i = space.firstTerm(t), end = space.firstTerm(t + 1); i < end; i++) {
                double amount = vector[space.terms[i].coordinate()];
                if (amount != 0) {
                    Vectors.addMultiple(losses, amount, coefficients(i), losses.length);
                }
            }
            Vectors.addProducts(accounts, discounts(t), losses, losses.length);
            for (int row = firstRow[t]; row < firstRow[t + 1]; row++) {
                byRow[row] = accounts[positions[row]];
            }
        }
    }

    @Override
    public void addConstants(double[] byRow) {
        Arrays.fill(accounts, 0);
        for (int t = 1; t <= space.periods; t++) {
            double[] discounts = discounts(t);
            for (int i = 0; i < accounts.length; i++) {
                accounts[i] += discounts[i] * space.constant(t, scenarios[i]);
            }
            for (int row = firstRow[t]; row < firstRow[t + 1]; row++) {
                byRow[row] += accounts[positions[row]];
            }
        }
    }

    private double[] coefficients(int term) {
        double[] coefficients = fetched[term];
        return coefficients != null ? coefficients : fetch(term, space.terms[term]::in);
    }

    private double[] discounts(int t) {
        double[] discounts = fetched[space.terms.length + t - 1];
        return discounts != null
                ? discounts
                : fetch(space.terms.length + t - 1, scenario -> space.discount(t, scenario));
    }

    private double[] fetch(int position, IntToDoubleFunction source) {
        double[] copy = new double[scenarios.length];
        for (int i = 0; i < copy.length; i++) {
            copy[i] = source.applyAsDouble(scenarios[i]);
        }
        fetched[position] = copy;
        return copy;
    }
}
