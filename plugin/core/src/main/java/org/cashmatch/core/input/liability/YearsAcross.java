package org.cashmatch.core.input.liability;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.cashmatch.core.input.cell.Field;
import org.cashmatch.core.input.cell.Header;
import org.cashmatch.core.input.sheet.Sideways;
import org.cashmatch.core.input.spelling.DateText;
import org.cashmatch.core.input.spelling.Spelling;
import org.cashmatch.core.job.Monitor;
import org.cashmatch.core.table.ColumnNames;
import org.cashmatch.core.table.Table;

/** A projection with its years across the columns, and a row for each kind of payment. */
final class YearsAcross {
    private static final Pattern TIME = Pattern.compile("(?is).*(?<![a-z])(times?|t|years?|dates?|months?)(?![a-z]).*");

    private YearsAcross() {}

    /** Whether the header leaves it open. The rows then decide. */
    static boolean isPossible(Table table, ColumnNames names) {
        Header header = new Header(table, names, Monitor.SILENT);
        boolean byPosition = names.asMap().values().stream().anyMatch(name -> name.matches("(?i)(#|col(umn)? ?)\\d+"));
        return header.isHeaderless()
                ? !byPosition
                : !header.has("amount")
                        && 2
                                        * header.fields().stream()
                                                .map(Field::name)
                                                .filter(YearsAcross::isTime)
                                                .count()
                                >= Math.max(1, header.fields().size() - 1);
    }

    /** The table with its years down the rows. */
    static Table upright(Table table, ColumnNames names, Monitor monitor) {
        return isPossible(table, names) ? Sideways.upright(table, YearsAcross::names, monitor) : table;
    }

    /** The first row with figures has the times, and each later one a name. */
    private static Optional<List<String>> names(List<List<String>> rows) {
        List<String> names = new ArrayList<>();
        int found = 0;
        for (List<String> row : rows) {
            String label = row.get(0);
            long figures = row.stream().skip(1).filter(YearsAcross::isTime).count();
            if (figures == 0 || found == 0 && 2 * figures < row.size() - 1) {
                names.add("");
            } else if (Spelling.isValue(label) || found > 0 && label.isEmpty()) {
                return Optional.empty();
            } else {
                names.add(found++ > 0 || TIME.matcher(label).matches() ? label : "time");
            }
        }
        return found > 1 ? Optional.of(names) : Optional.empty();
    }

    private static boolean isTime(String text) {
        return Spelling.isValue(text) || DateText.parseMonth(text) != null || text.matches("(?i)(fy|cy|year) ?\\d+");
    }
}
