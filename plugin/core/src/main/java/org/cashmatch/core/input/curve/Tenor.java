package org.cashmatch.core.input.curve;

import java.util.Locale;
import java.util.NavigableMap;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.cashmatch.core.input.cell.Field;
import org.cashmatch.core.input.cell.Header;
import org.cashmatch.core.input.fault.InputLimits;
import org.cashmatch.core.text.Words;

/** Reads the names of columns of yields. */
public final class Tenor {
    private static final Pattern NAME = Pattern.compile(
            "(\\d{1,4}(?:[.,]\\d{1,20})?|\\.\\d{1,20})[ _-]?(d|days?|w|wks?|weeks?|m|mos?|mths?|months?|y|yrs?|years?)?");

    private Tenor() {}

    /** The columns, of those not yet given out, that are named for tenors; by their years. */
    public static NavigableMap<Double, Field> columns(Header header, String table) {
        NavigableMap<Double, Field> columns = new TreeMap<>();
        for (Field field : header.others()) {
            double years = years(field.name()).orElse(Double.POSITIVE_INFINITY);
            Field same =
                    years <= InputLimits.YEARS ? columns.put(years, header.take(field, Header.Content.NUMBER)) : null;
            if (same != null) {
                header.faults()
                        .add(table + ": the columns " + Words.quote(same.name()) + " and " + Words.quote(field.name())
                                + " are the same tenor. Remove one.");
            }
        }
        return columns;
    }

    /** The years that a name such as {@code 0.5}, {@code 6 Mo} or {@code 10Y} stands for; empty for any other name. */
    static OptionalDouble years(String name) {
        Matcher matcher = NAME.matcher(name.strip().toLowerCase(Locale.ROOT));
        if (!matcher.matches()) {
            return OptionalDouble.empty();
        }
        double number = Double.parseDouble(matcher.group(1).replace(',', '.'));
        String unit = matcher.group(2);
        double years =
                switch (unit == null ? 'y' : unit.charAt(0)) {
                    case 'd' -> number / 365;
                    case 'w' -> number * 7 / 365;
                    case 'm' -> number / 12;
                    default -> number;
                };
        return years > 0 ? OptionalDouble.of(years) : OptionalDouble.empty();
    }
}
