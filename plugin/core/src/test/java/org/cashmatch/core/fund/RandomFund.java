package org.cashmatch.core.fund;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cashmatch.core.api.MatchSettings;
import org.cashmatch.core.fund.flows.Outlook;
import org.cashmatch.core.input.bond.Bonds;
import org.cashmatch.core.input.bond.list.BondChoice;
import org.cashmatch.core.input.bond.list.BondReader;
import org.cashmatch.core.input.liability.LiabilityReader;
import org.cashmatch.core.input.scenario.ScenarioReader;
import org.cashmatch.core.job.Monitor;
import org.cashmatch.core.job.Solver;
import org.cashmatch.core.lp.LossModel;
import org.cashmatch.core.lp.Lots;
import org.cashmatch.core.table.Column;
import org.cashmatch.core.table.ColumnNames;
import org.cashmatch.core.table.Table;
import org.cashmatch.core.table.TableBuilder;

/**
 * A small random fund on a yearly grid, with holdings, sales, an index and a mandate. It is kept as plain numbers, so that
 * a test can write its program out by itself.
 */
public final class RandomFund {
    public static final String INDEX = "cpi";

    /**
     * A bond with a face of 100. A figure that is not given is NaN.
     *
     * @param later whether it has a scenario column
     */
    public record Security(
            String name,
            int years,
            double coupon,
            int frequency,
            boolean linked,
            double price,
            boolean later,
            double held,
            double cap,
            double defaultPercent,
            boolean maySell,
            double saleCost,
            double bid,
            String issuer) {}

    /** A liability. Its limits are NaN where there are none. */
    public record Debt(double time, double amount, boolean linked, double floor, double cap) {}

    public final int periods;
    public final int count;
    public final List<Security> securities = new ArrayList<>();
    public final List<Debt> debts = new ArrayList<>();

    /** By scenario and then by period from 0. */
    public final double[][] index;

    /** By scenario, period from 0, and security. */
    public final double[][][] prices;

    /** Each is NaN where it is not set. */
    public final double saleCost;

    public final double carry;
    public final double share;

    /** Whether surplus is kept in the first security. */
    public final boolean reinvests;

    private final SplittableRandom random;

    public RandomFund(long seed) {
        random = new SplittableRandom(seed);
        periods = random.nextInt(3, 7);
        count = random.nextInt(3, 9);
        saleCost = chance(0.85) ? pick(0, 0.2, 2) : Double.NaN;
        reinvests = chance(0.25);
        carry = !reinvests && chance(0.5) ? pick(0, 2) : Double.NaN;
        share = chance(0.25) ? 0.7 : Double.NaN;
        boolean links = chance(0.7);
        securities.add(
                new Security("B0", 1, 0, 1, false, 96, true, 0, Double.NaN, 0, true, Double.NaN, Double.NaN, ""));
        int frequency = random.nextInt(1, 3);
        for (int i = random.nextInt(3, 8); i > 0; i--) {
            securities.add(security("B" + securities.size(), frequency, links && chance(0.4)));
        }
        for (int half = 1; half <= 2 * periods; half++) {
            if (half % 2 == 0 || chance(0.15)) {
                debts.add(new Debt(half / 2.0, random.nextDouble(-10, 60), false, Double.NaN, Double.NaN));
                if (links) {
                    debts.add(new Debt(half / 2.0, random.nextDouble(0, 60), true, maybe(0.3, 1), maybe(0.3, 3)));
                }
            }
        }
        index = new double[count][periods + 1];
        prices = new double[count][periods + 1][securities.size()];
        IntStream.range(0, count).forEach(this::drawPath);
    }

    private Security security(String name, int frequency, boolean linked) {
        int years = random.nextInt(1, 6);
        double coupon = linked ? 1 : pick(4, 4, 4, 0);
        double price = value(years, coupon, linked ? 0.015 : 0.04) * random.nextDouble(0.99, 1.01);
        return new Security(
                name,
                years,
                coupon,
                frequency,
                linked,
                maybe(0.85, price),
                chance(0.8),
                chance(0.35) ? random.nextDouble(0.2, 4) : 0,
                maybe(0.25, pick(0, 0.5, 1)),
                pick(0, 0, 0, 1.5),
                chance(0.85),
                maybe(0.2, 1),
                maybe(0.2, 0.985 * price),
                chance(0.5) ? "x" : "y");
    }

    private void drawPath(int scenario) {
        double rate = 0.04;
        index[scenario][0] = 1;
        for (int t = 1; t <= periods; t++) {
            rate += random.nextDouble(-0.015, 0.015);
            double slope = random.nextDouble(-0.002, 0.002);
            index[scenario][t] = index[scenario][t - 1] * random.nextDouble(0.99, 1.06);
            for (int b = 0; b < securities.size(); b++) {
                Security bond = securities.get(b);
                double yield = rate + slope * bond.years() - (bond.linked() ? 0.025 : 0);
                prices[scenario][t][b] =
                        value(bond.years(), bond.coupon(), yield) * (bond.linked() ? index[scenario][t] : 1);
            }
        }
    }

    private static double value(int years, double coupon, double rate) {
        return IntStream.rangeClosed(1, years)
                .mapToDouble(year -> (coupon + (year == years ? 100 : 0)) * Math.exp(-rate * year))
                .sum();
    }

    private boolean chance(double probability) {
        return random.nextDouble() < probability;
    }

    private double maybe(double probability, double value) {
        return chance(probability) ? value : Double.NaN;
    }

    private double pick(double... values) {
        return values[random.nextInt(values.length)];
    }

    public Table bonds() {
        TableBuilder table = builder(
                "bonds",
                "bond,linked_to,may_sell,issuer",
                "maturity,coupon_percent,frequency,price,held_units,max_units,default_percent,sale_cost_percent,bid_price");
        securities.forEach(bond -> table.row(
                bond.name(),
                bond.linked() ? INDEX : null,
                bond.maySell() ? "yes" : "no",
                bond.issuer(),
                (double) bond.years(),
                bond.coupon(),
                (double) bond.frequency(),
                bond.price(),
                bond.held(),
                bond.cap(),
                bond.defaultPercent(),
                bond.saleCost(),
                bond.bid()));
        return table.build();
    }

    public Table liabilities() {
        TableBuilder table = builder("liabilities", "linked_to", "time,amount,floor_percent,cap_percent");
        debts.forEach(
                debt -> table.row(debt.linked() ? INDEX : null, debt.time(), debt.amount(), debt.floor(), debt.cap()));
        return table.build();
    }

    public Table scenarios() {
        int[] later = IntStream.range(0, securities.size())
                .filter(b -> securities.get(b).later())
                .toArray();
        String names =
                IntStream.of(later).mapToObj(b -> securities.get(b).name()).collect(Collectors.joining(","));
        TableBuilder table = builder("scenarios", "scenario", "time," + INDEX + "," + names);
        for (int k = 0; k < count; k++) {
            for (int t = 1; t <= periods; t++) {
                List<Object> row = new ArrayList<>(List.of("s" + k, (double) t, index[k][t]));
                for (int b : later) {
                    row.add(prices[k][t][b]);
                }
                table.row(row.toArray());
            }
        }
        return table.build();
    }

    private static TableBuilder builder(String name, String texts, String numbers) {
        return new TableBuilder(
                name,
                Stream.concat(
                                Stream.of(texts.split(",")).map(Column::text),
                                Stream.of(numbers.split(",")).map(Column::number))
                        .toList());
    }

    public MatchSettings settings() {
        MatchSettings settings = new MatchSettings();
        given(saleCost).ifPresent(settings::saleCostPercent);
        given(carry).ifPresent(settings::carryPercent);
        given(share).ifPresent(most -> settings.maxShare("issuer", most));
        return reinvests ? settings.reinvestIn("B0") : settings;
    }

    /** The fund as the solver gets it, under these limits on lots. */
    public LossModel model(Lots lots) {
        Monitor silent = Monitor.SILENT;
        Bonds bonds = BondReader.read(
                bonds(),
                BondChoice.of(ColumnNames.NONE, null).withIndices(INDEX::equals).withSales(true),
                silent);
        List<String> names = securities.stream().map(Security::name).toList();
        Fund fund = Fund.withScenarios(
                bonds,
                LiabilityReader.read(liabilities(), ColumnNames.NONE, null, silent),
                ScenarioReader.read(scenarios(), ColumnNames.NONE, names, List.of(INDEX), silent),
                new Rules(
                        given(carry),
                        reinvests ? "B0" : null,
                        given(saleCost),
                        false,
                        Double.isNaN(share) ? Map.of() : Map.of("issuer", share),
                        lots,
                        Solver.AUTO),
                Outlook.NONE,
                silent);
        return Assembly.of(fund, silent).model();
    }

    private static OptionalDouble given(double value) {
        return Double.isNaN(value) ? OptionalDouble.empty() : OptionalDouble.of(value);
    }
}
