package org.cashmatch.core.market.yields;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.cashmatch.core.input.bond.Link;
import org.cashmatch.core.input.cell.Cells;
import org.cashmatch.core.input.cell.Field;
import org.cashmatch.core.input.cell.Header;
import org.cashmatch.core.input.cell.Header.Content;
import org.cashmatch.core.input.curve.Tenor;
import org.cashmatch.core.input.scenario.ScenarioIds;
import org.cashmatch.core.job.Message;
import org.cashmatch.core.job.Monitor;
import org.cashmatch.core.job.Setting;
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

    private static final Pattern REAL = Pattern.compile("(?i)(?<![a-z])real(?![a-z])");

    final Header header;
    final boolean isAcademy;
    final @Nullable Field probability;

    /** The columns of one curve, by rising tenors in years. */
    record Tenors(double[] years, List<Field> fields) {
        static Tenors of(NavigableMap<Double, Field> byTenor) {
            return new Tenors(
                    byTenor.keySet().stream().mapToDouble(Double::doubleValue).toArray(),
                    List.copyOf(byTenor.values()));
        }
    }

    final Tenors nominal;

    /** Those with the word "real" in their names; perhaps none. */
    final Tenors real;

    /** By the index's name. */
    final Map<String, Field> indices = new LinkedHashMap<>();

    private final @Nullable Field scenario;
    private final @Nullable Field time;

    /**
     * Beside the indices of the choice, it reads the generator's and those of {@code linkedTo} where they are there.
     */
    YieldColumns(Table table, YieldChoice choice, List<String> linkedTo, Monitor monitor) {
        header = new Header(table, choice.quoted().names(), monitor);
        choice.indices().stream().distinct().forEach(name -> indices.put(name, header.require(name, Content.NUMBER)));
        for (String name :
                Stream.concat(Stream.of(Link.INFLATION), linkedTo.stream()).toList()) {
            Field field = indices.containsKey(name) ? null : header.find(name, Content.NUMBER);
            if (field != null) {
                indices.put(name, field);
            }
        }
        real = Tenors.of(takeReal(table));
        isAcademy = header.isHeaderless() && header.fields().size() == ACADEMY_TENORS.length;
        boolean inMonths =
                header.isChosen("month") || !header.has("time") && (header.has("month") || header.has("months"));
        if (isAcademy) {
            scenario = null;
            time = null;
            probability = null;
            nominal = new Tenors(
                    ACADEMY_TENORS.clone(),
                    header.fields().stream()
                            .map(field -> header.take(field, Content.NUMBER))
                            .toList());
        } else {
            scenario = header.require("scenario", Content.TEXT, ScenarioIds.ALIASES.toArray(String[]::new));
            time = inMonths
                    ? header.findMonths(Content.YEARS)
                    : header.require("time", Content.YEARS, "times", "t", "year", "years");
            probability =
                    header.find("probability", Content.NUMBER, "probabilities", "probability %", "prob", "weight");
            nominal = Tenors.of(Tenor.columns(header, table.name()));
        }
        if (!real.fields().isEmpty() && !indices.containsKey(Link.INFLATION)) {
            header.missing(Words.quote(Link.INFLATION) + ", the index that goes with its real yields", Link.INFLATION);
        }
        if (nominal.fields().isEmpty()) {
            header.faults()
                    .add(table.name() + " has no column of yields. Name each for its tenor, as 0.5, 6 Mo or 10Y.");
        }
        header.check();
        if (!header.others().isEmpty()) {
            monitor.warn(Message.of(
                    header.place(),
                    ": these columns are not named for a tenor (as 0.5, 6 Mo or 10Y are), and are left out: "
                            + Words.list(
                                    header.others().stream().map(Field::name).toList())
                            + ". To keep an index, name it under ",
                    Setting.INDEX,
                    "."));
        }
    }

    /** Whether the table has a column that tells scenarios apart, as no history of curves has. */
    static boolean hasScenarios(Header header) {
        return header.has("scenario") || ScenarioIds.ALIASES.stream().anyMatch(header::has);
    }

    private NavigableMap<Double, Field> takeReal(Table table) {
        Header ofReal = new Header(table, ColumnNames.NONE, Monitor.SILENT);
        ofReal.fields().stream()
                .filter(field -> !REAL.matcher(field.name()).find() || indices.containsValue(field))
                .forEach(field -> ofReal.take(field, Content.TEXT));
        NavigableMap<Double, Field> byTenor = Tenor.columns(ofReal, table.name());
        header.faults().collect(ofReal.faults()::throwIfAny);
        byTenor.values().forEach(field -> header.take(field, Content.NUMBER));
        return byTenor;
    }

    String scenario(Cells cells) {
        return scenario == null ? "1" : cells.text(scenario);
    }

    /** The time in years of the cursor's row, which has so many rows before it. */
    double time(Cells cells, long rowsBefore) {
        return time == null ? rowsBefore / 12.0 : cells.years(time);
    }
}
