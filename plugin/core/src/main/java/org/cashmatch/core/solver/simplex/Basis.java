package org.cashmatch.core.solver.simplex;

import java.util.Arrays;
import java.util.Objects;
import org.cashmatch.core.machine.Deadline;
import org.cashmatch.core.machine.SparseVector;
import org.cashmatch.core.machine.Vectors;
import org.cashmatch.core.solver.basis.Elimination;
import org.cashmatch.core.solver.basis.Factors;
import org.cashmatch.core.solver.basis.Inverse;
import org.cashmatch.core.solver.space.Coordinates;
import org.cashmatch.core.solver.space.Form;
import org.cashmatch.core.solver.space.Hyperplane;
import org.cashmatch.core.solver.space.Hyperplane.Loose;
import org.cashmatch.core.solver.space.Space;

/**
 * The active constraints, as many basic variables, and the square matrix that they make.
 *
 * <p>Its first rows define the derived {@link Coordinates}, which are its first columns. Then come a row for each
 * constraint and a column for each basic variable. A tie has only the few terms of its periods, so the matrix is sparse.
 */
final class Basis {
    /** Fresh factors are worked out after this many changes, since each change slows every later solve. */
    private static final int MOST_CHANGES = 128;

    final ActiveSet active;

    private final Space space;
    private final Deadline deadline;

    /** By coordinate, basic or not: its entries in the rows. */
    private final SparseVector[] columns;

    /** By column of the matrix. */
    private final int[] coordinates;

    /** By coordinate: its column of the matrix, or -1. */
    private final int[] slots;

    private EdgeLengths lengths;
    private Inverse inverse;
    private int size;
    private int due = MOST_CHANGES;

    /** A basis with no constraint and no basic variable. */
    Basis(Space space, Deadline deadline) {
        this.space = space;
        this.deadline = deadline;
        active = new ActiveSet(space);
        columns = new SparseVector[space.one];
        coordinates = new int[space.one];
        slots = new int[space.one + 1];
        Arrays.fill(slots, -1);
        Arrays.setAll(columns, space::inDefinitions);
        for (; size < space.derived(); size++) {
            occupy(size, space.variables() + size);
        }
        inverse = new Inverse(Objects.requireNonNull(Elimination.of(matrix(), () -> {})));
        lengths = new EdgeLengths(Probes.plain(space), this);
    }

    /** Measures the edges by other {@link Probes} from now on. */
    void measure(double[][] probes) {
        lengths = new EdgeLengths(probes, this);
    }

    /** The row of an active constraint. */
    int row(int position) {
        return space.derived() + position;
    }

    int rows() {
        return size;
    }

    /** The basic variables are numbered like the active constraints. */
    int basic(int number) {
        return coordinates[space.derived() + number];
    }

    boolean isBasic(int variable) {
        return slots[variable] >= 0;
    }

    SparseVector column(int coordinate) {
        return columns[coordinate];
    }

    double lengthOfConstraint(int position) {
        return lengths.of(row(position));
    }

    double lengthOfVariable(int variable) {
        return lengths.of(variable, columns[variable]);
    }

    /** By row: the rate at which a linear function changes as that row alone is raised. */
    double[] alongEdges(double[] function) {
        double[] bySlot = new double[size];
        for (int slot = 0; slot < size; slot++) {
            bySlot[slot] = function[coordinates[slot]];
        }
        return inverse.alongEdges(bySlot);
    }

    /** Corrects the result of {@link #alongEdges} for its rounding. */
    void refine(double[] function, double[] rates) {
        double[] errors = new double[size];
        Arrays.setAll(errors, slot -> function[coordinates[slot]] - columns[coordinates[slot]].dot(rates));
        Vectors.addMultiple(rates, 1, inverse.alongEdges(errors), size);
    }

    /** Moves a vector's basic and derived coordinates so that each row falls by the given amount. */
    void lower(double[] vector, double[] byRow) {
        double[] moves = inverse.combine(byRow);
        for (int slot = 0; slot < size; slot++) {
            vector[coordinates[slot]] -= moves[slot];
        }
    }

    /** Adds what a vector's basic and derived coordinates make of each row. */
    void addRows(double[] vector, double[] byRow) {
        for (int slot = 0; slot < size; slot++) {
            double amount = vector[coordinates[slot]];
            if (amount != 0) {
                columns[coordinates[slot]].addTo(byRow, amount);
            }
        }
    }

    /** What a vector has in its basic and derived coordinates, and in one more coordinate unless that is -1. */
    Form sparse(double[] vector, int other) {
        int[] at = new int[size + 1];
        double[] amounts = new double[size + 1];
        int count = 0;
        for (int slot = other < 0 ? 0 : -1; slot < size; slot++) {
            at[count] = slot < 0 ? other : coordinates[slot];
            amounts[count] = vector[at[count]];
            count += amounts[count] == 0 ? 0 : 1;
        }
        return new Form(Arrays.copyOf(at, count), Arrays.copyOf(amounts, count));
    }

    /** Makes a variable basic, under a placeholder whose position is given. That must be replaced or dropped next. */
    int open(int variable) {
        inverse.grow(columns[variable]);
        lengths.grow(size, variable, columns[variable]);
        occupy(size++, variable);
        active.set(active.size(), new Loose(Form.ZERO));
        return active.size() - 1;
    }

    /** Puts a constraint in the place of another. */
    void replace(int position, Hyperplane constraint) {
        pivot(position, constraint.form());
        rewrite(position, constraint);
        refactorIfDue();
    }

    /** Drops a constraint, and a variable from the basic ones. The last of each fills the gap. */
    void fix(int position, int variable) {
        pivot(position, new Form(new int[] {variable}, new double[] {1}));
        int slot = slots[variable];
        inverse.shrink(slot, row(position));
        lengths.move(--size, row(position));
        occupy(slot, coordinates[size]);
        slots[variable] = -1;
        Hyperplane last = active.removeLast();
        erase(active.size(), last.form());
        if (position < active.size()) {
            rewrite(position, last);
        }
        refactorIfDue();
    }

    /** Replaces some constraints, the first by its negative and each other by itself less the first. */
    void pivotOnFirst(int[] positions, Hyperplane[] replacements) {
        SparseVector amounts = new SparseVector(positions.length);
        for (int i = 0; i < positions.length; i++) {
            amounts.add(row(positions[i]), i == 0 ? 2 : 1);
            rewrite(positions[i], replacements[i]);
        }
        inverse.subtract(row(positions[0]), amounts);
        lengths.subtract(row(positions[0]), amounts);
    }

    private void pivot(int position, Form form) {
        double[] bySlot = new double[size];
        for (int i = 0; i < form.coordinates().length; i++) {
            int slot = slots[form.coordinates()[i]];
            if (slot >= 0) {
                bySlot[slot] += form.coefficients()[i];
            }
        }
        double[] amounts = inverse.alongEdges(bySlot);
        double scale = 1 / amounts[row(position)];
        for (int row = 0; row < size; row++) {
            amounts[row] *= scale;
        }
        amounts[row(position)] = 1 - scale;
        inverse.pivot(row(position), amounts);
        lengths.pivot(row(position), amounts);
    }

    private void occupy(int slot, int coordinate) {
        coordinates[slot] = coordinate;
        slots[coordinate] = slot;
    }

    private void rewrite(int position, Hyperplane constraint) {
        erase(position, active.get(position).form());
        active.set(position, constraint);
        Form form = constraint.form();
        for (int i = 0; i < form.coordinates().length; i++) {
            if (form.coordinates()[i] != space.one) {
                columns[form.coordinates()[i]].merge(row(position), form.coefficients()[i]);
            }
        }
    }

    private void erase(int position, Form form) {
        for (int coordinate : form.coordinates()) {
            if (coordinate != space.one) {
                columns[coordinate].remove(row(position));
            }
        }
    }

    /** Whether the matrix has changed since its factors were worked out. */
    boolean isWorn() {
        return inverse.changes() > 0;
    }

    private void refactorIfDue() {
        if (inverse.changes() >= due && !refactor()) {
            due += MOST_CHANGES;
        }
    }

    /** Works out fresh factors, and tells whether the matrix has any. */
    boolean refactor() {
        Factors factors = Elimination.of(matrix(), deadline::checkCancelled);
        if (factors != null) {
            inverse = new Inverse(factors);
            due = MOST_CHANGES;
        }
        return factors != null;
    }

    private SparseVector[] matrix() {
        SparseVector[] matrix = new SparseVector[size];
        Arrays.setAll(matrix, slot -> columns[coordinates[slot]]);
        return matrix;
    }
}
