package org.cashmatch.core.lp;

/**
 * The limits on the {@link Variable#inLots variables in lots}, which make a problem discrete.
 *
 * @param mostUsed so many of them may be above zero
 * @param minUnits each is at least this, or zero
 * @param wholeUnits whether they are whole numbers
 */
public record Lots(int mostUsed, double minUnits, boolean wholeUnits) {
    /** No limit: the problem is an LP. */
    public static final Lots ANY = new Lots(Integer.MAX_VALUE, 0, false);

    public boolean restrict() {
        return mostUsed < ANY.mostUsed || minUnits > 0 || wholeUnits;
    }
}
