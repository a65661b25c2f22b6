package org.cashmatch.core.input.bond;

import java.util.OptionalDouble;

/**
 * What a bond's own row says of selling it, in a run that allows sales.
 *
 * @param costPercent of the price; empty where the run's cost applies
 * @param bid what one unit fetches today, accrued interest included
 */
public record SaleTerms(boolean maySell, OptionalDouble costPercent, OptionalDouble bid) {
    /** It may be sold, at the run's cost. */
    public static final SaleTerms USUAL = new SaleTerms(true, OptionalDouble.empty(), OptionalDouble.empty());

    public SaleTerms withBid(OptionalDouble price) {
        return new SaleTerms(maySell, costPercent, price);
    }
}
