package org.cashmatch.core.solver.basis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.cashmatch.core.machine.SparseVector;
import org.junit.jupiter.api.Test;

/** The sparse inverse, held against the dense matrix that it stands for. */
class InverseTest {
    private static final int CAPACITY = 80;

    private final SplittableRandom random = new SplittableRandom(1);
    private final double[][] matrix = new double[CAPACITY][CAPACITY];
    private int size;

    private SparseVector column(int j) {
        SparseVector column = new SparseVector(0);
        for (int i = 0; i < size; i++) {
            if (matrix[i][j] != 0) {
                column.add(i, matrix[i][j]);
            }
        }
        return column;
    }

    private Factors factors() {
        SparseVector[] columns = new SparseVector[size];
        Arrays.setAll(columns, this::column);
        return Elimination.of(columns, () -> {});
    }

    private double[] sparse() {
        double[] vector = new double[CAPACITY];
        random.ints(3, 0, size).forEach(i -> vector[i] = random.nextDouble(-1, 1));
        return vector;
    }

    /** Each row has one large entry, off the diagonal, so the matrix is regular but needs pivoting. */
    private void draw(int rows) {
        size = rows;
        for (int i = 0; i < size; i++) {
            matrix[i] = sparse();
            matrix[i][(i + 1) % size] = 4;
        }
    }

    private void assertSolves(Inverse inverse) {
        double[] wanted = sparse();
        double[] moves = inverse.combine(wanted);
        double[] rates = inverse.alongEdges(wanted);
        for (int i = 0; i < size; i++) {
            double[] row = matrix[i];
            assertThat(IntStream.range(0, size)
                            .mapToDouble(j -> row[j] * moves[j])
                            .sum())
                    .isCloseTo(wanted[i], within(1e-9));
            assertThat(column(i).dot(rates)).isCloseTo(wanted[i], within(1e-9));
        }
    }

    /** Puts a row in the place of the one for which it makes the safest pivot, and gives that place. */
    private int replace(Inverse inverse, double[] row) {
        double[] amounts = inverse.alongEdges(row);
        int edge = 0;
        for (int i = 0; i < size; i++) {
            edge = Math.abs(amounts[i]) > Math.abs(amounts[edge]) ? i : edge;
        }
        double pivot = amounts[edge];
        amounts[edge]--;
        Arrays.setAll(amounts, i -> amounts[i] / pivot);
        inverse.pivot(edge, amounts);
        matrix[edge] = row;
        return edge;
    }

    private void grow(Inverse inverse) {
        double[] entries = sparse();
        for (int i = 0; i < size; i++) {
            matrix[i][size] = entries[i];
        }
        inverse.grow(column(size));
        matrix[size] = new double[CAPACITY];
        matrix[size][size] = 1;
        size++;
    }

    private void shrink(Inverse inverse) {
        int fixed = random.nextInt(size);
        double[] bound = new double[CAPACITY];
        bound[fixed] = 1;
        int edge = replace(inverse, bound);
        inverse.shrink(fixed, edge);
        matrix[edge] = matrix[--size];
        for (int i = 0; i < size; i++) {
            matrix[i][fixed] = matrix[i][size];
        }
    }

    @Test
    void freshFactorsSolveBothWays() {
        for (int rows = 1; rows <= 60; rows++) {
            draw(rows);
            assertSolves(new Inverse(factors()));
        }
    }

    @Test
    void itFollowsRowsAndColumnsThatComeAndGo() {
        draw(40);
        Inverse inverse = new Inverse(factors());
        for (int change = 0; change < 100; change++) {
            switch (random.nextInt(3)) {
                case 0 -> replace(inverse, sparse());
                case 1 -> grow(inverse);
                default -> shrink(inverse);
            }
            assertSolves(inverse);
        }
        assertThat(inverse.changes()).isEqualTo(100);
    }

    @Test
    void dependentRowsHaveNoFactors() {
        draw(20);
        Arrays.setAll(matrix[7], j -> matrix[3][j] - 2 * matrix[11][j]);
        assertThat(factors()).isNull();
    }
}
