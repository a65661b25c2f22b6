package org.cashmatch.core.input.cell;

import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.cashmatch.core.input.fault.Faults;
import org.cashmatch.core.input.spelling.NumberText;
import org.cashmatch.core.input.spelling.Spelling;
import org.cashmatch.core.job.Message;
import org.cashmatch.core.job.Monitor;
import org.cashmatch.core.job.Place;
import org.cashmatch.core.table.Column;
import org.cashmatch.core.table.Rows;
import org.cashmatch.core.table.Table;
import org.cashmatch.core.text.Words;

/**
 * Finds where a table ends and its notes begin: at a total, or at a sentence with no number beside it, after which no
 * row looks like data. A row such as "2050 and later, 900" is no note, so that no sum is lost.
 */
final class TableEnd {
    private static final Pattern TOTAL = Pattern.compile("(?i)(grand )?(totals?|sum|summe|gesamt):?");

    /** In words. */
    private static final int LONGEST_NAME = 6;

    private final Table table;
    private final Cells cells;
    private final Field[] fields;
    private final Monitor monitor;

    /** The columns in which the first row with any has numbers or dates. */
    private Field[] valued = {};

    /** No notes begin before this row, which is known to be data. */
    private long dataRow;

    private boolean figuresLeftOut;
    private long lastRow;
    private boolean totalMet;
    private long doubtfulTotal;

    TableEnd(Table table, Cells cells, Field[] fields, Monitor monitor) {
        this.table = table;
        this.cells = cells;
        this.fields = fields;
        this.monitor = monitor;
    }

    /** Whether the notes begin at the cursor's row. If so, the user is told. */
    boolean isHere() {
        doubtfulTotal = 0;
        boolean afterGap = cells.rowNumber() > lastRow + 1;
        lastRow = cells.rowNumber();
        if (valued.length == 0) {
            valued = Stream.of(fields).filter(cells::isValue).toArray(Field[]::new);
            return false;
        }
        boolean figures = !Double.isNaN(cells.quickNumber(valued[0]));
        if (figures && (valued[0].index() == 0 || cells.repeats(fields[0])) || cells.rowNumber() <= dataRow) {
            return false;
        }
        String lead = lead();
        boolean total = !totalMet && TOTAL.matcher(lead).matches();
        totalMet |= total;
        if (total && Stream.of(valued).allMatch(cells::isValue)) {
            doubtfulTotal = cells.rowNumber();
            return false;
        }
        boolean note = !figures
                && Stream.of(valued).noneMatch(this::holdsNumber)
                && !isData(field -> cells.text(field, ""))
                && isProse(lead, afterGap);
        if (!total && !note || dataFollows()) {
            return false;
        }
        Message said = Message.of(
                cells.place(),
                ": the table ends above this row. What follows is left out as " + (total ? "a total" : "notes")
                        + ", from " + Words.quote(lead) + " on.");
        if (total || figuresLeftOut) {
            monitor.warn(said.as(Message.Kind.ASSUMPTION));
        } else {
            monitor.note(said);
        }
        return true;
    }

    /** A last row that starts with "Total" and is complete may be a sum or a name like any other. */
    void refuseDoubtfulTotal(Faults faults) {
        if (doubtfulTotal > 0) {
            faults.add(Message.of(
                    Place.of(table.name()).inRow(Long.toString(doubtfulTotal)),
                    " looks like a total, which would count as one more row of data. Remove it."));
        }
    }

    private String lead() {
        for (Field field : fields) {
            if (!cells.isMissing(field)) {
                return field.type() == Column.Type.TEXT ? cells.text(field, "") : "";
            }
        }
        return "";
    }

    /**
     * A sentence is a note where it stands alone, or is no name; and so is any word after an empty row. A name beside words
     * where values belong is faulty data.
     */
    private boolean isProse(String lead, boolean afterGap) {
        boolean alone =
                Stream.of(fields).filter(field -> !cells.isMissing(field)).count() < Math.max(2, fields.length / 2);
        return alone && afterGap && !lead.isEmpty() && lead.chars().noneMatch(Character::isDigit)
                || Spelling.isProse(lead)
                        && (alone
                                || valued[0].index() == 0
                                || lead.contains(":")
                                || lead.split(" ").length > LONGEST_NAME);
    }

    private boolean holdsNumber(Field field) {
        return Double.isFinite(cells.quickNumber(field))
                || field.type() != Column.Type.DATE && NumberText.parse(cells.text(field, "")) != null;
    }

    private boolean isData(Function<Field, String> row) {
        return 2 * Stream.of(valued).map(row).filter(Spelling::isValue).count() > valued.length;
    }

    /** Looks ahead with a cursor of its own. */
    private boolean dataFollows() {
        figuresLeftOut = false;
        try (Rows ahead = table.open()) {
            Function<Field, String> row = field -> Cells.text(ahead, field);
            while (ahead.next()) {
                monitor.checkCancelled();
                if (ahead.rowNumber() > cells.rowNumber()) {
                    if (isData(row)) {
                        dataRow = ahead.rowNumber();
                        return true;
                    }
                    figuresLeftOut |= Stream.of(valued).map(row).anyMatch(text -> NumberText.parse(text) != null);
                }
            }
        }
        return false;
    }
}
