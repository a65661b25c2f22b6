package org.cashmatch.core.lp;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * A handy way for tests to state what a fund owes and can buy. Periods run from 1 to {@code N}, and lists by period hold period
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

    /** A loss that lies this near the threshold counts as equal to it. */
    public double tolerance() {
        return RELATIVE_TOLERANCE * largestLiability;
    }

    public Problem withLots(Lots others) {
        return new Problem(
                probabilities, dates, owed, purchases, discounts, shareLimits, others, setAside, largestLiability);
    }

    /** The same as a loss model, with a variable for each purchase. */
    public LossModel model() {
        List<Variable> variables = new ArrayList<>();
        List<List<Exposure>> exposures = new ArrayList<>();
        List<Map<Integer, Double>> income = new ArrayList<>();
        owed.forEach(amount -> exposures.add(new ArrayList<>()));
        owed.forEach(amount -> income.add(new TreeMap<>()));
        for (Purchase purchase : purchases) {
            int j = variables.size();
            boolean today = purchase.period() == 0;
            variables.add(new Variable(
                    purchase.name(),
                    today ? purchase.price().known() : 0,
                    0,
                    purchase.cap(),
                    today && purchase.isBond()));
            if (!today) {
                exposures.get(purchase.period() - 1).add(new Exposure(Terms.of(j, 1), purchase.price()));
            }
            for (int i = 0; i < purchase.paidIn().length; i++) {
                income.get(purchase.paidIn()[i] - 1).put(j, purchase.payments()[i]);
            }
        }
        List<Period> periods = new ArrayList<>();
        for (int t = 0; t < periods(); t++) {
            exposures.get(t).add(new Exposure(Terms.of(income.get(t)), Amount.of(-1)));
            periods.add(new Period(owed.get(t), exposures.get(t)));
        }
        List<Constraint> constraints = new ArrayList<>();
        for (ShareLimit limit : shareLimits) {
            Map<Integer, Double> row = new TreeMap<>();
            for (int j = 0; j < variables.size() && purchases.get(j).period() == 0; j++) {
                row.put(j, -limit.share() * variables.get(j).cost());
            }
            for (int j : limit.purchases()) {
                row.put(j, (1 - limit.share()) * variables.get(j).cost());
            }
            constraints.add(
                    new Constraint(limit.name(), Terms.of(row), Double.NEGATIVE_INFINITY, limit.share() * setAside));
        }
        return new LossModel(
                probabilities, variables, periods, discounts, constraints, lots, setAside, largestLiability);
    }

    /** What the plan costs today, with the cash set aside. */
    public double cost(double[] units) {
        double cost = setAside;
        for (int i = 0; i < units.length && purchases.get(i).period() == 0; i++) {
            cost += purchases.get(i).price().known() * units[i];
        }
        return cost;
    }
}
