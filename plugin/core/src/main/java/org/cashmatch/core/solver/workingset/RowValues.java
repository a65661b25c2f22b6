package org.cashmatch.core.solver.workingset;

/** Works out the rows of a {@link WorkingSet} from copies of their coefficients, which it fetches on first use. */
sealed interface RowValues permits PeriodValues, AccountValues {
    /**
     * Sets each row to its slope along a vector, which is its value there without the constants.
     *
     * @param nonzero the coordinates at which the vector is not zero
     */
    void evaluate(double[] vector, int[] nonzero, double[] byRow);

    /** Adds each row's constant. */
    void addConstants(double[] byRow);
}
