package org.cashmatch.core.input.spelling;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.cashmatch.core.job.Monitor;
import org.cashmatch.core.table.Column;
import org.cashmatch.core.table.ReadOptions.DateOrder;
import org.cashmatch.core.table.ReadOptions.DecimalMark;
import org.cashmatch.core.table.Rows;
import org.cashmatch.core.table.Table;
import org.cashmatch.core.text.Words;

/** A look ahead for cells that prove a decimal mark or a date order. It is taken only when a cell is ambiguous. */
final class Survey {
    private static final int MOST_CELLS = 200_000;

    private final List<Set<DecimalMark>> marks = new ArrayList<>();
    private final List<Set<DateOrder>> orders = new ArrayList<>();

    Survey(Table table, Monitor monitor) {
        List<Column> columns = table.columns();
        for (int i = 0; i < columns.size(); i++) {
            marks.add(EnumSet.noneOf(DecimalMark.class));
            orders.add(EnumSet.noneOf(DateOrder.class));
        }
        try (Rows rows = table.open()) {
            for (int cells = 0; cells < MOST_CELLS && rows.next(); cells += columns.size()) {
                monitor.checkCancelled();
                for (int i = 0; i < columns.size(); i++) {
                    boolean stored = rows instanceof FileRows file && file.isStoredNumber(i);
                    if (columns.get(i).type() == Column.Type.TEXT && !rows.isMissing(i) && !stored) {
                        add(i, Words.trim(rows.text(i)));
                    }
                }
            }
        }
    }

    private void add(int column, String text) {
        NumberText number = NumberText.parse(text);
        if (number != null) {
            marks.get(column).add(number.evidence());
        } else {
            DateText date = DateText.parse(text);
            orders.get(column).add(date == null ? DateOrder.DETECT : date.evidence());
        }
    }

    DecimalMark mark(int column) {
        return verdict(marks, column, DecimalMark.DETECT);
    }

    DateOrder order(int column) {
        return verdict(orders, column, DateOrder.DETECT);
    }

    /** What the column proves; failing that, what all other columns agree on; failing that, {@code undecided}. */
    private static <T> T verdict(List<Set<T>> proofs, int column, T undecided) {
        List<T> proven = proofs.get(column).stream()
                .filter(each -> !each.equals(undecided))
                .toList();
        if (!proven.isEmpty()) {
            return proven.get(0); // Where it proves both, reading the cells that disagree reports them.
        }
        proven = proofs.stream()
                .flatMap(Set::stream)
                .filter(each -> !each.equals(undecided))
                .distinct()
                .toList();
        return proven.size() == 1 ? proven.get(0) : undecided;
    }
}
