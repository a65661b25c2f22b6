package org.cashmatch.core.fund;

import org.cashmatch.core.input.bond.Bond;
import org.cashmatch.core.lp.Purchase;
import org.jspecify.annotations.Nullable;

/**
 * A purchase that can be made, with what the results say of it.
 *
 * @param bond null for {@code cash}
 * @param moved what one unit pays between grid dates
 */
public record Offer(Purchase purchase, @Nullable Bond bond, double moved) {
    public static final String CASH = "cash";

    public double face() {
        return bond == null ? 1 : bond.face();
    }
}
