package org.cashmatch.core.api;

import org.cashmatch.core.table.Column;
import org.cashmatch.core.table.ComputedTable;
import org.cashmatch.core.table.Table;
import org.cashmatch.core.table.TableBuilder;

/**
 * The case study of the paper named in {@link #SOURCE}. The bonds and the published results are its own figures. It
 * states no curve and no Hull-White parameters, so those are ours, and its scenarios are not available: its results
 * can be met only up to sampling error.
 */
public final class CaseStudy {
    public static final String SOURCE = "Shang, Kuzmenko and Uryasev (2016), Cash flow matching with risks controlled"
            + " by buffered probability of exceedance and conditional value-at-risk";

    /** The number of scenarios behind the published results. */
    public static final int PUBLISHED_SCENARIOS = 200;

    /** The published least cost with a CVaR at 0.9 of at most 0, and the budget of the other rows of Table 2. */
    public static final double PUBLISHED_COST = 1172.368;

    private static final double[] MATURITIES = {0.5, 1, 2, 3, 4, 5, 10, 15, 20, 25, 30};
    private static final double[] COUPONS = {0, 4.5, 4.5, 4.5, 4.5, 4.5, 5, 5, 5, 5, 5};
    private static final double[] PRICES = {
        95.8561, 96.1385, 92.6873, 89.5784, 86.7610, 84.1959, 77.5948, 71.9232, 68.1357, 65.5990, 63.8989
    };
    private static final double[] BUDGETS = {
        1162,
        1163,
        1164,
        1165,
        1166,
        1167,
        1168,
        1169,
        1170,
        1171,
        1172,
        PUBLISHED_COST,
        1172.5,
        1172.75,
        1173,
        1174,
        1175
    };
    private static final double[] BPOES = {
        1,
        0.9703236,
        0.8577470,
        0.7469944,
        0.6404300,
        0.5377273,
        0.4457100,
        0.3517119,
        0.2727167,
        0.2028206,
        0.1286488,
        0.1,
        0.0905712,
        1.091354e-10,
        2.182642e-11,
        1.359135e-12,
        0
    };
    private static final int YEARS = 60;
    private static final double STEP = 0.5;

    private CaseStudy() {}

    /** The eleven bonds of Table 1, named {@code 6M} to {@code 30Y}. */
    public static Table bonds() {
        return new ComputedTable("bonds", MATURITIES.length)
                .text("bond", row -> row == 0 ? "6M" : (int) MATURITIES[row] + "Y")
                .number("maturity", row -> MATURITIES[row])
                .number("coupon_percent", row -> COUPONS[row])
                .integer("frequency", row -> 2)
                .number("price", row -> PRICES[row]);
    }

    /**
     * Yearly payments that rise from 100 today to 110 in year 10, and then fall by 2.2 a year to 0 in year 60. The
     * paper prints a flat 100 for the first ten years, but only the rising stream gives its cost.
     */
    public static Table liabilities() {
        return new ComputedTable("liabilities", YEARS + 1)
                .number("time", year -> year)
                .number("amount", year -> year <= 10 ? 100 + year : 22 * (YEARS - year) / 10.0);
    }

    /** Ninety years of the forward rate {@code 0.08 + 0.005 exp(-0.3 t)}, which gives Table 1's prices to 0.0001. */
    public static Table curve() {
        return new ComputedTable("curve", (int) ((YEARS + MATURITIES[MATURITIES.length - 1]) / STEP))
                .number("time", row -> (row + 1) * STEP)
                .number("discount_factor", row -> discount((row + 1) * STEP));
    }

    /** Mean reversion 0.24 and volatility 0.02, in half years to year 60; the count and the seed are the defaults. */
    public static GeneratorSettings generatorSettings() {
        return new GeneratorSettings()
                .meanReversion(0.24)
                .volatility(0.02)
                .step(STEP)
                .horizon(YEARS);
    }

    /**
     * Table 2: the {@code problem}'s number, its {@code objective} (a key of the summary) and the optimal {@code value}.
     * Alpha is 0.9, the threshold 0, and the budget {@link #PUBLISHED_COST}.
     */
    public static Table publishedResults() {
        return new TableBuilder("Table 2", Column.integer("problem"), Column.text("objective"), Column.number("value"))
                .row(5, "cost", PUBLISHED_COST)
                .row(7, "cvar", 0)
                .row(8, "bpoe", 0.1)
                .row(13, "bpoe", 0.1)
                .build();
    }

    /** Table 3: the least {@code bpoe} at threshold 0 for each {@code budget}. */
    public static Table publishedFrontier() {
        return new ComputedTable("Table 3", BUDGETS.length)
                .number("budget", row -> BUDGETS[row])
                .number("bpoe", row -> BPOES[row]);
    }

    private static double discount(double years) {
        return StrictMath.exp(-0.08 * years + 0.005 * StrictMath.expm1(-0.3 * years) / 0.3);
    }
}
