package org.cashmatch.core.input.bond.list;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.cashmatch.core.input.bond.Bond;
import org.cashmatch.core.input.bond.Bonds;
import org.cashmatch.core.input.bond.DatedSchedule;
import org.cashmatch.core.input.bond.PriceChecks;
import org.cashmatch.core.input.cell.Cells;
import org.cashmatch.core.input.cell.Header;
import org.cashmatch.core.input.fault.InputLimits;
import org.cashmatch.core.job.InputException;
import org.cashmatch.core.job.Message;
import org.cashmatch.core.job.Monitor;
import org.cashmatch.core.job.Setting;
import org.cashmatch.core.table.Column;
import org.cashmatch.core.table.ColumnNames;
import org.cashmatch.core.table.ReadOptions.DateOrder;
import org.cashmatch.core.table.Table;
import org.cashmatch.core.text.Words;
import org.jspecify.annotations.Nullable;

/** Reads a table of bonds, in our layout or as FedInvest publishes it. */
public final class BondReader {
    /** A limit can go by this column whatever the table calls it. */
    private static final String BOND = "bond";

    private final String name;
    private final Monitor monitor;
    private final Header header;
    private final Layout layout;
    private final List<Bond> bonds = new ArrayList<>();
    private final List<String> matured = new ArrayList<>();
    private final Map<String, Long> rows = new HashMap<>();

    private BondReader(Table table, BondChoice choice, boolean needsPrices, Monitor monitor) {
        ColumnNames names = choice.names();
        this.name = table.name();
        this.monitor = monitor;
        boolean fedInvest = names.asMap().isEmpty() && FedInvestLayout.fits(new Header(table, names, monitor));
        boolean monthFirst = fedInvest && table.options().dateOrder() == DateOrder.DETECT;
        header = new Header(
                monthFirst
                        ? table.options()
                                .copy()
                                .dateOrder(DateOrder.MONTH_FIRST)
                                .applyTo(table)
                        : table,
                names,
                monitor);
        layout = fedInvest
                ? new FedInvestLayout(name, header, monitor)
                : new StandardLayout(name, header, choice, needsPrices, monitor);
        header.check();
        header.warnOfNearMisses();
    }

    /** Checks the columns for {@link #read}, without reading a row. */
    public static void checkColumns(Table table, BondChoice choice, Monitor monitor) {
        new BondReader(table, choice, true, monitor);
    }

    /** Reads at least one bond. */
    public static Bonds read(Table table, BondChoice choice, Monitor monitor) {
        return new BondReader(table, choice, true, monitor)
                .read(choice.settle())
                .requireSettlement()
                .linkedOnlyTo(choice.indices(), monitor);
    }

    /** As {@link #read}, but it asks neither for a column of prices nor for a settlement date. */
    public static Bonds readTerms(Table table, BondChoice choice, Monitor monitor) {
        return new BondReader(table, choice, false, monitor)
                .read(choice.settle())
                .linkedOnlyTo(choice.indices(), monitor);
    }

    /** Checks the columns for {@link #readTerms}, and gives the table as if it had no rows. */
    public static Bonds withoutRows(Table table, BondChoice choice, Monitor monitor) {
        return new BondReader(table, choice, false, monitor).result(null);
    }

    /** The type of the column that holds the maturities. */
    public static Column.Type maturityType(Table table, BondChoice choice) {
        return new BondReader(table, choice, false, Monitor.SILENT)
                .layout
                .maturity()
                .type();
    }

    private Bonds read(@Nullable LocalDate settle) {
        try (Cells cells = header.open("Reading bonds").naming("bond", layout.name())) {
            while (cells.next()) {
                add(cells, settle);
            }
        }
        layout.finish();
        header.faults().throwIfAny();
        if (bonds.isEmpty()) {
            throw new InputException(
                    matured.isEmpty()
                            ? Message.of(name, " has no bonds. Give at least one.")
                            : Message.of(
                                    name, ": every bond has matured by " + settle + ". Check ", Setting.SETTLE, "."));
        }
        if (!matured.isEmpty()) {
            monitor.warn(name + ": bonds that have matured by " + settle + " are left out ("
                    + Words.count(matured.size()) + "): " + Words.list(matured) + ".");
        }
        Bonds result = result(settle);
        PriceChecks.warn(result, monitor);
        return result;
    }

    private Bonds result(@Nullable LocalDate settle) {
        return new Bonds(
                name,
                settle,
                List.copyOf(bonds),
                Stream.concat(Stream.of(BOND), header.fields().stream().map(layout::title))
                        .distinct()
                        .toList(),
                header.others().stream()
                        .map(field -> new Column(layout.title(field), field.type()))
                        .toList());
    }

    private void add(Cells cells, @Nullable LocalDate settle) {
        String bondName = readName(cells);
        Layout.Terms terms = layout.read(cells);
        if (terms == null) {
            return;
        }
        if (settle != null && terms.schedule() instanceof DatedSchedule dated) {
            if (!dated.maturity().isAfter(settle)) {
                matured.add(bondName);
                return;
            }
            if (dated.maturity().getYear() - settle.getYear() > InputLimits.YEARS) {
                cells.fault(
                        layout.maturity(),
                        "is past the limit of " + Words.count(InputLimits.YEARS) + " years from " + settle
                                + ". Correct it, or \"Settlement date\" (--settle).");
            }
        }
        Map<String, String> text = new HashMap<>();
        header.fields().forEach(field -> text.putIfAbsent(layout.title(field), cells.text(field, "")));
        text.putIfAbsent(BOND, bondName);
        Bond bond = terms.settle(bondName, settle, Map.copyOf(text));
        if (terms.cleanPrice() > 0
                && terms.face() > 0
                && bond.accrued() < 0
                && bond.price().orElse(1) <= 0) {
            cells.fault(layout.name(), "costs nothing once its negative accrued interest is added. Correct its price.");
        }
        bonds.add(bond);
    }

    private String readName(Cells cells) {
        String bondName = cells.text(layout.name());
        Long earlier = bondName.isEmpty() ? null : rows.putIfAbsent(bondName, cells.rowNumber());
        if (earlier != null) {
            cells.fault(
                    layout.name(), "twice", "is in row " + earlier + " too. Give each bond one row and its own name.");
        } else if (InputLimits.RESERVED_NAMES.contains(Header.key(bondName))) {
            cells.fault(
                    layout.name(), "is reserved: no bond may be named cash, time, scenario or probability. Rename it.");
        }
        if (rows.size() > InputLimits.BONDS || bonds.size() > InputLimits.BONDS) {
            throw new InputException(cells.place() + ": there are more bonds than the limit of "
                    + Words.count(InputLimits.BONDS) + ". Leave out those that the fund would not buy.");
        }
        return bondName;
    }
}
