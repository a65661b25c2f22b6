package org.cashmatch.core.api;

import java.util.List;
import java.util.function.Supplier;
import org.cashmatch.core.input.bond.Bond;
import org.cashmatch.core.input.bond.Bonds;
import org.cashmatch.core.input.bond.list.BondReader;
import org.cashmatch.core.input.bond.list.BondTable;
import org.cashmatch.core.job.Monitor;
import org.cashmatch.core.market.LaterBonds;
import org.cashmatch.core.market.YieldPaths;
import org.cashmatch.core.table.Table;

/** Turns a vendor's yield paths into scenarios of bond prices. */
public final class Pricer {
    private Pricer() {}

    /** Gives the scenarios, and the bonds with any that were added. Today's prices stay as they are. */
    public static PricedScenarios run(Table bonds, Table yields, PricerSettings settings, Monitor monitor) {
        settings.validate();
        Steps steps = new Steps();
        Supplier<Bonds> given = steps.attempt(() -> settings.readBonds(bonds, index -> false, monitor));
        Supplier<YieldPaths> paths = steps.attempt(() -> new YieldPaths(yields, settings.choice(), monitor));
        steps.throwIfAny();
        Bonds all = settings.laterBonds.addTo(given.get(), settings.datedLater, monitor);
        if (all.inFileOrder().size() > given.get().inFileOrder().size()) {
            monitor.warn(bonds.name() + " lacks the bonds that were added, and an optimiser needs them. In KNIME set"
                    + " \"Later bonds\" to always on the Bond Scenario Reader; on the command line go on with the"
                    + " bonds.csv that is written beside the scenarios.");
        }
        double step = settings.exactStep(paths.get().step());
        List<Bond> later = LaterBonds.choose(all, settings.datedLater, step, monitor);
        return new PricedScenarios(
                BondTable.of(all), paths.get().price(all, later).asTable());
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
