package org.cashmatch.core.lp;

/**
 * {@code lower <= terms <= upper}, whatever the scenario. Either side may be infinite, and they may be equal.
 *
 * @param name what an exported program calls it
 */
public record Constraint(String name, Terms terms, double lower, double upper) {}
