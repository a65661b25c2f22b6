package org.cashmatch.core.scenario;

import java.util.Arrays;
import java.util.BitSet;
import org.jspecify.annotations.Nullable;

/** What a scenario table says about one of its times, while it is read. Scenarios are in order of appearance. */
final class Moment {
    /** The scenarios that have a row at this time. */
    final BitSet scenarios = new BitSet();

    final long firstRow;
    final int firstScenario;
    double time;

    /** The moment that came after this one last time, and most likely will again. */
    Moment next = this;

    private Prices[] prices = {};

    /** One bond's prices at this time. Zero is a price not yet given, and NaN one that was given but is no price. */
    static final class Prices {
        final GrowingValues values = new GrowingValues();

        /** The cells that were not empty or zero. */
        int given;

        /** The fault of the first cell that was empty or zero. It is none if the bond has matured. */
        @Nullable
        String firstGap;
    }

    Moment(double time, long firstRow, int firstScenario) {
        this.firstScenario = firstScenario;
        this.time = time;
        this.firstRow = firstRow;
    }

    Prices of(int bond) {
        if (bond >= prices.length) {
            int before = prices.length;
            prices = Arrays.copyOf(prices, Math.max(bond + 1, before + before / 2));
            for (int i = before; i < prices.length; i++) {
                prices[i] = new Prices();
            }
        }
        return prices[bond];
    }
}
