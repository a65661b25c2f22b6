package org.cashmatch.core.input.loss;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cashmatch.core.input.cell.Cells;
import org.cashmatch.core.input.cell.Field;
import org.cashmatch.core.input.cell.Header;
import org.cashmatch.core.input.cell.Header.Content;
import org.cashmatch.core.input.fault.InputLimits;
import org.cashmatch.core.input.scenario.GrowingValues;
import org.cashmatch.core.input.scenario.HeapWatch;
import org.cashmatch.core.input.scenario.Probabilities;
import org.cashmatch.core.input.scenario.ScenarioIds;
import org.cashmatch.core.job.InputException;
import org.cashmatch.core.job.Message;
import org.cashmatch.core.job.Monitor;
import org.cashmatch.core.job.Setting;
import org.cashmatch.core.machine.ByScenario;
import org.cashmatch.core.machine.Heap;
import org.cashmatch.core.table.ColumnNames;
import org.cashmatch.core.table.Table;
import org.cashmatch.core.text.Words;
import org.jspecify.annotations.Nullable;

/** Reads a table with a column of losses for each variable, and perhaps a constant, a probability and a scenario. */
public final class LossTableReader {
    /** Beside the variables a row keeps its constant, its number, and the place of its label. */
    private static final int EXTRAS = 3;

    private final String table;
    private final double sign;
    private final Monitor monitor;
    private final Header header;
    private final @Nullable Field scenario;
    private final @Nullable Field probability;
    private final @Nullable Field constant;

    private final ScenarioIds ids = new ScenarioIds();
    private final Probabilities probabilities = new Probabilities();
    private final GrowingValues rowCounts = new GrowingValues();
    private final List<GrowingValues[]> layers = new ArrayList<>();
    private final List<String> labels = new ArrayList<>();
    private int scenarios;

    /** Checks the columns, without reading a row. With {@code gains}, every number is minus a loss. */
    public LossTableReader(Table source, ColumnNames names, boolean gains, Monitor monitor) {
        table = source.name();
        sign = gains ? -1 : 1;
        this.monitor = monitor;
        header = new Header(source, names, monitor);
        scenario = header.find("scenario", Content.TEXT, ScenarioIds.ALIASES.toArray(String[]::new));
        probability = header.find("probability", Content.NUMBER, "probabilities", "prob");
        constant = header.find("constant", Content.NUMBER);
        header.warnOfNearMisses();
        header.check();
        if (gains && constant != null) {
            monitor.note(Message.of(
                            header.place().inColumn(constant.name()),
                            " is read as a gain, as are the others under ",
                            Setting.RETURNS,
                            ".")
                    .as(Message.Kind.ASSUMPTION));
        }
    }

    /** Reads the rows. Call it once. */
    public LossTable read() {
        LossColumns columns = LossColumns.of(header, monitor);
        Field[] variables = columns.variables().toArray(Field[]::new);
        Field label = columns.labels().isEmpty() ? null : columns.labels().get(0);
        HeapWatch heap = new HeapWatch(table, ids);
        try (Cells cells = header.open("Reading losses")) {
            while (cells.next()) {
                int k = scenario == null ? scenarios : ids.read(cells, scenario);
                if (k >= 0) {
                    heap.stored(variables.length + EXTRAS, readRow(cells, k, variables, label), cells);
                }
            }
        }
        IntFunction<String> names = scenario == null ? k -> Integer.toString(k + 1) : ids::get;
        probabilities.check(table, scenarios, names, header.faults());
        header.faults().throwIfAny();
        if (scenarios == 0) {
            throw new InputException(Message.of(header.place(), " has no rows. Give one for each scenario."));
        }
        int[] order = IntStream.range(0, scenarios).toArray();
        padShortScenarios();
        return new LossTable(
                table,
                Field.names(columns.variables()),
                names,
                probabilities.normalised(table, order, monitor),
                layers.stream().map(layer -> finish(layer, order)).toList());
    }

    /** Gives the bytes that were allocated. */
    private long readRow(Cells cells, int k, Field[] variables, @Nullable Field label) {
        int position = (int) rowCounts.get(k);
        if (k == InputLimits.SCENARIOS || position == InputLimits.PERIODS) {
            throw new InputException(Message.of(
                    cells.place(),
                    ": the limits are " + Words.count(InputLimits.SCENARIOS) + " scenarios, and "
                            + Words.count(InputLimits.PERIODS) + " rows for one scenario. Use fewer."));
        }
        scenarios = Math.max(scenarios, k + 1);
        rowCounts.set(k, position + 1);
        if (position == layers.size()) {
            layers.add(Stream.generate(GrowingValues::new)
                    .limit(variables.length + EXTRAS)
                    .toArray(GrowingValues[]::new));
        }
        if (probability != null) {
            probabilities.read(cells, probability, k);
        }
        GrowingValues[] layer = layers.get(position);
        long bytes = 0;
        for (int j = 0; j < variables.length; j++) {
            bytes += layer[j].set(k, sign * cells.fraction(variables[j]));
        }
        bytes += layer[variables.length].set(k, constant == null ? 0 : sign * cells.fraction(constant));
        bytes += layer[variables.length + 1].set(k, cells.rowNumber());
        if (label != null || labels.isEmpty()) {
            labels.add(cells.text(label, ""));
        }
        return bytes + layer[variables.length + 2].set(k, labels.size() - 1);
    }

    /** A row that comes twice leaves the largest as it is. */
    private void padShortScenarios() {
        GrowingValues[] first = layers.get(0);
        long missing = IntStream.range(0, scenarios)
                .mapToLong(k -> layers.size() - (long) rowCounts.get(k))
                .sum();
        Heap.require(missing * first.length * Double.BYTES, "Giving each scenario of " + table + " as many rows");
        for (int k = 0; missing > 0 && k < scenarios; k++) {
            monitor.checkCancelled();
            for (GrowingValues[] layer : layers.subList((int) rowCounts.get(k), layers.size())) {
                for (int i = 0; i < layer.length; i++) {
                    layer[i].set(k, first[i].get(k));
                }
            }
        }
    }

    private LossTable.Layer finish(GrowingValues[] layer, int[] order) {
        List<ByScenario> values =
                Arrays.stream(layer).map(column -> column.finish(order)).toList();
        int variables = layer.length - EXTRAS;
        ByScenario places = values.get(variables + 2);
        List<String> texts = labels;
        return new LossTable.Layer(
                values.subList(0, variables),
                values.get(variables),
                values.get(variables + 1),
                k -> texts.get((int) places.get(k)));
    }
}
