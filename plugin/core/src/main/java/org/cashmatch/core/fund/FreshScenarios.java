package org.cashmatch.core.fund;

import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.cashmatch.core.input.bond.Bond;
import org.cashmatch.core.input.liability.Liabilities;
import org.cashmatch.core.input.scenario.Scenarios;
import org.cashmatch.core.job.InputException;
import org.cashmatch.core.job.Monitor;
import org.cashmatch.core.machine.ByScenario;
import org.cashmatch.core.text.Figures;
import org.cashmatch.core.text.Words;

/** Sets a fund in scenarios that its plans have not seen. */
public final class FreshScenarios {
    private FreshScenarios() {}

    /** The same fund on the same grid, with every bond on sale that the fitted scenarios offer. */
    public static Fund of(Fund fund, Liabilities liabilities, Scenarios fresh, Monitor monitor) {
        Scenarios fitted = Objects.requireNonNull(fund.scenarios());
        if (Math.abs(fresh.step() - fitted.step()) > 1e-9 * fitted.step()) {
            throw new InputException("The fresh scenarios (" + fresh.name() + ") step by " + Words.years(fresh.step())
                    + ", and the fitted ones by " + Figures.brief(fitted.step()) + ". Use the same step.");
        }
        List<String> sold =
                fund.catalogue().pricedLater().stream().map(Bond::name).toList();
        List<String> lacking =
                sold.stream().filter(bond -> !fresh.bonds().contains(bond)).toList();
        if (!lacking.isEmpty()) {
            throw new InputException("The fresh scenarios (" + fresh.name() + ") have no prices for "
                    + Words.list(lacking) + ", as the fitted ones do. Make both from the same bond table.");
        }
        List<String> indices = fund.bonds().indices().stream()
                .filter(index -> fresh.indices().keySet().stream().noneMatch(index::equalsIgnoreCase))
                .toList();
        if (!indices.isEmpty()) {
            throw new InputException("The fresh scenarios (" + fresh.name() + ") have no column for the index "
                    + Words.list(indices) + ", as the fitted ones do. Make both in the same way.");
        }
        Fund renewed = Fund.withScenarios(fund.bonds(), liabilities, fresh, fund.rules(), fund.outlook(), monitor);
        if (renewed.grid().periods() != fund.grid().periods()) {
            throw new InputException(liabilities.name() + " ends in another period for the fresh scenarios than for the"
                    + " fitted ones. Put its last row on a grid date.");
        }
        if (!sold.isEmpty() && beginAlike(fitted, fresh, sold.get(0))) {
            monitor.warn("The fresh scenarios begin with the same prices as the fitted ones, so they flatter the plans."
                    + " Generate them with another seed.");
        }
        if (!liabilities.scenarios().isEmpty()) {
            monitor.warn(
                    liabilities.name() + " differs by scenario, and each fresh scenario takes the rows of its name."
                            + " Give fresh scenarios names and liabilities of their own, or only their prices are fresh.");
        }
        return renewed;
    }

    /** Whether the first path of a bond is the same in both, where paths differ at all. */
    private static boolean beginAlike(Scenarios fitted, Scenarios fresh, String bond) {
        int own = fitted.bonds().indexOf(bond);
        int other = fresh.bonds().indexOf(bond);
        int periods = Math.min(fitted.periods(), fresh.periods());
        ByScenario first = fitted.price(1, own);
        return first.get(0) != first.get(fitted.count() - 1)
                && IntStream.rangeClosed(1, periods)
                        .allMatch(t -> fitted.price(t, own).get(0)
                                == fresh.price(t, other).get(0));
    }
}
