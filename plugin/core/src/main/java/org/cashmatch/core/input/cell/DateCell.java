package org.cashmatch.core.input.cell;

import java.time.LocalDate;
import org.cashmatch.core.input.spelling.DateText;
import org.cashmatch.core.input.spelling.Spelling;
import org.cashmatch.core.job.Message;
import org.cashmatch.core.job.Setting;
import org.cashmatch.core.table.ReadOptions.DateOrder;
import org.jspecify.annotations.Nullable;

/** Reads the text of a cell as a date, in the order of its column. */
final class DateCell {
    static final String ADVICE = "Write it as 2030-04-03, or in a spreadsheet format the column as dates.";

    private DateCell() {}

    static @Nullable LocalDate read(Cells cells, Field field, Spelling spelling) {
        String text = cells.text(field, "");
        DateText date = DateText.parse(text);
        if (date == null) {
            cells.fault(field, text.isEmpty() ? Cells.EMPTY : "is not a date. " + ADVICE);
            return null;
        }
        DateOrder order = spelling.order(field.index(), date);
        if (order == DateOrder.DETECT) {
            cells.fault(
                    field,
                    Message.of(
                            "is ambiguous: the day or the month may come first, and no other cell shows which. Set ",
                            Setting.DATE_ORDER,
                            " to day-first or month-first."));
            return null;
        }
        if (date.value(order) == null) {
            cells.fault(
                    field,
                    Message.of(
                            "does not have the " + (order == DateOrder.DAY_FIRST ? "day" : "month") + " first, as this"
                                    + " column does. Write its dates in one way, and check ",
                            Setting.DATE_ORDER,
                            "."));
        }
        return date.value(order);
    }
}
