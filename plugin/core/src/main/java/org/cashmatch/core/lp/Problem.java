package org.cashmatch.core.lp;

import java.util.List;

/**
 * What a fund owes and what it can buy, as numbers. Periods run from 1 to {@code N}, and lists by period hold period
 * {@code t} at position {@code t - 1}. A plan is an array of units, one for each purchase.
 *
 * @param probabilities one for each scenario; they sum to 1, and some may be zero
 * @param dates by period: what messages call its end, such as {@code year 31} or {@code 2055-09-10}
 * @param owed by period: the liability, less what holdings pay
 * @param purchases in order of period
 * @param discounts by period, where surplus is reinvested: {@code d_t}, what one unit of money at {@code t} costs
 *     today when the bill is rolled; otherwise empty
 * @param setAside cash that is part of the cost whatever is bought
 * @param largestLiability the size of the largest liability, or 1 where all are zero: the scale of losses
 */
public record Problem(
        double[] probabilities,
        List<String> dates,
        List<Amount> owed,
        List<Purchase> purchases,
        List<Amount> discounts,
        List<ShareLimit> shareLimits,
        Lots lots,
        double setAside,
        double largestLiability) {
    private static final double RELATIVE_TOLERANCE = 1e-9;

    public int periods() {
        return owed.size();
    }

    public int scenarios() {
        return probabilities.length;
    }

    /** Whether each scenario keeps its surplus in an account. */
    public boolean reinvests() {
        return !discounts.isEmpty();
    }

    /** A loss that lies this near the threshold counts as equal to it. */
    public double tolerance() {
        return RELATIVE_TOLERANCE * largestLiability;
    }

    public Problem withPurchases(List<Purchase> others) {
        return new Problem(
                probabilities, dates, owed, others, discounts, shareLimits, lots, setAside, largestLiability);
    }

    public Problem withShareLimits(List<ShareLimit> others) {
        return new Problem(probabilities, dates, owed, purchases, discounts, others, lots, setAside, largestLiability);
    }

    public Problem withLots(Lots others) {
        return new Problem(
                probabilities, dates, owed, purchases, discounts, shareLimits, others, setAside, largestLiability);
    }

    /** The same problem with no period after the given one. */
    public Problem upTo(int last) {
        return new Problem(
                probabilities,
                dates.subList(0, last),
                owed.subList(0, last),
                purchases.stream()
                        .filter(p -> p.period() < last)
                        .map(p -> p.upTo(last))
                        .toList(),
                reinvests() ? discounts.subList(0, last) : discounts,
                shareLimits,
                lots,
                setAside,
                largestLiability);
    }

    /** What the plan costs today, with the cash set aside. */
    public double cost(double[] units) {
        double cost = setAside;
        for (int i = 0; i < units.length && purchases.get(i).period() == 0; i++) {
            cost += purchases.get(i).price().known() * units[i];
        }
        return cost;
    }

    /** What the plan's purchases pay, by period. */
    public double[] income(double[] units) {
        double[] income = new double[periods()];
        for (int i = 0; i < units.length; i++) {
            Purchase purchase = purchases.get(i);
            for (int n = 0; units[i] != 0 && n < purchase.paidIn().length; n++) {
                income[purchase.paidIn()[n] - 1] += units[i] * purchase.payments()[n];
            }
        }
        return income;
    }
}
