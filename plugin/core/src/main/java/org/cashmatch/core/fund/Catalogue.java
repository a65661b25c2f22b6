package org.cashmatch.core.fund;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.cashmatch.core.input.bond.Bond;
import org.cashmatch.core.input.bond.Bonds;
import org.cashmatch.core.input.bond.PriceChecks;
import org.cashmatch.core.input.fault.Faults;
import org.cashmatch.core.input.scenario.Scenarios;
import org.cashmatch.core.job.Message;
import org.cashmatch.core.job.Monitor;
import org.cashmatch.core.lp.Amount;
import org.cashmatch.core.lp.Purchase;
import org.cashmatch.core.machine.Heap;
import org.cashmatch.core.market.TodaysPrices;
import org.cashmatch.core.text.Words;
import org.jspecify.annotations.Nullable;

/** What is on sale at each grid date, at what price, and what it pays. Prices are pointed at, never copied. */
public final class Catalogue {
    private static final int BYTES_A_PAYMENT = Integer.BYTES + Double.BYTES;
    private static final int BYTES_AN_OFFER = 150;

    private final Bonds table;
    private final Map<String, Bond> bonds = new LinkedHashMap<>();
    private final Map<String, Integer> priceColumns = new HashMap<>();
    private final @Nullable Scenarios scenarios;
    private final Grid grid;
    private final Rules rules;

    Catalogue(Bonds table, @Nullable Scenarios scenarios, Grid grid, Rules rules) {
        this.table = table;
        this.scenarios = scenarios;
        this.grid = grid;
        this.rules = rules;
        table.byName().forEach(bond -> bonds.put(bond.name(), bond));
        for (int i = 0; scenarios != null && i < scenarios.bonds().size(); i++) {
            priceColumns.put(scenarios.bonds().get(i), i);
        }
    }

    /** Refuses a scenario column that stops while its bond can still be bought. */
    void checkPrices() {
        Faults faults = new Faults();
        for (int column = 0; scenarios != null && column < scenarios.bonds().size(); column++) {
            Bond bond = Objects.requireNonNull(bonds.get(scenarios.bonds().get(column)));
            int period = 1;
            while (period <= grid.periods() && scenarios.isPriced(period, column)) {
                period++;
            }
            if (period <= grid.periods()
                    && !bond.promisedPayments(grid.date(period)).isEmpty()) {
                String message = scenarios.name() + ": " + Words.quote(bond.name()) + " has no price above zero from "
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
        for (int column = 0; column < prices.bonds().size(); column++) {
            monitor.checkCancelled();
            Bond bond = Objects.requireNonNull(bonds.get(prices.bonds().get(column)));
            double mean = Amounts.mean(Amount.of(prices.price(1, column)), prices.probabilities());
            if (PriceChecks.isImplausible(bond, mean, grid.date(1))) {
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
    Bond bond(String name) {
        return bonds.get(name);
    }

    boolean isSoldLater(String name) {
        return priceColumns.containsKey(name);
    }

    /** The offer of a bond or of cash in a period from 0 to {@code N}; null where it is not on sale then. */
    @Nullable
    public Offer offer(String name, int period) {
        Bond bond = bonds.get(name);
        if (bond == null) {
            return name.equals(Offer.CASH) && rules.carryPercent().isPresent() ? cash(period) : null;
        }
        if (period == 0 ? bond.price().isEmpty() : !isSoldLater(name)) {
            return null;
        }
        Amount price = period == 0
                ? Amount.of(bond.price().orElseThrow())
                : Amount.of(Objects.requireNonNull(scenarios).price(period, priceColumns.getOrDefault(name, -1)));
        Receipts paid = Receipts.of(bond.payments(grid.date(period)), period, grid);
        double cap = period == 0 ? bond.mandate().maxUnits() : Double.POSITIVE_INFINITY;
        return new Offer(
                new Purchase(name, period, price, paid.periods(), paid.amounts(), cap, true), bond, paid.moved());
    }

    private Offer cash(int period) {
        boolean repaid = period < grid.periods();
        int[] paidIn = repaid ? new int[] {period + 1} : new int[0];
        double growth = 1 + rules.carryPercent().orElseThrow() / 100;
        double[] paid = repaid ? new double[] {Math.pow(growth, grid.length(period + 1))} : new double[0];
        return new Offer(
                new Purchase(Offer.CASH, period, Amount.of(1), paidIn, paid, Double.POSITIVE_INFINITY, false), null, 0);
    }

    /**
     * All that an optimal plan may want, by period and then by name. A later purchase that pays nothing is left out, and
     * so is one of the bill in which surplus is kept anyway. Today's all stay: one may make room under a share limit.
     */
    public List<Offer> offers(Monitor monitor) {
        List<String> today = new ArrayList<>(bonds.keySet());
        List<String> later = new ArrayList<>(today);
        later.removeIf(name -> !isSoldLater(name) || name.equals(rules.reinvestIn()));
        today.add(Offer.CASH);
        later.add(Offer.CASH);
        List<Offer> offers = new ArrayList<>();
        for (int period = 0; period < grid.periods(); period++) {
            monitor.progress("Assembling the problem", (double) period / grid.periods());
            long bytes = 0;
            for (String name : period == 0 ? today : later) {
                monitor.checkCancelled();
                Offer offer = offer(name, period);
                if (offer != null && (period == 0 || offer.purchase().paidIn().length > 0)) {
                    offers.add(offer);
                    bytes += BYTES_AN_OFFER
                            + (long) BYTES_A_PAYMENT * offer.purchase().paidIn().length;
                }
            }
            if (period == 1) {
                Heap.require(bytes * grid.periods(), "Listing the purchases of " + grid.periods() + " periods");
            }
        }
        return offers;
    }

    Held held() {
        double[] income = new double[grid.periods()];
        double moved = 0;
        for (Bond bond : bonds.values()) {
            double units = bond.mandate().heldUnits();
            if (units > 0) {
                Receipts paid = Receipts.of(bond.heldPayments(grid.date(0)), 0, grid);
                for (int i = 0; i < paid.periods().length; i++) {
                    income[paid.periods()[i] - 1] += units * paid.amounts()[i];
                }
                moved += units * paid.moved();
            }
        }
        return new Held(income, moved);
    }

    /** What holdings pay, with period {@code t} at position {@code t - 1}, and how much of it between grid dates. */
    public record Held(double[] income, double moved) {}
}
