package org.cashmatch.core.input.bond.check;

import org.jspecify.annotations.Nullable;

/**
 * What the user has said of the list's quotes; null where nothing.
 *
 * @param market such as {@code uk-gilt}
 * @param clean whether a column {@code price} lacks accrued interest
 */
public record Quoting(@Nullable String market, @Nullable Boolean clean, boolean in32nds) {
    public static final Quoting UNSTATED = new Quoting(null, null, false);
}
