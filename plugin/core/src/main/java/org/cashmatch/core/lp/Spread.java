package org.cashmatch.core.lp;

/** The mean and the standard deviation of an amount, from a few scenarios: good for scaling and for a first guess. */
public record Spread(double mean, double deviation) {
    private static final int DRAWS = 128;

    /** The draws are spread over all scenarios, which may be sorted, in runs of so many, which are quick to fetch. */
    private static final int RUN = 16;

    public static Spread of(Amount amount) {
        if (amount.uncertain() == null) {
            return new Spread(amount.known(), 0);
        }
        int scenarios = amount.uncertain().size();
        Spread spread = of(amount, Math.min(DRAWS, scenarios), Math.max(1, scenarios / DRAWS));
        // A rare event may be in none of those.
        return spread.size() > 0 ? spread : of(amount, scenarios, 1);
    }

    private static Spread of(Amount amount, int draws, int stride) {
        double first = amount.in(0);
        double sum = 0;
        double squares = 0;
        for (int k = 1; k < draws; k++) {
            double distance = amount.in(k / RUN * RUN * stride + k % RUN) - first;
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
