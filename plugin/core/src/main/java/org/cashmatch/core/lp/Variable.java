package org.cashmatch.core.lp;

/**
 * One part of a decision.
 *
 * @param name what an exported program calls it
 * @param cost of one unit; of any sign
 * @param lower may be infinite, and is not above {@code upper}
 * @param upper may be infinite
 * @param inLots whether the model's {@link Lots} restrict it; then its lower bound is 0
 */
public record Variable(String name, double cost, double lower, double upper, boolean inLots) {
    /** The same with other bounds. */
    public Variable within(double least, double most) {
        return new Variable(name, cost, least, most, inLots);
    }
}
