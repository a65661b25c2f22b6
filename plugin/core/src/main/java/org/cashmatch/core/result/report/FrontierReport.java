package org.cashmatch.core.result.report;

import java.util.List;
import org.cashmatch.core.table.Table;

/** The report on a frontier: what each degree of safety costs, and what to buy today for it. */
public final class FrontierReport {
    private FrontierReport() {}

    public static String html(Table frontier, Table plans, byte[] chart, Grounds grounds) {
        List<Row> points = Row.all(frontier);
        Page page = new Page("What safety costs");
        page.paragraph("Each point is a plan to pay the liabilities. A scenario's loss is the plan's largest shortfall"
                + " in it. CVaR is the average loss in the worst outcomes, those beyond the share alpha. POE is the"
                + " chance of a loss above the threshold, and bPOE the share of worst outcomes whose losses average"
                + " the threshold.");
        page.paragraph(
                points.stream().anyMatch(point -> point.has("fresh_bpoe"))
                        ? "A plan promises its risk on the scenarios that it was chosen to suit. What it delivers on"
                                + " fresh scenarios is the figure to rely on."
                        : "The plans were chosen to suit these very scenarios, so the figures flatter them. Test a plan"
                                + " on fresh scenarios before relying on it.");
        page.warnings(grounds.warnings());
        page.image("The frontier", chart);
        page.heading("What each plan costs and risks");
        page.table(points(points));
        page.heading(
                points.stream().anyMatch(point -> point.number("sold_today") > 0)
                        ? "What to buy and to sell today"
                        : "What to buy today");
        Format format = Format.forLargest(points, "cost");
        List<Row> today =
                Row.all(plans).stream().filter(row -> row.number("time") == 0).toList();
        for (Row point : points) {
            List<Row> own = today.stream()
                    .filter(row -> row.number("point") == point.number("point"))
                    .toList();
            List<Row> bought =
                    own.stream().filter(row -> row.number("units") > 0).toList();
            String label = "Point " + point.text("point") + ", at a cost of " + format.amount(point.number("cost"));
            if (!bought.isEmpty()) {
                page.folded(label, PlanView.trades(new Listing<>(bought), "Cost", format));
            }
            if (bought.size() < own.size()) {
                page.folded(label + ": what to sell", PlanView.sales(own, format));
            }
        }
        return page.end(grounds);
    }

    /** A row for each point, with its status only where it is not optimal. */
    public static Listing<Row> points(List<Row> points) {
        Format format = Format.forLargest(points, "cost");
        return new Listing<>(points)
                .figure("Point", row -> row.text("point"))
                .figure("Budget", row -> format.amount(row.number("budget")))
                .figure("Alpha", row -> Format.significant(row.number("alpha"), 5))
                .figure("Threshold", row -> row.number("threshold") == 0 ? "0" : format.amount(row.number("threshold")))
                .figure("Cost", row -> format.amount(row.number("cost")))
                .figure(
                        "Above value",
                        row -> row.has("cost_over_value")
                                ? Format.fixed(100 * row.number("cost_over_value"), 2) + "%"
                                : "")
                .figure("CVaR", row -> Measures.figure(row, "cvar", format))
                .figure("POE", row -> Measures.figure(row, "poe", format))
                .figure("bPOE", row -> Measures.figure(row, "bpoe", format))
                .figure("Fresh CVaR", row -> Measures.figure(row, "fresh_cvar", format))
                .figure("Fresh POE", row -> Measures.figure(row, "fresh_poe", format))
                .figure("Fresh bPOE", row -> Measures.figure(row, "fresh_bpoe", format))
                .text(
                        "Status",
                        row -> row.text("status").equals("optimal")
                                ? ""
                                : row.text("status").replace('_', ' '));
    }
}
