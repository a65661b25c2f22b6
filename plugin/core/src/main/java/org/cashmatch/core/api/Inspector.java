package org.cashmatch.core.api;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import org.cashmatch.core.input.bond.Bond;
import org.cashmatch.core.input.bond.Bonds;
import org.cashmatch.core.input.bond.Payment;
import org.cashmatch.core.input.bond.list.BondTable;
import org.cashmatch.core.input.liability.Liabilities;
import org.cashmatch.core.input.scenario.Scenarios;
import org.cashmatch.core.job.Monitor;
import org.cashmatch.core.table.Column;
import org.cashmatch.core.table.Table;
import org.cashmatch.core.text.Words;
import org.jspecify.annotations.Nullable;

/** Shows how the input tables are understood, without solving anything. */
public final class Inspector {
    private Inspector() {}

    /** How the tables were understood. */
    public static final class Result {
        private final Table bonds;
        private final List<String> findings;

        private Result(Table bonds, List<String> findings) {
            this.bonds = bonds;
            this.findings = List.copyOf(findings);
        }

        /**
         * One row for each bond, in the table's order: the standard columns, then {@code accrued}, the number of {@code
         * payments} to today's buyer, their {@code total_paid} after haircuts, and {@code on_sale}. The {@code price}
         * includes accrued interest, and is missing where the bond has none today.
         */
        public Table bonds() {
            return bonds;
        }

        /** A sentence on each table. */
        public List<String> findings() {
            return findings;
        }
    }

    /** Reads the bonds, and the liabilities and scenarios where they are not null. */
    public static Result run(
            Table bonds,
            @Nullable Table liabilities,
            @Nullable Table scenarios,
            InputSettings settings,
            Monitor monitor) {
        TypedInputs inputs = TypedInputs.read(bonds, liabilities, scenarios, null, settings, monitor);
        Bonds listed = Objects.requireNonNull(inputs.bonds()).requireSettlement();
        Liabilities owed = inputs.liabilities();
        Scenarios prices = inputs.scenarios();
        List<String> findings = new ArrayList<>(List.of(describe(listed)));
        if (owed != null) {
            findings.add(describe(prices == null ? owed : owed.alignedTo(prices, monitor)));
        }
        if (prices != null) {
            findings.add(describe(prices));
        }
        return new Result(table(listed, prices == null ? Set.of() : Set.copyOf(prices.bonds())), findings);
    }

    private static Table table(Bonds bonds, Set<String> later) {
        List<Bond> rows = bonds.inFileOrder();
        return BondTable.of(
                new Bonds(bonds.name(), bonds.settle(), rows, bonds.columns(), List.of()),
                table -> table.number("accrued", row -> rows.get(row).accrued())
                        .integer(
                                "payments",
                                row -> rows.get(row).payments(bonds.settle()).size())
                        .number(
                                "total_paid",
                                row -> rows.get(row).payments(bonds.settle()).stream()
                                        .mapToDouble(Payment::amount)
                                        .sum())
                        .text(
                                "on_sale",
                                row -> onSale(
                                        rows.get(row).isOnSaleToday(),
                                        later.contains(rows.get(row).name()))));
    }

    private static String onSale(boolean today, boolean later) {
        if (today) {
            return later ? "today and later" : "today";
        }
        return later ? "later" : "not today";
    }

    private static String describe(Bonds bonds) {
        List<Bond> all = bonds.inFileOrder();
        List<String> others = bonds.others().stream().map(Column::name).toList();
        return bonds.name() + ": " + Words.counted(all.size(), "bond") + "; "
                + Words.count(all.stream().filter(Bond::isOnSaleToday).count()) + " on sale today, "
                + Words.count(all.stream().filter(Bond::isDated).count()) + " maturing on a date, "
                + Words.count(all.stream()
                        .filter(bond -> bond.mandate().heldUnits() > 0)
                        .count()) + " held already."
                + (others.isEmpty() ? "" : " Columns that are only kept: " + Words.list(others) + ".");
    }

    private static String describe(Liabilities liabilities) {
        List<Liabilities.Payment> payments = liabilities.payments();
        int scenarios = liabilities.scenarios().size();
        DoubleSummaryStatistics totals = IntStream.range(0, Math.max(1, scenarios))
                .mapToDouble(k ->
                        payments.stream().mapToDouble(payment -> payment.in(k)).sum())
                .summaryStatistics();
        return liabilities.name() + ": " + Words.counted(payments.size(), "payment") + " from "
                + payments.get(0).when()
                + " to " + payments.get(payments.size() - 1).when() + ", adding up to "
                + (scenarios == 0
                        ? String.format(Locale.ROOT, "%,.2f.", totals.getMin())
                        : String.format(
                                Locale.ROOT,
                                "between %,.2f and %,.2f in %s.",
                                totals.getMin(),
                                totals.getMax(),
                                Words.counted(scenarios, "scenario")));
    }

    private static String describe(Scenarios scenarios) {
        return scenarios.name() + ": " + Words.counted(scenarios.count(), "scenario")
                + (scenarios.isEquallyLikely() ? ", equally likely, of " : " of unequal probability, of ")
                + Words.counted(scenarios.periods(), "step") + " of " + Words.years(scenarios.step()) + ", to year "
                + Words.number(scenarios.time(scenarios.periods())) + ", with prices of "
                + Words.counted(scenarios.bonds().size(), "bond") + ".";
    }
}
