package org.cashmatch.core.api;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.cashmatch.core.input.bond.Bond;
import org.cashmatch.core.input.bond.Bonds;
import org.cashmatch.core.input.bond.Payment;
import org.cashmatch.core.input.bond.list.BondTable;
import org.cashmatch.core.input.curve.Curve;
import org.cashmatch.core.input.liability.Liabilities;
import org.cashmatch.core.input.scenario.Scenarios;
import org.cashmatch.core.job.Monitor;
import org.cashmatch.core.market.bonds.ExpectedInflation;
import org.cashmatch.core.market.bonds.TodaysPrices;
import org.cashmatch.core.table.Column;
import org.cashmatch.core.table.ComputedTable;
import org.cashmatch.core.table.Table;
import org.cashmatch.core.text.Figures;
import org.cashmatch.core.text.Words;
import org.jspecify.annotations.Nullable;

/** Shows how the input tables are understood, without solving anything. */
public final class Inspector {
    private static final double[] SHOWN_YEARS = {0.25, 0.5, 1, 2, 3, 5, 7, 10, 15, 20, 30, 50, 100};

    private Inspector() {}

    /** How the tables were understood. */
    public static final class Result {
        private final Table bonds;
        private final Table curve;
        private final List<String> findings;

        private Result(Table bonds, Table curve, List<String> findings) {
            this.curve = curve;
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

        /**
         * The curve at round times up to its end: {@code time}, {@code discount_factor}, and {@code zero_percent}, compounded once
         * a year. It has no rows where no curve was given.
         */
        public Table curve() {
            return curve;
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
        return run(bonds, liabilities, scenarios, null, settings, monitor);
    }

    /** Reads those tables that are not null. Bonds without a price get the curve's, as they do from {@link Generator}. */
    public static Result run(
            @Nullable Table bonds,
            @Nullable Table liabilities,
            @Nullable Table scenarios,
            @Nullable Table curve,
            InputSettings settings,
            Monitor monitor) {
        Double percent = settings.inflationPercent;
        ExpectedInflation inflation = percent == null ? null : ExpectedInflation.atRate(percent, monitor);
        TypedInputs inputs = TypedInputs.read(
                bonds, liabilities, scenarios, curve, settings, inflation != null || scenarios != null, monitor);
        Scenarios prices = inputs.scenarios();
        Bonds listed = inputs.bonds() == null
                ? new Bonds("bonds", null, List.of(), List.of(), List.of())
                : inputs.bonds()
                        .requireSettlement()
                        .linkedOnlyTo(index -> inflation != null || prices != null && prices.hasIndex(index), monitor);
        Curve today = inputs.curve();
        if (curve != null && today != null) {
            today = settings.extension.of(today);
            TodaysPrices.compare(listed, today, inflation, curve.name(), monitor);
            listed = TodaysPrices.fill(listed, today, inflation, monitor);
        }
        Liabilities owed = inputs.liabilities();
        List<String> findings = new ArrayList<>(bonds == null ? List.of() : List.of(describe(listed)));
        if (owed != null) {
            findings.add(describe(prices == null ? owed : owed.alignedTo(prices, monitor)));
        }
        if (prices != null) {
            findings.add(describe(prices));
        }
        if (curve != null && today != null) {
            findings.add(
                    curve.name() + ": a curve to " + Words.years(today.end()) + ", which goes on at a forward rate of "
                            + Figures.percent(Math.expm1(today.finalForward())) + " a year.");
        }
        return new Result(
                table(listed, prices == null ? Set.of() : Set.copyOf(prices.bonds())), table(today), findings);
    }

    private static Table table(@Nullable Curve curve) {
        double[] times = curve == null
                ? new double[0]
                : DoubleStream.concat(
                                DoubleStream.of(SHOWN_YEARS).filter(years -> years < curve.end()),
                                DoubleStream.of(curve.end()))
                        .toArray();
        IntToDoubleFunction discount = row -> Objects.requireNonNull(curve).discount(times[row]);
        return new ComputedTable("curve", times.length)
                .number("time", row -> times[row])
                .number("discount_factor", discount)
                .number("zero_percent", row -> 100 * Math.expm1(-Math.log(discount.applyAsDouble(row)) / times[row]));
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
        long linked = all.stream().filter(bond -> bond.link() != null).count();
        List<String> others = bonds.others().stream().map(Column::name).toList();
        return bonds.name() + ": " + Words.counted(all.size(), "bond") + "; "
                + Words.count(all.stream().filter(Bond::isOnSaleToday).count()) + " on sale today, "
                + Words.count(all.stream().filter(Bond::isDated).count()) + " maturing on a date, "
                + (linked == 0 ? "" : Words.count(linked) + " linked to " + String.join(" or ", bonds.indices()) + ", ")
                + Words.count(all.stream()
                        .filter(bond -> bond.mandate().heldUnits() > 0)
                        .count()) + " held already."
                + (others.isEmpty() ? "" : " Columns that are only kept: " + Words.list(others) + ".");
    }

    private static String describe(Liabilities liabilities) {
        List<Liabilities.Owed> payments = liabilities.payments();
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
