package org.cashmatch.core.api;

import org.cashmatch.core.table.Table;

/**
 * A fund small enough to work by hand. It owes 100 in year 2 and can buy only a one-year bill: today at 95, and in year 1
 * at 80, 90, 94 or 98, each as likely. With {@code a} units today and {@code b} in year 1, its shortfalls are
 * {@code price * b - 100 a} and {@code 100 - 100 b}.
 */
final class TwoYearFund {
    static final Table BONDS = Sheets.bonds("Bill,1,0,95");
    static final Table OWED = Sheets.owed("2,100");
    static final Table SCENARIOS = scenarios(80, 90, 94, 98);

    private TwoYearFund() {}

    /** Equally likely scenarios, with these prices of the bill in year 1. */
    static Table scenarios(double... prices) {
        String[] rows = new String[2 * prices.length];
        for (int k = 0; k < prices.length; k++) {
            rows[2 * k] = (k + 1) + ",1," + prices[k];
            rows[2 * k + 1] = (k + 1) + ",2,90";
        }
        return Sheets.withHeader("scenarios", "scenario,time,Bill", rows);
    }
}
