package org.cashmatch.core.text;

/** Keeps text in a CSV file from being run as a formula by a spreadsheet, in a way that reading undoes. */
public final class Formulas {
    private static final String STARTERS = "=+-@";

    private Formulas() {}

    /** Puts an apostrophe before text that starts like a formula, or that would lose one of its own when read. */
    public static String disarm(String text) {
        return startsLikeFormula(text) ? "'" + text : text;
    }

    /** Undoes {@link #disarm}. It also unwraps {@code ="007"}, by which exporters keep leading zeros. */
    public static String restore(String text) {
        if (text.length() > 2 && text.startsWith("=\"") && text.indexOf('"', 2) == text.length() - 1) {
            return text.substring(2, text.length() - 1);
        }
        return text.startsWith("'") && startsLikeFormula(text) ? text.substring(1) : text;
    }

    private static boolean startsLikeFormula(String text) {
        int at = 0;
        while (at < text.length() && (text.charAt(at) == '\'' || text.charAt(at) <= ' ')) {
            at++;
        }
        return at < text.length() && STARTERS.indexOf(text.charAt(at)) >= 0;
    }
}
