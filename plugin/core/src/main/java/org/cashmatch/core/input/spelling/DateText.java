package org.cashmatch.core.input.spelling;

import java.time.LocalDate;
import java.time.Month;
import java.time.YearMonth;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.cashmatch.core.table.ReadOptions.DateOrder;
import org.jspecify.annotations.Nullable;

/**
 * A date as people write it: in figures or with an English month, perhaps with a weekday and a time of day, which are
 * ignored.
 *
 * @param dayFirst the date if the day comes before the month, or null where it cannot
 * @param monthFirst the date if the month comes before the day, or null where it cannot
 * @param shortYear whether the year has two digits, and was taken as 20xx
 * @param dotted whether it is written as 03.04.2030, which by custom has the day first
 */
public record DateText(
        @Nullable LocalDate dayFirst, @Nullable LocalDate monthFirst, boolean shortYear, boolean dotted) {
    private static final int LONGEST = 70;
    private static final int FIRST_YEAR = 1900;
    private static final int LAST_YEAR = 3200;
    private static final Pattern IGNORED = Pattern.compile("^(mon|tue|wed|thu|fri|sat|sun)[a-z]*\\.?,? *"
            + "|(t|,? +)\\d\\d?:\\d\\d(:\\d\\d([.,]\\d+)?)? *([ap]m)? *(z|utc|gmt|[-+]\\d\\d(:?\\d\\d)?)?$"
            + "|(?<=\\d)(st|nd|rd|th)\\b( of)?");
    private static final String GAP = "[-/., ]{1,3}";
    private static final Pattern FIGURES = Pattern.compile("(\\d{1,4})" + GAP + "(\\d\\d?)" + GAP + "(\\d{1,4})\\.?");
    private static final Pattern PACKED = Pattern.compile("(\\d{4})(\\d\\d)(\\d\\d)");
    private static final Pattern NAME_SECOND = Pattern.compile("(\\d{1,4})[-/., ]*([a-z]{3,9})[-/., ]*(\\d{1,4})");
    private static final Pattern NAME_FIRST = Pattern.compile("([a-z]{3,9})[-/., ]*(\\d\\d?)" + GAP + "(\\d{2,4})");

    private static final Pattern MONTH = Pattern.compile("(\\d{4})[-/m](\\d\\d)|([a-z]{3,9})[-/., ]*(\\d{4}|\\d\\d)");

    /** The month in a text such as 2030-04 or April 2030; null for any other text. */
    public static @Nullable YearMonth parseMonth(String text) {
        Matcher parts = MONTH.matcher(text.toLowerCase(Locale.ROOT));
        if (!parts.matches()) {
            return null;
        }
        LocalDate first = parts.group(1) != null
                ? date(parts.group(1), parts.group(2), "1")
                : date(parts.group(4), parts.group(3), "1");
        return first == null ? null : YearMonth.from(first);
    }

    /** Null where the text is no date in either order. */
    public static @Nullable DateText parse(String text) {
        if (text.length() > LONGEST) {
            return null;
        }
        String bare =
                IGNORED.matcher(NumberText.plain(text).toLowerCase(Locale.ROOT)).replaceAll("");
        Matcher parts = NAME_FIRST.matcher(bare);
        if (parts.matches()) {
            return certain(parts.group(3), parts.group(1), parts.group(2));
        }
        boolean named = parts.usePattern(NAME_SECOND).matches();
        if (!named
                && !parts.usePattern(FIGURES).matches()
                && !parts.usePattern(PACKED).matches()) {
            return null;
        }
        if (parts.group(1).length() == 4) {
            return certain(parts.group(1), parts.group(2), parts.group(3));
        }
        String year = parts.group(3);
        if (named) {
            return certain(year, parts.group(2), parts.group(1));
        }
        LocalDate dayFirst = date(year, parts.group(2), parts.group(1));
        LocalDate monthFirst = date(year, parts.group(1), parts.group(2));
        return dayFirst == null && monthFirst == null
                ? null
                : new DateText(dayFirst, monthFirst, year.length() == 2, bare.contains("."));
    }

    private static @Nullable DateText certain(String year, String month, String day) {
        LocalDate date = date(year, month, day);
        return date == null ? null : new DateText(date, date, year.length() == 2, false);
    }

    private static @Nullable LocalDate date(String yearText, String monthText, String dayText) {
        int year = Integer.parseInt(yearText) + (yearText.length() == 2 ? 2000 : 0);
        int month = month(monthText);
        int day = Integer.parseInt(dayText);
        boolean exists = year >= FIRST_YEAR
                && year <= LAST_YEAR
                && month >= 1
                && month <= 12
                && YearMonth.of(year, month).isValidDay(day);
        return exists ? LocalDate.of(year, month, day) : null;
    }

    private static int month(String text) {
        if (Character.isDigit(text.charAt(0))) {
            return Integer.parseInt(text);
        }
        for (Month month : Month.values()) {
            if (month.name().startsWith(text.toUpperCase(Locale.ROOT))) {
                return month.getValue();
            }
        }
        return 0;
    }

    /** Whether the order makes no difference. */
    boolean isNeutral() {
        return dayFirst != null && dayFirst.equals(monthFirst);
    }

    /** The order that this text proves; {@code DETECT} where it proves none. */
    DateOrder evidence() {
        if (dayFirst == null || monthFirst == null) {
            return dayFirst == null ? DateOrder.MONTH_FIRST : DateOrder.DAY_FIRST;
        }
        return DateOrder.DETECT;
    }

    @Nullable
    public LocalDate value(DateOrder order) {
        return order == DateOrder.MONTH_FIRST ? monthFirst : dayFirst;
    }
}
