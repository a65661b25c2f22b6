package org.cashmatch.core.curve;

import java.util.Locale;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads the name of a column of yields. */
public final class Tenor {
    private static final Pattern NAME = Pattern.compile(
            "(\\d{1,4}(?:[.,]\\d{1,20})?|\\.\\d{1,20})[ _-]?(d|days?|w|wks?|weeks?|m|mos?|mths?|months?|y|yrs?|years?)?");

    private Tenor() {}

    /** The years that a name such as {@code 0.5}, {@code 6 Mo} or {@code 10Y} stands for; empty for any other name. */
    public static OptionalDouble years(String name) {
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
