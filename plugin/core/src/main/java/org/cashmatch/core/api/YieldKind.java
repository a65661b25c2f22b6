package org.cashmatch.core.api;

import org.jspecify.annotations.Nullable;

/** What a yield is the yield of. */
public enum YieldKind {
    /** As the table shows it; otherwise assumed with a warning, or asked for. */
    UNSTATED,
    /** The coupon at which a bond of that tenor costs its face. */
    PAR,
    /** The yield of a single payment at that tenor. */
    ZERO;

    @Nullable
    Boolean isPar() {
        return this == UNSTATED ? null : this == PAR;
    }
}
