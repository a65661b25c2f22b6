package org.cashmatch.core.input.liability;

import java.math.BigDecimal;
import java.time.LocalDate;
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
import org.cashmatch.core.job.Setting;
import org.cashmatch.core.machine.Heap;
import org.cashmatch.core.table.Column;
import org.cashmatch.core.table.ColumnNames;
import org.cashmatch.core.table.Table;
import org.cashmatch.core.text.Words;
import org.jspecify.annotations.Nullable;

/**
 * Reads liabilities: {@code time} or {@code date}, {@code amount}, and perhaps {@code scenario}. Rows of one time and {@link Linkage} add
 * up, and a row with no scenario holds in all. Among several amount columns the user chooses by mapping {@code amount}.
 */
public final class LiabilityReader {
    private static final String[] TIMES = {"times", "t", "year", "years"};
    private static final String[] DATES = {"dates", "payment date", "due date", "pay date", "cash flow date"};
    private static final List<String> AMOUNTS = List.of(
            "amounts", "liability", "liabilities", "cash flow", "cash flows", "cf", "cfs", "payment", "payments");

    private final String name;
    private final Monitor monitor;
    private final Header header;
    private final @Nullable Field scenario;
    private final Field time;
    private final boolean datesOnly;
    private final Field amount;
    private final ScenarioIds ids = new ScenarioIds();
    private final LinkageColumns linkages;
    private final TreeMap<Due, Sum> sums = new TreeMap<>(Due.ORDER);
    private final HeapWatch heap;

    /** What rows must share to be added up. */
    private record Due(When when, @Nullable Linkage linkage) {
        static final Comparator<Due> ORDER =
                Comparator.comparing(Due::when).thenComparing(Due::linkage, Comparator.nullsFirst(Linkage.ORDER));
    }

    /** The rows of one time and linkage. Those for all scenarios add up in decimals, so their order cannot matter. */
    private static final class Sum {
        private final long row;
        private final GrowingValues byScenario = new GrowingValues();
        private final BitSet given = new BitSet();
        private BigDecimal amount = BigDecimal.ZERO;

        Sum(long row) {
            this.row = row;
        }
    }

    private LiabilityReader(Table table, ColumnNames names, Monitor monitor) {
        this.name = table.name();
        this.monitor = monitor;
        heap = new HeapWatch(name, ids);
        header = new Header(table, names, monitor);
        scenario = header.find("scenario", Content.TEXT, ScenarioIds.ALIASES.toArray(String[]::new));
        boolean timeChosen = names.asMap().containsKey("time");
        boolean dateChosen = names.asMap().containsKey("date");
        Field found =
                dateChosen || !timeChosen && !header.has("time") ? header.find("date", Content.DATE, DATES) : null;
        datesOnly = found != null;
        found = found != null || dateChosen ? found : header.find("time", Content.YEARS_OR_DATE, TIMES);
        if (timeChosen && dateChosen) {
            header.faults().add(name + ": columns were chosen for both time and date. Choose just one.");
        } else if (!datesOnly && !timeChosen && header.has("date") && !dateChosen) {
            monitor.note(Message.of(
                    name + " has both time and date; time is used. To use the dates, choose that column for date"
                            + " under ",
                    Setting.MAP,
                    "."));
        }
        time = found != null ? found : guessTime(timeChosen || dateChosen);
        linkages = new LinkageColumns(header);
        amount = findAmount();
        header.check();
        header.warnOfNearMisses();
    }

    /** Checks the columns, without reading a row. */
    public static void checkColumns(Table table, ColumnNames names, Monitor monitor) {
        new LiabilityReader(table, names, monitor);
    }

    public static Liabilities read(Table table, ColumnNames names, Monitor monitor) {
        return new LiabilityReader(table, names, monitor).read();
    }

    /** Takes the one column that holds dates or is named for them, as "Year ending" is. */
    private Field guessTime(boolean chosen) {
        List<Field> likely = header.others().stream()
                .filter(field -> field.type() == Column.Type.DATE
                        || field.name().matches("(?is).*\\b(date|(year|period) end(ing|ed)?)\\b.*"))
                .toList();
        if (!chosen && likely.size() == 1) {
            monitor.warn(name + ": column " + Words.quote(likely.get(0).name()) + " is taken for the dates.");
            return header.take(likely.get(0), Content.YEARS_OR_DATE);
        }
        if (!chosen) {
            header.missing("\"time\" or \"date\"", "time or date");
        }
        return new Field(-1, "time", Column.Type.TEXT);
    }

    /** Takes a column of another name only where it is the one that is left: one among several may be just a part. */
    private Field findAmount() {
        List<Field> left = header.others().stream()
                .filter(field -> field.type() != Column.Type.DATE
                        && !Header.isAside(field)
                        && !Header.key(field.name()).matches("time|note"))
                .toList();
        if (header.has("amount") || time.index() < 0 || left.isEmpty()) {
            return header.require("amount", Content.NUMBER, AMOUNTS.toArray(String[]::new));
        }
        if (left.size() > 1) {
            header.faults()
                    .add(Message.of(
                            name + " has no column \"amount\", and several that could be it: "
                                    + Words.list(left.stream().map(Field::name).toList())
                                    + ". Choose the one to match under ",
                            Setting.MAP,
                            ", as liabilities.amount=NAME."));
            return left.get(0);
        }
        Field only = left.get(0);
        if (AMOUNTS.stream().anyMatch(alias -> Header.key(alias).equals(Header.key(only.name())))) {
            return header.require("amount", Content.NUMBER, only.name());
        }
        monitor.warn(name + ": column " + Words.quote(only.name()) + " is taken for the amounts, as they stand. They"
                + " must be in the same unit of money as the bonds' prices.");
        return header.take(only, Content.NUMBER);
    }

    private Liabilities read() {
        try (Cells cells = header.open("Reading liabilities")) {
            while (cells.next()) {
                add(cells);
            }
        }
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
        List<Liabilities.Payment> payments = new ArrayList<>();
        sums.forEach((due, sum) -> {
            monitor.checkCancelled();
            payments.add(new Liabilities.Payment(
                    due.when(),
                    sum.row,
                    sum.amount.doubleValue(),
                    sum.given.isEmpty() ? null : sum.byScenario.finish(order),
                    due.linkage()));
        });
        return new Liabilities(name, List.copyOf(payments), ids.inOrder(order));
    }

    private void add(Cells cells) {
        When when = when(cells);
        double value = cells.money(amount);
        int index = scenario == null || cells.isMissing(scenario) ? -1 : ids.read(cells, scenario);
        Linkage linkage = linkages.read(cells);
        if (when == null || Double.isNaN(value)) {
            return;
        }
        Due due = new Due(when, linkage);
        Sum sum = sums.get(due);
        if (sum == null) {
            if (!sums.isEmpty() && (sums.firstKey().when().date() == null) != (when.date() == null)) {
                cells.fault(time, "mixes dates with years in one column. Give all rows in the same way.");
                return;
            }
            if (sums.size() == InputLimits.LIABILITY_DATES) {
                throw new InputException(Message.of(
                        cells.place(),
                        ": there are more different times than the limit of " + Words.count(InputLimits.LIABILITY_DATES)
                                + ". Add the payments up by month or by year."));
            }
            sum = new Sum(cells.rowNumber());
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

    private @Nullable When when(Cells cells) {
        if (!datesOnly) {
            return cells.when(time);
        }
        LocalDate date = cells.date(time);
        return date == null ? null : When.of(date);
    }

    private void warnOfGaps() {
        for (Map.Entry<Due, Sum> entry : sums.entrySet()) {
            int lacking = entry.getValue().given.nextClearBit(0);
            if (!entry.getValue().given.isEmpty() && lacking < ids.size()) {
                monitor.warn(name + ": scenario " + Words.quote(ids.get(lacking)) + " has no row for "
                        + entry.getKey().when()
                        + ", as others have. Wherever such a row is missing, its amount is taken as zero.");
                return;
            }
        }
    }
}
