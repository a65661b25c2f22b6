package org.cashmatch.core.api;

import org.jspecify.annotations.Nullable;

/** How a yield without a percent sign is written. */
public enum YieldUnit {
    /** As the table shows it. */
    UNSTATED,
    /** 4.5% is 4.5. */
    PERCENT,
    /** 4.5% is 0.045. */
    FRACTION;

    @Nullable
    Boolean inPercent() {
        return this == UNSTATED ? null : this == PERCENT;
    }
}
