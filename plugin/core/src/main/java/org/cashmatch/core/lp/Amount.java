package org.cashmatch.core.lp;

import org.cashmatch.core.machine.ByScenario;
import org.jspecify.annotations.Nullable;

/** A part that is known, plus perhaps a part that differs by scenario. */
public record Amount(double known, @Nullable ByScenario uncertain) {
    public static Amount of(double known) {
        return new Amount(known, null);
    }

    public static Amount of(ByScenario uncertain) {
        return new Amount(0, uncertain);
    }

    /** The whole amount in one scenario. */
    public double in(int scenario) {
        return uncertain == null ? known : known + uncertain.get(scenario);
    }
}
