package org.cashmatch.core.market;

import java.util.List;
import java.util.NavigableMap;
import org.cashmatch.core.input.cell.Cells;
import org.cashmatch.core.input.cell.Field;
import org.cashmatch.core.input.cell.Header;
import org.cashmatch.core.input.cell.Header.Content;
import org.cashmatch.core.input.curve.Tenor;
import org.cashmatch.core.input.fault.InputLimits;
import org.cashmatch.core.input.scenario.ScenarioIds;
import org.cashmatch.core.job.Monitor;
import org.cashmatch.core.table.ColumnNames;
import org.cashmatch.core.table.Table;
import org.cashmatch.core.text.Words;
import org.jspecify.annotations.Nullable;

/**
 * The columns of a table of yield scenarios, for one reading. Ten columns without a header are one path from the
 * generator of the American Academy of Actuaries, with a row for each month from today.
 */
final class YieldColumns {
    private static final double[] ACADEMY_TENORS = {0.25, 0.5, 1, 2, 3, 5, 7, 10, 20, 30};

    final Header header;
    final boolean isAcademy;
    final @Nullable Field probability;

    /** In years, rising. */
    final double[] tenors;

    /** One for each tenor. */
    final List<Field> yields;

    private final @Nullable Field scenario;
    private final @Nullable Field time;
    private final boolean inMonths;

    YieldColumns(Table table, ColumnNames names, Monitor monitor) {
        header = new Header(table, names, monitor);
        isAcademy = header.isHeaderless() && header.fields().size() == ACADEMY_TENORS.length;
        inMonths = !header.has("time") && (header.has("month") || header.has("months"));
        if (isAcademy) {
            scenario = null;
            time = null;
            probability = null;
            tenors = ACADEMY_TENORS.clone();
            yields = header.fields().stream()
                    .map(field -> header.take(field, Content.NUMBER))
                    .toList();
        } else {
            scenario = header.require("scenario", Content.TEXT, ScenarioIds.ALIASES.toArray(String[]::new));
            time = inMonths
                    ? header.require("month", Content.NUMBER, "months")
                    : header.require("time", Content.NUMBER, "times", "t", "year", "years");
            probability =
                    header.find("probability", Content.NUMBER, "probabilities", "probability %", "prob", "weight");
            NavigableMap<Double, Field> byTenor = Tenor.columns(header, table.name());
            tenors = byTenor.keySet().stream().mapToDouble(Double::doubleValue).toArray();
            yields = List.copyOf(byTenor.values());
        }
        if (yields.isEmpty()) {
            header.faults()
                    .add(table.name() + " has no column of yields. Name each for its tenor, as 0.5, 6 Mo or 10Y.");
        }
        header.check();
        if (!header.others().isEmpty()) {
            monitor.warn(table.name() + ": these columns are not named for a tenor (as 0.5, 6 Mo or 10Y are), and are"
                    + " left out: "
                    + Words.list(header.others().stream().map(Field::name).toList()) + ".");
        }
    }

    String scenario(Cells cells) {
        return scenario == null ? "1" : cells.text(scenario);
    }

    /** The time in years of the cursor's row, which has so many rows before it. */
    double time(Cells cells, long rowsBefore) {
        if (time == null) {
            return rowsBefore / 12.0;
        }
        if (!inMonths) {
            return cells.years(time);
        }
        double months = cells.number(time);
        if (months < 0 || months > 12 * InputLimits.YEARS) {
            cells.fault(
                    time,
                    "is not from 0 to the limit of " + Words.count(12 * InputLimits.YEARS)
                            + ". Give months from today.");
        }
        return months / 12;
    }
}
