package org.cashmatch.core.input.liability;

import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import org.cashmatch.core.input.cell.Cells;
import org.cashmatch.core.input.cell.Field;
import org.cashmatch.core.input.cell.Header;
import org.cashmatch.core.input.cell.Header.Content;
import org.cashmatch.core.text.Words;
import org.jspecify.annotations.Nullable;

/** The optional columns that tie a liability to an index. */
final class LinkageColumns {
    static final String INDEX = "linked_to";
    static final String FLOOR = "floor_percent";
    static final String CAP = "cap_percent";

    private static final Pattern UNLINKED = Pattern.compile("(?i)|no|none|fixed|nominal|n/?a|-");

    private final @Nullable Field index;
    private final @Nullable Field floor;
    private final @Nullable Field cap;
    private final Map<String, String> spellings = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);

    LinkageColumns(Header header) {
        index = header.find(INDEX, Content.TEXT);
        floor = index == null ? header.find(FLOOR, Content.NUMBER) : header.find(FLOOR, Content.NUMBER, "floor");
        cap = index == null ? header.find(CAP, Content.NUMBER) : header.find(CAP, Content.NUMBER, "cap");
    }

    /** Null for a row that is a fixed sum. */
    @Nullable
    Linkage read(Cells cells) {
        String name = cells.text(index, "");
        boolean linked = !UNLINKED.matcher(name).matches();
        double least = limit(cells, floor, Double.NEGATIVE_INFINITY, linked);
        double most = limit(cells, cap, Double.POSITIVE_INFINITY, linked);
        if (cap != null && most < least) {
            cells.fault(cap, "is below the floor. Correct one of them.");
        }
        return linked ? new Linkage(spellings.computeIfAbsent(name, first -> first), least, most) : null;
    }

    private static double limit(Cells cells, @Nullable Field field, double none, boolean linked) {
        double percent = cells.percent(field, none) + 0.0; // Adding zero makes -0 equal to 0.
        if (field != null && Double.isFinite(percent)) {
            if (!linked) {
                cells.fault(
                        field,
                        "limits the rise of a payment that follows no index. Name one under " + INDEX
                                + ", or empty the cell.");
            } else if (percent <= -100) {
                cells.fault(field, "is a fall of 100% or more. Give percent a year, such as 2.5.");
            } else if (percent != 0 && Math.abs(percent) < 0.2 && !cells.hasPercentSign(field)) {
                cells.warn(
                        field,
                        "limits such as " + Words.number(percent)
                                + " are read as percent a year, though they look like fractions. Write 5 or 5% for five percent.");
            }
        }
        return percent;
    }
}
