package org.cashmatch.core.fund.flows;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.cashmatch.core.input.bond.Bond;
import org.cashmatch.core.input.bond.Payment;
import org.cashmatch.core.input.cell.When;
import org.cashmatch.core.lp.Amount;

/**
 * What one unit of a bond pays within the horizon, each payment counted at the next grid date. An entry pays its amount
 * times its level.
 *
 * @param periods by entry, never falling
 * @param levels the index on the day of payment where that differs by scenario, and otherwise 1
 * @param moved the part of each amount that falls between two grid dates
 */
public record Receipts(int[] periods, double[] amounts, List<Amount> levels, double[] moved) {
    /** One payment of a known amount on a grid date, or none where that is past the last. */
    public static Receipts single(int period, double amount, Grid grid) {
        int count = period <= grid.periods() ? 1 : 0;
        return new Receipts(
                Arrays.copyOf(new int[] {period}, count),
                Arrays.copyOf(new double[] {amount}, count),
                Collections.nCopies(count, Amounts.ONE),
                new double[count]);
    }

    /** Places the payments, which are in order, of a unit of a bond that is bought in the given period. */
    public static Receipts of(Bond bond, List<Payment> payments, int bought, Grid grid, Indexation indexation) {
        String index = bond.index();
        int[] periods = new int[payments.size()];
        double[] amounts = new double[payments.size()];
        double[] moved = new double[payments.size()];
        List<Amount> levels = new ArrayList<>();
        for (Payment payment : payments) {
            When due = grid.due(payment, bought);
            Grid.Position position = grid.place(due);
            int period = Math.max(bought + 1, position.next());
            if (period > grid.periods()) {
                break;
            }
            Amount level = index == null ? Amounts.ONE : indexation.sharedLevel(index, due);
            double amount = level.uncertain() == null ? level.known() * payment.amount() : payment.amount();
            int last = levels.size() - 1;
            if (last < 0
                    || periods[last] != period
                    || level.uncertain() != levels.get(last).uncertain()) {
                periods[++last] = period;
                levels.add(level.uncertain() == null ? Amounts.ONE : level);
            }
            amounts[last] += amount;
            moved[last] += position.previous() == period ? 0 : amount;
        }
        int count = levels.size();
        return new Receipts(
                Arrays.copyOf(periods, count),
                Arrays.copyOf(amounts, count),
                index == null ? Collections.nCopies(count, Amounts.ONE) : levels,
                Arrays.copyOf(moved, count));
    }

    public int size() {
        return periods.length;
    }
}
