package org.cashmatch.core.result;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.cashmatch.core.fund.Amounts;
import org.cashmatch.core.fund.Fund;
import org.cashmatch.core.fund.Grid;
import org.cashmatch.core.job.Monitor;
import org.cashmatch.core.lp.Amount;
import org.cashmatch.core.lp.Problem;
import org.cashmatch.core.machine.ByScenario;
import org.cashmatch.core.machine.Parallel;
import org.cashmatch.core.table.Column;
import org.cashmatch.core.table.Table;
import org.cashmatch.core.table.TableBuilder;
import org.cashmatch.core.text.Figures;

/**
 * A plan's cash flows, period by period. Percentiles need all scenarios of one period at once, so the periods are taken
 * in turn, and only the present one is held. Arrays hold period {@code t} at position {@code t - 1}.
 */
public final class Ledger {
    public static final List<Column> COLUMNS = List.of(
            Column.number("time"),
            Column.date("date"),
            Column.number("income"),
            Column.number("liability"),
            Column.number("purchases"),
            Column.number("surplus"),
            Column.number("surplus_p05"),
            Column.number("surplus_p95"),
            Column.number("shortfall_probability"),
            Column.number("shadow_price"),
            Column.number("account"),
            Column.number("account_p05"));

    private static final double TAIL = 0.05;
    private static final int DATES_NAMED = 5;

    /** A difference below this share of the largest liability is the rounding of its terms. */
    private static final double DUST = 1e-13;

    private final double dust;
    private final Grid grid;
    private final double[] income;
    private final double[] liability;
    private final double[] purchases;
    private final List<Spread> spreads = new ArrayList<>();

    /** How one period's outcome differs by scenario. The account is NaN where surplus is not reinvested. */
    private record Spread(double low, double high, double shortfallProbability, double account, double accountLow) {}

    Ledger(Plan plan, Monitor monitor) {
        Fund fund = plan.fund();
        grid = fund.grid();
        dust = DUST * fund.scale();
        income = plan.problem().income(plan.units());
        liability = new double[income.length];
        purchases = new double[income.length];
        Walk walk = new Walk(plan);
        int from = 0;
        for (int period = 0; period <= grid.periods(); period++) {
            monitor.checkCancelled();
            monitor.progress("Drawing up the ledger", (double) period / grid.periods());
            int to = from;
            while (to < plan.units().length && plan.offers().get(to).purchase().period() == period) {
                to++;
            }
            if (period > 0) {
                spreads.add(walk.step(period, income[period - 1], from, to));
                income[period - 1] += fund.held().income()[period - 1];
                liability[period - 1] = Amounts.mean(fund.obligations().in(period), fund.probabilities());
                purchases[period - 1] = Arrays.stream(plan.outlays(), from, to).sum();
            }
            from = to;
        }
    }

    /** Expected coupons and principal, those of holdings included. */
    public double[] income() {
        return income;
    }

    /** Expected liabilities. */
    public double[] liability() {
        return liability;
    }

    /** Expected outlay on later purchases. */
    public double[] purchases() {
        return purchases;
    }

    /** Takes a shadow price for each period, NaN where there is none. */
    Table table(double[] shadowPrices) {
        TableBuilder table = new TableBuilder("ledger", COLUMNS);
        for (int t = 0; t < income.length; t++) {
            Spread spread = spreads.get(t);
            table.row(
                    grid.time(t + 1),
                    grid.date(t + 1),
                    income[t],
                    liability[t],
                    purchases[t],
                    clean(income[t] - liability[t] - purchases[t]),
                    clean(spread.low()),
                    clean(spread.high()),
                    spread.shortfallProbability(),
                    shadowPrices[t],
                    clean(spread.account()),
                    clean(spread.accountLow()));
        }
        return table.build();
    }

    private double clean(double amount) {
        return Math.abs(amount) < dust ? 0 : amount;
    }

    /** The expected surplus of all dates but the last, as a share of the liabilities. */
    double surplusShare() {
        double surplus = IntStream.range(0, income.length - 1)
                .mapToDouble(t -> Math.max(0, income[t] - liability[t] - purchases[t]))
                .sum();
        return surplus / Arrays.stream(liability).map(Math::abs).sum();
    }

    /** A sentence that names the dates on which a shortfall is most likely, if there is any. */
    Optional<String> shortfallDates() {
        List<Integer> periods = IntStream.range(0, spreads.size())
                .filter(t -> spreads.get(t).shortfallProbability() > 0)
                .boxed()
                .sorted(Comparator.comparingDouble(t -> -spreads.get(t).shortfallProbability()))
                .toList();
        String likeliest = periods.stream()
                .limit(DATES_NAMED)
                .map(t -> grid.label(t + 1) + " with "
                        + Figures.percent(spreads.get(t).shortfallProbability()))
                .collect(Collectors.joining(", "));
        return periods.isEmpty()
                ? Optional.empty()
                : Optional.of("A shortfall can fall on " + periods.size() + " of the " + spreads.size()
                        + " dates. The likeliest: " + likeliest + ".");
    }

    /** Each scenario's surplus in the present period and, where it is reinvested, the account so far. */
    private static final class Walk {
        private final Plan plan;
        private final Problem problem;
        private final double[] surplus;
        private final double[] presentValue;
        private final double[] account;
        private final List<Percentile> percentiles;

        Walk(Plan plan) {
            this.plan = plan;
            problem = plan.problem();
            surplus = new double[problem.scenarios()];
            presentValue = problem.reinvests() ? new double[surplus.length] : surplus;
            account = problem.reinvests() ? new double[surplus.length] : surplus;
            double[] probabilities = problem.probabilities();
            percentiles = List.of(
                    Percentile.lowest(TAIL, probabilities),
                    Percentile.highest(TAIL, probabilities),
                    Percentile.lowest(TAIL, probabilities));
        }

        /** Moves on to a period, in which the plan pays {@code paid} and makes purchases {@code from} to {@code to}. */
        Spread step(int period, double paid, int from, int to) {
            double[] falling = new double[ByScenario.blockCount(surplus.length)];
            double[] balances = new double[falling.length];
            Parallel.forEach(falling.length, block -> {
                int first = block * ByScenario.BLOCK;
                int end = Math.min(first + ByScenario.BLOCK, surplus.length);
                double[] left = new double[end - first];
                Arrays.fill(left, paid);
                spend(left, 1, problem.owed().get(period - 1), block);
                for (int i = from; i < to; i++) {
                    spend(left, plan.units()[i], problem.purchases().get(i).price(), block);
                }
                System.arraycopy(left, 0, surplus, first, left.length);
                if (problem.reinvests()) {
                    balances[block] = deposit(problem.discounts().get(period - 1), first, end);
                }
                falling[block] = probabilityOfShortfall(first, end);
            });
            double[] found = {0, 0, Double.NaN};
            Parallel.forEach(
                    problem.reinvests() ? 3 : 2,
                    i -> found[i] = percentiles.get(i).of(i < 2 ? surplus : account));
            double balance = problem.reinvests() ? Arrays.stream(balances).sum() : Double.NaN;
            return new Spread(
                    found[0], found[1], Math.min(1, Arrays.stream(falling).sum()), balance, found[2]);
        }

        private static void spend(double[] left, double units, Amount price, int block) {
            double known = units * price.known();
            for (int k = 0; k < left.length; k++) {
                left[k] -= known;
            }
            if (price.uncertain() != null) {
                double[] prices = price.uncertain().block(block);
                for (int k = 0; k < left.length; k++) {
                    left[k] -= units * prices[k];
                }
            }
        }

        /** Adds the surplus to the accounts of these scenarios, and returns their part of the expected balance. */
        private double deposit(Amount discount, int first, int end) {
            double expected = 0;
            for (int k = first; k < end; k++) {
                presentValue[k] += discount.in(k) * surplus[k];
                account[k] = presentValue[k] / discount.in(k);
                expected += problem.probabilities()[k] * account[k];
            }
            return expected;
        }

        private double probabilityOfShortfall(int first, int end) {
            double limit = -problem.tolerance();
            double[] probabilities = problem.probabilities();
            double sum = 0;
            for (int k = first; k < end; k++) {
                if (presentValue[k] < limit) {
                    sum += probabilities[k];
                }
            }
            return sum;
        }
    }
}
