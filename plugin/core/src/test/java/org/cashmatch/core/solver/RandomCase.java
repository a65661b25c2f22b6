package org.cashmatch.core.solver;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.cashmatch.core.lp.Amount;
import org.cashmatch.core.lp.Goal;
import org.cashmatch.core.lp.Lots;
import org.cashmatch.core.lp.Problem;
import org.cashmatch.core.lp.Purchase;
import org.cashmatch.core.lp.ShareLimit;
import org.cashmatch.core.machine.ByScenario;

/**
 * A seeded problem and goal, drawn so that the awkward cases are common: twin bonds, identical scenarios, one scenario,
 * one period, zero probabilities, zero and negative liabilities, alpha at 0 and near 1, thresholds at a tie, mandates
 * that cannot be met, and each rule for surplus. One seed gives the same case in any currency unit.
 */
public final class RandomCase {
    public final Problem problem;
    public final Goal goal;

    private final SplittableRandom random;
    private final int periods;
    private final int scenarios;
    private final int distinct;
    private final boolean round;
    private final double money;
    private final double[][] rates;
    private final List<Purchase> purchases = new ArrayList<>();

    /** @param money what 1 is in the currency unit; liabilities are about 100 times that */
    public RandomCase(long seed, int mostPeriods, int mostScenarios, double money) {
        this(seed, mostPeriods, mostScenarios, money, false);
    }

    /** @param manyLots whether there are always lots, among 14 bonds or more */
    public RandomCase(long seed, int mostPeriods, int mostScenarios, double money, boolean manyLots) {
        this.money = money;
        random = new SplittableRandom(seed);
        periods = chance(0.07) ? 1 : 1 + random.nextInt(mostPeriods);
        scenarios = chance(0.1) ? 1 : 1 + random.nextInt(mostScenarios);
        distinct = chance(0.15) ? 1 + random.nextInt(scenarios) / 3 : scenarios;
        round = chance(0.3);
        rates = rates();
        Lots lots = chance(0.15) || manyLots
                ? new Lots(pick(1, 2, 3, Integer.MAX_VALUE), pick(0.0, 0.0, 0.7, 2.0), chance(0.4))
                : Lots.ANY;
        // Units keep their size where they are counted, and otherwise often scale with the money.
        double face = 100 * (chance(0.5) || !lots.equals(Lots.ANY) ? money : 1);
        int surplusRule = random.nextInt(4);
        offerBonds(face, surplusRule == 0, manyLots ? 14 : 1);
        List<Amount> owed = owed();
        double largest = owed.stream()
                .flatMapToDouble(amount -> IntStream.range(0, scenarios).mapToDouble(k -> Math.abs(amount.in(k))))
                .max()
                .orElseThrow();
        problem = new Problem(
                probabilities(),
                IntStream.rangeClosed(1, periods).mapToObj(t -> "year " + t).toList(),
                owed,
                purchases,
                surplusRule == 1 ? discounts() : List.of(),
                shareLimits(),
                lots,
                chance(0.1) ? 20 * money : 0,
                largest > 0 ? largest : money);
        goal = goal();
    }

    private boolean chance(double probability) {
        return random.nextDouble() < probability;
    }

    @SafeVarargs
    private <T> T pick(T... choices) {
        return choices[random.nextInt(choices.length)];
    }

    private double[][] rates() {
        double level = pick(-0.005, 0.0, 0.03, 0.08);
        double volatility = pick(0.0, 0.002, 0.01, 0.01, 0.02);
        double[][] paths = new double[distinct][periods + 1];
        for (double[] path : paths) {
            path[0] = level;
            for (int t = 1; t <= periods; t++) {
                double rate = level + 0.7 * (path[t - 1] - level) + volatility * random.nextGaussian();
                path[t] = round ? Math.rint(100 * rate) / 100 : rate;
            }
        }
        return paths;
    }

    private Amount byScenario(IntToDoubleFunction value) {
        double[] values = IntStream.range(0, distinct).mapToDouble(value).toArray();
        return Amount.of(ByScenario.of(IntStream.range(0, scenarios)
                .mapToDouble(k -> values[k % distinct])
                .toArray()));
    }

    private void offerBonds(double face, boolean carry, int fewest) {
        double noise = round ? 0 : pick(0.0, 0.01);
        for (int bond = 0, count = fewest + random.nextInt(6); bond < count; bond++) {
            int life = bond == 0 && chance(0.7) ? 1 : 1 + random.nextInt(periods + 1);
            double coupon = pick(0.0, 0.02, 0.05, 0.05);
            boolean today = bond == 0 || chance(0.9);
            boolean later = chance(0.8);
            double cap = chance(0.15) ? pick(0.0, 0.5, 2.0, 5.0) * (100 * money / face) : Double.POSITIVE_INFINITY;
            boolean twin = chance(0.15);
            for (int t = today ? 0 : 1; t < (later ? periods : 1); t++) {
                int date = t;
                IntToDoubleFunction price =
                        k -> face * value(life, coupon, rates[k][date]) * (1 + noise * random.nextGaussian());
                int[] paidIn = IntStream.rangeClosed(t + 1, Math.min(periods, t + life))
                        .filter(paid -> coupon > 0 || paid == date + life)
                        .toArray();
                Purchase purchase = new Purchase(
                        "bond " + bond,
                        t,
                        t == 0 ? Amount.of(price.applyAsDouble(0)) : byScenario(price),
                        paidIn,
                        Arrays.stream(paidIn)
                                .mapToDouble(paid -> face * (coupon + (paid == date + life ? 1 : 0)))
                                .toArray(),
                        t == 0 ? cap : Double.POSITIVE_INFINITY,
                        true);
                purchases.addAll(twin ? List.of(purchase, purchase) : List.of(purchase));
            }
        }
        double[] growth = {face * pick(1.0, 1.02, 0.99)};
        for (int t = 0; carry && t < periods; t++) {
            purchases.add(new Purchase(
                    "cash", t, Amount.of(face), new int[] {t + 1}, growth, Double.POSITIVE_INFINITY, false));
        }
        purchases.sort((left, right) -> left.period() - right.period());
    }

    private static double value(int life, double coupon, double rate) {
        return Math.pow(1 + rate, -life)
                + coupon
                        * IntStream.rangeClosed(1, life)
                                .mapToDouble(n -> Math.pow(1 + rate, -n))
                                .sum();
    }

    private List<Amount> owed() {
        double zeros = pick(0.0, 0.0, 0.0, 0.3, 0.3, 0.6, 1.0);
        boolean uncertain = chance(0.25);
        List<Amount> owed = new ArrayList<>();
        for (int t = 1; t <= periods; t++) {
            double size =
                    round ? 50 * random.nextInt(1, 4) : chance(0.1) ? random.nextDouble() : random.nextDouble(20, 200);
            double amount = chance(zeros) ? 0 : money * (chance(0.07) ? -size : size);
            owed.add(uncertain ? byScenario(k -> amount * (1 + 0.05 * random.nextInt(-2, 3))) : Amount.of(amount));
        }
        return owed;
    }

    private double[] probabilities() {
        int kind = random.nextInt(4);
        double[] weights = new double[scenarios];
        Arrays.setAll(weights, k -> kind < 2 ? 1 : kind == 2 ? Math.exp(2 * random.nextGaussian()) : random.nextInt(3));
        weights[random.nextInt(scenarios)] = 1;
        double total = Arrays.stream(weights).sum();
        return Arrays.stream(weights).map(weight -> weight / total).toArray();
    }

    private List<Amount> discounts() {
        return IntStream.rangeClosed(1, periods)
                .mapToObj(t -> byScenario(k -> Arrays.stream(rates[k], 0, t).reduce(1, (d, rate) -> d / (1 + rate))))
                .toList();
    }

    private List<ShareLimit> shareLimits() {
        List<ShareLimit> limits = new ArrayList<>();
        for (int column = pick(0, 0, 0, 0, 0, 0, 1, 2); column > 0; column--) {
            double share = pick(0.3, 0.5, 0.5, 0.8, 1.0);
            int[] groups = random.ints(purchases.size(), 0, 4).toArray();
            for (int group = 0; group < 4; group++) {
                int own = group;
                int[] members = IntStream.range(0, groups.length)
                        .filter(j -> groups[j] == own
                                && purchases.get(j).period() == 0
                                && purchases.get(j).isBond())
                        .toArray();
                limits.add(new ShareLimit("group " + column + "." + group, members, share));
            }
        }
        return limits;
    }

    private Goal goal() {
        double alpha = pick(
                0.0, 0.5, 0.75, 0.9, 0.999999, random.nextDouble(), random.nextInt(scenarios) / (double) scenarios);
        double threshold = money * pick(0.0, 0.0, 0.0, 1.0, 50.0, -1.0, random.nextDouble(-5, 20));
        double present = IntStream.rangeClosed(1, periods)
                .mapToDouble(t -> Math.max(0, problem.owed().get(t - 1).in(0)) * Math.pow(1 + rates[0][0], -t))
                .sum();
        double budget = present * pick(0.0, 1.0, 3.0, random.nextDouble(0.5, 1.5), random.nextDouble(1, 1.1));
        return switch (random.nextInt(7)) {
            case 0, 1 -> new Goal.LeastCost(alpha, threshold);
            case 2 -> new Goal.LeastCostWithinBpoe(pick(0.0, 0.05, 0.25, 0.6), threshold);
            case 3, 4 -> new Goal.LeastCvar(alpha, budget);
            default -> new Goal.LeastBpoe(threshold, budget);
        };
    }
}
