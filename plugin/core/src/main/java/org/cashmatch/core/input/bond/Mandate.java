package org.cashmatch.core.input.bond;

/**
 * What the fund's mandate says of one bond.
 *
 * @param heldUnits owned already
 * @param maxUnits the cap on today's purchase; infinite for none
 * @param defaultPercent the share of each payment, in percent a year, that is expected to be lost
 */
public record Mandate(double heldUnits, double maxUnits, double defaultPercent, SaleTerms sale) {
    /** Nothing held, no cap and no haircut. */
    public static final Mandate NONE = new Mandate(0, Double.POSITIVE_INFINITY, 0, SaleTerms.USUAL);

    public Mandate withHeld(double units) {
        return new Mandate(units, maxUnits, defaultPercent, sale);
    }

    public Mandate withMax(double units) {
        return new Mandate(heldUnits, units, defaultPercent, sale);
    }

    public Mandate withSale(SaleTerms terms) {
        return new Mandate(heldUnits, maxUnits, defaultPercent, terms);
    }
}
