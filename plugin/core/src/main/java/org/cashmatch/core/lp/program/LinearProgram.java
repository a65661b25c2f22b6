package org.cashmatch.core.lp.program;

import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.IntFunction;
import org.cashmatch.core.job.InputException;

/**
 * A linear program, perhaps with whole numbers, to be minimised. Rows and columns come in families, and each is made
 * when it is asked for, so that millions of them take no memory.
 */
public final class LinearProgram {
    private static final int MOST_MEMBERS = 1_000_000_000;

    /** An unknown. Its bounds may be infinite. */
    public record Unknown(String name, double lower, double upper, boolean whole) {}

    /** How a row's sum compares with zero. */
    public enum Relation {
        AT_MOST_ZERO,
        ZERO
    }

    private record RowFamily(Relation relation, IntFunction<String> names, IntFunction<Sum> sums) {}

    /** Each family under the position of its first member. */
    private final TreeMap<Integer, IntFunction<Unknown>> columnFamilies = new TreeMap<>();

    private final TreeMap<Integer, RowFamily> rowFamilies = new TreeMap<>();
    private int columns;
    private int rows;
    private Sum objective = new Sum();

    LinearProgram() {}

    /** Adds a family of columns, and gives each by its place in the family. */
    IntFunction<Sum> addColumns(long count, IntFunction<Unknown> family) {
        int first = columns;
        columns = grown(columns, count);
        columnFamilies.put(first, family);
        return member -> Sum.ofColumn(first + member);
    }

    Sum addColumn(String name, double lower, double upper, boolean whole) {
        return addColumns(1, member -> new Unknown(name, lower, upper, whole)).apply(0);
    }

    void addRows(long count, IntFunction<String> names, IntFunction<Sum> sums, Relation relation) {
        rowFamilies.put(rows, new RowFamily(relation, names, sums));
        rows = grown(rows, count);
    }

    void addRow(String name, Sum sum, Relation relation) {
        addRows(1, member -> name, member -> sum, relation);
    }

    private static int grown(int members, long more) {
        if (members + more > MOST_MEMBERS) {
            throw new InputException(
                    "The whole linear program has over a billion rows, too many to write out. Use fewer scenarios.");
        }
        return (int) (members + more);
    }

    /** Solvers disagree on the sign of an objective's constant in MPS, so it becomes the cost of a fixed column. */
    void minimise(Sum sum) {
        objective = sum.times(1).minus(Sum.ofConstant(sum.constant()));
        if (sum.constant() != 0) {
            objective.plus(sum.constant(), addColumn("fixed_cost", 1, 1, false));
        }
    }

    public Sum objective() {
        return objective;
    }

    public int columns() {
        return columns;
    }

    public Unknown column(int column) {
        Map.Entry<Integer, IntFunction<Unknown>> family = familyOf(columnFamilies, column);
        return family.getValue().apply(column - family.getKey());
    }

    public int rows() {
        return rows;
    }

    public Sum row(int row) {
        Map.Entry<Integer, RowFamily> family = familyOf(rowFamilies, row);
        return family.getValue().sums().apply(row - family.getKey());
    }

    public String rowName(int row) {
        Map.Entry<Integer, RowFamily> family = familyOf(rowFamilies, row);
        return family.getValue().names().apply(row - family.getKey());
    }

    public Relation relation(int row) {
        return familyOf(rowFamilies, row).getValue().relation();
    }

    private static <T> Map.Entry<Integer, T> familyOf(TreeMap<Integer, T> families, int member) {
        return Objects.requireNonNull(families.floorEntry(member));
    }
}
