package org.cashmatch.core.api;

import org.cashmatch.core.input.fault.Faults;
import org.cashmatch.core.input.fault.InputLimits;
import org.cashmatch.core.text.Words;

/** The settings of {@link Generator}. The model's defaults are round figures, fitted to no market. */
public final class GeneratorSettings extends PricingSettings<GeneratorSettings> {
    private static final double LARGEST_MEAN_REVERSION = 10;
    private static final double LARGEST_VOLATILITY = 0.2;

    CurveSettings curve = new CurveSettings();
    private double meanReversion = 0.1;
    private double volatility = 0.01;
    private double step = 0.5;
    private double horizon = 60;
    private int count = 10_000;
    private long seed = 1;

    /** Which curve of the table is meant, and how it is quoted. */
    public GeneratorSettings curve(CurveSettings settings) {
        curve = settings;
        return this;
    }

    /** "Mean reversion" (--mean-reversion): how fast the short rate returns to its path, a year. The default is 0.1. */
    public GeneratorSettings meanReversion(double rate) {
        meanReversion = rate;
        return this;
    }

    public double meanReversion() {
        return meanReversion;
    }

    /** "Volatility" (--volatility): of the short rate. The default, 0.01, is one percentage point over a year. */
    public GeneratorSettings volatility(double fraction) {
        volatility = fraction;
        return this;
    }

    public double volatility() {
        return volatility;
    }

    /** "Step" (--step): the years between dates. The default is 0.5. */
    public GeneratorSettings step(double years) {
        step = years;
        return this;
    }

    public double step() {
        return step;
    }

    /** "Horizon" (--horizon): the years to cover, which must reach the last liability. The default is 60. */
    public GeneratorSettings horizon(double years) {
        horizon = years;
        return this;
    }

    public double horizon() {
        return horizon;
    }

    /** "Scenarios" (--count). The default is 10,000. More of the same seed start with the same ones. */
    public GeneratorSettings count(int scenarios) {
        count = scenarios;
        return this;
    }

    public int count() {
        return count;
    }

    /** "Seed" (--seed). The default is 1. Another seed gives fresh scenarios. */
    public GeneratorSettings seed(long number) {
        seed = number;
        return this;
    }

    public long seed() {
        return seed;
    }

    /** Refuses settings that are out of range. */
    public void validate() {
        Faults faults = new Faults();
        if (!(meanReversion >= 0 && meanReversion <= LARGEST_MEAN_REVERSION)) {
            faults.add("\"Mean reversion\" (--mean-reversion) is " + Words.number(meanReversion)
                    + ". Give a rate a year from 0 to 10; write 24% as 0.24.");
        }
        if (!(volatility >= 0 && volatility <= LARGEST_VOLATILITY)) {
            faults.add("\"Volatility\" (--volatility) is " + Words.number(volatility)
                    + ". Give a fraction from 0 to 0.2; write two percentage points as 0.02.");
        }
        if (!(horizon > 0 && horizon <= InputLimits.YEARS)) {
            faults.add("\"Horizon\" (--horizon) is " + Words.number(horizon) + ". Give the years to the last liability,"
                    + " above 0 and up to the limit of " + Words.count(InputLimits.YEARS) + ".");
        }
        if (count < 1 || count > InputLimits.SCENARIOS) {
            faults.add("\"Scenarios\" (--count) is " + Words.count(count) + ". Give a number from 1 to the limit of "
                    + Words.count(InputLimits.SCENARIOS) + ".");
        }
        faults.collect(() -> exactStep(step));
        if (faults.isEmpty() && periods() > InputLimits.PERIODS) {
            faults.add("The horizon holds " + Words.count(periods()) + " steps, and the limit is "
                    + Words.count(InputLimits.PERIODS)
                    + ". Lengthen \"Step\" (--step) or shorten \"Horizon\" (--horizon).");
        }
        faults.throwIfAny();
    }

    /** The steps that it takes to reach the horizon, but for rounding. */
    int periods() {
        return Math.max(1, (int) Math.ceil(horizon / exactStep(step) - 1e-3));
    }

    @Override
    GeneratorSettings self() {
        return this;
    }
}
