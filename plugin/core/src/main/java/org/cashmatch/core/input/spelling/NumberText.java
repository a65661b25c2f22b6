package org.cashmatch.core.input.spelling;

import java.math.BigDecimal;
import java.text.Normalizer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.cashmatch.core.table.ReadOptions.DecimalMark;
import org.jspecify.annotations.Nullable;

/**
 * A number as people write it, with thousands separators, a currency or percent sign, and a minus or brackets.
 *
 * @param withPoint its value if the decimal mark is a point, or NaN where it cannot be
 * @param withComma its value if the decimal mark is a comma, or NaN where it cannot be
 * @param percent whether it has a percent sign, which the values ignore
 * @param currency its currency sign or code, or nothing
 */
public record NumberText(double withPoint, double withComma, boolean percent, String currency) {
    private static final int LONGEST = 400;
    private static final String CURRENCY =
            "(?:US|CA?|AU?|NZ|HK|R)?\\p{Sc}|USD|EUR|GBP|CHF|JPY|CAD|AUD|NZD|SEK|NOK|DKK|PLN|CZK|CNY|INR|ZAR|kr\\.?|Fr\\.";
    private static final Pattern MONEY = Pattern.compile(CURRENCY);
    private static final Pattern SHAPE = Pattern.compile("(?<before>(?:[-+(% ]|" + CURRENCY + "){0,6})"
            + "(?<digits>[.,]?\\d(?:[\\d.,' ]*\\d)?[.,]?)(?<power>[eE][-+]?\\d{1,3})?"
            + "(?<after>(?:[-)% ]|" + CURRENCY + "){0,6})");
    private static final Pattern SIGNS = Pattern.compile("(?:\\+?#|-#|#-|\\(#\\))");
    private static final Pattern POINT = digits("\\.", ",");
    private static final Pattern COMMA = digits(",", ".");
    private static final Pattern DECORATION = Pattern.compile("[ %]|" + CURRENCY);

    /** Digits in no groups, in threes, or in the Indian twos and a three; then perhaps a fraction. */
    private static Pattern digits(String mark, String separator) {
        return Pattern.compile("(\\d*|[1-9]\\d{0,2}([" + separator + "' ])\\d{3}(\\2\\d{3})*|[1-9]\\d?([" + separator
                + "]\\d\\d)+[" + separator + "]\\d{3})(" + mark + "\\d*)?");
    }

    /** Null where the text is no number with either mark. */
    public static @Nullable NumberText parse(String text) {
        if (text.length() > LONGEST) {
            return null;
        }
        Matcher shape = SHAPE.matcher(plain(text));
        if (!shape.matches()) {
            return null;
        }
        String around = shape.group("before") + "#" + shape.group("after");
        String signs = DECORATION.matcher(around).replaceAll("");
        if (!SIGNS.matcher(signs).matches() || around.indexOf('%') != around.lastIndexOf('%')) {
            return null;
        }
        String digits = shape.group("digits");
        String power = shape.group("power") == null ? "" : shape.group("power");
        double sign = signs.contains("-") || signs.contains("(") ? -1 : 1;
        boolean grouped = digits.length() > 4 && power.isEmpty();
        double point = POINT.matcher(digits).matches() && (grouped || !digits.contains(","))
                ? value(digits, '.', power)
                : Double.NaN;
        double comma = COMMA.matcher(digits).matches() && (grouped || !digits.contains("."))
                ? value(digits, ',', power)
                : Double.NaN;
        Matcher money = MONEY.matcher(around);
        return Double.isNaN(point) && Double.isNaN(comma)
                ? null
                : new NumberText(sign * point, sign * comma, around.contains("%"), money.find() ? money.group() : "");
    }

    /** Replaces typographic spaces, minus signs, apostrophes and wide digits by those of a keyboard. */
    static String plain(String text) {
        return Normalizer.normalize(text, Normalizer.Form.NFKC)
                .replace('\u2212', '-')
                .replace('\u2013', '-')
                .replace('\u2010', '-')
                .replace('\u2019', '\'');
    }

    private static double value(String digits, char mark, String power) {
        StringBuilder plain = new StringBuilder();
        for (char c : digits.toCharArray()) {
            if (c == mark || Character.isDigit(c)) {
                plain.append(c == mark ? '.' : c);
            }
        }
        return Double.parseDouble(plain.append(power).toString());
    }

    /** A percentage as a fraction, such that 4.1% is the same double as 0.041. */
    public static double hundredth(double percent) {
        return Double.isFinite(percent)
                ? BigDecimal.valueOf(percent).movePointLeft(2).doubleValue()
                : percent;
    }

    /** Whether the mark makes no difference, as in 12 or 1 200. */
    boolean isNeutral() {
        return withPoint == withComma;
    }

    /** The mark that this text proves; {@code DETECT} where it proves none. */
    DecimalMark evidence() {
        if (Double.isNaN(withPoint) || Double.isNaN(withComma)) {
            return Double.isNaN(withPoint) ? DecimalMark.COMMA : DecimalMark.POINT;
        }
        return DecimalMark.DETECT;
    }

    /** The mark that a text such as $1,200 or 4,125% suggests, though it proves none. */
    DecimalMark hint() {
        if (isNeutral()) {
            return DecimalMark.DETECT;
        }
        if (percent) {
            return Math.abs(withPoint) < Math.abs(withComma) ? DecimalMark.POINT : DecimalMark.COMMA;
        }
        return currency.equals("$") || currency.equals("\u00a3") ? DecimalMark.POINT : DecimalMark.DETECT;
    }

    public double value(DecimalMark mark) {
        return mark == DecimalMark.COMMA ? withComma : withPoint;
    }
}
