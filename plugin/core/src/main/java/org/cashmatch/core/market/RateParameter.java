package org.cashmatch.core.market;

import java.util.Locale;
import org.cashmatch.core.job.Setting;

/** A number that describes how rates move, with its setting and its limits. */
public enum RateParameter {
    MEAN_REVERSION(Setting.MEAN_REVERSION, Domain.MEAN_REVERSION),
    VOLATILITY(Setting.VOLATILITY, Domain.VOLATILITY),
    MEAN_REVERSION_2(Setting.MEAN_REVERSION_2, Domain.MEAN_REVERSION),
    VOLATILITY_2(Setting.VOLATILITY_2, Domain.VOLATILITY),
    CORRELATION(Setting.CORRELATION, Domain.CORRELATION),
    RATE_DRIFT_PERCENT(Setting.RATE_DRIFT_PERCENT, Domain.DRIFT),
    INFLATION_MEAN_REVERSION(Setting.INFLATION_MEAN_REVERSION, Domain.MEAN_REVERSION),
    INFLATION_VOLATILITY(Setting.INFLATION_VOLATILITY, Domain.VOLATILITY),
    INFLATION_CORRELATION(Setting.INFLATION_CORRELATION, Domain.CORRELATION),
    INDEX_VOLATILITY(Setting.INDEX_VOLATILITY, Domain.VOLATILITY);

    private enum Domain {
        MEAN_REVERSION(0, 10, "Give a rate a year from 0 to 10; write 24% as 0.24."),
        VOLATILITY(0, 0.2, "Give a fraction from 0 to 0.2; write two percentage points as 0.02."),
        CORRELATION(-1, 1, "Give a number from -1 to 1."),
        DRIFT(-10, 10, "Give percentage points from -10 to 10.");

        private final double low;
        private final double high;
        private final String remedy;

        Domain(double low, double high, String remedy) {
            this.low = low;
            this.high = high;
            this.remedy = remedy;
        }
    }

    private final Setting setting;
    private final Domain domain;

    RateParameter(Setting setting, Domain domain) {
        this.setting = setting;
        this.domain = domain;
    }

    public Setting setting() {
        return setting;
    }

    /** Its name in a model's table, such as {@code mean_reversion}. */
    public String key() {
        return name().toLowerCase(Locale.ROOT);
    }

    public boolean allows(double value) {
        return value >= domain.low && value <= domain.high;
    }

    /** A sentence that says which values it allows. */
    public String remedy() {
        return domain.remedy;
    }

    /** Whether it matters only where inflation is drawn. */
    public boolean isOfInflation() {
        return compareTo(INFLATION_MEAN_REVERSION) >= 0;
    }

    public boolean isMeanReversion() {
        return domain == Domain.MEAN_REVERSION;
    }

    public boolean isVolatility() {
        return domain == Domain.VOLATILITY;
    }
}
