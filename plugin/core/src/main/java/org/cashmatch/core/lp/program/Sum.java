package org.cashmatch.core.lp.program;

import org.cashmatch.core.machine.SparseVector;
import org.cashmatch.core.machine.Vectors;

/** A constant plus multiples of columns. It grows in place, and may name a column more than once. */
public final class Sum {
    private final SparseVector terms = new SparseVector(0);
    private double constant;

    static Sum ofColumn(int column) {
        Sum sum = new Sum();
        sum.terms.add(column, 1);
        return sum;
    }

    static Sum ofConstant(double constant) {
        Sum sum = new Sum();
        sum.constant = constant;
        return sum;
    }

    /** Adds a multiple of another sum to this one. */
    Sum plus(double factor, Sum other) {
        for (int i = 0; factor != 0 && i < other.size(); i++) {
            terms.add(other.column(i), factor * other.coefficient(i));
        }
        constant += factor * other.constant;
        return this;
    }

    Sum plus(Sum other) {
        return plus(1, other);
    }

    Sum minus(Sum other) {
        return plus(-1, other);
    }

    /** A new sum. */
    Sum times(double factor) {
        return new Sum().plus(factor, this);
    }

    public int size() {
        return terms.size;
    }

    public int column(int term) {
        return terms.indices[term];
    }

    public double coefficient(int term) {
        return terms.values[term];
    }

    public double constant() {
        return constant;
    }

    double at(double[] solution) {
        return constant + terms.dot(solution);
    }

    double largestCoefficient() {
        return Vectors.largestMagnitude(terms.values, terms.size);
    }
}
