package org.cashmatch.core.fund;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import org.cashmatch.core.input.bond.Bonds;
import org.cashmatch.core.input.cell.When;
import org.cashmatch.core.input.liability.Liabilities;
import org.cashmatch.core.input.scenario.Scenarios;
import org.cashmatch.core.job.InputException;
import org.cashmatch.core.job.Message;
import org.cashmatch.core.job.Monitor;
import org.cashmatch.core.lp.Amount;
import org.cashmatch.core.lp.Problem;
import org.cashmatch.core.text.Figures;
import org.jspecify.annotations.Nullable;

/** A fund's inputs, checked against each other and laid on one grid. */
public final class Fund {
    private final Grid grid;
    private final Rules rules;
    private final Obligations obligations;
    private final Catalogue catalogue;
    private final Catalogue.Held held;
    private final List<String> scenarioIds;
    private final double[] probabilities;
    private final @Nullable Scenarios scenarios;
    private final double setAside;
    private final double scale;

    private final List<String> labels;
    private final List<Amount> owed = new ArrayList<>();
    private final List<Amount> discounts;

    private Fund(
            Bonds bonds,
            Liabilities liabilities,
            @Nullable Scenarios prices,
            Grid reach,
            Rules rules,
            Monitor monitor) {
        this.rules = rules;
        scenarios = prices;
        List<String> own = liabilities.scenarios().isEmpty() ? List.of("1") : liabilities.scenarios();
        scenarioIds = prices == null ? own : prices.ids();
        probabilities = prices == null ? equallyLikely(own.size()) : prices.probabilities();
        obligations = new Obligations(liabilities, reach, probabilities, monitor);
        grid = reach.upTo(obligations.lastPeriod());
        if (prices != null && prices.periods() < grid.periods()) {
            throw new InputException(prices.name() + " ends at " + grid.label(prices.periods()) + ", before "
                    + liabilities.name() + " does at " + grid.label(grid.periods())
                    + ". Use scenarios with a longer horizon, or remove the later liabilities.");
        }
        catalogue = new Catalogue(bonds, prices, grid, rules);
        catalogue.checkPrices();
        catalogue.warnOfMismatches(monitor);
        Groups.check(rules.maxShares(), bonds, monitor);
        held = catalogue.held();
        for (int period = 1; period <= grid.periods(); period++) {
            Amount liability = obligations.in(period);
            owed.add(new Amount(liability.known() - held.income()[period - 1], liability.uncertain()));
        }
        discounts = rules.reinvestIn() == null
                ? List.of()
                : Discounts.rolling(rules.reinvestIn(), catalogue, grid, probabilities.length, monitor);
        labels = grid.labels();
        setAside = obligations.setAside();
        scale = obligations.scale();
        describe(liabilities.name(), monitor);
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
        if (scenarios == null && probabilities.length > 1) {
            monitor.note(Message.of(table
                            + " differs by scenario. The plan covers every one of them; expected figures take them"
                            + " as equally likely.")
                    .as(Message.Kind.ASSUMPTION));
        }
    }

    /** A fund that can buy today and later, on the grid of its scenarios. */
    public static Fund withScenarios(
            Bonds bonds, Liabilities liabilities, Scenarios scenarios, Rules rules, Monitor monitor) {
        Obligations.checkDates(liabilities, bonds.settle());
        Grid reach = Grid.stepping(scenarios.step(), bonds.settle(), last(liabilities));
        return new Fund(bonds, liabilities.alignedTo(scenarios, monitor), scenarios, reach, rules, monitor);
    }

    /** A fund that buys bonds today only. Without a step, in years, its grid is the times of its liabilities. */
    public static Fund today(Bonds bonds, Liabilities liabilities, OptionalDouble step, Rules rules, Monitor monitor) {
        Obligations.checkDates(liabilities, bonds.settle());
        Grid reach = step.isPresent()
                ? Grid.stepping(step.getAsDouble(), bonds.settle(), last(liabilities))
                : Grid.through(
                        liabilities.payments().stream()
                                .map(Liabilities.Payment::when)
                                .toList(),
                        bonds.settle());
        return new Fund(bonds, liabilities, null, reach, rules, monitor);
    }

    private static When last(Liabilities liabilities) {
        return liabilities.payments().get(liabilities.payments().size() - 1).when();
    }

    private static double[] equallyLikely(int count) {
        double[] probabilities = new double[count];
        Arrays.fill(probabilities, 1.0 / count);
        return probabilities;
    }

    /** The numeric problem in which these offers, in order of period, are all that can be bought. */
    public Problem problem(List<Offer> offers) {
        return problem(offers, probabilities, owed);
    }

    /** As {@link #problem(List)} where prices are known: one scenario, owing each period the most that any does. */
    public Problem worstCase(List<Offer> offers) {
        List<Amount> most = owed.stream()
                .map(amount -> Amount.of(Amounts.largest(1, amount, probabilities)))
                .toList();
        return problem(offers, new double[] {1}, most);
    }

    private Problem problem(List<Offer> offers, double[] weights, List<Amount> amounts) {
        return new Problem(
                weights,
                labels,
                amounts,
                offers.stream().map(Offer::purchase).toList(),
                discounts,
                Groups.limits(rules.maxShares(), catalogue.table(), offers),
                rules.lots(),
                setAside,
                scale);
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

    public Catalogue.Held held() {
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
