package org.cashmatch.core.result;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.cashmatch.core.fund.Amounts;
import org.cashmatch.core.fund.Fund;
import org.cashmatch.core.fund.Offer;
import org.cashmatch.core.input.bond.Bond;
import org.cashmatch.core.job.Monitor;
import org.cashmatch.core.lp.Problem;
import org.cashmatch.core.lp.Purchase;
import org.cashmatch.core.table.Column;
import org.cashmatch.core.table.Table;
import org.cashmatch.core.table.TableBuilder;
import org.jspecify.annotations.Nullable;

/** What a fund buys and when: only the purchases that are made, in order of period. */
public final class Plan {
    public static final List<Column> COLUMNS = List.of(
            Column.number("time"),
            Column.date("date"),
            Column.text("bond"),
            Column.number("units"),
            Column.number("face_amount"),
            Column.number("expected_outlay"));

    private final Fund fund;
    private final List<Offer> offers;
    private final double[] units;
    private final double[] outlays;
    private final Problem problem;

    /** Takes the offers whose units are above zero. */
    public Plan(Fund fund, List<Offer> all, double[] allUnits, Monitor monitor) {
        int[] bought =
                IntStream.range(0, all.size()).filter(i -> allUnits[i] > 0).toArray();
        this.fund = fund;
        offers = IntStream.of(bought).mapToObj(all::get).toList();
        units = IntStream.of(bought).mapToDouble(i -> allUnits[i]).toArray();
        problem = fund.problem(offers);
        outlays = new double[bought.length];
        for (int i = 0; i < bought.length; i++) {
            monitor.checkCancelled();
            outlays[i] = units[i] * Amounts.mean(offers.get(i).purchase().price(), fund.probabilities());
        }
    }

    /** The same purchases at the prices of other scenarios, in which each is on sale. */
    public Plan in(Fund other, Monitor monitor) {
        List<Offer> same = problem.purchases().stream()
                .map(purchase -> Objects.requireNonNull(other.catalogue().offer(purchase.name(), purchase.period())))
                .toList();
        return new Plan(other, same, units, monitor);
    }

    public double cost() {
        return problem.cost(units);
    }

    /** The expected money coming in, from any source, that counts at a later date than its own. */
    double movedIn() {
        return fund.obligations().movedIn()
                + fund.held().moved()
                + IntStream.range(0, units.length)
                        .mapToDouble(i -> units[i] * offers.get(i).moved())
                        .sum();
    }

    /** One row for each purchase, with the cells of {@link #COLUMNS}. */
    public List<List<@Nullable Object>> rows() {
        List<List<@Nullable Object>> rows = new ArrayList<>();
        for (int i = 0; i < units.length; i++) {
            Purchase purchase = offers.get(i).purchase();
            rows.add(Arrays.asList(
                    fund.grid().time(purchase.period()),
                    fund.grid().date(purchase.period()),
                    purchase.name(),
                    units[i],
                    units[i] * offers.get(i).face(),
                    outlays[i]));
        }
        return rows;
    }

    public boolean reinvests() {
        return problem.reinvests();
    }

    /** The coupon and the maturity of each bond that is on offer today, by its name. */
    public Map<String, String> terms() {
        return offers.stream()
                .filter(offer -> offer.purchase().period() == 0)
                .map(Offer::bond)
                .filter(Objects::nonNull)
                .collect(Collectors.toMap(Bond::name, Bond::terms, (first, same) -> first));
    }

    public Table table() {
        TableBuilder table = new TableBuilder("plan", COLUMNS);
        rows().forEach(row -> table.row(row.toArray()));
        return table.build();
    }

    public Fund fund() {
        return fund;
    }

    public List<Offer> offers() {
        return offers;
    }

    public double[] units() {
        return units;
    }

    /** By purchase: the units times their expected price. */
    public double[] outlays() {
        return outlays;
    }

    /** The problem of just these purchases. */
    public Problem problem() {
        return problem;
    }
}
