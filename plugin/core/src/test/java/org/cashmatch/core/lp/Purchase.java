package org.cashmatch.core.lp;

/**
 * One instrument bought at one date: a column of the LP. All figures are for one unit.
 *
 * @param name the bond's name, or {@code cash}
 * @param period when it is bought; 0 is today
 * @param price above zero, and known where the period is 0
 * @param paidIn the periods in which it pays: rising, after {@code period}, none after the last period
 * @param payments what it pays in each of those, never below zero
 * @param cap the most units that may be bought today; infinite for no cap, and for every later purchase
 * @param isBond false for {@code cash}, which {@link Lots} do not restrict
 */
public record Purchase(
        String name, int period, Amount price, int[] paidIn, double[] payments, double cap, boolean isBond) {}
