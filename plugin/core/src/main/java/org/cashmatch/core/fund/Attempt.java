package org.cashmatch.core.fund;

import java.util.ArrayList;
import java.util.List;
import org.cashmatch.core.job.Status;
import org.cashmatch.core.lp.Goal;
import org.cashmatch.core.solver.Answer;
import org.cashmatch.core.table.Column;
import org.jspecify.annotations.Nullable;

/**
 * One solve for one goal.
 *
 * @param seconds that the solver took
 * @param found null where there is no plan
 */
record Attempt(
        Fund fund,
        Goal goal,
        Levels levels,
        Status status,
        String reason,
        double seconds,
        @Nullable Found found) {
    record Found(Plan plan, Risk risk, Answer.Found answer) {}

    /** The summary's figures, in a layout that holds at least {@link Summary#COLUMNS}. */
    Summary summary(List<Column> columns) {
        double budget = goal instanceof Goal.LeastCvar cvar
                ? cvar.budget()
                : goal instanceof Goal.LeastBpoe bpoe ? bpoe.budget() : Double.NaN;
        Summary summary = Summary.of(columns, status, fund)
                .put("threshold", levels.threshold())
                .put("alpha", hasRisk() ? levels.alpha() : Double.NaN)
                .put("budget", budget)
                .put("max_bpoe", goal instanceof Goal.LeastCostWithinBpoe limit ? limit.maxBpoe() : Double.NaN)
                .put("seconds", seconds);
        if (found == null) {
            return summary.put("reason", reason);
        }
        summary.put(found.plan(), found.risk())
                .put("budget_left", budget - found.plan().cost())
                .put("gap", found.answer().gap());
        return hasRisk() ? summary.putMeasures("", found.risk()) : summary;
    }

    /** A dedicated portfolio has no shortfall, and so no tail to measure. */
    private boolean hasRisk() {
        return fund.scenarios != null;
    }

    /** Sentences that explain the plan. */
    List<String> notes() {
        List<String> notes = new ArrayList<>();
        if (found != null) {
            notes.addAll(found.answer().notes());
            found.risk().tie().filter(tie -> hasRisk()).ifPresent(notes::add);
        }
        return notes;
    }

    boolean isUnproven() {
        return found != null && status != Status.OPTIMAL;
    }
}
