package org.cashmatch.core.result.report;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.cashmatch.core.job.Status;
import org.cashmatch.core.table.Table;
import org.cashmatch.core.text.Words;

/** The decision on a user's own problem, for the terminal and as a page. */
public final class DecisionReport {
    private static final int DIGITS = 7;

    private final Row summary;
    private final List<Row> used;
    private final Format losses;

    /** There must be a decision. */
    public DecisionReport(Table summary, Table decision) {
        this.summary = Row.first(summary);
        used = Row.all(decision).stream()
                .filter(row -> row.number("value") != 0)
                .sorted(Comparator.comparingDouble(row -> -Math.abs(row.number("value"))))
                .toList();
        losses = Format.forLargest(List.of(this.summary), "var", "cvar", "mean_loss", "worst_loss");
    }

    public String verdict() {
        return (summary.text("status").equals(Status.OPTIMAL.key())
                        ? "The decision is proven to be the best for "
                        : "The decision keeps every limit, but is not proven to be the best for ")
                + Words.counted((long) summary.number("scenarios"), "scenario") + ". It uses "
                + Words.count(used.size()) + " of " + Words.counted((long) summary.number("variables"), "variable")
                + ".";
    }

    /** The figures beside the measures of risk, by their labels. */
    public Map<String, String> figures() {
        Map<String, String> figures = new LinkedHashMap<>();
        if (summary.number("cost") != 0) {
            figures.put("Cost", Format.significant(summary.number("cost"), DIGITS));
        }
        figures.put("Mean loss", losses.amount(summary.number("mean_loss")));
        figures.put("Largest loss", losses.amount(summary.number("worst_loss")));
        return figures;
    }

    /** The variables that are not 0, the largest first. */
    public Listing<Row> variables() {
        Format values = Format.forLargest(used, "value");
        return new Listing<>(used)
                .text("Variable", row -> row.text("variable"))
                .figure("Value", row -> values.amount(row.number("value")));
    }

    public Listing<?> measures() {
        return Measures.of(summary, losses);
    }

    public String html(byte[] lossChart, Grounds grounds) {
        Page page = new Page("A decision on scenarios");
        page.paragraph(verdict());
        Map<String, String> headline = figures();
        headline.put(
                "CVaR " + Format.significant(100 * summary.number("alpha"), 9) + "%",
                Measures.figure(summary, "cvar", losses));
        headline.put(
                "bPOE of " + Format.significant(summary.number("threshold"), 9),
                Measures.figure(summary, "bpoe", losses));
        page.headline(headline);
        page.warnings(grounds.warnings());

        page.heading("The decision");
        if (!used.isEmpty()) {
            page.table(variables());
        }
        if (used.size() < summary.number("variables")) {
            page.paragraph(used.isEmpty() ? "Every variable is 0." : "All other variables are 0.");
        }

        page.heading("Its risk");
        page.paragraph("A negative loss is a gain. The decision was chosen to suit these very scenarios, so the figures"
                + " flatter it. Test it on fresh scenarios before relying on them.");
        page.table(measures());
        page.image("The distribution of the loss, with VaR, CVaR and the threshold", lossChart);
        return page.end(grounds);
    }
}
