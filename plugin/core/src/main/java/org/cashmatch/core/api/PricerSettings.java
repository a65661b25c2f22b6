package org.cashmatch.core.api;

import org.cashmatch.core.input.curve.Quotation;
import org.cashmatch.core.market.YieldChoice;
import org.cashmatch.core.table.ColumnNames;
import org.jspecify.annotations.Nullable;

/** The settings of {@link Pricer}. */
public final class PricerSettings extends PricingSettings<PricerSettings> {
    private ColumnNames yieldColumns = ColumnNames.NONE;
    private YieldKind kind = YieldKind.UNSTATED;
    private YieldUnit unit = YieldUnit.UNSTATED;
    private Compounding compounding = Compounding.UNSTATED;
    private @Nullable Double step;

    /** "Columns" (--map yields.OURS=THEIRS), for {@code scenario}, {@code time} and {@code probability}. */
    public PricerSettings yieldColumns(ColumnNames names) {
        yieldColumns = names;
        return this;
    }

    /** "Yield kind" (--yield-kind par|zero). It must be stated, except for the Academy's layout. */
    public PricerSettings kind(YieldKind parOrZero) {
        kind = parOrZero;
        return this;
    }

    /** "Yield unit" (--yield-unit percent|fraction). It must be stated where the yields' size does not show it. */
    public PricerSettings unit(YieldUnit written) {
        unit = written;
        return this;
    }

    /** "Compounding" (--compounding). It must be stated for zero yields; par yields are otherwise taken as semiannual. */
    public PricerSettings compounding(Compounding often) {
        compounding = often;
        return this;
    }

    /**
     * "Step" (--step): the years between the dates that are kept. With null, paths that are monthly are thinned to half
     * a year, and others keep their step.
     */
    public PricerSettings step(@Nullable Double years) {
        step = years;
        return this;
    }

    /** Refuses settings that are out of range. */
    public void validate() {
        if (step != null) {
            exactStep(step);
        }
        if (kind == YieldKind.PAR && compounding == Compounding.CONTINUOUS) {
            throw Quotation.continuousPar();
        }
    }

    YieldChoice choice() {
        return new YieldChoice(
                yieldColumns,
                kind.isPar(),
                compounding.timesAYear(),
                unit.inPercent(),
                step == null ? null : exactStep(step),
                extension == CurveExtension.ZERO);
    }

    @Override
    PricerSettings self() {
        return this;
    }
}
