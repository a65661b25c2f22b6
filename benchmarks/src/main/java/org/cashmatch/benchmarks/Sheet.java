package org.cashmatch.benchmarks;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.Locale;
import java.util.stream.Collectors;

/** Prints Markdown tables a row at a time, with figures to three digits. */
final class Sheet {
    private Sheet() {}

    static void header(String... titles) {
        System.out.println();
        row((Object[]) titles);
        System.out.println("|" + " --- |".repeat(titles.length));
    }

    static void row(Object... cells) {
        System.out.println(Arrays.stream(cells).map(Sheet::text).collect(Collectors.joining(" | ", "| ", " |")));
    }

    static String atLeast(double ratio, int target) {
        return text(ratio) + (ratio >= target ? " (at least " : " (MISSES ") + target + ")";
    }

    static String atMost(double ratio, int target) {
        return text(ratio) + (ratio <= target ? " (at most " : " (MISSES ") + target + ")";
    }

    static String text(Object cell) {
        if (cell instanceof Double figure) {
            return new BigDecimal(figure).round(new MathContext(3)).toPlainString();
        }
        return cell instanceof Integer count ? String.format(Locale.ROOT, "%,d", count) : cell.toString();
    }
}
