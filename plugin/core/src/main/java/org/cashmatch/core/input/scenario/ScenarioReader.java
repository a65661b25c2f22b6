package org.cashmatch.core.input.scenario;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cashmatch.core.input.bond.Link;
import org.cashmatch.core.input.cell.Cells;
import org.cashmatch.core.input.cell.Field;
import org.cashmatch.core.input.fault.Faults;
import org.cashmatch.core.input.scenario.Scenarios.PriceRange;
import org.cashmatch.core.job.InputException;
import org.cashmatch.core.job.Message;
import org.cashmatch.core.job.Monitor;
import org.cashmatch.core.job.Place;
import org.cashmatch.core.machine.ByScenario;
import org.cashmatch.core.machine.Parallel;
import org.cashmatch.core.table.ColumnNames;
import org.cashmatch.core.table.Table;
import org.cashmatch.core.text.Words;
import org.jspecify.annotations.Nullable;

/**
 * Reads a scenario table, wide or long, in one pass and in any order of rows. Each price goes to the block in
 * which it stays. Where scenarios came out of order, one bond's prices at one time are rearranged at a time, so the
 * prices are never held twice.
 */
public final class ScenarioReader {
    private static final String PHASE = "Reading scenarios";
    private static final String NEGATIVE = "is negative. Give a price above zero.";

    private final String name;
    private final Monitor monitor;
    private final ScenarioColumns columns;
    private final Faults faults;
    private final Field[] priceFields;
    private final int[] priceColumns;
    private final boolean numeric;
    private final double[] row;
    private final ScenarioIds ids = new ScenarioIds();
    private final Probabilities probabilities = new Probabilities();
    private final Moments moments;
    private final HeapWatch heap;
    private final Map<String, PriceRange> today = new HashMap<>();
    private boolean everyRowPlaced = true;

    private ScenarioReader(String name, ScenarioColumns columns, Monitor monitor) {
        this.name = name;
        this.columns = columns;
        this.monitor = monitor;
        faults = columns.header.faults();
        priceFields = columns.prices.toArray(Field[]::new);
        priceColumns = columns.prices.stream().mapToInt(Field::index).toArray();
        numeric = columns.prices.stream().allMatch(Field::isNumeric);
        row = new double[priceFields.length];
        moments = new Moments(name, ids, faults);
        heap = new HeapWatch(name, ids);
    }

    /** Checks the columns without reading a row, and warns of those that name none of {@code bonds}. */
    public static void checkColumns(
            Table table, ColumnNames names, @Nullable Collection<String> bonds, Monitor monitor) {
        new ScenarioColumns(table, names, bonds, monitor).warnOfLeftOut();
    }

    /**
     * Reads the prices of the given bonds and the levels of the given indices, and leaves out all else with a warning.
     * No row is read where the table's memo has the scenarios that it was written from, or a reading on the same terms.
     *
     * @param bonds the names in the bond table; null to keep every price, and the generator's index
     * @param indices what bonds and liabilities are linked to. The caller asks {@link Scenarios#hasIndex} which were found
     */
    public static Scenarios read(
            Table table,
            ColumnNames names,
            @Nullable Collection<String> bonds,
            Collection<String> indices,
            Monitor monitor) {
        Set<String> distinct = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
        distinct.addAll(indices);
        if (bonds == null) {
            List<String> withInflation = new ArrayList<>(indices);
            if (!distinct.contains(Link.INFLATION)) {
                withInflation.add(Link.INFLATION);
            }
            return Indices.apart(readColumns(table, names, null, monitor), withInflation);
        }
        for (String bond : bonds) {
            if (distinct.contains(bond)) {
                throw new InputException(Message.of(
                        Place.of(table.name()).inColumn(bond),
                        " would be both a bond's price and an index. Rename the bond, or correct linked_to."));
            }
        }
        List<String> wanted = Stream.concat(bonds.stream(), distinct.stream()).toList();
        return Indices.apart(readColumns(table, names, wanted, monitor), indices);
    }

    private static Scenarios readColumns(
            Table table, ColumnNames names, @Nullable Collection<String> bonds, Monitor monitor) {
        ScenarioTable source = table instanceof ScenarioTable view
                ? view
                : table.memo().recall(ScenarioTable.class).orElse(null);
        Function<Monitor, Scenarios> read = said -> {
            ScenarioColumns columns = new ScenarioColumns(table, names, bonds, said);
            if (source != null && source.agreesWith(columns)) {
                columns.warnOfLeftOut();
                return source.keeping(columns, table.name());
            }
            return new ScenarioReader(table.name(), columns, said).read();
        };
        // A kept reading would take the source's place in the memo.
        return source == null ? Reading.once(table, names, bonds, monitor, read) : read.apply(monitor);
    }

    private Scenarios read() {
        try (Cells cells = columns.header.open(PHASE).naming("scenario", columns.scenario)) {
            while (cells.next()) {
                readRow(cells);
            }
            for (Moment moment : moments.inOrder()) {
                monitor.checkCancelled();
                heap.stored(0, moment.flush(), cells);
            }
        }
        columns.warnOfLeftOut();
        if (moments.inOrder().isEmpty()) {
            faults.throwIfAny();
            throw new InputException(name + " has no rows after time 0. Give prices for each scenario and period.");
        }
        double step = moments.step();
        if (everyRowPlaced) { // Otherwise rows would be reported as missing that are merely mistyped.
            moments.checkGrid(step, monitor);
            probabilities.check(name, ids.size(), ids::get, faults);
        }
        for (int bond = 0; bond < columns.bonds.size(); bond++) {
            monitor.checkCancelled();
            moments.checkPrices(bond, columns.bonds.get(bond));
        }
        faults.throwIfAny();
        return finish(step);
    }

    private void readRow(Cells cells) {
        int scenario = ids.read(cells, columns.scenario);
        double time = cells.years(columns.time);
        String bond = columns.bond == null ? null : cells.text(columns.bond);
        if (scenario < 0 || Double.isNaN(time) || "".equals(bond)) {
            everyRowPlaced = false;
            return;
        }
        if (columns.probability != null) {
            probabilities.read(cells, columns.probability, scenario);
        }
        int first = bond == null ? 0 : columns.indexOf(bond);
        if (time == 0) {
            for (int i = 0; first >= 0 && i < priceFields.length; i++) {
                readToday(cells, priceFields[i], columns.bonds.get(first + i));
            }
            return;
        }
        Moment moment = moments.at(time, scenario, cells);
        if (bond == null
                ? moment.scenarios.get(scenario)
                : first >= 0 && moment.of(first).values.get(scenario) != 0) {
            faults.add(
                    "row twice",
                    () -> Message.of(
                            cells.place(),
                            ": scenario " + Words.quote(ids.get(scenario)) + " has time "
                                    + Words.number(time) + (bond == null ? "" : " for bond " + Words.quote(bond))
                                    + " twice. Remove one of the rows."));
            return;
        }
        moment.scenarios.set(scenario);
        if (first >= 0) {
            readPrices(cells, moment, first);
            long bytes = bond == null
                    ? moment.addRow(scenario, row)
                    : moment.of(first).set(scenario, row[0]);
            heap.stored(row.length, bytes, cells);
        }
    }

    /** Goes cell by cell only where the row holds text, or a cell that is no price. */
    private void readPrices(Cells cells, Moment moment, int first) {
        if (numeric && cells.positiveNumbers(priceColumns, row)) {
            return;
        }
        for (int i = 0; i < row.length; i++) {
            row[i] = cells.number(priceFields[i], 0);
            if (row[i] <= 0) {
                noPrice(cells, priceFields[i], row[i], moment.of(first + i));
            }
        }
    }

    private static void noPrice(Cells cells, Field field, double price, Moment.Prices prices) {
        if (price < 0) {
            cells.fault(field, NEGATIVE);
        } else if (prices.firstGap == null) {
            prices.firstGap = cells.describe(field, "holds no price. Give a price above zero.");
        }
    }

    private void readToday(Cells cells, Field field, String bond) {
        double price = cells.number(field, 0);
        if (price < 0) {
            cells.fault(field, NEGATIVE);
        } else if (price > 0) {
            today.merge(
                    bond,
                    new PriceRange(price, price),
                    (range, one) -> new PriceRange(Math.min(range.low(), price), Math.max(range.high(), price)));
        }
    }

    private Scenarios finish(double step) {
        int[] order = ids.order(monitor);
        List<Integer> bonds =
                new ArrayList<>(IntStream.range(0, columns.bonds.size()).boxed().toList());
        if (columns.bond != null) {
            bonds.sort(Comparator.comparing(columns.bonds::get, ScenarioIds::compare));
        }
        List<Moment> periods = moments.inOrder();
        ByScenario[][] prices = new ByScenario[periods.size()][bonds.size()];
        Parallel.forEach(periods.size(), period -> {
            for (int i = 0; i < bonds.size(); i++) {
                monitor.checkCancelled();
                Moment.Prices read = periods.get(period).of(bonds.get(i));
                prices[period][i] = read.given == 0 ? read.values.zeros(order.length) : read.values.finish(order);
            }
        });
        return new Scenarios(
                name,
                ids.inOrder(order),
                probabilities.normalised(name, order, monitor),
                step,
                bonds.stream().map(columns.bonds::get).toList(),
                Arrays.stream(prices).map(List::of).toList(),
                Map.copyOf(today),
                Map.of());
    }
}
