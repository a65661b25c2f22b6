package org.cashmatch.core.result.report;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.cashmatch.core.table.Table;

/** A plan's result tables, arranged and rounded for a reader. The report and the terminal show the same. */
public final class PlanView {
    private static final int RISKIEST_DATES = 10;

    private final Row summary;
    private final List<Row> plan;
    private final List<Row> ledger;
    private final Format format;

    public PlanView(Table summary, Table plan, Table ledger) {
        this.summary = Row.first(summary).preferring("fresh_");
        this.plan = Row.all(plan);
        this.ledger = Row.all(ledger);
        format = Format.forLargest(
                Stream.concat(this.ledger.stream(), Stream.of(this.summary)).toList(), "liability", "cost");
    }

    Row summary() {
        return summary;
    }

    Format format() {
        return format;
    }

    /** Whether there is more than one scenario, and so a risk to speak of. */
    public boolean isUncertain() {
        return summary.number("scenarios") > 1;
    }

    /** Whether each scenario keeps its surplus in an account. */
    boolean reinvests() {
        return ledger.stream().anyMatch(row -> row.has("account"));
    }

    boolean keepsCash() {
        return plan.stream().anyMatch(row -> row.text("bond").equals("cash"));
    }

    /** What a scenario's loss is, in words. */
    public String loss() {
        return reinvests() ? "the largest deficit of its account, valued today" : "its largest shortfall";
    }

    /** Whether the risk was measured on the scenarios that chose the plan. */
    boolean isFitted() {
        return !summary.text("status").equals("evaluated");
    }

    /** How far the plan is known to be the best, in a sentence. */
    public String verdict() {
        String scenarios = isUncertain() ? Format.fixed(summary.number("scenarios"), 0) + " scenarios" : "one scenario";
        if (!isFitted()) {
            return "The plan was given, and is tried on " + scenarios + ".";
        }
        if (summary.has("confidence")) {
            return promise();
        }
        if (summary.text("status").equals("optimal")) {
            return "The plan is proven to be the best" + (isUncertain() ? " on " + scenarios : "") + ".";
        }
        return "The plan keeps every limit, but the search stopped before it was proven to be the best."
                + (summary.has("gap") ? " Its gap is " + Format.percent(summary.number("gap")) + "." : "");
    }

    private boolean isRetested() {
        return summary.has("fresh_bpoe");
    }

    private String promise() {
        String threshold = Format.significant(summary.number("threshold"), 9);
        return "With " + Format.significant(100 * summary.number("confidence"), 9) + "% confidence, the plan's "
                + (summary.has("max_bpoe")
                        ? "bPOE" + (threshold.equals("0") ? "" : " at " + threshold) + " is at most "
                                + Format.percent(summary.number("max_bpoe"))
                        : "CVaR at " + Format.significant(100 * summary.number("alpha"), 9) + "% is at most "
                                + threshold)
                + ", if the scenarios' model is right."
                + (isRetested()
                        ? " The risks below are those of " + Format.fixed(summary.number("scenarios"), 0)
                                + " fresh scenarios, which played no part in choosing it."
                        : "")
                + (summary.text("status").equals("optimal")
                        ? ""
                        : " The search stopped early, so a cheaper plan may do as well.");
    }

    /** What the risk figures can be relied on for. */
    String caveat() {
        if (!isFitted() || isRetested()) {
            return "The intervals allow for the luck of the draw, provided that these scenarios played no part in"
                    + " choosing the plan. They do not allow for the scenarios' model being wrong.";
        }
        return summary.has("confidence")
                ? "The plan was fitted to half of these scenarios, and made safer until the other half bore out its limit."
                        + " That allows for the luck of the draw, but not for the scenarios' model being wrong."
                : "The plan was chosen to suit these very scenarios, so the figures flatter it. Test it on fresh"
                        + " scenarios before relying on them.";
    }

    /** The figures that a reader asks for first, by their labels. */
    public Map<String, String> costs() {
        Map<String, String> costs = new LinkedHashMap<>();
        double cost = summary.number("cost");
        costs.put(cost < 0 ? "Money released today" : "Cost today", format.amount(Math.abs(cost)));
        if (summary.number("sold_today") > 0) {
            costs.put("Bought today", format.amount(spent() - summary.number("set_aside")));
            costs.put("Sold today", format.amount(summary.number("sold_today")));
        }
        if (summary.number("set_aside") > 0) {
            costs.put(
                    summary.number("sold_today") > 0 ? "Cash set aside" : "Of which cash set aside",
                    format.amount(summary.number("set_aside")));
        }
        if (summary.number("due_now") != 0) {
            costs.put("Due now, besides", format.amount(summary.number("due_now")));
        }
        if (summary.has("budget")) {
            costs.put("Budget", format.amount(summary.number("budget")));
            costs.put("Budget left", format.amount(summary.number("budget_left")));
        }
        if (summary.number("holdings_value") > 0) {
            costs.put("Holdings before any trade", format.amount(summary.number("holdings_value")));
        }
        if (summary.has("liability_value")) {
            costs.put("Value of the liabilities", format.amount(summary.number("liability_value")));
        }
        if (summary.has("cost_over_value")) {
            costs.put(
                    summary.number("holdings_value") > 0 ? "Cost and holdings above value" : "Cost above value",
                    Format.fixed(100 * summary.number("cost_over_value"), 2) + "%");
        }
        if (summary.has("implied_yield_percent")) {
            costs.put("Implied yield", Format.fixed(summary.number("implied_yield_percent"), 2) + "%");
        }
        if (isUncertain()) {
            double threshold = summary.number("threshold");
            costs.put(
                    threshold == 0
                            ? "Chance of any shortfall"
                            : "Chance of a loss above " + Format.significant(threshold, 9),
                    Format.percent(summary.number("poe")));
        }
        if (summary.has("total_shortfall_if_any")) {
            costs.put("Missing in all if it falls short", format.amount(summary.number("total_shortfall_if_any")));
        }
        return costs;
    }

    /** What is bought and set aside today. */
    private double spent() {
        return summary.number("cost") + summary.number("sold_today");
    }

    /** Today's sales, the largest first. */
    public Listing<Row> soldToday() {
        return sales(plan.stream().filter(row -> row.number("time") == 0).toList(), format);
    }

    /** The sales among these rows, the largest first and with no minus signs. */
    static Listing<Row> sales(List<Row> rows, Format format) {
        List<Row> sold = rows.stream()
                .filter(row -> row.number("units") < 0)
                .sorted(Comparator.comparingDouble(row -> row.number("expected_outlay")))
                .toList();
        return trades(new Listing<>(sold), "Proceeds", format);
    }

    boolean sells() {
        return plan.stream().anyMatch(row -> row.number("units") < 0);
    }

    public Listing<Row> soldLater() {
        List<Row> later = plan.stream()
                .filter(row -> row.number("time") > 0 && row.number("units") < 0)
                .toList();
        return trades(dated(later), "Expected proceeds", format)
                .text(
                        "Bought",
                        row -> row.has("bought_time")
                                ? "in year " + Format.significant(row.number("bought_time"), 5)
                                : "before today")
                .text("Priced as", row -> row.text("sold_as"));
    }

    /** Today's purchases, the largest first. */
    public Listing<Row> today() {
        List<Row> today = plan.stream()
                .filter(row -> row.number("time") == 0 && row.number("units") > 0)
                .sorted(Comparator.comparingDouble(row -> -row.number("expected_outlay")))
                .toList();
        return trades(new Listing<>(today), "Cost", format)
                .figure(
                        summary.number("sold_today") > 0 ? "Share of purchases" : "Share of cost",
                        row -> Format.fixed(100 * row.number("expected_outlay") / spent(), 1) + "%");
    }

    public Listing<Row> later() {
        List<Row> later = plan.stream()
                .filter(row -> row.number("time") > 0 && row.number("units") > 0)
                .toList();
        return trades(dated(later), "Expected cost", format);
    }

    public Listing<?> measures() {
        return Measures.of(summary, format);
    }

    /** The dates on which a shortfall is most likely. */
    Listing<Row> riskiestDates() {
        return flows(ledger.stream()
                .filter(row -> row.number("shortfall_probability") > 0)
                .sorted(Comparator.comparingDouble(row -> -row.number("shortfall_probability")))
                .limit(RISKIEST_DATES)
                .toList());
    }

    Listing<Row> ledger() {
        return flows(ledger);
    }

    private Listing<Row> flows(List<Row> periods) {
        return dated(periods)
                .figure("Income", row -> format.amount(row.number("income")))
                .figure("Sales", row -> row.number("sales") == 0 ? "" : format.amount(row.number("sales")))
                .figure("Liability", row -> format.amount(row.number("liability")))
                .figure("Purchases", row -> format.amount(row.number("purchases")))
                .figure("Surplus", row -> format.amount(row.number("surplus")))
                .figure("Account", row -> format.amount(row.number("account")))
                .figure(
                        "Chance of a shortfall",
                        row -> isUncertain() ? Format.percent(row.number("shortfall_probability")) : "");
    }

    static Listing<Row> trades(Listing<Row> listing, String outlay, Format format) {
        Format units = Format.forLargest(listing.items(), "units");
        return listing.text("Bond", row -> row.text("bond"))
                .figure("Units", row -> units.amount(Math.abs(row.number("units"))))
                .figure("Face amount", row -> format.amount(Math.abs(row.number("face_amount"))))
                .figure(outlay, row -> format.amount(Math.abs(row.number("expected_outlay"))));
    }

    private static Listing<Row> dated(List<Row> rows) {
        return new Listing<>(rows)
                .figure("Date", row -> row.text("date"))
                .figure("Year", row -> row.has("date") ? "" : Format.significant(row.number("time"), 5));
    }
}
