package org.cashmatch.core.input.spelling;

import java.util.Arrays;
import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.cashmatch.core.job.Message;
import org.cashmatch.core.job.Monitor;
import org.cashmatch.core.job.Place;
import org.cashmatch.core.job.Setting;
import org.cashmatch.core.table.ReadOptions;
import org.cashmatch.core.table.ReadOptions.DateOrder;
import org.cashmatch.core.table.ReadOptions.DecimalMark;
import org.cashmatch.core.table.Table;
import org.cashmatch.core.text.Words;
import org.jspecify.annotations.Nullable;

/**
 * Decides the decimal mark and the date order of each column of a table, once. The user's setting comes first, then
 * what a cell of the column proves, then what the other columns prove, then custom.
 */
public final class Spelling {
    private static final Pattern PROSE = Pattern.compile(
            "(?is)(\\S+\\s+){2}.+|[^:]*\\p{L} ?:.*|[*\u00a9].+|(foot)?notes?|sources?|disclaimers?|disclosures?");

    private final Table table;
    private final Monitor monitor;
    private final boolean commaSeparated;
    private final boolean semicolonSeparated;
    private final DecimalMark[] marks;
    private final DateOrder[] orders;
    private final Set<Message> warned = new HashSet<>();
    private @Nullable Survey survey;

    public Spelling(Table table, Monitor monitor) {
        this.table = table;
        this.monitor = monitor;
        ReadOptions options = table.options();
        commaSeparated = options.delimiter().equals(Optional.of(','));
        semicolonSeparated = options.delimiter().equals(Optional.of(';'));
        marks = new DecimalMark[table.columns().size()];
        orders = new DateOrder[marks.length];
        Arrays.fill(marks, options.decimalMark());
        Arrays.fill(orders, options.dateOrder());
    }

    /** Whether the text is a number or a date in some spelling, as opposed to a name. */
    public static boolean isValue(String text) {
        return NumberText.parse(text) != null || DateText.parse(text) != null;
    }

    /** Whether the text reads as a sentence or a label, as notes under a table do, and not as a cell of data. */
    public static boolean isProse(String text) {
        return PROSE.matcher(text).matches() && !isValue(text);
    }

    /** The column's mark as far as it has been decided. */
    public DecimalMark mark(int column) {
        return marks[column];
    }

    /** The mark by which to read this cell; {@code DETECT} where nothing decides it. */
    public DecimalMark mark(int column, NumberText number) {
        if (number.isNeutral()) {
            return DecimalMark.POINT;
        }
        if (marks[column] == DecimalMark.DETECT) {
            marks[column] = number.evidence();
        }
        if (marks[column] == DecimalMark.DETECT) {
            marks[column] = survey().mark(column);
        }
        if (marks[column] == DecimalMark.DETECT) {
            marks[column] = number.hint();
        }
        boolean likePrice = Math.abs(number.withPoint()) < Math.abs(number.withComma());
        if (marks[column] == DecimalMark.DETECT && likePrice && !semicolonSeparated) {
            marks[column] = DecimalMark.POINT;
            if (!commaSeparated) {
                warn(
                        column,
                        "the point is read as a decimal point. If it parts thousands, set ",
                        Setting.DECIMAL_MARK,
                        " to comma.");
            }
        }
        return marks[column];
    }

    /** The order in which to read this cell; {@code DETECT} where nothing decides it. */
    public DateOrder order(int column, DateText date) {

        if (date.isNeutral()) {
            return DateOrder.DAY_FIRST;
        }
        if (orders[column] == DateOrder.DETECT) {
            orders[column] = date.evidence();
        }
        if (orders[column] == DateOrder.DETECT) {
            orders[column] = survey().order(column);
        }
        if (orders[column] == DateOrder.DETECT && date.dotted()) {
            orders[column] = DateOrder.DAY_FIRST;
            warn(
                    column,
                    "dates with dots are read as day.month.year. If that is wrong, set ",
                    Setting.DATE_ORDER,
                    " to month-first.");
        }
        return orders[column];
    }

    /** Warns of how a column is read, once. */
    public void warn(int column, Object... how) {
        if (warned.add(Message.of(how))) {
            Place place = Place.of(table.name())
                    .inColumn(Words.trim(table.columns().get(column).name()));
            monitor.warn(Message.of(place, ": ", Message.of(how)).as(Message.Kind.ASSUMPTION));
        }
    }

    private Survey survey() {
        if (survey == null) {
            survey = new Survey(table, monitor);
        }
        return survey;
    }
}
