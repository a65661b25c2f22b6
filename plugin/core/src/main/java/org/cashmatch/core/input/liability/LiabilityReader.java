package org.cashmatch.core.input.liability;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.cashmatch.core.input.cell.Cells;
import org.cashmatch.core.input.cell.Field;
import org.cashmatch.core.input.cell.Header;
import org.cashmatch.core.input.cell.Header.Content;
import org.cashmatch.core.input.cell.When;
import org.cashmatch.core.input.fault.InputLimits;
import org.cashmatch.core.input.scenario.GrowingValues;
import org.cashmatch.core.input.scenario.HeapWatch;
import org.cashmatch.core.input.scenario.ScenarioIds;
import org.cashmatch.core.job.InputException;
import org.cashmatch.core.job.Message;
import org.cashmatch.core.job.Monitor;
import org.cashmatch.core.machine.Heap;
import org.cashmatch.core.table.ColumnNames;
import org.cashmatch.core.table.Table;
import org.cashmatch.core.text.Words;
import org.jspecify.annotations.Nullable;

/**
 * Reads liabilities: when they are due, their amounts, and perhaps their scenario and their {@link Linkage}. Rows that
 * differ in nothing but the amount add up, and a row with no scenario holds in all.
 */
public final class LiabilityReader {
    private final String name;
    private final Monitor monitor;
    private final Header header;
    private final @Nullable Field scenario;
    private final DueColumn time;
    private final AmountColumns amounts;
    private final ScenarioIds ids = new ScenarioIds();
    private final LinkageColumns linkages;
    private final TreeMap<DueTerms, Subtotal> sums = new TreeMap<>(DueTerms.ORDER);
    private final HeapWatch heap;

    /** What rows must share to be added up. */
    private record DueTerms(When when, @Nullable Linkage linkage) {
        static final Comparator<DueTerms> ORDER = Comparator.comparing(DueTerms::when)
                .thenComparing(DueTerms::linkage, Comparator.nullsFirst(Linkage.ORDER));
    }

    /** The rows of one time and linkage. Those for all scenarios add up in decimals, so their order cannot matter. */
    private static final class Subtotal {
        private final long row;
        private final GrowingValues byScenario = new GrowingValues();
        private final BitSet given = new BitSet();
        private BigDecimal amount = BigDecimal.ZERO;

        Subtotal(long row) {
            this.row = row;
        }
    }

    private LiabilityReader(Table table, ColumnNames names, @Nullable Double paidAt, Monitor monitor) {
        this.name = table.name();
        this.monitor = monitor;
        heap = new HeapWatch(name, ids);
        header = new Header(table, names, monitor);
        scenario = header.find("scenario", Content.TEXT, ScenarioIds.ALIASES.toArray(String[]::new));
        time = new DueColumn(header, paidAt, monitor);
        linkages = new LinkageColumns(header);
        amounts = new AmountColumns(header, time.field.index() >= 0, monitor);
        header.check();
        header.warnOfNearMisses();
    }

    /** Checks the columns, without reading a row. A table that may lie on its side shows them only in its rows. */
    public static void checkColumns(Table table, ColumnNames names, Monitor monitor) {
        if (!YearsAcross.isPossible(table, names)) {
            new LiabilityReader(table, names, null, monitor);
        }
    }

    /** @param paidAt 0, 0.5 or 1 for the start, the middle or the end of a calendar year; null where it is not said */
    public static Liabilities read(Table table, ColumnNames names, @Nullable Double paidAt, Monitor monitor) {
        return new LiabilityReader(YearsAcross.upright(table, names, monitor), names, paidAt, monitor).read();
    }

    private Liabilities read() {
        try (Cells cells = header.open("Reading liabilities")) {
            amounts.announceUnit(cells);
            while (cells.next()) {
                add(cells);
            }
        }
        time.checkPaidAt();
        header.faults().throwIfAny();
        if (sums.isEmpty()) {
            throw new InputException(name + " has no rows. Give at least one liability.");
        }
        int[] order = ids.order(monitor);
        Heap.require(
                (long) Double.BYTES
                        * order.length
                        * sums.values().stream()
                                .filter(sum -> sum.given.cardinality() < order.length)
                                .count(),
                "Reading " + name);
        warnOfGaps();
        List<Liabilities.Owed> payments = new ArrayList<>();
        sums.forEach((due, sum) -> {
            monitor.checkCancelled();
            payments.add(new Liabilities.Owed(
                    due.when(),
                    sum.row,
                    sum.amount.doubleValue(),
                    sum.given.isEmpty() ? null : sum.byScenario.finish(order),
                    due.linkage()));
        });
        return new Liabilities(name, List.copyOf(payments), ids.inOrder(order));
    }

    private void add(Cells cells) {
        When when = time.read(cells);
        double value = amounts.read(cells);
        int index = scenario == null || cells.isMissing(scenario) ? -1 : ids.read(cells, scenario);
        Linkage linkage = linkages.read(cells);
        if (when == null || Double.isNaN(value)) {
            return;
        }
        DueTerms due = new DueTerms(when, linkage);
        Subtotal sum = sums.get(due);
        if (sum == null) {
            if (!sums.isEmpty() && (sums.firstKey().when().date() == null) != (when.date() == null)) {
                cells.fault(time.field, "mixes dates with years in one column. Give all rows in the same way.");
                return;
            }
            if (sums.size() == InputLimits.LIABILITY_DATES) {
                throw InputLimits.exceeded(
                        cells.place(),
                        "different times",
                        InputLimits.LIABILITY_DATES,
                        "Add the payments up by month or by year.");
            }
            sum = new Subtotal(cells.rowNumber());
            sums.put(due, sum);
        }
        if (index < 0) {
            sum.amount = sum.amount.add(BigDecimal.valueOf(value));
            return;
        }
        boolean fresh = !sum.given.get(index);
        sum.given.set(index);
        heap.stored(fresh ? 1 : 0, sum.byScenario.set(index, sum.byScenario.get(index) + value), cells);
    }

    private void warnOfGaps() {
        for (Map.Entry<DueTerms, Subtotal> entry : sums.entrySet()) {
            int lacking = entry.getValue().given.nextClearBit(0);
            if (!entry.getValue().given.isEmpty() && lacking < ids.size()) {
                monitor.warn(Message.of(
                                header.place(),
                                ": scenario " + Words.quote(ids.get(lacking)) + " has no row for "
                                        + entry.getKey().when()
                                        + ", as others have. Wherever such a row is missing, its amount is taken as zero.")
                        .as(Message.Kind.ASSUMPTION));
                return;
            }
        }
    }
}
