package org.cashmatch.core.input.bond.list;

import java.time.LocalDate;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.function.UnaryOperator;
import org.cashmatch.core.input.bond.Bond;
import org.cashmatch.core.input.bond.Bonds;
import org.cashmatch.core.input.bond.ConstantMaturity;
import org.cashmatch.core.input.bond.DatedSchedule;
import org.cashmatch.core.input.bond.Link;
import org.cashmatch.core.input.bond.Mandate;
import org.cashmatch.core.input.bond.column.BondColumns;
import org.cashmatch.core.input.cell.Header;
import org.cashmatch.core.table.Column;
import org.cashmatch.core.table.ComputedTable;
import org.cashmatch.core.text.Words;
import org.jspecify.annotations.Nullable;

/** Writes bonds in the standard layout, from which {@link BondReader} reads the same bonds again. */
public final class BondTable {
    private static final List<String> LAST =
            List.of("linked_to", "index_ratio", "issue_date", "first_coupon_date", BondColumns.SETTLEMENT_DATE);

    private BondTable() {}

    /** With the maturities as numbers or as dates where all are alike, and otherwise as text. */
    public static ComputedTable of(Bonds bonds) {
        return of(bonds, UnaryOperator.identity());
    }

    /** The same, with further columns where the user's own end. */
    public static ComputedTable of(Bonds bonds, UnaryOperator<ComputedTable> further) {
        long dated = bonds.inFileOrder().stream().filter(Bond::isDated).count();
        Column.Type alike = dated == 0 ? Column.Type.NUMBER : Column.Type.DATE;
        Column.Type type = dated == 0 || dated == bonds.inFileOrder().size() ? alike : Column.Type.TEXT;
        return withLast(further.apply(first(bonds, type)), bonds);
    }

    /** With the maturities in a column of this type, which must be able to hold them all. */
    public static ComputedTable of(Bonds bonds, Column.Type maturityType) {
        return withLast(first(bonds, maturityType), bonds);
    }

    private static ComputedTable first(Bonds bonds, Column.Type maturityType) {
        List<Bond> rows = bonds.inFileOrder();
        IntFunction<Mandate> mandate = row -> rows.get(row).mandate();
        ComputedTable table = new ComputedTable(bonds.name(), rows.size())
                .text("bond", row -> rows.get(row).name());
        table = maturityType == Column.Type.DATE
                ? table.date("maturity", row -> ifDated(rows.get(row), DatedSchedule::maturity))
                : parsed(table, new Column("maturity", maturityType), row -> maturity(rows.get(row)));
        table = table.number("coupon_percent", row -> rows.get(row).couponPercent())
                .integer("frequency", row -> rows.get(row).schedule().frequency())
                .number("face", row -> rows.get(row).face())
                .number("price", row -> rows.get(row).price().orElse(Double.NaN))
                .number("clean_price", row -> rows.get(row).cleanPrice().orElse(Double.NaN))
                .text(
                        "day_count",
                        row -> ifDated(rows.get(row), dated -> dated.dayCount().getName()))
                .integer(
                        "ex_dividend_days",
                        row -> rows.get(row).schedule() instanceof DatedSchedule dated
                                ? dated.exDividendDays()
                                : Double.NaN)
                .text(
                        "calendar",
                        row -> ifDated(rows.get(row), dated -> dated.calendar().getName()))
                .number("held_units", row -> unless(0, mandate.apply(row).heldUnits()))
                .number(
                        "max_units",
                        row -> unless(
                                Double.POSITIVE_INFINITY, mandate.apply(row).maxUnits()))
                .number("default_percent", row -> unless(0, mandate.apply(row).defaultPercent()))
                .text("buy_later", row -> buyLater(rows.get(row)));
        Set<String> keys =
                new HashSet<>(BondColumns.STANDARD.stream().map(Header::key).toList());
        Set<String> names = new HashSet<>(LAST);
        for (Column other : bonds.others()) {
            String name = other.name();
            while (keys.contains(Header.key(name)) || !names.add(name)) {
                name += " (other)";
            }
            table = parsed(
                    table,
                    new Column(name, other.type()),
                    row -> rows.get(row).cells().getOrDefault(other.name(), ""));
        }
        return table;
    }

    /** Adds the columns that come after the user's own. */
    private static ComputedTable withLast(ComputedTable table, Bonds bonds) {
        List<Bond> rows = bonds.inFileOrder();
        return table.text("linked_to", row -> rows.get(row).index())
                .number("index_ratio", row -> ratio(rows.get(row)))
                .date("issue_date", row -> ifDated(rows.get(row), DatedSchedule::issue))
                .date("first_coupon_date", row -> ifDated(rows.get(row), DatedSchedule::firstCoupon))
                .date(BondColumns.SETTLEMENT_DATE, row -> bonds.settle());
    }

    private static double ratio(Bond bond) {
        Link link = bond.link();
        return link == null ? Double.NaN : link.ratio().orElse(Double.NaN);
    }

    /** Adds a column from the text of its cells, in which numbers and dates are spelled as we spell them. */
    private static ComputedTable parsed(ComputedTable table, Column column, IntFunction<String> cells) {
        IntToDoubleFunction numbers =
                row -> cells.apply(row).isEmpty() ? Double.NaN : Double.parseDouble(cells.apply(row));
        return switch (column.type()) {
            case TEXT -> table.text(column.name(), row -> cells.apply(row).isEmpty() ? null : cells.apply(row));
            case NUMBER -> table.number(column.name(), numbers);
            case INTEGER -> table.integer(column.name(), numbers);
            case DATE ->
                table.date(column.name(), row -> cells.apply(row).isEmpty() ? null : LocalDate.parse(cells.apply(row)));
        };
    }

    private static String maturity(Bond bond) {
        return bond.schedule() instanceof DatedSchedule dated
                ? dated.maturity().toString()
                : Words.number(((ConstantMaturity) bond.schedule()).years());
    }

    private static <T> @Nullable T ifDated(Bond bond, Function<DatedSchedule, @Nullable T> cell) {
        return bond.schedule() instanceof DatedSchedule dated ? cell.apply(dated) : null;
    }

    private static @Nullable String buyLater(Bond bond) {
        return bond.buyLater() == Bond.BuyLater.UNSTATED
                ? null
                : bond.buyLater().name().toLowerCase(Locale.ROOT);
    }

    private static double unless(double usual, double value) {
        return value == usual ? Double.NaN : value;
    }
}
