package org.cashmatch.core.job;

import java.util.Locale;

/** How the search for a plan ended. */
public enum Status {
    /** The plan is proven to be the best. */
    OPTIMAL,

    /** The time limit ended the search, with the best plan so far or with none. */
    TIME_LIMIT,

    /** With no time limit set, the search ended without a proof. There may be a plan. */
    UNPROVEN,

    /** No plan exists. */
    INFEASIBLE,

    /** There was no search: the plan was given. */
    EVALUATED,

    /** No decision is the best, since there is always a better one. */
    UNBOUNDED;

    /** What a summary calls it, such as {@code time_limit}. */
    public String key() {
        return name().toLowerCase(Locale.ROOT);
    }
}
