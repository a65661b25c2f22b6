package org.cashmatch.core.result;

/** Where risk is measured: VaR and CVaR at {@code alpha}; POE and bPOE at {@code threshold}, a loss in money. */
public record Levels(double alpha, double threshold) {}
