package org.cashmatch.core.input.liability;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.cashmatch.core.input.cell.When;
import org.cashmatch.core.input.scenario.Scenarios;
import org.cashmatch.core.job.InputException;
import org.cashmatch.core.job.Monitor;
import org.cashmatch.core.machine.ByScenario;
import org.cashmatch.core.table.ComputedTable;
import org.cashmatch.core.table.Table;
import org.cashmatch.core.text.Words;
import org.jspecify.annotations.Nullable;

/**
 * What a fund owes. {@link LiabilityReader} reads it from a table.
 *
 * @param name what messages call the table
 * @param payments at least one, earliest first, each time once for each linkage; either all have dates or none has
 * @param scenarios the ids that {@link Owed#byScenario} goes by; empty where nothing differs by scenario
 */
public record Liabilities(String name, List<Owed> payments, List<String> scenarios) {
    /**
     * All that is owed at one time on the same terms. A negative amount is money coming in.
     *
     * @param row the first row of the table that has this time
     * @param amount what is owed in every scenario
     * @param byScenario what each scenario owes on top of that
     * @param linkage the index that it follows, in which case the amounts are in today's money; null for a fixed sum
     */
    public record Owed(
            When when,
            long row,
            double amount,
            @Nullable ByScenario byScenario,
            @Nullable Linkage linkage) {
        /** The whole amount in one scenario. */
        public double in(int scenario) {
            return byScenario == null ? amount : amount + byScenario.get(scenario);
        }
    }

    /** When the last payment falls. */
    public When last() {
        return payments.get(payments.size() - 1).when();
    }

    public boolean isDated() {
        return payments.get(0).when().date() != null;
    }

    /** The indices that some payment follows. */
    public List<String> indices() {
        return payments.stream()
                .map(Owed::linkage)
                .filter(Objects::nonNull)
                .map(Linkage::index)
                .distinct()
                .toList();
    }

    /** The same liabilities by the scenarios of the prices. One that they lack is refused; extra ones are left out. */
    public Liabilities alignedTo(Scenarios prices, Monitor monitor) {
        if (scenarios.isEmpty() || scenarios.equals(prices.ids())) {
            return this;
        }
        Map<String, Integer> indices = new HashMap<>();
        scenarios.forEach(id -> indices.put(id, indices.size()));
        List<String> lacking =
                prices.ids().stream().filter(id -> !indices.containsKey(id)).toList();
        if (!lacking.isEmpty()) {
            throw new InputException(name + " has no rows for these scenarios of " + prices.name() + ": "
                    + Words.list(lacking) + ". Add their liabilities, or use the same scenario names in both tables.");
        }
        if (scenarios.size() > prices.count()) {
            monitor.warn(name + ": " + Words.count(scenarios.size() - prices.count()) + " of its scenarios are not in "
                    + prices.name() + ", and are left out.");
        }
        int[] order = prices.ids().stream()
                .mapToInt(id -> indices.getOrDefault(id, -1))
                .toArray();
        List<Owed> aligned = new ArrayList<>();
        for (Owed payment : payments) {
            monitor.checkCancelled();
            ByScenario all = payment.byScenario();
            ByScenario kept = all == null
                    ? null
                    : ByScenario.of(IntStream.of(order).mapToDouble(all::get).toArray());
            aligned.add(new Owed(payment.when(), payment.row(), payment.amount(), kept, payment.linkage()));
        }
        return new Liabilities(name, aligned, prices.ids());
    }

    /** A view in the standard columns. Those of scenarios and of linkages are there only where they are needed. */
    public Table asTable() {
        int times = payments.size();
        ComputedTable table = new ComputedTable(name, Math.multiplyExact(times, Math.max(1, scenarios.size())));
        if (!scenarios.isEmpty()) {
            table = table.text("scenario", row -> scenarios.get(row / times));
        }
        table = isDated()
                ? table.date("date", row -> payments.get(row % times).when().date())
                : table.number("time", row -> payments.get(row % times).when().years());
        table = table.number("amount", row -> payments.get(row % times).in(row / times));
        if (indices().isEmpty()) {
            return table;
        }
        IntFunction<Optional<Linkage>> linkage =
                row -> Optional.ofNullable(payments.get(row % times).linkage());
        return table.text(
                        LinkageColumns.INDEX,
                        row -> linkage.apply(row).map(Linkage::index).orElse(null))
                .number(LinkageColumns.FLOOR, row -> limit(linkage.apply(row), Linkage::floorPercent))
                .number(LinkageColumns.CAP, row -> limit(linkage.apply(row), Linkage::capPercent));
    }

    private static double limit(Optional<Linkage> linkage, Function<Linkage, Double> percent) {
        return linkage.map(percent).filter(Double::isFinite).orElse(Double.NaN);
    }
}
