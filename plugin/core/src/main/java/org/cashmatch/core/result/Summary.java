package org.cashmatch.core.result;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.cashmatch.core.fund.Fund;
import org.cashmatch.core.fund.flows.Valuation;
import org.cashmatch.core.job.Status;
import org.cashmatch.core.risk.Confidence;
import org.cashmatch.core.table.Column;
import org.cashmatch.core.table.Table;
import org.cashmatch.core.table.TableBuilder;
import org.jspecify.annotations.Nullable;

/** The figures of one run, by key. Every key of the layout is there; one that has no value is null. */
public final class Summary {
    /** What every summary opens with. */
    private static final List<Column> OPENING = join(
            List.of(Column.text("status")),
            numbers("", List.of("cost", "due_now", "budget", "budget_left", "alpha", "threshold")),
            numbers("", Risk.MEASURES),
            List.of(Column.number("gap"), Column.integer("scenarios"), Column.number("seconds")),
            numbers("", List.of("max_bpoe", "mean_loss", "worst_loss", "set_aside", "moved_in", "moved_out")),
            List.of(Column.text("reason")));

    /** What every summary closes with. */
    private static final List<Column> CLOSING = numbers(
            "",
            List.of(
                    "implied_yield_percent",
                    "liability_value",
                    "cost_over_value",
                    "holdings_value",
                    "sold_today",
                    "total_shortfall_if_any"));

    /** The layout of an optimiser's summary. */
    public static final List<Column> COLUMNS = layout(List.of());

    private final List<Column> columns;
    private final Map<String, @Nullable Object> values = new LinkedHashMap<>();

    public Summary(List<Column> columns) {
        this.columns = columns;
        columns.forEach(column -> values.put(column.name(), null));
    }

    /** A layout with an operation's own columns. */
    public static List<Column> layout(List<Column> own) {
        return join(OPENING, own, CLOSING);
    }

    /** What is known of a run even where it has no plan. */
    public static Summary of(List<Column> columns, Status status, Fund fund) {
        return new Summary(columns)
                .put("status", status.key())
                .put("due_now", fund.obligations().dueNow())
                .put("scenarios", Integer.valueOf(fund.probabilities().length))
                .put("set_aside", fund.setAside())
                .put("moved_out", fund.obligations().movedOut())
                .put("liability_value", fund.valuation().liabilities())
                .put("holdings_value", fund.valuation().holdings());
    }

    public static List<Column> numbers(String prefix, List<String> keys) {
        return keys.stream().map(key -> Column.number(prefix + key)).toList();
    }

    @SafeVarargs
    public static List<Column> join(List<Column>... parts) {
        List<Column> all = new ArrayList<>();
        for (List<Column> part : parts) {
            all.addAll(part);
        }
        return List.copyOf(all);
    }

    /** A number that is not finite has no value. */
    public Summary put(String key, double value) {
        return put(key, Double.isFinite(value) ? Double.valueOf(value + 0.0) : null);
    }

    public Summary put(String key, @Nullable Object value) {
        if (!values.containsKey(key)) {
            throw new IllegalArgumentException("No key " + key);
        }
        values.put(key, value);
        return this;
    }

    public Summary put(Levels levels) {
        return put("alpha", levels.alpha()).put("threshold", levels.threshold());
    }

    /** The figures of a plan that hold whatever the levels. */
    public Summary put(Plan plan, Risk risk) {
        Valuation valuation = plan.fund().valuation();
        return put("cost", plan.cost())
                .put("implied_yield_percent", valuation.impliedYieldPercent(plan.cost()))
                .put("cost_over_value", valuation.costOverValue(plan.cost()))
                .put("sold_today", plan.soldToday())
                .put("total_shortfall_if_any", risk.totalShortfallIfAny())
                .put("moved_in", plan.movedIn())
                .put("poe", risk.poe())
                .put("mean_loss", risk.distribution().mean())
                .put("worst_loss", risk.distribution().largest());
    }

    public Summary putMeasures(String prefix, Risk risk) {
        Levels levels = risk.levels();
        return putAll(
                prefix,
                Risk.MEASURES,
                risk.distribution().measures(levels.alpha(), levels.threshold(), risk.tolerance()));
    }

    public Summary putBounds(Risk risk, Confidence confidence) {
        Levels levels = risk.levels();
        return putAll("", Risk.BOUNDS, confidence.bounds(levels.alpha(), levels.threshold(), risk.tolerance()));
    }

    private Summary putAll(String prefix, List<String> keys, List<Double> numbers) {
        for (int i = 0; i < keys.size(); i++) {
            put(prefix + keys.get(i), numbers.get(i).doubleValue());
        }
        return this;
    }

    /** Strings, Doubles and Integers, in the order of the layout. */
    public Map<String, @Nullable Object> values() {
        return Collections.unmodifiableMap(values);
    }

    /** NaN where there is no value. */
    public double number(String key) {
        return values.get(key) instanceof Number number ? number.doubleValue() : Double.NaN;
    }

    public Table table() {
        return table("summary", columns, List.of(this));
    }

    public static Table table(String name, List<Column> columns, List<Summary> rows) {
        TableBuilder table = new TableBuilder(name, columns);
        rows.forEach(row -> table.row(row.values.values().toArray()));
        return table.build();
    }
}
