package org.cashmatch.core.lp;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.cashmatch.core.lp.LinearProgram.Column;
import org.cashmatch.core.lp.LinearProgram.Entries;

/** The rows of a {@link LinearProgram} that limit today's purchases, and the switches that say which bonds are bought. */
final class MandateRows {
    /** With no budget, a switch lets through a purchase of this many times all liabilities. */
    private static final int GENEROUS = 20;

    private record Row(String name, double limit, Map<Integer, Double> byPurchase) {}

    private final List<Row> rows = new ArrayList<>();
    private final List<Column> switches = new ArrayList<>();
    private final List<String> remarks = new ArrayList<>();
    private final int firstRow;

    /** @param capsAsRows whether caps are rows, as they must be where they are multiplied by {@code lambda} */
    MandateRows(Problem problem, int firstRow, boolean capsAsRows, double budget, double unit) {
        this.firstRow = firstRow;
        List<Purchase> today = problem.purchases().stream()
                .filter(purchase -> purchase.period() == 0)
                .toList();
        for (ShareLimit limit : problem.shareLimits()) {
            Map<Integer, Double> row = new HashMap<>();
            IntStream.range(0, today.size())
                    .forEach(j ->
                            row.put(j, -limit.share() * today.get(j).price().known()));
            IntStream.of(limit.purchases())
                    .forEach(j -> row.put(
                            j, (1 - limit.share()) * today.get(j).price().known()));
            add("share_" + (rows.size() + 1), limit.share() * problem.setAside() / unit, row);
        }
        for (int j = 0; capsAsRows && j < today.size(); j++) {
            if (Double.isFinite(today.get(j).cap())) {
                add("cap_" + (j + 1), today.get(j).cap() / unit, Map.of(j, 1.0));
            }
        }
        if (problem.lots().minUnits() > 0 || problem.lots().maxBonds() < today.size()) {
            addSwitches(problem, today, budget, unit);
        }
    }

    private void addSwitches(Problem problem, List<Purchase> today, double budget, double unit) {
        Lots lots = problem.lots();
        double mostMoney = budget;
        if (!Double.isFinite(budget)) {
            // A share limit can call for more than the smallest purchase of one bond, to balance that of another.
            double dearest = today.stream()
                    .mapToDouble(purchase -> purchase.price().known())
                    .max()
                    .orElse(0);
            double smallest = Math.ceil(lots.minUnits()) * dearest;
            mostMoney = GENEROUS * Math.max(problem.periods() * problem.largestLiability(), smallest);
            remarks.add("The exported program must bound each purchase to tell whether a bond is bought. Where a bond"
                    + " has no max_units, the bound is " + GENEROUS
                    + " times the largest liability for each period, or "
                    + GENEROUS + " times the smallest purchase of the dearest bond if that is more.");
        }
        int countRow = add("bonds_bought", Math.min(lots.maxBonds(), today.size()), Map.of());
        for (int j = 0; j < today.size(); j++) {
            Purchase purchase = today.get(j);
            if (purchase.isBond()) {
                double generous = Math.max(
                        Math.ceil(lots.minUnits()), mostMoney / purchase.price().known());
                double most = Double.isFinite(purchase.cap()) ? purchase.cap() : generous;
                int mostRow = add("most_" + (j + 1), 0, Map.of(j, 1.0));
                int leastRow = add("least_" + (j + 1), 0, Map.of(j, -1.0));
                switches.add(new Column("bought_" + (j + 1), 0, 0, 1, true, entries -> {
                    entries.add(countRow, 1);
                    entries.add(mostRow, -most / unit);
                    entries.add(leastRow, lots.minUnits() / unit);
                }));
            }
        }
    }

    private int add(String name, double limit, Map<Integer, Double> byPurchase) {
        rows.add(new Row(name, limit, byPurchase));
        return firstRow + rows.size() - 1;
    }

    List<String> remarks() {
        return remarks;
    }

    int size() {
        return rows.size();
    }

    String name(int row) {
        return rows.get(row - firstRow).name();
    }

    double limit(int row) {
        return rows.get(row - firstRow).limit();
    }

    void addEntries(int purchase, Entries entries) {
        for (int i = 0; i < rows.size(); i++) {
            entries.add(firstRow + i, rows.get(i).byPurchase().getOrDefault(purchase, 0.0));
        }
    }

    void forEachSwitch(Consumer<Column> visitor) {
        switches.forEach(visitor);
    }
}
