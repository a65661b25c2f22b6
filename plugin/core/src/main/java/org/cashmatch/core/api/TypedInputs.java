package org.cashmatch.core.api;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import org.cashmatch.core.input.bond.Bond;
import org.cashmatch.core.input.bond.Bonds;
import org.cashmatch.core.input.bond.list.BondReader;
import org.cashmatch.core.input.curve.Curve;
import org.cashmatch.core.input.curve.CurveReader;
import org.cashmatch.core.input.liability.Liabilities;
import org.cashmatch.core.input.liability.LiabilityReader;
import org.cashmatch.core.input.scenario.ScenarioReader;
import org.cashmatch.core.input.scenario.Scenarios;
import org.cashmatch.core.job.Message;
import org.cashmatch.core.job.Monitor;
import org.cashmatch.core.job.Setting;
import org.cashmatch.core.market.bonds.TodaysPrices;
import org.cashmatch.core.table.Table;
import org.jspecify.annotations.Nullable;

/** Those of the four input tables that were given, read with the faults of all reported together. */
record TypedInputs(
        @Nullable Bonds bonds,
        @Nullable Liabilities liabilities,
        @Nullable Scenarios scenarios,
        @Nullable Curve curve) {

    /** @param mayLink false where the run is known to have no index, so that linked bonds are left out */
    static TypedInputs read(
            @Nullable Table bonds,
            @Nullable Table liabilities,
            @Nullable Table scenarios,
            @Nullable Table curve,
            InputSettings settings,
            boolean mayLink,
            Monitor monitor) {
        Steps steps = new Steps();
        Bonds listed = steps.read(
                bonds,
                table -> settings.laterBonds.addTo(
                        BondReader.readTerms(table, settings.bondChoice().withIndices(index -> mayLink), monitor),
                        false,
                        false,
                        monitor));
        List<String> names = listed == null
                ? null
                : listed.inFileOrder().stream().map(Bond::name).toList();
        Liabilities owed = steps.read(
                liabilities,
                table -> LiabilityReader.read(table, settings.liabilityColumns, settings.paidAt.share(), monitor));
        LocalDate settle = listed == null ? settings.settle : listed.bindingDate(settings.settle);
        Curve today = steps.read(curve, table -> CurveReader.read(table, settings.curve.choice(), settle, monitor));
        List<String> indices = new ArrayList<>(owed == null ? List.of() : owed.indices());
        indices.addAll(listed == null ? List.of() : listed.indices());
        Scenarios prices = steps.read(
                scenarios, table -> ScenarioReader.read(table, settings.scenarioColumns, names, indices, monitor));
        steps.throwIfAny();
        if (liabilities == null && settings.paidAt != PaidAt.UNSTATED) {
            monitor.warn(Message.of(Setting.PAID_AT, " has no effect without a table of liabilities."));
        }
        if (bonds == null && settings.laterBonds != LaterBondSet.NEVER) {
            monitor.warn(Message.of(Setting.LATER_BONDS, " has no effect without a table of bonds."));
        }
        if (listed != null && prices != null) {
            TodaysPrices.compare(listed, prices, monitor);
        }
        return new TypedInputs(listed, owed, prices, today);
    }
}
