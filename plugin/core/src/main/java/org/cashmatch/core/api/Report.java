package org.cashmatch.core.api;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.cashmatch.core.result.report.Basis;
import org.cashmatch.core.result.report.FrontierReport;
import org.cashmatch.core.result.report.PlanReport;
import org.cashmatch.core.result.report.PlanView;

/** A result as one HTML file that a trustee can read. It holds its charts, runs no script and fetches nothing. */
public final class Report {
    private final Map<String, String> inputs = new LinkedHashMap<>();
    private final List<String> warnings = new ArrayList<>();

    /** Lists a file or a setting among what the result rests on. */
    public Report input(String label, String value) {
        inputs.put(label, value);
        return this;
    }

    /** Adds a warning that the result does not hold, such as one from opening a file. */
    public Report warning(String message) {
        warnings.add(message);
        return this;
    }

    /** What to buy today, what it costs and how it can fall short; or why there is no plan. */
    public String html(PlanResult result) {
        Basis basis = basis(result.warnings(), result.notes());
        if (!result.hasPlan()) {
            return PlanReport.withoutPlan(result.reason(), basis);
        }
        PlanView plan = new PlanView(result.summary(), result.plan(), result.ledger());
        return PlanReport.html(plan, result.terms(), result.incomeChart(), result::lossChart, basis);
    }

    /** The frontier, its points and their purchases today; or why no point has a plan. */
    public String html(FrontierResult result) {
        Basis basis = basis(result.warnings(), result.notes());
        return result.hasPlan()
                ? FrontierReport.html(result.frontier(), result.plans(), result.chart(), basis)
                : PlanReport.withoutPlan(result.reason(), basis);
    }

    private Basis basis(List<String> ownWarnings, List<String> notes) {
        return new Basis(
                inputs,
                Stream.concat(warnings.stream(), ownWarnings.stream())
                        .distinct()
                        .toList(),
                notes);
    }
}
