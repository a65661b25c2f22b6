package org.cashmatch.core.api;

import java.util.Objects;
import java.util.OptionalDouble;
import org.cashmatch.core.input.fault.InputLimits;
import org.cashmatch.core.job.InputException;
import org.cashmatch.core.job.Message;
import org.cashmatch.core.job.Setting;
import org.cashmatch.core.market.bonds.ExpectedInflation;
import org.cashmatch.core.table.Table;
import org.jspecify.annotations.Nullable;

/** The settings of {@link Dedicate}. */
public final class DedicateSettings {
    final MatchSettings shared;
    OptionalDouble step = OptionalDouble.empty();

    @Nullable
    Double inflationPercent;

    @Nullable
    Table realCurve;

    CurveSettings realCurveSettings = new CurveSettings();
    boolean linkedOnly;

    public DedicateSettings(MatchSettings shared) {
        this.shared = shared;
    }

    /** "Step" (--step): the length of a period in years. Unless it is set, the liabilities' own times are the grid. */
    public DedicateSettings step(double years) {
        step = OptionalDouble.of(years);
        return this;
    }

    /** "Expected inflation" (--inflation-percent): what every index rises by in a year. It lets linked bonds be bought. */
    public DedicateSettings inflationPercent(double percent) {
        inflationPercent = percent;
        return this;
    }

    /** "Real curve" (--real-curve): real yields, whose gap to {@link MatchSettings#curve} is the inflation. Null for none. */
    public DedicateSettings realCurve(@Nullable Table yields, CurveSettings quoted) {
        realCurve = yields;
        realCurveSettings = quoted;
        return this;
    }

    /** "Buy linked bonds only" (--linked-only): leaves out fixed bonds, so that no cost is saved by a bet on inflation. */
    public DedicateSettings linkedOnly(boolean only) {
        linkedOnly = only;
        return this;
    }

    boolean statesInflation() {
        return inflationPercent != null || realCurve != null;
    }

    /** Throws an {@link InputException} where a setting cannot be used. */
    public void validate() {
        shared.validate();
        shared.refuseScenarioSettings();
        ExpectedInflation.checkOneSource(inflationPercent, realCurve != null);
        ExpectedInflation.check(Objects.requireNonNullElse(inflationPercent, 0.0));
        if (realCurve != null && shared.curve == null) {
            throw new InputException(Message.of(
                    Setting.REAL_CURVE,
                    " gives inflation as its gap to the nominal yields. Give those as ",
                    Setting.CURVE,
                    ", or set ",
                    Setting.INFLATION_PERCENT,
                    " instead."));
        }
        if (linkedOnly && !statesInflation()) {
            throw new InputException(Message.of(
                    Setting.LINKED_ONLY,
                    " needs inflation to be stated. Set ",
                    Setting.INFLATION_PERCENT,
                    " or ",
                    Setting.REAL_CURVE,
                    "."));
        }
        double years = step.orElse(1);
        Ranges.require(
                years >= 0.001 && years <= InputLimits.YEARS,
                Setting.STEP,
                years,
                "a number of years from 0.001 to " + InputLimits.YEARS);
    }
}
