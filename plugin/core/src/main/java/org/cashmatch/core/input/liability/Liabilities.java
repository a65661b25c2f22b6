package org.cashmatch.core.input.liability;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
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
 * @param payments at least one, earliest first, each time once; either all have dates or none has
 * @param scenarios the ids that {@link Payment#byScenario} goes by; empty where nothing differs by scenario
 */
public record Liabilities(String name, List<Payment> payments, List<String> scenarios) {
    /**
     * All that is owed at one time. A negative amount is money coming in.
     *
     * @param row the first row of the table that has this time
     * @param amount what is owed in every scenario
     * @param byScenario what each scenario owes on top of that
     */
    public record Payment(
            When when, long row, double amount, @Nullable ByScenario byScenario) {
        /** The whole amount in one scenario. */
        public double in(int scenario) {
            return byScenario == null ? amount : amount + byScenario.get(scenario);
        }
    }

    public boolean isDated() {
        return payments.get(0).when().date() != null;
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
        List<Payment> aligned = new ArrayList<>();
        for (Payment payment : payments) {
            monitor.checkCancelled();
            ByScenario all = payment.byScenario();
            ByScenario kept = all == null
                    ? null
                    : ByScenario.of(IntStream.of(order).mapToDouble(all::get).toArray());
            aligned.add(new Payment(payment.when(), payment.row(), payment.amount(), kept));
        }
        return new Liabilities(name, aligned, prices.ids());
    }

    /** A view with the columns {@code scenario} (where there are any), {@code time} or {@code date}, and {@code amount}. */
    public Table asTable() {
        int times = payments.size();
        ComputedTable table = new ComputedTable(name, Math.multiplyExact(times, Math.max(1, scenarios.size())));
        if (!scenarios.isEmpty()) {
            table = table.text("scenario", row -> scenarios.get(row / times));
        }
        table = isDated()
                ? table.date("date", row -> payments.get(row % times).when().date())
                : table.number("time", row -> payments.get(row % times).when().years());
        return table.number("amount", row -> payments.get(row % times).in(row / times));
    }
}
