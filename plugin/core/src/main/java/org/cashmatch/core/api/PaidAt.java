package org.cashmatch.core.api;

import org.jspecify.annotations.Nullable;

/** When in a calendar year, or a calendar month, the liability that is given for it falls due. */
public enum PaidAt {
    /** At the start, with a warning. */
    UNSTATED(null),
    /** On its first day. */
    START(0.0),
    /** On 1 July, or the 15th of a month. */
    MIDDLE(0.5),
    /** On its last day. */
    END(1.0);

    private final @Nullable Double share;

    PaidAt(@Nullable Double share) {
        this.share = share;
    }

    @Nullable
    Double share() {
        return share;
    }
}
