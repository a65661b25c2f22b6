package org.cashmatch.core.input.spelling;

import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The units that a column's name or a table's title states, as in "Time (months)" and "Benefits, $m". */
public final class Units {
    private static final Map<String, Double> PER_YEAR =
            Map.of("months", 12.0, "quarters", 4.0, "weeks", 365 / 7.0, "days", 365.0);
    private static final Pattern TIME = Pattern.compile(
            "(?i)(?:(?<![a-z])|(?-i)(?<=[a-z])(?=[A-Z])(?i))(?:in )?(?:(?<months>months?|mths?|mos?|(?<=[(\\[])m(?=[)\\]]))|(?<quarters>quarters?|qtrs?)|(?<weeks>weeks?)|(?<days>days?))(?![a-z])");
    private static final Pattern YEARS = Pattern.compile("(?i)(?<![a-z])(years?|yrs?)(?![a-z])");

    private static final String CURRENCY = "(?:\\p{Sc}|usd|eur|gbp|chf|jpy|cad|aud)";
    private static final String MARKED = "(?<=\\p{Sc}|\\p{Sc} |(?:usd|eur|gbp|chf|jpy|cad|aud)[ _]?|[(\\[])";
    private static final Pattern MONEY = Pattern.compile("(?i)(?:in[ _])?(?:" + CURRENCY + "[ _]?)?(?:"
            + "(?<thousands>(?<![a-z])(?:thousands?|tsd|t(?=eur))|(?<![\\d,.])['\u2019]?000['\u2019]?s?(?![\\d,])|"
            + MARKED + "k)"
            + "|(?<millions>(?<![a-z])(?:millions?|mio|mln|mn|m(?=eur|usd|\\p{Sc}))|" + MARKED + "(?:mm|mil|m))"
            + "|(?<billions>(?<![a-z])(?:billions?|mrd|bn)|" + MARKED + "(?:bil|b(?![)\\]]))))"
            + "(?:\\.?[ _]?(?:of )?" + CURRENCY + ")?(?![a-z/])");

    private Units() {}

    /** Months, quarters, weeks or days, where the name counts time in one of them. */
    public static Optional<String> time(String name) {
        return YEARS.matcher(name).find() ? Optional.empty() : group(TIME, name, PER_YEAR.keySet());
    }

    /** How many of the name's unit of time make a year; 1 where it states none. */
    public static double perYear(String name) {
        return time(name).map(PER_YEAR::get).orElse(1.0);
    }

    /** Thousands, millions or billions, where the text counts money in one of them. */
    public static Optional<String> money(String text) {
        return group(MONEY, text, List.of("thousands", "millions", "billions"));
    }

    public static String withoutTime(String name) {
        return TIME.matcher(name).replaceFirst("");
    }

    public static String withoutMoney(String name) {
        return MONEY.matcher(name).replaceFirst("");
    }

    private static Optional<String> group(Pattern pattern, String text, Collection<String> groups) {
        Matcher found = pattern.matcher(text);
        return found.find()
                ? groups.stream().filter(group -> found.group(group) != null).findFirst()
                : Optional.empty();
    }
}
