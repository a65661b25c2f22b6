package org.cashmatch.core.fund;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import org.cashmatch.core.fund.flows.Amounts;
import org.cashmatch.core.fund.flows.Grid;
import org.cashmatch.core.fund.flows.Income;
import org.cashmatch.core.fund.flows.Indexation;
import org.cashmatch.core.fund.flows.Obligations;
import org.cashmatch.core.fund.flows.Outlook;
import org.cashmatch.core.fund.flows.Valuation;
import org.cashmatch.core.input.bond.Bond;
import org.cashmatch.core.input.bond.Bonds;
import org.cashmatch.core.input.liability.Liabilities;
import org.cashmatch.core.input.scenario.Scenarios;
import org.cashmatch.core.job.InputException;
import org.cashmatch.core.job.Message;
import org.cashmatch.core.job.Monitor;
import org.cashmatch.core.job.Setting;
import org.cashmatch.core.lp.Amount;
import org.cashmatch.core.text.Figures;
import org.jspecify.annotations.Nullable;

/** A fund's inputs, checked against each other and laid on one grid. */
public final class Fund {
    private final Grid grid;
    private final Rules rules;
    private final Obligations obligations;
    private final Catalogue catalogue;
    private final Income held;
    private final List<String> scenarioIds;
    private final double[] probabilities;
    private final @Nullable Scenarios scenarios;
    private final double setAside;
    private final double scale;

    private final Outlook outlook;
    private final Valuation valuation;
    private final Resale resale;
    private final List<Groups.ShareGroup> groups;
    private final List<Amount> owed = new ArrayList<>();
    private final List<Amount> discounts;

    private Fund(
            Bonds listed,
            Liabilities liabilities,
            @Nullable Scenarios prices,
            Grid reach,
            Rules rules,
            Outlook outlook,
            Monitor monitor) {
        this.rules = rules;
        this.outlook = outlook;
        scenarios = prices;
        List<String> own = liabilities.scenarios().isEmpty() ? List.of("1") : liabilities.scenarios();
        scenarioIds = prices == null ? own : prices.ids();
        probabilities = prices == null ? equallyLikely(own.size()) : prices.probabilities();
        Indexation indexation = new Indexation(reach, prices, outlook);
        obligations = new Obligations(liabilities, reach, indexation, probabilities, monitor);
        grid = reach.upTo(obligations.lastPeriod());
        if (prices != null && prices.periods() < grid.periods()) {
            throw new InputException(prices.name() + " ends at " + grid.label(prices.periods()) + ", before "
                    + liabilities.name() + " does at " + grid.label(grid.periods())
                    + ". Use scenarios with a longer horizon, or remove the later liabilities.");
        }
        Bonds bonds = listed.linkedOnlyTo(indexation::has, monitor);
        catalogue = new Catalogue(bonds, prices, grid, rules, indexation);
        resale = new Resale(catalogue, grid, rules.saleCostPercent().orElse(0));
        catalogue.checkPrices();
        catalogue.warnOfMismatches(monitor);
        Groups.check(rules.maxShares(), bonds, monitor);
        groups = Groups.of(rules.maxShares(), bonds);
        held = new Income(grid.periods(), probabilities);
        for (Bond bond : catalogue.held()) {
            held.add(
                    catalogue.receipts(bond, bond.heldPayments(grid.date(0)), 0),
                    bond.mandate().heldUnits());
        }
        for (int period = 1; period <= grid.periods(); period++) {
            owed.add(Amounts.plus(obligations.in(period), Amounts.times(held.in(period), Amount.of(-1))));
        }
        discounts = rules.reinvestIn() == null
                ? List.of()
                : Discounts.rolling(rules.reinvestIn(), catalogue, grid, monitor);
        valuation = new Valuation(obligations.later(), catalogue.held(), grid.date(0), outlook);
        setAside = obligations.setAside();
        scale = obligations.scale();
        describe(liabilities.name(), monitor);
        whyNothingFits().ifPresent(why -> monitor.warn(Message.of("Nothing can be bought today: ", why, ".")));
    }

    private void describe(String table, Monitor monitor) {
        if (obligations.movedOut() > 0) {
            monitor.note(Message.of(table + ": " + Figures.brief(obligations.movedOut())
                            + " is due between grid dates. To be safe,"
                            + " it counts at the previous one."
                            + (setAside > 0
                                    ? " That makes " + Figures.brief(setAside)
                                            + " cash to set aside today, as part of the cost."
                                    : ""))
                    .as(Message.Kind.ASSUMPTION));
        }
        if (owed.stream().allMatch(amount -> Amounts.largest(1, amount, probabilities) <= 0)) {
            monitor.warn(table + ": nothing is owed at any grid date after today, beyond what holdings pay.");
        }
        if (rules.linkedOnly() && catalogue.table().indices().isEmpty()) {
            throw new InputException(Message.of(
                    Setting.LINKED_ONLY,
                    " is set, but " + catalogue.table().name()
                            + " has no linked bond. Name the index of each under linked_to."));
        }
        if (!catalogue.table().indices().isEmpty()) {
            monitor.note(Message.of(
                            "Linked bonds pay by the index on the day of payment. A lag and a floor on their principal are left out.")
                    .as(Message.Kind.ASSUMPTION));
        }
        if (scenarios == null && probabilities.length > 1) {
            monitor.note(Message.of(table
                            + " differs by scenario. The plan covers every one of them; expected figures take them"
                            + " as equally likely.")
                    .as(Message.Kind.ASSUMPTION));
        }
    }

    /** A fund that can buy today and later, on the grid of its scenarios. */
    public static Fund withScenarios(
            Bonds bonds, Liabilities liabilities, Scenarios scenarios, Rules rules, Outlook outlook, Monitor monitor) {
        Obligations.checkDates(liabilities, bonds.settle());
        Grid reach = Grid.stepping(scenarios.step(), bonds.settle(), liabilities.last());
        return new Fund(bonds, liabilities.alignedTo(scenarios, monitor), scenarios, reach, rules, outlook, monitor);
    }

    /** A fund that buys bonds today only. Without a step, in years, its grid is the times of its liabilities. */
    public static Fund today(
            Bonds bonds, Liabilities liabilities, OptionalDouble step, Rules rules, Outlook outlook, Monitor monitor) {
        Obligations.checkDates(liabilities, bonds.settle());
        Grid reach = step.isPresent()
                ? Grid.stepping(step.getAsDouble(), bonds.settle(), liabilities.last())
                : Grid.through(
                        liabilities.payments().stream()
                                .map(Liabilities.Owed::when)
                                .toList(),
                        bonds.settle());
        return new Fund(bonds, liabilities, null, reach, rules, outlook, monitor);
    }

    private static double[] equallyLikely(int count) {
        double[] probabilities = new double[count];
        Arrays.fill(probabilities, 1.0 / count);
        return probabilities;
    }

    /** The same trade of another fund on this grid, at this one's prices. It must be possible here. */
    public Offer same(Offer offer) {
        Offer.Sale sale = offer.sale();
        if (sale == null) {
            return Objects.requireNonNull(catalogue.offer(offer.name(), offer.period()));
        }
        List<Offer> ways =
                resale.in(offer.period(), Objects.requireNonNull(catalogue.bond(offer.name())), sale.bought());
        // Only here may a dated bond have a column of its own, which then takes the place of any other.
        return ways.stream()
                .filter(other -> Offer.IN_PLAN_ORDER.compare(other, offer) == 0)
                .findFirst()
                .orElse(ways.get(0));
    }

    /** By period from 1: the liability, less what the holdings pay. */
    List<Amount> owed() {
        return owed;
    }

    /** By period from 1, where surplus is reinvested: what money of that date costs today. Otherwise empty. */
    List<Amount> discounts() {
        return discounts;
    }

    public Resale resale() {
        return resale;
    }

    Outlook outlook() {
        return outlook;
    }

    /** Why the limits on shares let nothing be bought today, as a clause; empty where they do not. */
    public Optional<Message> whyNothingFits() {
        return Groups.whyNothingFits(rules, bonds(), setAside);
    }

    public Valuation valuation() {
        return valuation;
    }

    public List<Groups.ShareGroup> groups() {
        return groups;
    }

    public Bonds bonds() {
        return catalogue.table();
    }

    public Grid grid() {
        return grid;
    }

    public Rules rules() {
        return rules;
    }

    public Obligations obligations() {
        return obligations;
    }

    public Catalogue catalogue() {
        return catalogue;
    }

    /** What the holdings pay if none is sold. */
    public Income held() {
        return held;
    }

    public List<String> scenarioIds() {
        return scenarioIds;
    }

    public double[] probabilities() {
        return probabilities;
    }

    /** Null for a fund that buys today only. */
    public @Nullable Scenarios scenarios() {
        return scenarios;
    }

    /** Cash for liabilities before the first grid date, which is part of the cost whatever is bought. */
    public double setAside() {
        return setAside;
    }

    /** The size of the largest liability, or 1 where all are zero. */
    public double scale() {
        return scale;
    }
}
