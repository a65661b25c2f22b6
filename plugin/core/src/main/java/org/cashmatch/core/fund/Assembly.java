package org.cashmatch.core.fund;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.cashmatch.core.fund.flows.Amounts;
import org.cashmatch.core.input.bond.Bond;
import org.cashmatch.core.job.Message;
import org.cashmatch.core.job.Monitor;
import org.cashmatch.core.job.Setting;
import org.cashmatch.core.lp.Amount;
import org.cashmatch.core.lp.Constraint;
import org.cashmatch.core.lp.LossModel;
import org.cashmatch.core.lp.Lots;
import org.cashmatch.core.lp.Terms;
import org.cashmatch.core.lp.Variable;
import org.cashmatch.core.machine.Heap;

/**
 * A fund as a {@link LossModel}, on which the paper's problems (4) to (8) are solved.
 *
 * <pre>
 * shortfall at t = liability - what holdings pay            the constant
 *                + price * (units bought - (1 - c) sold)    an exposure for each price
 *                - index * payments in today's money        an exposure for each level of an index
 *                - fixed payments
 * cost           = cash set aside + today's purchases - today's sales
 * </pre>
 *
 * <p>A variable is the whole life of a unit: bought and kept, or bought and sold on a given later date. So nothing can be
 * sold short, and no row has to say so. Rows are needed only where the units that can be sold are limited: for a holding,
 * and for a purchase of today under a cap or in lots.
 */
public final class Assembly {
    private static final int BYTES_A_PAYMENT = 60;
    private static final int BYTES_A_VARIABLE = 300;
    private static final double INFINITE = Double.POSITIVE_INFINITY;

    private final Fund fund;
    private final Exposures exposures;
    private final List<Variable> variables = new ArrayList<>();

    /** By variable: its one or two trades. */
    private final List<List<Offer>> legs = new ArrayList<>();

    private final List<Constraint> constraints = new ArrayList<>();
    private final Map<Groups.ShareGroup, Constraint> shares = new LinkedHashMap<>();
    private long bytes;

    private Assembly(Fund fund) {
        this.fund = fund;
        exposures = new Exposures(fund.grid().periods());
    }

    /** All that the fund may do, with the variables in order of date. */
    public static Assembly of(Fund fund, Monitor monitor) {
        Assembly assembly = new Assembly(fund);
        fund.catalogue().held().forEach(assembly::hold);
        int periods = fund.grid().periods();
        for (int period = 0; period < periods; period++) {
            monitor.progress("Assembling the problem", (double) period / periods);
            long before = assembly.bytes;
            for (Offer purchase : fund.catalogue().offers(period)) {
                monitor.checkCancelled();
                assembly.buy(purchase);
            }
            if (period == 1) {
                Heap.require((assembly.bytes - before) * periods, "Listing the trades of " + periods + " periods");
            }
        }
        fund.groups().forEach(assembly::limitShare);
        if (fund.rules().sells() && assembly.legs.stream().flatMap(List::stream).allMatch(leg -> leg.sale() == null)) {
            monitor.warn(Message.of(
                    Setting.SALE_COST_PERCENT,
                    " is set, but nothing can be sold. A sale today needs held_units and a price. A later one needs a scenario column for a bond with the same remaining payments, which the generator adds with ",
                    Setting.SELL_AFTER,
                    "."));
        }
        return assembly;
    }

    /** The model of given trades, with a variable for each and no limit. */
    public static LossModel ofTrades(Fund fund, List<Offer> trades) {
        Assembly assembly = new Assembly(fund);
        trades.forEach(trade -> assembly.add(INFINITE, false, List.of(trade)));
        return assembly.model(fund.probabilities(), fund.owed(), Lots.ANY);
    }

    private void hold(Bond bond) {
        List<Offer> sales = sales(bond, Offer.HELD);
        double held = bond.mandate().heldUnits();
        if (sales.size() == 1) {
            add(held, false, sales);
        } else if (!sales.isEmpty()) {
            limitSales(sales, new LinkedHashMap<>(), held);
        }
    }

    /** A later purchase that is kept must pay something. Today's all stay: one may make room under a share limit. */
    private void buy(Offer purchase) {
        Bond bond = purchase.bond();
        List<Offer> sales = bond == null || purchase.cap() == 0 ? List.of() : sales(bond, purchase.period());
        boolean inLots = purchase.buysBondToday() && fund.rules().lots().restrict();
        if (purchase.period() == 0 || purchase.receipts().size() > 0) {
            add(purchase.cap(), inLots, List.of(purchase));
        }
        if (!inLots && purchase.cap() == INFINITE) {
            sales.forEach(sale -> add(INFINITE, false, List.of(purchase, sale)));
        } else if (!sales.isEmpty()) {
            limitSales(sales, new LinkedHashMap<>(Map.of(variables.size() - 1, -1.0)), 0);
        }
    }

    private List<Offer> sales(Bond bond, int bought) {
        return fund.rules().sells() ? fund.resale().allowed(bond, bought) : List.of();
    }

    /** Adds the sales of one stock of units, and the row that keeps them within it. */
    private void limitSales(List<Offer> sales, Map<Integer, Double> row, double most) {
        for (Offer sale : sales) {
            row.put(variables.size(), 1.0);
            add(INFINITE, false, List.of(sale));
        }
        String name = (most > 0 ? "held_" : "owned_") + sales.get(0).name();
        constraints.add(new Constraint(name, Terms.of(row), -INFINITE, most));
    }

    private void limitShare(Groups.ShareGroup group) {
        Map<Integer, Double> row = new LinkedHashMap<>();
        for (int j = 0; j < legs.size(); j++) {
            Offer first = legs.get(j).get(0);
            if (first.period() == 0 && first.sale() == null) {
                row.put(
                        j,
                        ((group.holds(first) ? 1 : 0) - group.share())
                                * first.price().known());
            }
        }
        Constraint limit = new Constraint(
                "share_" + group.column() + "_" + group.value(),
                Terms.of(row),
                -INFINITE,
                group.share() * fund.setAside());
        shares.put(group, limit);
        constraints.add(limit);
    }

    private void add(double most, boolean inLots, List<Offer> trades) {
        StringBuilder name = new StringBuilder();
        bytes += BYTES_A_VARIABLE;
        for (Offer trade : trades) {
            exposures.add(variables.size(), trade);
            name.append(trade.sale() == null ? "buy_" : "sell_")
                    .append(trade.period())
                    .append('_');
            bytes += (long) BYTES_A_PAYMENT * trade.receipts().size();
        }
        Offer first = trades.get(0);
        double cost = first.period() == 0 ? first.paid() * first.price().known() : 0;
        variables.add(new Variable(name + first.name(), cost, 0, most, inLots));
        legs.add(trades);
    }

    /** The model to solve. Without scenarios it has just one, which owes in each period the most that any does. */
    public LossModel model() {
        Lots lots = fund.rules().lots();
        if (lots.restrict() && fund.whyNothingFits().isPresent()) {
            lots = new Lots(0, lots.minUnits(), lots.wholeUnits()); // A search among lots would take long to see it.
        }
        if (fund.scenarios() != null) {
            return model(fund.probabilities(), fund.owed(), lots);
        }
        List<Amount> most = fund.owed().stream()
                .map(amount -> Amount.of(Amounts.largest(1, amount, fund.probabilities())))
                .toList();
        return model(new double[] {1}, most, lots);
    }

    private LossModel model(double[] probabilities, List<Amount> owed, Lots lots) {
        return new LossModel(
                probabilities,
                variables,
                exposures.periods(owed),
                fund.discounts(),
                constraints,
                lots,
                fund.setAside(),
                fund.scale());
    }

    /** The first trade of a variable. */
    public Offer offer(int variable) {
        return legs.get(variable).get(0);
    }

    /** The row of each limit on a share. */
    public Map<Groups.ShareGroup, Constraint> shares() {
        return shares;
    }

    /** The cost of buying nothing, and selling every holding that can be sold today. */
    public double leastCost() {
        double cost = fund.setAside();
        for (List<Offer> trades : legs) {
            Offer first = trades.get(0);
            if (first.period() == 0 && first.sale() != null) {
                cost += first.paid()
                        * first.price().known()
                        * Objects.requireNonNull(first.bond()).mandate().heldUnits();
            }
        }
        return cost;
    }

    /** The units of each trade that a decision makes, in the order of a plan. */
    public Map<Offer, Double> trades(double[] decision) {
        double[] units = withoutRoundTrips(decision);
        Map<Offer, Double> trades = new TreeMap<>(Offer.IN_PLAN_ORDER);
        for (int j = 0; j < units.length; j++) {
            for (int leg = 0; units[j] > 0 && leg < legs.get(j).size(); leg++) {
                trades.merge(legs.get(j).get(leg), units[j], Double::sum);
            }
        }
        return trades;
    }

    /** Where selling is free, an optimum may sell a holding and buy it back at once. That changes nothing, and is undone. */
    private double[] withoutRoundTrips(double[] decision) {
        double[] units = decision.clone();
        Map<String, Integer> sold = new HashMap<>();
        for (int j = 0;
                j < units.length && shares.isEmpty() && !fund.rules().lots().restrict();
                j++) {
            Offer trade = offer(j);
            if (units[j] <= 0 || trade.period() > 0 || legs.get(j).size() > 1) {
                continue;
            }
            Integer sale = trade.sale() == null ? sold.get(trade.name()) : sold.put(trade.name(), j);
            if (sale != null
                    && trade.cap() == INFINITE
                    && variables.get(sale).cost() == -variables.get(j).cost()) {
                double both = Math.min(units[sale], units[j]);
                units[sale] -= both;
                units[j] -= both;
            }
        }
        return units;
    }
}
