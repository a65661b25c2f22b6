package org.cashmatch.core.api;

import java.util.OptionalDouble;
import org.cashmatch.core.input.fault.InputLimits;
import org.cashmatch.core.job.InputException;
import org.cashmatch.core.job.Setting;

/** The settings of {@link Dedicate}. */
public final class DedicateSettings {
    final MatchSettings shared;
    OptionalDouble step = OptionalDouble.empty();

    public DedicateSettings(MatchSettings shared) {
        this.shared = shared;
    }

    /** "Step" (--step): the length of a period in years. Unless it is set, the liabilities' own times are the grid. */
    public DedicateSettings step(double years) {
        step = OptionalDouble.of(years);
        return this;
    }

    /** Throws an {@link InputException} where a setting cannot be used. */
    public void validate() {
        shared.validate();
        shared.refuseScenarioSettings();
        double years = step.orElse(1);
        Ranges.require(
                years >= 0.001 && years <= InputLimits.YEARS,
                Setting.STEP,
                years,
                "a number of years from 0.001 to " + InputLimits.YEARS);
    }
}
