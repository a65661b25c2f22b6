package org.cashmatch.core.input.liability;

import java.time.LocalDate;
import java.time.Month;
import java.time.Period;
import java.time.YearMonth;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.cashmatch.core.input.cell.Cells;
import org.cashmatch.core.input.cell.Field;
import org.cashmatch.core.input.cell.Header;
import org.cashmatch.core.input.cell.Header.Content;
import org.cashmatch.core.input.cell.When;
import org.cashmatch.core.input.spelling.DateText;
import org.cashmatch.core.job.Message;
import org.cashmatch.core.job.Monitor;
import org.cashmatch.core.job.Setting;
import org.cashmatch.core.table.Column;
import org.cashmatch.core.text.Words;
import org.jspecify.annotations.Nullable;

/** The column that says when a liability is due: years or months from today, a date, or a calendar year or month. */
final class DueColumn {
    private static final String[] TIMES = {"times", "t", "year", "years", "calendar year"};
    private static final String[] DATES = {"dates", "payment date", "due date", "pay date", "cash flow date"};
    private static final Pattern LIKELY =
            Pattern.compile("(?is).*\\b(date|(year|period) end(ing|ed)?)\\b.*|(\\w+ )?year\\b.{0,20}");
    private static final Pattern YEAR = Pattern.compile("(?i)(?:cy ?)?((?:19|2\\d)\\d\\d)(?:\\.0)?");
    private static final Pattern NUMBERED = Pattern.compile("(?i)year ?(\\d{1,3})");
    private static final Pattern FISCAL = Pattern.compile(
            "(?i)fy ?\\d{2,4}|(19|2\\d)\\d\\d ?[-/\u2013] ?\\d{2,4}|\\d{4} ?(\\+|and|onw).*|.*thereafter.*");
    private static final int MID_MONTH = 15;

    /** Of index -1 where there is none, which is a fault of the header. */
    final Field field;

    private final Header header;
    private final @Nullable Double paidAt;
    private boolean datesOnly;
    private boolean calendar;

    /** @param paidAt the share of a calendar year or month that has passed when its liability is due; null if not said */
    DueColumn(Header header, @Nullable Double paidAt, Monitor monitor) {
        this.header = header;
        this.paidAt = paidAt;
        List<String> chosen =
                Stream.of("time", "date", "month").filter(header::isChosen).toList();
        if (chosen.size() > 1) {
            header.fault(
                    header.place(),
                    ": columns were chosen for both " + chosen.get(0) + " and " + chosen.get(1) + ". Choose just one.");
        }
        Stream.of("time", "date", "month")
                .filter(name -> header.isOff(name) || chosen.indexOf(name) > 0)
                .forEach(name -> header.chosen(name, Content.TEXT));
        Field found = chosen.isEmpty() ? find(monitor) : find(chosen.get(0));
        field = found != null ? found : new Field(-1, "time", Column.Type.TEXT);
    }

    private @Nullable Field find(String name) {
        datesOnly = name.equals("date");
        return switch (name) {
            case "date" -> header.find(name, Content.YEARS_OR_DATE, DATES);
            case "month" -> header.findMonths(Content.YEARS_OR_DATE);
            default -> header.find(name, Content.YEARS_OR_DATE, TIMES);
        };
    }

    private @Nullable Field find(Monitor monitor) {
        Field found = header.find("time", Content.YEARS_OR_DATE);
        if (found != null && header.has("date")) {
            monitor.note(Message.of(
                            header.place(),
                            " has both time and date; time is used. To use the dates, choose that column for date under ",
                            Setting.MAP,
                            ".")
                    .as(Message.Kind.ASSUMPTION));
        }
        for (String name : List.of("date", "time", "month")) {
            found = found != null ? found : find(name);
        }
        if (found != null) {
            if (!datesOnly && !header.matching("months?").isEmpty()) {
                monitor.warn(Message.of(
                                header.place().inColumn(found.name()),
                                " alone says when payments are due, and not the months beside it. For those, give dates, or choose months from today for month under ",
                                Setting.MAP,
                                ".")
                        .as(Message.Kind.ASSUMPTION));
            }
            return found;
        }
        List<Field> likely = header.others().stream()
                .filter(other -> other.type() == Column.Type.DATE
                        || LIKELY.matcher(other.name()).matches())
                .toList();
        List<Field> taken = likely.size() > 1
                ? likely.stream()
                        .filter(other -> other.name().matches("(?is).*\\b(date|end(ing|ed)?)\\b.*")
                                || other.type() == Column.Type.DATE)
                        .toList()
                : likely;
        if (taken.size() != 1 || header.isOff("time") || header.isOff("date")) {
            header.missing("\"time\", \"date\" or \"month\"", "time (or date, or month)");
            header.fault(
                    "Liabilities need a row for each payment, under a header such as \"date,amount\", as in \"2030-03-31,1200\".");
            return null;
        }
        monitor.warn(Message.of(
                        header.place(), ": column " + Words.quote(taken.get(0).name()) + " is taken for the dates.")
                .as(Message.Kind.ASSUMPTION));
        return header.take(taken.get(0), Content.YEARS_OR_DATE);
    }

    /** Null after a fault. */
    @Nullable
    When read(Cells cells) {
        if (!datesOnly && cells.isSmallNumber(field)) {
            return cells.when(field);
        }
        String text = cells.text(field, "");
        Matcher year = YEAR.matcher(text);
        if (year.matches()) {
            return within(LocalDate.of(Integer.parseInt(year.group(1)), 1, 1), Period.ofYears(1), cells);
        }
        YearMonth month = DateText.parseMonth(text);
        if (month != null && !isFiscal(month)) {
            return within(month.atDay(1), Period.ofMonths(1), cells);
        }
        if (FISCAL.matcher(text).matches()) {
            cells.fault(
                    field,
                    "does not say when its payments are due. Give each year a row with its date, such as 2030-03-31.");
            return null;
        }
        if (year.usePattern(NUMBERED).matches()) {
            return When.of(Integer.parseInt(year.group(1)));
        }
        if (!datesOnly) {
            return cells.when(field);
        }
        LocalDate date = cells.date(field);
        return date == null ? null : When.of(date);
    }

    /** 2024-25 is no month; and 2010-11, under a header of years, is none either. */
    private boolean isFiscal(YearMonth month) {
        return month.getMonthValue() == (month.getYear() + 1) % 100
                && LIKELY.matcher(field.name()).matches()
                && !datesOnly;
    }

    private When within(LocalDate start, Period length, Cells cells) {
        if (paidAt == null && !calendar) {
            cells.warn(
                    field,
                    "each calendar " + (length.getYears() > 0 ? "year" : "month")
                            + "'s payments are taken to be due on its first day, which costs most. Set ",
                    Setting.PAID_AT,
                    " to start, middle or end.");
        }
        calendar = true;
        if (paidAt == null || paidAt == 0) {
            return When.of(start);
        }
        if (paidAt == 1) {
            return When.of(start.plus(length).minusDays(1));
        }
        return When.of(
                length.getYears() > 0 ? start.withMonth(Month.JULY.getValue()) : start.withDayOfMonth(MID_MONTH));
    }

    /** Adds a fault where the setting had nothing to apply to. */
    void checkPaidAt() {
        if (paidAt != null && !calendar && header.faults().isEmpty()) {
            header.fault(
                    Setting.PAID_AT,
                    " is set, but ",
                    header.place().inColumn(field.name()),
                    " holds no calendar years such as 2030. Leave the setting out.");
        }
    }
}
