package org.cashmatch.core.api;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.cashmatch.core.input.cell.Field;
import org.cashmatch.core.job.Message;
import org.cashmatch.core.job.Monitor;
import org.cashmatch.core.job.Setting;
import org.cashmatch.core.result.Risk;
import org.cashmatch.core.result.Summary;
import org.cashmatch.core.risk.Confidence;
import org.cashmatch.core.risk.LossDistribution;
import org.cashmatch.core.table.Column;
import org.cashmatch.core.table.Table;
import org.cashmatch.core.table.TableBuilder;
import org.cashmatch.core.text.Words;
import org.jspecify.annotations.Nullable;

/** Tail Risk Measures, or {@code measure}: the five measures of a column of any table, with 95% intervals. */
public final class TailRisk {
    private static final List<Column> COLUMNS = Summary.join(
            Summary.numbers("", List.of("alpha", "threshold")),
            Summary.numbers("", Risk.MEASURES),
            List.of(Column.number("mean"), Column.integer("scenarios")),
            Summary.numbers("", Risk.BOUNDS));

    /** A loss that differs from the threshold by less than this share of the largest may do so only by rounding. */
    private static final double ROUNDING = 1e-9;

    private TailRisk() {}

    /** Checks the settings and the table's columns, without reading a row, and gives the columns of the result. */
    public static List<Column> columns(Table table, TailRiskSettings settings, Monitor monitor) {
        return columns(new LossReader(table, settings, monitor));
    }

    /** One row for each group, in the order in which groups first appear; without groups, one row. */
    public static Table run(Table table, TailRiskSettings settings, Monitor monitor) {
        LossReader reader = new LossReader(table, settings, monitor);
        Map<List<@Nullable Object>, LossReader.Group> groups = reader.read();
        TableBuilder result = new TableBuilder("measures", columns(reader));
        int done = 0;
        int thin = 0;
        int lopsided = 0;
        long nearTies = 0;
        for (var group : groups.entrySet()) {
            monitor.checkCancelled();
            monitor.progress("Measuring", (double) done++ / groups.size());
            double[] values = group.getValue().losses();
            LossDistribution losses =
                    LossDistribution.of(values, group.getValue().weights(), monitor);
            monitor.checkCancelled();
            Confidence confidence = new Confidence(losses, monitor);
            List<@Nullable Object> row = new ArrayList<>(group.getKey());
            row.addAll(List.of(settings.alpha, settings.threshold));
            row.addAll(losses.measures(settings.alpha, settings.threshold, settings.tolerance));
            row.addAll(List.of(losses.mean(), losses.size()));
            row.addAll(confidence.bounds(settings.alpha, settings.threshold, settings.tolerance));
            result.row(row.toArray());
            if (Math.round(confidence.scenariosInTail(settings.alpha)) < Confidence.FEWEST_IN_TAIL) {
                thin++;
            } else if (confidence.carriers(settings.alpha) < Confidence.FEWEST_CARRIERS) {
                lopsided++;
            }
            nearTies += nearTies(values, settings);
        }
        if (thin > 0) {
            monitor.note(
                    "Fewer than " + Confidence.FEWEST_IN_TAIL + " rows lie in the tail" + among(thin, groups.size())
                            + ". If the rows are a sample, the intervals of VaR and CVaR are too narrow: use more rows.");
        }
        if (lopsided > 0) {
            monitor.warn("One or two rows carry most of the variance in the tail" + among(lopsided, groups.size())
                    + ". If the rows are a sample, the intervals of CVaR and bPOE may be too low: use more rows.");
        }
        if (nearTies > 0) {
            monitor.warn(Message.of(
                    Words.count(nearTies) + " of the losses differ from the threshold by little more than rounding,"
                            + " which can move POE and bPOE. To count them as equal to it, set ",
                    Setting.TOLERANCE,
                    "."));
        }
        return result.build();
    }

    private static String among(int some, int groups) {
        return groups > 1 ? " of " + some + " of the " + groups + " groups" : "";
    }

    private static List<Column> columns(LossReader reader) {
        List<Column> columns = new ArrayList<>(COLUMNS);
        int position = 0;
        for (Field group : reader.groups()) {
            String name = group.name();
            while (columns.stream().map(Column::name).anyMatch(name::equals)) {
                name = "group_" + name;
            }
            columns.add(position++, new Column(name, group.type()));
        }
        return columns;
    }

    private static long nearTies(double[] losses, TailRiskSettings settings) {
        double rounding = ROUNDING * Arrays.stream(losses).map(Math::abs).max().orElse(0);
        return Arrays.stream(losses)
                .map(loss -> Math.abs(loss - settings.threshold))
                .filter(distance -> settings.tolerance == 0 && distance > 0 && distance <= rounding)
                .count();
    }
}
