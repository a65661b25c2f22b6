package org.cashmatch.core.lp;

/**
 * One term {@code a * y} of a period's loss. Signs and constant factors belong in {@code y}, so that {@code a} can point
 * at a column of the scenarios with no copy: a sale is minus its units, less its cost, times the price.
 *
 * @param quantity {@code y}, the same in every scenario
 * @param coefficient {@code a}
 */
public record Exposure(Terms quantity, Amount coefficient) {}
