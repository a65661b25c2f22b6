package org.cashmatch.core.lp;

/**
 * The limits on today's purchases of bonds that make a problem discrete.
 *
 * @param maxBonds the most different bonds to buy
 * @param minUnits each bond is bought in at least this many units, or not at all
 * @param wholeUnits whether units are whole numbers
 */
public record Lots(int maxBonds, double minUnits, boolean wholeUnits) {
    /** No limit: the problem is an LP. */
    public static final Lots ANY = new Lots(Integer.MAX_VALUE, 0, false);
}
