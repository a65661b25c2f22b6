package org.cashmatch.core.api;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.cashmatch.core.input.cell.Cells;
import org.cashmatch.core.input.cell.Field;
import org.cashmatch.core.input.cell.Header;
import org.cashmatch.core.input.cell.Header.Content;
import org.cashmatch.core.job.InputException;
import org.cashmatch.core.job.Message;
import org.cashmatch.core.job.Monitor;
import org.cashmatch.core.job.Place;
import org.cashmatch.core.job.Setting;
import org.cashmatch.core.machine.Heap;
import org.cashmatch.core.table.ColumnNames;
import org.cashmatch.core.table.Table;
import org.cashmatch.core.text.Words;
import org.jspecify.annotations.Nullable;

/** Reads the losses and weights that {@link TailRisk} measures, group by group. */
final class LossReader {
    private static final int ROWS_BETWEEN_HEAP_CHECKS = 1 << 16;

    /** A loss and its weight. */
    private static final int BYTES_A_ROW = 2 * Double.BYTES;

    /** What a row takes beside those: room for its group to grow, or without groups to be sorted and summed. */
    private static final int SPARE_IN_GROUPS = 8;

    private static final int SPARE_ALONE = 36;

    private final Place table;
    private final boolean skipMissing;
    private final Monitor monitor;
    private final Header header;
    private final Field loss;
    private final @Nullable Field weight;
    private final List<Field> groups = new ArrayList<>();

    /** The rows of one group. */
    static final class Group {
        private double[] losses = new double[4];
        private double[] weights = new double[4];
        private int size;

        private void add(double loss, double weight) {
            if (size == losses.length) {
                losses = Arrays.copyOf(losses, 2 * size);
                weights = Arrays.copyOf(weights, 2 * size);
            }
            losses[size] = loss;
            weights[size++] = weight;
        }

        double[] losses() {
            losses = trimmed(losses);
            return losses;
        }

        double[] weights() {
            weights = trimmed(weights);
            return weights;
        }

        private double[] trimmed(double[] values) {
            return values.length == size ? values : Arrays.copyOf(values, size);
        }
    }

    /** Checks the settings and finds the columns. */
    LossReader(Table source, TailRiskSettings settings, Monitor monitor) {
        settings.validate();
        table = Place.of(source.name());
        skipMissing = settings.skipMissing;
        this.monitor = monitor;
        ColumnNames names = ColumnNames.NONE.with("loss", settings.column).with("weight", settings.weights);
        for (int i = 0; i < settings.groups.size(); i++) {
            names = names.with("group " + (i + 1), settings.groups.get(i));
        }
        header = new Header(source, names, monitor);
        if (!header.has("loss")) {
            throw new InputException(Message.of(
                    table,
                    " has no column \"loss\". Choose the ",
                    Setting.COLUMN,
                    " among "
                            + Words.list(
                                    header.fields().stream().map(Field::name).toList()) + "."));
        }
        loss = header.require("loss", Content.NUMBER);
        for (int i = 0; i < settings.groups.size(); i++) {
            groups.add(header.require("group " + (i + 1), Content.TEXT));
        }
        if (settings.weights.isBlank()) {
            weight = settings.equalWeights ? null : header.find("probability", Content.NUMBER);
            if (weight != null) {
                monitor.note(Message.of(
                                table,
                                ": rows are weighted by column " + Words.quote(weight.name())
                                        + ". To count them all the same, set ",
                                Setting.EQUAL_WEIGHTS,
                                ".")
                        .as(Message.Kind.ASSUMPTION));
            }
        } else {
            weight = header.require("weight", Content.NUMBER);
        }
        header.check();
    }

    List<Field> groups() {
        return groups;
    }

    /** The groups, by their cells in the group columns. Each has some positive weight. */
    Map<List<@Nullable Object>, Group> read() {
        Map<List<@Nullable Object>, Group> found = new LinkedHashMap<>();
        long skipped = 0;
        try (Cells cells = header.open("Reading losses")) {
            for (long row = 1; cells.next(); row++) {
                if (row % ROWS_BETWEEN_HEAP_CHECKS == 0) {
                    requireHeap(row, cells.fractionRead());
                }
                if (cells.isMissing(loss) || weight != null && cells.isMissing(weight)) {
                    skipped++;
                    if (!skipMissing) {
                        cells.fault(
                                weight == null || cells.isMissing(loss) ? loss : weight,
                                Message.of("is empty. Fill it in, or set ", Setting.SKIP_MISSING, "."));
                    }
                } else {
                    found.computeIfAbsent(key(cells), key -> new Group()).add(cells.fraction(loss), weight(cells));
                }
            }
        }
        header.faults().throwIfAny();
        if (found.isEmpty()) {
            throw new InputException(
                    Message.of(table, " has no losses in column " + Words.quote(loss.name()) + ". Give at least one."));
        }
        found.forEach((key, group) -> {
            if (IntStream.range(0, group.size).allMatch(k -> group.weights[k] == 0)) {
                String where = key.isEmpty()
                        ? ""
                        : " of group "
                                + Words.list(key.stream().map(String::valueOf).toList());
                header.faults()
                        .add(
                                "weights",
                                () -> Message.of(table, ": all weights", where, " are zero. Make one positive."));
            }
        });
        header.faults().throwIfAny();
        if (skipped > 0) {
            monitor.warn(
                    Message.of(table, ": rows left out for a missing loss or weight: " + Words.count(skipped) + "."));
        }
        return found;
    }

    /** The first rows tell the size of the table, so a refusal comes at the start. */
    private void requireHeap(long read, double fraction) {
        double rows = fraction > 0 ? read / fraction : read + ROWS_BETWEEN_HEAP_CHECKS;
        int spare = groups.isEmpty() ? SPARE_ALONE : SPARE_IN_GROUPS;
        Heap.require((long) (BYTES_A_ROW * (rows - read) + spare * rows), "Measuring " + table);
    }

    private double weight(Cells cells) {
        if (weight == null) {
            return 1;
        }
        double value = cells.fraction(weight);
        if (value < 0) {
            cells.fault(weight, "is negative. Give a weight of 0 or more.");
        }
        return value;
    }

    private List<@Nullable Object> key(Cells cells) {
        List<@Nullable Object> key = new ArrayList<>();
        for (Field group : groups) {
            key.add(cells.isMissing(group) ? null : cell(cells, group));
        }
        return key;
    }

    private static @Nullable Object cell(Cells cells, Field field) {
        return switch (field.type()) {
            case TEXT -> cells.text(field);
            case NUMBER, INTEGER -> cells.number(field) + 0.0;
            case DATE -> cells.date(field);
        };
    }
}
