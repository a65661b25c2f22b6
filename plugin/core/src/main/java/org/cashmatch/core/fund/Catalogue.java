package org.cashmatch.core.fund;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.cashmatch.core.fund.flows.Amounts;
import org.cashmatch.core.fund.flows.Grid;
import org.cashmatch.core.fund.flows.Indexation;
import org.cashmatch.core.fund.flows.Receipts;
import org.cashmatch.core.input.bond.Bond;
import org.cashmatch.core.input.bond.Bonds;
import org.cashmatch.core.input.bond.Payment;
import org.cashmatch.core.input.bond.PriceChecks;
import org.cashmatch.core.input.fault.Faults;
import org.cashmatch.core.input.scenario.Scenarios;
import org.cashmatch.core.job.Message;
import org.cashmatch.core.job.Monitor;
import org.cashmatch.core.lp.Amount;
import org.cashmatch.core.market.bonds.TodaysPrices;
import org.cashmatch.core.text.Words;
import org.jspecify.annotations.Nullable;

/** What is on sale at each grid date, at what price, and what it pays. Prices are pointed at, never copied. */
public final class Catalogue {

    private final Bonds table;
    private final Map<String, Bond> bonds = new LinkedHashMap<>();
    private final Map<String, Integer> priceColumns = new LinkedHashMap<>();
    private final @Nullable Scenarios scenarios;
    private final Grid grid;
    private final Rules rules;
    private final Indexation indexation;

    Catalogue(Bonds table, @Nullable Scenarios scenarios, Grid grid, Rules rules, Indexation indexation) {
        this.table = table;
        this.scenarios = scenarios;
        this.grid = grid;
        this.rules = rules;
        this.indexation = indexation;
        table.byName().forEach(bond -> bonds.put(bond.name(), bond));
        for (int i = 0; scenarios != null && i < scenarios.bonds().size(); i++) {
            if (bonds.containsKey(scenarios.bonds().get(i))) {
                priceColumns.put(scenarios.bonds().get(i), i);
            }
        }
    }

    /** Refuses a scenario column that stops while its bond can still be bought. */
    void checkPrices() {
        Faults faults = new Faults();
        for (Bond bond : pricedLater()) {
            Scenarios prices = Objects.requireNonNull(scenarios);
            int period = 1;
            while (period <= grid.periods() && prices.isPriced(period, column(bond))) {
                period++;
            }
            if (period <= grid.periods()
                    && !bond.promisedPayments(grid.date(period)).isEmpty()) {
                String message = prices.name() + ": " + Words.quote(bond.name()) + " has no price above zero from "
                        + grid.label(period)
                        + " on, and has not matured by then. Fill in its prices, or remove them all.";
                faults.add("unpriced", () -> Message.of(message));
            }
        }
        faults.throwIfAny();
    }

    /** Warns where the bonds and the scenarios do not fit each other. */
    void warnOfMismatches(Monitor monitor) {
        List<String> unsold = bonds.values().stream()
                .filter(bond -> bond.price().isEmpty()
                        && !isSoldLater(bond.name())
                        && bond.mandate().heldUnits() == 0)
                .map(Bond::name)
                .toList();
        if (!unsold.isEmpty()) {
            monitor.warn(
                    table.name() + ": these bonds have no price" + (scenarios == null ? "" : " and no scenario column")
                            + ", so they cannot be bought: " + Words.list(unsold) + ".");
        }
        if (scenarios != null) {
            TodaysPrices.compare(table, scenarios, monitor);
            warnOfOtherUnits(scenarios, monitor);
        }
    }

    /** Goes by the first date, where the scenarios have not yet spread. */
    private void warnOfOtherUnits(Scenarios prices, Monitor monitor) {
        List<String> doubtful = new ArrayList<>();
        for (Bond bond : pricedLater()) {
            monitor.checkCancelled();
            double mean = Amounts.mean(price(bond, 1), prices.probabilities());
            if (PriceChecks.isImplausible(bond.promisedPayments(grid.date(1)), mean)) {
                doubtful.add(bond.name());
            }
        }
        if (!doubtful.isEmpty()) {
            monitor.warn(prices.name() + ": the prices at " + grid.label(1)
                    + " are far out of line with the payments of " + Words.list(doubtful)
                    + ". A price is for one unit, which repays the face that " + table.name() + " gives it.");
        }
    }

    Bonds table() {
        return table;
    }

    @Nullable
    public Bond bond(String name) {
        return bonds.get(name);
    }

    boolean isSoldLater(String name) {
        return priceColumns.containsKey(name);
    }

    /** The bonds that have a scenario column. */
    List<Bond> pricedLater() {
        return priceColumns.keySet().stream().map(bonds::get).toList();
    }

    private int column(Bond bond) {
        return Objects.requireNonNull(priceColumns.get(bond.name()));
    }

    /** The price of a bond in a period in which it has one. */
    Amount price(Bond bond, int period) {
        return period == 0
                ? Amount.of(bond.price().orElseThrow())
                : Amount.of(Objects.requireNonNull(scenarios).price(period, column(bond)));
    }

    /** Places payments of a unit that is bought in this period. */
    Receipts receipts(Bond bond, List<Payment> payments, int bought) {
        return Receipts.of(bond, payments, bought, grid, indexation);
    }

    /** The purchase of a bond or of cash in a period from 0 to {@code N}; null where it is not on sale then. */
    @Nullable
    public Offer offer(String name, int period) {
        Bond bond = bonds.get(name);
        if (bond == null) {
            return name.equals(Offer.CASH) && rules.carryPercent().isPresent() ? cash(period) : null;
        }
        if (period == 0 ? bond.price().isEmpty() : !isSoldLater(name)) {
            return null;
        }
        return new Offer(
                name,
                bond,
                period,
                price(bond, period),
                receipts(bond, bond.payments(grid.date(period)), period),
                null);
    }

    private Offer cash(int period) {
        double years = grid.length(Math.min(period + 1, grid.periods()));
        double repaid = Math.pow(1 + rules.carryPercent().orElseThrow() / 100, years);
        return new Offer(Offer.CASH, null, period, Amounts.ONE, Receipts.single(period + 1, repaid, grid), null);
    }

    /** The purchases of a period, by name. The bill in which surplus is kept anyway is not bought later. */
    List<Offer> offers(int period) {
        Stream<String> names = period == 0
                ? bonds.keySet().stream()
                : priceColumns.keySet().stream().sorted().filter(name -> !name.equals(rules.reinvestIn()));
        return Stream.concat(names, Stream.of(Offer.CASH))
                .map(name -> offer(name, period))
                .filter(Objects::nonNull)
                .filter(offer -> !rules.linkedOnly()
                        || offer.bond() == null
                        || offer.bond().index() != null)
                .toList();
    }

    /** The bonds of which some units are held, by name. */
    public List<Bond> held() {
        return bonds.values().stream()
                .filter(bond -> bond.mandate().heldUnits() > 0)
                .toList();
    }
}
