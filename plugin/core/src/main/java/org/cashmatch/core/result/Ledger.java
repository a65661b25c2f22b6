package org.cashmatch.core.result;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.cashmatch.core.fund.Fund;
import org.cashmatch.core.fund.Offer;
import org.cashmatch.core.fund.flows.Amounts;
import org.cashmatch.core.fund.flows.Grid;
import org.cashmatch.core.job.Monitor;
import org.cashmatch.core.lp.Amount;
import org.cashmatch.core.lp.LossModel;
import org.cashmatch.core.lp.Period;
import org.cashmatch.core.machine.ByScenario;
import org.cashmatch.core.machine.Parallel;
import org.cashmatch.core.machine.Vectors;
import org.cashmatch.core.result.chart.IncomeChart;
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
            Column.number("account_p05"),
            Column.number("sales"),
            Column.number("cash_kept"));

    private static final double TAIL = 0.05;
    private static final int DATES_NAMED = 5;

    /** A difference below this share of the largest liability is the rounding of its terms. */
    private static final double ROUNDING = 1e-13;

    private final double negligible;
    private final Grid grid;
    private final double[] income;
    private final double[] liability;
    private final double[] purchases;
    private final double[] sales;

    /** By period from 0: what is put into {@code cash}, and what that repays a period later. */
    private final double[] cashKept;

    private final double[] cashRepaid;
    private final List<DateOutcome> spreads = new ArrayList<>();

    /** How one period's outcome differs by scenario. The account is NaN where surplus is not reinvested. */
    private record DateOutcome(
            double low, double high, double shortfallProbability, double account, double accountLow) {}

    Ledger(Plan plan, Monitor monitor) {
        Fund fund = plan.fund();
        grid = fund.grid();
        negligible = ROUNDING * fund.scale();
        int periods = grid.periods();
        income = IntStream.rangeClosed(1, periods).mapToDouble(plan::income).toArray();
        liability = IntStream.rangeClosed(1, periods)
                .mapToDouble(period -> Amounts.mean(fund.obligations().in(period), fund.probabilities()))
                .toArray();
        purchases = new double[periods];
        sales = new double[periods];
        cashKept = new double[periods + 1];
        cashRepaid = new double[periods + 1];
        for (Plan.Trade trade : plan.trades()) {
            Offer offer = trade.offer();
            if (offer.period() > 0) {
                (offer.sale() == null ? purchases : sales)[offer.period() - 1] += Math.abs(trade.outlay());
            }
            if (offer.bond() == null) {
                cashKept[offer.period()] = trade.outlay();
                cashRepaid[offer.period()] = trade.units()
                        * Arrays.stream(offer.receipts().amounts()).sum();
            }
        }
        Walk walk = new Walk(plan);
        for (int period = 1; period <= periods; period++) {
            monitor.checkCancelled();
            monitor.progress("Drawing up the ledger", (double) period / periods);
            spreads.add(walk.step(period));
        }
    }

    /** Draws the expected flows as a PNG, with cash apart from the bonds. */
    public byte[] chart() {
        List<IncomeChart.Flows> flows = new ArrayList<>();
        for (int t = 0; t < income.length; t++) {
            double account = spreads.get(t).account();
            flows.add(new IncomeChart.Flows(
                    grid.time(t + 1),
                    grid.date(t + 1),
                    liability[t],
                    liability[t] + surplus(t),
                    clean(income[t] - cashRepaid[t]),
                    clean(purchases[t] - cashKept[t + 1]),
                    sales[t],
                    Double.isNaN(account) ? cashKept[t + 1] : account));
        }
        return IncomeChart.png(flows);
    }

    private double surplus(int position) {
        return income[position] + sales[position] - liability[position] - purchases[position];
    }

    /** Takes a shadow price for each period, NaN where there is none. */
    Table table(double[] shadowPrices) {
        TableBuilder table = new TableBuilder("ledger", COLUMNS);
        for (int t = 0; t < income.length; t++) {
            DateOutcome spread = spreads.get(t);
            table.row(
                    grid.time(t + 1),
                    grid.date(t + 1),
                    clean(income[t]),
                    liability[t],
                    purchases[t],
                    clean(surplus(t)),
                    clean(spread.low()),
                    clean(spread.high()),
                    spread.shortfallProbability(),
                    shadowPrices[t],
                    clean(spread.account()),
                    clean(spread.accountLow()),
                    sales[t],
                    cashKept[t + 1]);
        }
        return table.build();
    }

    private double clean(double amount) {
        return Math.abs(amount) < negligible ? 0 : amount;
    }

    /** The expected surplus of all dates but the last, as a share of the liabilities. */
    double surplusShare() {
        double surplus = IntStream.range(0, income.length - 1)
                .mapToDouble(t -> Math.max(0, surplus(t)))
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
        private final LossModel model;
        private final double[] surplus;
        private final double[] presentValue;
        private final double[] account;
        private final List<Percentile> percentiles;

        Walk(Plan plan) {
            this.plan = plan;
            model = plan.model();
            surplus = new double[model.scenarios()];
            presentValue = model.accumulates() ? new double[surplus.length] : surplus;
            account = model.accumulates() ? new double[surplus.length] : surplus;
            double[] probabilities = model.probabilities();
            percentiles = List.of(
                    Percentile.lowest(TAIL, probabilities),
                    Percentile.highest(TAIL, probabilities),
                    Percentile.lowest(TAIL, probabilities));
        }

        DateOutcome step(int period) {
            Period flows = model.periods().get(period - 1);
            double[] quantities = flows.exposures().stream()
                    .mapToDouble(exposure -> exposure.quantity().at(plan.decision()))
                    .toArray();
            double[] falling = new double[ByScenario.blockCount(surplus.length)];
            double[] balances = new double[falling.length];
            Parallel.forEach(falling.length, block -> {
                int first = block * ByScenario.BLOCK;
                int end = Math.min(first + ByScenario.BLOCK, surplus.length);
                double[] left = new double[end - first];
                spend(left, 1, flows.constant(), block);
                for (int i = 0; i < quantities.length; i++) {
                    spend(left, quantities[i], flows.exposures().get(i).coefficient(), block);
                }
                System.arraycopy(left, 0, surplus, first, left.length);
                if (model.accumulates()) {
                    balances[block] = deposit(model.discounts().get(period - 1), first, end);
                }
                falling[block] = probabilityOfShortfall(first, end);
            });
            double[] found = {0, 0, Double.NaN};
            Parallel.forEach(
                    model.accumulates() ? 3 : 2,
                    i -> found[i] = percentiles.get(i).of(i < 2 ? surplus : account));
            double balance = model.accumulates() ? Arrays.stream(balances).sum() : Double.NaN;
            return new DateOutcome(
                    found[0], found[1], Math.min(1, Arrays.stream(falling).sum()), balance, found[2]);
        }

        private static void spend(double[] left, double units, Amount price, int block) {
            double known = units * price.known();
            for (int k = 0; k < left.length; k++) {
                left[k] -= known;
            }
            if (price.uncertain() != null) {
                Vectors.addMultiple(left, -units, price.uncertain().block(block), left.length);
            }
        }

        /** Adds the surplus to the accounts of these scenarios, and returns their part of the expected balance. */
        private double deposit(Amount discount, int first, int end) {
            double expected = 0;
            for (int k = first; k < end; k++) {
                presentValue[k] += discount.in(k) * surplus[k];
                account[k] = presentValue[k] / discount.in(k);
                expected += model.probabilities()[k] * account[k];
            }
            return expected;
        }

        private double probabilityOfShortfall(int first, int end) {
            double limit = -model.tolerance();
            double[] probabilities = model.probabilities();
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
