package org.cashmatch.core.fund;

import java.util.Arrays;
import java.util.List;
import org.cashmatch.core.input.bond.Payment;
import org.cashmatch.core.input.cell.When;

/**
 * What one unit of a bond pays within the horizon, each payment counted at the next grid date.
 *
 * @param periods rising
 * @param amounts one for each period
 * @param moved the sum of the payments that fall between two grid dates
 */
record Receipts(int[] periods, double[] amounts, double moved) {
    /** Places the payments, which are in order, of a unit bought in the given period. */
    static Receipts of(List<Payment> payments, int bought, Grid grid) {
        int[] periods = new int[payments.size()];
        double[] amounts = new double[payments.size()];
        int count = 0;
        double moved = 0;
        for (Payment payment : payments) {
            Grid.Position place = grid.place(
                    payment.date() == null ? When.of(grid.time(bought) + payment.years()) : When.of(payment.date()));
            int period = Math.max(bought + 1, place.next());
            if (period > grid.periods()) {
                break;
            }
            if (count == 0 || periods[count - 1] != period) {
                periods[count++] = period;
            }
            amounts[count - 1] += payment.amount();
            moved += place.previous() == period ? 0 : payment.amount();
        }
        return new Receipts(Arrays.copyOf(periods, count), Arrays.copyOf(amounts, count), moved);
    }
}
