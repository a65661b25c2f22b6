package org.cashmatch.core.api;

import java.util.List;
import org.cashmatch.core.input.bond.Bonds;
import org.cashmatch.core.input.bond.list.BondReader;
import org.cashmatch.core.input.bond.list.BondTable;
import org.cashmatch.core.input.curve.CurveReader;
import org.cashmatch.core.input.liability.Liabilities;
import org.cashmatch.core.input.liability.LiabilityReader;
import org.cashmatch.core.input.scenario.ScenarioReader;
import org.cashmatch.core.input.scenario.Scenarios;
import org.cashmatch.core.job.Monitor;
import org.cashmatch.core.table.Column;
import org.cashmatch.core.table.Table;
import org.cashmatch.core.table.TableBuilder;
import org.jspecify.annotations.Nullable;

/**
 * Turns tables as people save them into clean, typed tables in the standard layouts. Every operation gives the same
 * result from these as from the originals, and needs no column names or reading options to do so.
 */
public final class InputReader {
    private InputReader() {}

    /** The clean tables. One that was not given has the standard columns and no rows. */
    public static final class Result {
        private final TypedInputs inputs;

        private Result(TypedInputs inputs) {
            this.inputs = inputs;
        }

        /**
         * The standard columns and the user's own, with the settlement date. Maturities are numbers, dates, or text where
         * there are both. Linked bonds are kept: each later operation leaves out those whose index it lacks.
         */
        public Table bonds() {
            Bonds bonds = inputs.bonds();
            return BondTable.of(bonds != null ? bonds : new Bonds("bonds", null, List.of(), List.of(), List.of()));
        }

        public Table liabilities() {
            Liabilities liabilities = inputs.liabilities();
            return liabilities != null
                    ? liabilities.asTable()
                    : new TableBuilder("liabilities", Column.number("time"), Column.number("amount")).build();
        }

        /** In the wide form. */
        public Table scenarios() {
            Scenarios scenarios = inputs.scenarios();
            return scenarios != null
                    ? scenarios.asTable()
                    : new TableBuilder("scenarios", Column.integer("scenario"), Column.number("time")).build();
        }

        /** Always {@code time} and {@code discount_factor}. */
        public Table curve() {
            return CurveReader.asTable("curve", inputs.curve());
        }
    }

    /**
     * Reads those tables that are not null. The layouts depend on the rows, so whoever needs them beforehand runs this
     * on the small tables alone, with null for the scenarios.
     */
    public static Result run(
            @Nullable Table bonds,
            @Nullable Table liabilities,
            @Nullable Table scenarios,
            @Nullable Table curve,
            InputSettings settings,
            Monitor monitor) {
        return new Result(TypedInputs.read(bonds, liabilities, scenarios, curve, settings, true, monitor));
    }

    /** Checks the columns of those tables that are not null, without reading a row. */
    public static void checkColumns(
            @Nullable Table bonds,
            @Nullable Table liabilities,
            @Nullable Table scenarios,
            @Nullable Table curve,
            InputSettings settings,
            Monitor monitor) {
        Steps steps = new Steps();
        if (bonds != null) {
            steps.check(() -> BondReader.withoutRows(bonds, settings.bondChoice(), monitor));
        }
        if (liabilities != null) {
            steps.check(() -> LiabilityReader.checkColumns(liabilities, settings.liabilityColumns, monitor));
        }
        if (scenarios != null) {
            steps.check(() -> ScenarioReader.checkColumns(scenarios, settings.scenarioColumns, null, monitor));
        }
        if (curve != null) {
            steps.check(() -> CurveReader.checkColumns(curve, settings.curve.choice(), monitor));
        }
        steps.throwIfAny();
    }
}
