package org.cashmatch.core.api;

import org.cashmatch.core.input.fault.Faults;
import org.cashmatch.core.input.fault.InputLimits;
import org.cashmatch.core.job.Message;
import org.cashmatch.core.job.Setting;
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

    /** {@link Setting#MEAN_REVERSION}: how fast the short rate returns to its path, a year. The default is 0.1. */
    public GeneratorSettings meanReversion(double rate) {
        meanReversion = rate;
        return this;
    }

    public double meanReversion() {
        return meanReversion;
    }

    /** {@link Setting#VOLATILITY}: of the short rate. The default, 0.01, is one percentage point over a year. */
    public GeneratorSettings volatility(double fraction) {
        volatility = fraction;
        return this;
    }

    public double volatility() {
        return volatility;
    }

    /** {@link Setting#STEP}: the years between dates. The default is 0.5. */
    public GeneratorSettings step(double years) {
        step = years;
        return this;
    }

    public double step() {
        return step;
    }

    /** {@link Setting#HORIZON}: the years to cover, which must reach the last liability. The default is 60. */
    public GeneratorSettings horizon(double years) {
        horizon = years;
        return this;
    }

    public double horizon() {
        return horizon;
    }

    /** {@link Setting#COUNT}. The default is 10,000. More of the same seed start with the same ones. */
    public GeneratorSettings count(int scenarios) {
        count = scenarios;
        return this;
    }

    public int count() {
        return count;
    }

    /** {@link Setting#SEED}. The default is 1. Another seed gives fresh scenarios. */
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
            faults.add(Message.of(
                    Setting.MEAN_REVERSION,
                    " is " + Words.number(meanReversion) + ". Give a rate a year from 0 to 10; write 24% as 0.24."));
        }
        if (!(volatility >= 0 && volatility <= LARGEST_VOLATILITY)) {
            faults.add(Message.of(
                    Setting.VOLATILITY,
                    " is " + Words.number(volatility)
                            + ". Give a fraction from 0 to 0.2; write two percentage points as 0.02."));
        }
        if (!(horizon > 0 && horizon <= InputLimits.YEARS)) {
            faults.add(Message.of(
                    Setting.HORIZON,
                    " is " + Words.number(horizon)
                            + ". Give the years to the last liability, above 0 and up to the limit of "
                            + Words.count(InputLimits.YEARS) + "."));
        }
        if (count < 1 || count > InputLimits.SCENARIOS) {
            faults.add(Message.of(
                    Setting.COUNT,
                    " is " + Words.count(count) + ". Give a number from 1 to the limit of "
                            + Words.count(InputLimits.SCENARIOS) + "."));
        }
        faults.collect(() -> exactStep(step));
        if (faults.isEmpty() && periods() > InputLimits.PERIODS) {
            faults.add(Message.of(
                    "The horizon holds " + Words.count(periods()) + " steps, and the limit is "
                            + Words.count(InputLimits.PERIODS) + ". Lengthen ",
                    Setting.STEP,
                    " or shorten ",
                    Setting.HORIZON,
                    "."));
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
