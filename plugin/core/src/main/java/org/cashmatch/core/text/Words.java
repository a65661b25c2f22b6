package org.cashmatch.core.text;

import java.math.BigDecimal;
import java.text.Normalizer;
import java.util.Collection;
import java.util.Locale;
import java.util.stream.Collectors;

/** How messages spell the user's text and numbers, whatever the locale. */
public final class Words {
    private static final int LONGEST_QUOTE = 80;
    private static final int LONGEST_LIST = 12;
    private static final int MOST_CHOICES = 100;

    private Words() {}

    /** The text in quotes, on one line, and cut short where it is long. */
    public static String quote(String text) {
        return inFull(text.length() > LONGEST_QUOTE ? text.substring(0, LONGEST_QUOTE) + "..." : text);
    }

    private static String inFull(String text) {
        return '"' + text.replaceAll("\\p{Cc}", " ") + '"';
    }

    /** The first few names in quotes, and the rest counted. */
    public static String list(Collection<String> names) {
        String first = names.stream().limit(LONGEST_LIST).map(Words::quote).collect(Collectors.joining(", "));
        return names.size() > LONGEST_LIST ? first + " and " + count(names.size() - LONGEST_LIST) + " more" : first;
    }

    /** Names among which the user must choose, and so may have to type: each in full, and all but of a huge table. */
    public static String choices(Collection<String> names) {
        String first = names.stream().limit(MOST_CHOICES).map(Words::inFull).collect(Collectors.joining(", "));
        return names.size() > MOST_CHOICES ? first + " and " + count(names.size() - MOST_CHOICES) + " more" : first;
    }

    /** A count such as 10,000. */
    public static String count(long count) {
        return String.format(Locale.ROOT, "%,d", count);
    }

    /** A count with its noun, such as 1 bond or 2 bonds. */
    public static String counted(long count, String noun) {
        return count(count) + " " + noun + (count == 1 ? "" : "s");
    }

    /** A number in full, with no needless zeros: 3 and 0.25. */
    public static String number(double value) {
        return Math.abs(value) < 1e18 && (value == 0 || Math.abs(value) > 1e-9)
                ? BigDecimal.valueOf(value).stripTrailingZeros().toPlainString()
                : Double.toString(value);
    }

    /** A length of time such as 0.5 years or 1 year, to six decimals. */
    public static String years(double years) {
        return number(Math.rint(1e6 * years) / 1e6) + (years == 1 ? " year" : " years");
    }

    /**
     * The text without white space at its ends, counting the invisible kinds that come with pasting. Names that look the
     * same become the same: accents are composed, and a no-break space is a space.
     */
    public static String trim(String text) {
        int from = 0;
        int to = text.length();
        while (from < to && isBlank(text.charAt(from))) {
            from++;
        }
        while (from < to && isBlank(text.charAt(to - 1))) {
            to--;
        }
        String trimmed = text.substring(from, to);
        return Normalizer.normalize(trimmed, Normalizer.Form.NFC).replace('\u00a0', ' ');
    }

    private static boolean isBlank(char c) {
        return c <= ' ' || c > '~' && (Character.isSpaceChar(c) || Character.getType(c) == Character.FORMAT);
    }
}
