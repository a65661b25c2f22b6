package org.cashmatch.core.input.bond.list;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.cashmatch.core.input.bond.Bond;
import org.cashmatch.core.input.bond.Bonds;
import org.cashmatch.core.input.bond.DatedSchedule;
import org.cashmatch.core.input.bond.check.BondCount;
import org.cashmatch.core.input.bond.check.Interpretation;
import org.cashmatch.core.input.bond.check.ListedBond;
import org.cashmatch.core.input.bond.check.OddPrices;
import org.cashmatch.core.input.bond.check.PriceUnits;
import org.cashmatch.core.input.bond.column.BondColumns;
import org.cashmatch.core.input.cell.Cells;
import org.cashmatch.core.input.cell.Field;
import org.cashmatch.core.input.cell.Header;
import org.cashmatch.core.input.fault.InputLimits;
import org.cashmatch.core.input.fault.Transcript;
import org.cashmatch.core.input.sheet.Sideways;
import org.cashmatch.core.input.spelling.Units;
import org.cashmatch.core.job.InputException;
import org.cashmatch.core.job.Message;
import org.cashmatch.core.job.Monitor;
import org.cashmatch.core.job.Place;
import org.cashmatch.core.job.Setting;
import org.cashmatch.core.table.Column;
import org.cashmatch.core.table.Table;
import org.cashmatch.core.text.Words;
import org.jspecify.annotations.Nullable;

/** Reads a list of bonds, in our layout or as it was published. docs/bonds.md gives the rules. */
public final class BondReader {
    /** A limit can go by this column whatever the table calls it. */
    private static final String BOND = "bond";

    private final BondChoice choice;
    private final Monitor monitor;
    private final BondColumns columns;
    private final Place table;
    private final BondCount assumed = new BondCount();
    private @Nullable LocalDate today;

    private BondReader(Table table, BondChoice choice, boolean needsPrices, Monitor monitor) {
        this.choice = choice;
        this.monitor = monitor;
        Table upright = upright(table, choice, monitor);
        columns = new BondColumns(upright, choice.names(), choice.sales(), needsPrices, monitor);
        this.table = columns.header.place();
        today = choice.settle();
        upright.settlementDate().ifPresent(this::takeDate);
    }

    /** Checks the columns for {@link #read}. Rows are looked at only to see whether the table lies on its side. */
    public static void checkColumns(Table table, BondChoice choice, Monitor monitor) {
        new BondReader(table, choice, true, monitor);
    }

    /** Reads at least one bond. Those that have matured, or that the run cannot model, are left out with a warning. */
    public static Bonds read(Table table, BondChoice choice, Monitor monitor) {
        return new BondReader(table, choice, true, new Transcript(monitor))
                .read()
                .requireSettlement();
    }

    /** As {@link #read}, but it asks neither for a column of prices nor for a settlement date. */
    public static Bonds readTerms(Table table, BondChoice choice, Monitor monitor) {
        return new BondReader(table, choice, false, new Transcript(monitor)).read();
    }

    /** Checks the columns for {@link #readTerms}, and gives the table as if it had no rows. */
    public static Bonds withoutRows(Table table, BondChoice choice, Monitor monitor) {
        return new BondReader(table, choice, false, monitor).result(List.of());
    }

    /** The type of the column that holds the maturities. */
    public static Column.Type maturityType(Table table, BondChoice choice) {
        return new BondReader(table, choice, false, Monitor.SILENT).columns.maturity.type();
    }

    /** Textbooks give each bond a column. */
    private static Table upright(Table table, BondChoice choice, Monitor monitor) {
        List<String> maturities = List.of(
                "maturity", "maturitydate", Header.key(choice.names().asMap().getOrDefault("maturity", "maturity")));
        Predicate<String> isMaturity = name -> maturities.contains(Header.key(name))
                || Header.key(Units.withoutTime(Words.trim(name))).equals("maturity");
        return Sideways.uprightByNames(table, names -> names.stream().anyMatch(isMaturity), monitor);
    }

    /** Takes the date that came with the table, unless the user has set one. */
    private void takeDate(LocalDate carried) {
        if (choice.settle() == null) {
            today = carried;
        } else if (!carried.equals(today)) {
            monitor.warn(Message.of(
                    table,
                    " is priced for settlement on " + carried + ", but ",
                    Setting.SETTLE,
                    " is " + today + ", which is used. Leave it empty to take the table's date."));
        }
    }

    private Bonds read() {
        ListRows rows = rows();
        BondNames.settle(rows.bonds, columns, monitor);
        List<String> matured = new ArrayList<>();
        List<ListedBond> bonds = new ArrayList<>();
        for (ListedBond bond : rows.bonds) {
            bond.cells.putIfAbsent(BOND, bond.name);
            if (PriceUnits.hasEightMonthLag(bond) && columns.linkedTo == null) {
                rows.leftOut.add("linked to inflation with a lag of eight months", bond.name);
            } else if (isAlive(bond)) {
                bonds.add(bond);
            } else {
                matured.add(bond.name);
            }
        }
        columns.header.faults().throwIfAny();
        reportRows(rows, matured, bonds.isEmpty());
        // The checks and their counts are about the bonds that the run will use.
        result(bonds.stream().map(bond -> bond.bond(today)).toList()).linkedOnlyTo(choice.indices(), monitor);
        bonds.removeIf(bond -> bond.index != null && !choice.indices().test(bond.index));
        Set<String> confirmed = new Interpretation(bonds, columns, choice.quoting(), today, assumed, monitor).settle();
        Bonds read = result(bonds.stream().map(this::complete).toList());
        if (columns.ours) {
            columns.coupon.doubt(table).ifPresent(monitor::warn);
        } else if (bonds.stream().noneMatch(bond -> bond.couponPercent > 0 && bond.reproduced && bond.accrued != 0)) {
            columns.coupon.doubt(table).ifPresent(columns.header.faults()::add);
        }
        columns.header.faults().throwIfAny();
        OddPrices.check(read, confirmed, columns, monitor);
        reportAssumptions(bonds);
        return read;
    }

    private ListRows rows() {
        Set<LocalDate> dates = new TreeSet<>();
        try (Cells cells = columns.header.open("Reading bonds")) {
            Optional.ofNullable(columns.name).ifPresent(name -> cells.naming(BOND, name));
            ListRows rows = new ListRows(columns, choice.quoting(), cells, assumed);
            while (cells.next()) {
                rows.read();
                if (columns.settlementDate != null && !cells.isMissing(columns.settlementDate)) {
                    Optional.ofNullable(cells.date(columns.settlementDate)).ifPresent(dates::add);
                }
                if (rows.bonds.size() > InputLimits.BONDS) {
                    throw InputLimits.exceeded(
                            cells.place(), "bonds", InputLimits.BONDS, "Leave out those that the fund would not buy.");
                }
            }
            if (dates.size() > 1 && choice.settle() == null) {
                columns.header.fault(
                        table.inColumn(BondColumns.SETTLEMENT_DATE),
                        " holds more than one date. Set ",
                        Setting.SETTLE,
                        ".");
            }
            dates.forEach(this::takeDate);
            return rows;
        }
    }

    private boolean isAlive(ListedBond bond) {
        LocalDate due = bond.maturity.date();
        if (today == null || due == null) {
            return true;
        }
        if (due.getYear() - today.getYear() > InputLimits.YEARS) {
            fault(
                    bond,
                    columns.maturity,
                    "matures past the limit of " + Words.count(InputLimits.YEARS) + " years from " + today
                            + ". Correct it, or ",
                    Setting.SETTLE,
                    ".");
        } else if (bond.issue == null
                && bond.firstCoupon != null
                && bond.firstCoupon.isAfter(((DatedSchedule) bond.schedule()).regularDateAfter(today, 0))) {
            fault(
                    bond,
                    columns.firstCouponDate,
                    "has a long first coupon, whose size depends on when it began. Give its issue_date too.");
        }
        return due.isAfter(today);
    }

    private Bond complete(ListedBond listed) {
        Bond bond = listed.bond(today);
        if (bond.price().orElse(1) <= 0) {
            fault(
                    listed,
                    columns.name,
                    "costs nothing once its negative accrued interest is added. Correct its price.");
        }
        return bond;
    }

    private void fault(ListedBond bond, @Nullable Field column, Object... parts) {
        Message problem = Message.of(parts);
        Place place = column == null ? bond.place : bond.place.inColumn(column.name());
        columns.header
                .faults()
                .add(problem.toString(), () -> Message.of(place, ": " + Words.quote(bond.name) + " ", problem));
    }

    private void reportRows(ListRows rows, List<String> matured, boolean noneLeft) {
        int count = rows.leftOut.count();
        Message leftOut = Message.of(
                table,
                ": " + Words.counted(count, "row") + (count == 1 ? " is" : " are") + " left out: "
                        + rows.leftOut.counted() + ".");
        if (noneLeft) {
            throw new InputException(
                    matured.isEmpty()
                            ? Message.of(
                                    table,
                                    " has no bonds. Give at least one.",
                                    count == 0 ? "" : Message.of("\n", leftOut))
                            : Message.of(
                                    table, ": every bond has matured by " + today + ". Check ", Setting.SETTLE, "."));
        }
        if (columns.fedInvest) {
            monitor.note(Message.of(
                    table, " is read as a FedInvest price file: coupons as fractions, and the buy prices as clean."));
        }
        if (count > 0) {
            monitor.warn(leftOut);
        }
        if (!matured.isEmpty()) {
            monitor.warn(Message.of(
                    table,
                    ": bonds that have matured by " + today + " are left out (" + Words.count(matured.size()) + "): "
                            + Words.list(matured) + "."));
        }
        rows.finish(monitor);
    }

    private void reportAssumptions(List<ListedBond> bonds) {
        if (assumed.count() > 0) {
            monitor.note(Message.of(
                            table,
                            ": assumed " + assumed.forBonds(bonds.size()) + ". A column of the table or ",
                            Setting.MARKET,
                            " states conventions.")
                    .as(Message.Kind.ASSUMPTION));
        }
        long reproduced = bonds.stream().filter(bond -> bond.reproduced).count();
        if (reproduced > 0 && !columns.ours) {
            monitor.note(Message.of(
                            table,
                            ": our accrued interest equals its own for " + Words.counted(reproduced, "bond") + ".")
                    .as(Message.Kind.ROUTINE));
        }
    }

    private Bonds result(List<Bond> bonds) {
        List<String> titles = Stream.concat(
                        Stream.of(BOND), columns.header.fields().stream().map(columns::title))
                .distinct()
                .toList();
        return new Bonds(table.table(), today, bonds, titles, columns.others());
    }
}
