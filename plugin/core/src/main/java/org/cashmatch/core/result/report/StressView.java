package org.cashmatch.core.result.report;

import java.util.List;
import org.cashmatch.core.table.Table;

/** The table of other models, for a reader. */
public final class StressView {
    private StressView() {}

    /** Amounts are rounded as those of the plan are. */
    public static Listing<Row> of(Table stress, PlanView plan) {
        Format format = plan.format();
        double held = plan.summary().has("holdings_value") ? plan.summary().number("holdings_value") : 0;
        double assets = plan.summary().number("cost") + held;
        return new Listing<>(Row.all(stress))
                .text("Model", row -> row.text("model"))
                .figure("POE", row -> Format.percent(row.number("poe")))
                .figure("bPOE", row -> Format.percent(row.number("bpoe")))
                .figure("CVaR", row -> format.amount(row.number("cvar")))
                .figure("Cost to keep the limit", row -> cost(row, format))
                .figure("Extra", row -> format.amount(row.number("extra_cost")))
                .figure(
                        held > 0 ? "Of cost and holdings" : "Of the cost",
                        row -> share(row.number("extra_cost"), assets));
    }

    static void addTo(Page page, Table stress, PlanView plan) {
        Listing<Row> rows = of(stress, plan);
        if (rows.size() > 0) {
            page.heading("If the model is wrong");
            page.paragraph(
                    "Nobody knows how rates will move. Each row changes one thing in the model, and gives this"
                            + " plan's risk there, and the cost of a plan that would keep the limit there with the same confidence."
                            + " POE is the chance of a loss above the threshold. The drift lowers every yield over ten years."
                            + " Where the plan keeps its limit with that confidence, nothing is extra. Where it does not and"
                            + " little is extra, or less than nothing, a plan that buys otherwise keeps it for about the same price.");
            page.table(rows);
        }
    }

    private static String cost(Row row, Format format) {
        return row.has("cost")
                ? (List.of("optimal", "evaluated").contains(row.text("status")) ? "" : "at most ")
                        + format.amount(row.number("cost"))
                : row.text("status").equals("infeasible") ? "no plan can" : "none found";
    }

    private static String share(double extra, double whole) {
        return whole > 0 && !Double.isNaN(extra) ? Format.fixed(100 * extra / whole, 1) + "%" : "";
    }
}
