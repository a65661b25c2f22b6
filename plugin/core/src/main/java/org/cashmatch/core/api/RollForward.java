package org.cashmatch.core.api;

import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import org.cashmatch.core.fund.Holdings;
import org.cashmatch.core.fund.Orders;
import org.cashmatch.core.fund.PlanReader;
import org.cashmatch.core.input.bond.Bonds;
import org.cashmatch.core.input.bond.list.BondReader;
import org.cashmatch.core.input.bond.list.BondTable;
import org.cashmatch.core.input.fault.Transcript;
import org.cashmatch.core.job.Monitor;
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
        settings.validate();
        BondReader.withoutRows(bonds, settings.bondChoice(), monitor);
        PlanReader.checkColumns(plan, settings.planColumns, monitor);
        return BondTable.of(BondReader.withoutRows(nextBonds, settings.nextBondChoice(), monitor), MATURITIES)
                .columns();
    }

    /**
     * Gives {@code nextBonds} with {@code held_units}: what {@code bonds} held, and what the plan buys before the next
     * run, as far as it has not matured. A holding that {@code nextBonds} lacks gets a row with no price.
     *
     * @param bonds the table that the plan was made from
     * @param nextBonds what is on sale at the next run
     */
    public static Table run(Table bonds, Table plan, Table nextBonds, RollSettings settings, Monitor monitor) {
        settings.validate();
        Transcript once = new Transcript(monitor);
        Steps steps = new Steps();
        Supplier<Bonds> before = steps.attempt(
                () -> BondReader.readTerms(bonds, settings.bondChoice(), once).requireSettlement());
        Supplier<Orders> orders = steps.attempt(() -> PlanReader.read(plan, settings.planColumns, once));
        Supplier<Bonds> after = steps.attempt(() ->
                BondReader.readTerms(nextBonds, settings.nextBondChoice(), once).requireSettlement());
        steps.throwIfAny();
        double years = Objects.requireNonNullElse(settings.elapsed, Double.NaN);
        return BondTable.of(Holdings.rolled(before.get(), orders.get(), after.get(), years, once), MATURITIES);
    }
}
