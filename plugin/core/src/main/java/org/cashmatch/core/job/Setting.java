package org.cashmatch.core.job;

import java.util.Locale;

/** A setting that a {@link Message} can point to. The command line calls it by its flag, and a node by its label. */
public enum Setting {
    // Reading any table
    MAP("Columns"),
    SHEET("Sheet"),
    ENCODING("Encoding"),
    DELIMITER("Delimiter"),
    DECIMAL_MARK("Decimal mark"),
    DATE_ORDER("Date order"),
    SETTLE("Settlement date"),

    // Bonds and liabilities
    MARKET("Market"),
    PRICE_KIND("Price kind"),
    IN_32NDS("Prices in 32nds"),
    PAID_AT("Paid at"),

    // Curves and yields
    CURVE("Curve"),
    CURVE_DATE("Curve date"),
    COUNTRY("Country"),
    COMPOUNDING("Compounding"),
    EXTENSION("Curve extension"),
    YIELD_KIND("Yield kind"),
    YIELD_UNIT("Yield unit"),
    REAL_CURVE("Real curve"),
    INFLATION_PERCENT("Expected inflation"),

    // Scenarios
    COUNT("Scenarios"),
    SEED("Seed"),
    STEP("Step"),
    HORIZON("Horizon"),
    LATER_BONDS("Later bonds"),
    DATED_LATER("Buy dated bonds later"),
    SELL_AFTER("Sell after"),
    MODEL("Rate model"),
    MEAN_REVERSION("Mean reversion"),
    VOLATILITY("Volatility"),
    MEAN_REVERSION_2("Second mean reversion"),
    VOLATILITY_2("Second volatility"),
    CORRELATION("Correlation"),
    RATE_DRIFT_PERCENT("Rate drift"),
    INFLATION_MEAN_REVERSION("Inflation's mean reversion"),
    INFLATION_VOLATILITY("Inflation's volatility"),
    INFLATION_CORRELATION("Inflation's correlation"),
    INDEX_VOLATILITY("Index volatility"),
    INDEX("Index columns"),

    // The goal
    MINIMIZE("Minimize"),
    ALPHA("Alpha"),
    MAX_BPOE("Largest bPOE"),
    THRESHOLD("Threshold"),
    BUDGET("Budget"),
    CONFIDENCE("Confidence"),
    SOLVER("Solver"),
    TIME_LIMIT("Time limit"),

    // The mandate
    CARRY_PERCENT("Carry percent"),
    REINVEST_IN("Reinvest in"),
    SALE_COST_PERCENT("Sale cost"),
    LINKED_ONLY("Buy linked bonds only"),
    MAX_SHARE("Largest shares"),
    MAX_BONDS("Most bonds"),
    MIN_UNITS("Minimum units"),
    WHOLE_UNITS("Whole units"),

    // Ranges
    SWEEP("Sweep"),
    FROM("From"),
    TO("To"),
    POINTS("Points"),

    // Rolling forward
    NEXT_SETTLE("Next settlement date"),
    ELAPSED("Years elapsed"),
    INDEX_RISE_PERCENT("Rise of the index"),

    // Tables of losses
    COLUMN("Loss column"),
    WEIGHTS("Weight column"),
    EQUAL_WEIGHTS("Equal weights"),
    GROUP("Group columns"),
    SKIP_MISSING("Skip missing cells"),
    TOLERANCE("Tie tolerance"),
    RETURNS("Returns"),
    SUM("Sum");

    private final String label;

    Setting(String label) {
        this.label = label;
    }

    /** Its name in words, such as {@code Time limit}. */
    public String label() {
        return label;
    }

    /** Its name on the command line, such as {@code --time-limit}. */
    public String flag() {
        return "--" + name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
