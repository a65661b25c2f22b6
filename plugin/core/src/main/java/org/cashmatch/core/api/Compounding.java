package org.cashmatch.core.api;

import org.cashmatch.core.input.curve.Quotation;
import org.jspecify.annotations.Nullable;

/** How often a yield compounds. For a par yield, that is how often its bond pays coupons. */
public enum Compounding {
    /** As the publisher quotes it; otherwise assumed with a warning, or asked for. */
    UNSTATED(null),
    ANNUAL(1),
    SEMIANNUAL(2),
    QUARTERLY(4),
    MONTHLY(12),
    CONTINUOUS(Quotation.CONTINUOUS);

    private final @Nullable Integer timesAYear;

    Compounding(@Nullable Integer timesAYear) {
        this.timesAYear = timesAYear;
    }

    @Nullable
    Integer timesAYear() {
        return timesAYear;
    }
}
