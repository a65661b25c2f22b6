package org.cashmatch.core.input.cell;

import java.time.LocalDate;
import java.time.Year;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.cashmatch.core.input.fault.InputLimits;
import org.cashmatch.core.input.spelling.DateText;
import org.cashmatch.core.input.spelling.NumberText;
import org.cashmatch.core.input.spelling.Spelling;
import org.cashmatch.core.job.Setting;
import org.cashmatch.core.table.ReadOptions.DateOrder;
import org.cashmatch.core.text.Words;
import org.jspecify.annotations.Nullable;

/** Reads the cells that hold a length of time or a date, for {@link Cells}. */
final class TimeCells {
    private static final String WRITE_A_DATE =
            "Write it as 2030-04-03, or in a spreadsheet format the column as dates.";
    private static final Pattern TERM =
            Pattern.compile("(?i)(\\d{1,4}(?:\\.\\d{1,9})?) ?(?:y|yrs?|years?|(m|mos?|months?))");
    private static final int CENTURY = 100;

    private final Cells cells;
    private final Spelling spelling;

    /** By column, how many of its unit make a year. */
    private final double[] perYear;

    TimeCells(Cells cells, Spelling spelling, double[] perYear) {
        this.cells = cells;
        this.spelling = spelling;
        this.perYear = perYear;
    }

    double years(Field field) {
        double years = cells.quickNumber(field) / perYear[field.index()];
        if (!Double.isFinite(years)) {
            Matcher term = TERM.matcher(cells.text(field, ""));
            years = term.matches()
                    ? Double.parseDouble(term.group(1)) / (term.group(2) == null ? 1 : 12)
                    : cells.number(field) / perYear[field.index()];
        }
        if (years < 0 || years > InputLimits.YEARS) {
            cells.fault(
                    field,
                    "is not a time from 0 to the limit of " + Words.count(InputLimits.YEARS)
                            + " years. Give years from today; or is it a date? " + WRITE_A_DATE);
            return Double.NaN;
        }
        return years;
    }

    /** A year of two digits is the latest that is not in the future where the date is {@code past}, and otherwise 20xx. */
    @Nullable
    LocalDate date(Field field, boolean past) {
        String text = cells.text(field, "");
        DateText date = DateText.parse(text);
        if (date == null) {
            cells.fault(field, text.isEmpty() ? Cells.EMPTY : "is not a date. " + WRITE_A_DATE);
            return null;
        }
        return day(field, date, past);
    }

    private @Nullable LocalDate day(Field field, DateText date, boolean past) {
        if (date.shortYear() && !past) {
            cells.warn(field, "years of two digits are read as 2000 to 2099. Write four digits if that is wrong.");
        }
        DateOrder order = spelling.order(field.index(), date);
        if (order == DateOrder.DETECT) {
            cells.fault(
                    field,
                    "is ambiguous: the day or the month may come first, and no other cell shows which. Set ",
                    Setting.DATE_ORDER,
                    " to day-first or month-first.");
            return null;
        }
        LocalDate day = date.value(order);
        if (day == null) {
            cells.fault(
                    field,
                    "does not have the " + (order == DateOrder.DAY_FIRST ? "day" : "month")
                            + " first, as this column does. Write its dates in one way, and check ",
                    Setting.DATE_ORDER,
                    ".");
            return null;
        }
        return past && date.shortYear() && day.getYear() > Year.now().getValue() ? day.minusYears(CENTURY) : day;
    }

    @Nullable
    When when(Field field) {
        if (!cells.isSmallNumber(field)) {
            String text = cells.text(field, "");
            DateText written = DateText.parse(text);
            if (written != null) {
                LocalDate date = day(field, written, false);
                return date == null ? null : When.of(date);
            }
            if (!text.isEmpty()
                    && NumberText.parse(text) == null
                    && !TERM.matcher(text).matches()) {
                cells.fault(
                        field,
                        "is neither a number of years nor a date that exists. Write it as 2.5 or as 2030-04-03.");
                return null;
            }
        }
        double years = years(field);
        return Double.isNaN(years) ? null : When.of(years);
    }
}
