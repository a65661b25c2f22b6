package org.cashmatch.core.risk;

/** A confidence interval. Both ends are finite, and the estimate lies between them. */
public record Interval(double low, double high) {}
