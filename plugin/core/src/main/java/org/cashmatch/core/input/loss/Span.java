package org.cashmatch.core.input.loss;

import java.util.regex.Pattern;
import org.cashmatch.core.input.cell.Cells;
import org.cashmatch.core.input.cell.Field;
import org.cashmatch.core.input.cell.Header;
import org.cashmatch.core.input.cell.Header.Content;
import org.cashmatch.core.text.Words;
import org.jspecify.annotations.Nullable;

/** The least and the most that a variable or a constraint may come to. Either may be infinite. */
public record Span(double lower, double upper) {
    private static final Pattern NO_BOUND = Pattern.compile("(?i)none|[-+\u2212]?(inf|infinity|\u221e)");

    /** The columns {@code lower} and {@code upper} of a table. */
    record Fields(@Nullable Field lower, @Nullable Field upper) {
        static Fields of(Header header) {
            return new Fields(
                    header.find("lower", Content.NUMBER, "lower bound", "lower limit", "minimum", "min"),
                    header.find("upper", Content.NUMBER, "upper bound", "upper limit", "maximum", "max"));
        }

        /** @param usualLower what an empty cell stands for */
        Span read(Cells cells, double usualLower) {
            double infinite = Double.POSITIVE_INFINITY;
            Span span = new Span(bound(cells, lower, usualLower, -infinite), bound(cells, upper, infinite, infinite));
            if (upper != null && span.upper < span.lower) {
                cells.faultOfKind(
                        "crossed bounds",
                        upper,
                        "is below the lower bound of " + Words.number(span.lower)
                                + ". Raise it, or give a lower bound that is less, or none.");
            }
            return span;
        }

        private static double bound(Cells cells, @Nullable Field field, double usual, double none) {
            return NO_BOUND.matcher(cells.text(field, "")).matches() ? none : cells.fraction(field, usual);
        }
    }
}
