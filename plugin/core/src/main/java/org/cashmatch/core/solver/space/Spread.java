package org.cashmatch.core.solver.space;

import org.cashmatch.core.lp.Amount;

/** The mean and the standard deviation of an amount, from a few scenarios: good for scaling and for a first guess. */
public record Spread(double mean, double deviation) {
    private static final int DRAWS = 128;

    public static Spread of(Amount amount) {
        if (amount.uncertain() == null) {
            return new Spread(amount.known(), 0);
        }
        int scenarios = amount.uncertain().size();
        Spread spread = of(amount, Math.min(DRAWS, scenarios));
        // A rare event may be in none of the first scenarios.
        return spread.size() > 0 ? spread : of(amount, scenarios);
    }

    private static Spread of(Amount amount, int draws) {
        double first = amount.in(0);
        double sum = 0;
        double squares = 0;
        for (int k = 1; k < draws; k++) {
            double distance = amount.in(k) - first;
            sum += distance;
            squares += distance * distance;
        }
        double mean = sum / draws;
        return new Spread(first + mean, Math.sqrt(Math.max(0, squares / draws - mean * mean)));
    }

    /** The root of the mean square. */
    public double size() {
        return Math.sqrt(mean * mean + deviation * deviation);
    }
}
