package org.cashmatch.core.api;

import org.cashmatch.core.input.curve.Quotation;
import org.cashmatch.core.job.Setting;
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

    /** {@link Setting#MAP}, for {@code scenario}, {@code time} and {@code probability}. */
    public PricerSettings yieldColumns(ColumnNames names) {
        yieldColumns = names;
        return this;
    }

    /** {@link Setting#YIELD_KIND}. It must be stated, except for the Academy's layout. */
    public PricerSettings kind(YieldKind parOrZero) {
        kind = parOrZero;
        return this;
    }

    /** {@link Setting#YIELD_UNIT}. It must be stated where the yields' size does not show it. */
    public PricerSettings unit(YieldUnit written) {
        unit = written;
        return this;
    }

    /** {@link Setting#COMPOUNDING}. It must be stated for zero yields; par yields are otherwise taken as semiannual. */
    public PricerSettings compounding(Compounding often) {
        compounding = often;
        return this;
    }

    /**
     * {@link Setting#STEP}: the years between the dates that are kept. With null, paths that are monthly are thinned to half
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
