package org.cashmatch.core.api;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.cashmatch.core.input.bond.Bond;
import org.cashmatch.core.input.bond.Bonds;
import org.cashmatch.core.input.bond.list.BondReader;
import org.cashmatch.core.input.bond.list.BondTable;
import org.cashmatch.core.job.Message;
import org.cashmatch.core.job.Monitor;
import org.cashmatch.core.market.bonds.LaterBonds;
import org.cashmatch.core.market.bonds.LaterSales;
import org.cashmatch.core.market.yields.YieldPaths;
import org.cashmatch.core.market.yields.YieldSource;
import org.cashmatch.core.table.Table;

/** Turns a vendor's yield paths, or a history of curves, into scenarios of bond prices. */
public final class Pricer {
    private Pricer() {}

    /** Gives the scenarios, and the bonds with any that were added. Today's prices stay as they are. */
    public static PricedScenarios run(Table bonds, Table yields, PricerSettings settings, Monitor monitor) {
        settings.validate();
        Steps steps = new Steps();
        Bonds listed = steps.read(
                bonds, table -> settings.readBonds(table, settings.bondChoice().withIndices(index -> true), monitor));
        Supplier<YieldSource> read = steps.attempt(() -> settings.read(yields, listed, monitor));
        steps.throwIfAny();
        YieldSource source = read.get();
        Bonds given = Objects.requireNonNull(listed).linkedOnlyTo(source.indices()::contains, monitor);
        double step = settings.exactStep(source.step(), given);
        Bonds all = settings.laterBonds.addTo(given, source.hasRealYields(), settings.datedLater, monitor);
        Bonds priced = LaterBonds.withoutUnpriced(all, source.hasRealYields(), settings.datedLater, monitor);
        priced = LaterSales.add(priced, settings.datedLater, settings.sellAfter, step, monitor);
        Map<String, Bond> rows = new LinkedHashMap<>();
        Stream.concat(all.inFileOrder().stream(), priced.inFileOrder().stream())
                .forEach(bond -> rows.put(bond.name(), bond));
        all = all.with(List.copyOf(rows.values()));
        boolean added = all.inFileOrder().size() > given.inFileOrder().size();
        if (added) {
            monitor.note(
                    Message.of(bonds.name() + " lacks the bonds that were added, and an optimiser needs them. Go on"
                                    + " with the table of bonds that comes with these scenarios.")
                            .as(Message.Kind.ROUTINE));
        }
        List<Bond> later = LaterBonds.choose(priced, settings.datedLater, step, monitor);
        return new PricedScenarios(
                BondTable.of(settings.sellAfter.isEmpty() ? all : LaterSales.withMaySell(all)),
                source.price(all, later).asTable(),
                added);
    }

    /**
     * Checks the settings and the tables' columns, without reading a row. The scenarios' columns are named for bonds,
     * and so are not known before the run.
     */
    public static void checkColumns(Table bonds, Table yields, PricerSettings settings, Monitor monitor) {
        settings.validate();
        Steps steps = new Steps();
        steps.check(() -> BondReader.withoutRows(bonds, settings.bondChoice(), monitor));
        steps.check(() -> YieldPaths.checkColumns(yields, settings.choice(), monitor));
        steps.throwIfAny();
    }
}
