package org.cashmatch.core.result;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.cashmatch.core.fund.Assembly;
import org.cashmatch.core.fund.Fund;
import org.cashmatch.core.fund.Offer;
import org.cashmatch.core.fund.flows.Amounts;
import org.cashmatch.core.fund.flows.Grid;
import org.cashmatch.core.fund.flows.Income;
import org.cashmatch.core.input.bond.Bond;
import org.cashmatch.core.job.Monitor;
import org.cashmatch.core.lp.LossModel;
import org.cashmatch.core.table.Column;
import org.cashmatch.core.table.Table;
import org.cashmatch.core.table.TableBuilder;
import org.jspecify.annotations.Nullable;

/** What a fund buys and sells, and when: only the trades that are made, in order of period. */
public final class Plan {
    public static final List<Column> COLUMNS = List.of(
            Column.number("time"),
            Column.date("date"),
            Column.text("bond"),
            Column.number("units"),
            Column.number("face_amount"),
            Column.number("expected_outlay"),
            Column.number("bought_time"),
            Column.text("sold_as"));

    /**
     * One trade that is made.
     *
     * @param units above zero, for a sale too
     * @param outlay the units times their expected price; negative for a sale
     */
    public record Trade(Offer offer, double units, double outlay) {}

    private final Fund fund;
    private final List<Trade> trades = new ArrayList<>();
    private final LossModel model;
    private final double[] decision;
    private final Income income;

    /** Takes the units of each offer, in {@link Offer#IN_PLAN_ORDER}. */
    public Plan(Fund fund, Map<Offer, Double> units, Monitor monitor) {
        this.fund = fund;
        income = new Income(fund.grid().periods(), fund.probabilities());
        units.forEach((offer, count) -> {
            monitor.checkCancelled();
            trades.add(
                    new Trade(offer, count, count * offer.paid() * Amounts.mean(offer.price(), fund.probabilities())));
            income.add(offer.receipts(), offer.sign() * count);
        });
        model = Assembly.ofTrades(fund, List.copyOf(units.keySet()));
        decision = trades.stream().mapToDouble(Trade::units).toArray();
    }

    /** The same trades at the prices of other scenarios, in which each can be made. */
    public Plan in(Fund other, Monitor monitor) {
        Map<Offer, Double> same = new TreeMap<>(Offer.IN_PLAN_ORDER);
        trades.forEach(trade -> same.put(other.same(trade.offer()), trade.units()));
        return new Plan(other, same, monitor);
    }

    public Fund fund() {
        return fund;
    }

    public List<Trade> trades() {
        return trades;
    }

    /** The model of just these trades. */
    public LossModel model() {
        return model;
    }

    /** The plan as a decision of {@link #model}. */
    public double[] decision() {
        return decision;
    }

    public double cost() {
        return model.cost(decision);
    }

    /** The outlay of some of the trades. */
    public double outlay(Predicate<Offer> which) {
        return trades.stream()
                .filter(trade -> which.test(trade.offer()))
                .mapToDouble(Trade::outlay)
                .sum();
    }

    /** What today's sales fetch. */
    public double soldToday() {
        return -outlay(offer -> offer.period() == 0 && offer.sale() != null);
    }

    /** The expected payments in a period of all that is held, bought and not sold by then, cash included. */
    double income(int period) {
        return fund.held().expected(period) + income.expected(period);
    }

    /** The expected money coming in, from any source, that counts at a later date than its own. */
    double movedIn() {
        return Math.max(0, fund.obligations().movedIn() + fund.held().moved() + income.moved());
    }

    /** One row for each trade, with the cells of {@link #COLUMNS}. */
    public List<List<@Nullable Object>> rows() {
        Grid grid = fund.grid();
        List<List<@Nullable Object>> rows = new ArrayList<>();
        for (Trade trade : trades) {
            Offer offer = trade.offer();
            Offer.Sale sale = offer.sale();
            double units = offer.sign() * trade.units();
            rows.add(Arrays.asList(
                    grid.time(offer.period()),
                    grid.date(offer.period()),
                    offer.name(),
                    units,
                    units * offer.face(),
                    trade.outlay(),
                    sale == null || sale.bought() == Offer.HELD ? null : grid.time(sale.bought()),
                    sale == null || sale.soldAs().isEmpty() ? null : sale.soldAs()));
        }
        return rows;
    }

    /** The coupon, maturity and index of each bond that is traded today, by its name. */
    public Map<String, String> terms() {
        return trades.stream()
                .map(Trade::offer)
                .filter(offer -> offer.period() == 0)
                .map(Offer::bond)
                .filter(Objects::nonNull)
                .collect(Collectors.toMap(
                        Bond::name,
                        bond -> bond.terms() + (bond.index() == null ? "" : ", linked to " + bond.index()),
                        (first, same) -> first));
    }

    public Table table() {
        TableBuilder table = new TableBuilder("plan", COLUMNS);
        rows().forEach(row -> table.row(row.toArray()));
        return table.build();
    }
}
