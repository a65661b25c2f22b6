package org.cashmatch.core.api;

import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.cashmatch.core.fund.orders.Holdings;
import org.cashmatch.core.fund.orders.Orders;
import org.cashmatch.core.fund.orders.PlanReader;
import org.cashmatch.core.input.bond.Bonds;
import org.cashmatch.core.input.bond.column.BondColumns;
import org.cashmatch.core.input.bond.list.BondReader;
import org.cashmatch.core.input.bond.list.BondTable;
import org.cashmatch.core.input.fault.Transcript;
import org.cashmatch.core.job.InputException;
import org.cashmatch.core.job.Message;
import org.cashmatch.core.job.Monitor;
import org.cashmatch.core.job.Setting;
import org.cashmatch.core.table.Column;
import org.cashmatch.core.table.Table;

/** Roll Forward, or {@code roll}: the bond table with which the next run starts from this run's purchases. */
public final class RollForward {
    /** Holdings may mature on a date or in years, whatever the next bonds do. */
    private static final Column.Type MATURITIES = Column.Type.TEXT;

    private RollForward() {}

    /** Checks the settings and the columns, without reading a row, and gives the columns of the result. */
    public static List<Column> columns(
            Table bonds, Table plan, Table nextBonds, RollSettings settings, Monitor monitor) {
        boolean known = Stream.of(bonds, nextBonds)
                .flatMap(table -> table.columns().stream())
                .noneMatch(column -> column.name().equals(BondColumns.SETTLEMENT_DATE));
        settings.validate(settings.settle, settings.nextSettle, known);
        Bonds before = BondReader.withoutRows(bonds, settings.bondChoice(), monitor);
        PlanReader.checkColumns(plan, settings.planColumns, monitor);
        Bonds after = NextRun.read(told -> BondReader.withoutRows(nextBonds, settings.nextBondChoice(), told), monitor);
        settings.validate(before.settle(), after.settle(), false);
        return BondTable.of(Holdings.withoutRows(before, after), MATURITIES).columns();
    }

    /**
     * Gives {@code nextBonds} with {@code held_units}: what {@code bonds} held, and what the plan buys less what it sells
     * before the next run, as far as it has not matured. A holding that {@code nextBonds} lacks gets a row with no price.
     *
     * @param bonds the table that the plan was made from
     * @param nextBonds what is on sale at the next run
     */
    public static Table run(Table bonds, Table plan, Table nextBonds, RollSettings settings, Monitor monitor) {
        settings.validate(settings.settle, settings.nextSettle, false);
        Transcript once = new Transcript(monitor);
        Steps steps = new Steps();
        Supplier<Bonds> before = steps.attempt(() -> BondReader.readTerms(bonds, settings.bondChoice(), once));
        Supplier<Orders> orders = steps.attempt(() -> PlanReader.read(plan, settings.planColumns, once));
        Supplier<Bonds> after = steps.attempt(
                () -> NextRun.read(told -> BondReader.readTerms(nextBonds, settings.nextBondChoice(), told), once));
        steps.throwIfAny();
        settings.validate(before.get().settle(), after.get().settle(), true);
        Bonds rolled = Holdings.rolled(
                timed(before.get(), settings),
                orders.get(),
                timed(after.get(), settings),
                Objects.requireNonNullElse(settings.elapsed, Double.NaN),
                Objects.requireNonNullElse(settings.indexRisePercent, Double.NaN),
                once);
        return BondTable.of(rolled, MATURITIES);
    }

    /** Years that are set take the place of any dates that came with the tables. */
    private static Bonds timed(Bonds bonds, RollSettings settings) {
        if (settings.elapsed == null) {
            return bonds;
        }
        if (bonds.anyDated()) {
            throw new InputException(Message.of(
                    bonds.name() + " has maturities that are dates, so the runs need dates too. Go by ",
                    Setting.SETTLE,
                    " and ",
                    Setting.NEXT_SETTLE,
                    ", or the tables' own dates, in place of ",
                    Setting.ELAPSED,
                    "."));
        }
        return bonds.undated();
    }
}
