package org.cashmatch.core.planning;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.cashmatch.core.fund.Fund;
import org.cashmatch.core.input.scenario.Scenarios;
import org.cashmatch.core.job.Message;
import org.cashmatch.core.job.Monitor;
import org.cashmatch.core.job.Setting;
import org.cashmatch.core.job.Status;
import org.cashmatch.core.lp.Goal;
import org.cashmatch.core.market.bonds.CoMovement;
import org.cashmatch.core.result.Levels;
import org.cashmatch.core.result.Outcome;
import org.cashmatch.core.result.Plan;
import org.cashmatch.core.result.Risk;
import org.cashmatch.core.result.Summary;
import org.cashmatch.core.solver.Answer;
import org.cashmatch.core.table.Column;
import org.cashmatch.core.text.Figures;
import org.jspecify.annotations.Nullable;

/**
 * One solve for one goal.
 *
 * @param seconds that the solver took
 * @param found null where there is no plan
 */
public record Attempt(
        Fund fund,
        Goal goal,
        Levels levels,
        Status status,
        Message reason,
        double seconds,
        @Nullable Measured found) {
    public record Measured(Plan plan, Risk risk, Answer.Found answer) {}

    /** The summary's figures, in a layout that holds at least {@link Summary#COLUMNS}. */
    public Summary summary(List<Column> columns) {
        double budget = Double.isFinite(goal.budget()) ? goal.budget() : Double.NaN;
        Summary summary = Summary.of(columns, status, fund)
                .put("threshold", levels.threshold())
                .put("alpha", hasRisk() ? levels.alpha() : Double.NaN)
                .put("budget", budget)
                .put("max_bpoe", goal instanceof Goal.LeastCostWithinBpoe limit ? limit.maxBpoe() : Double.NaN)
                .put("seconds", seconds);
        if (found == null) {
            return summary.put("reason", reason.toString());
        }
        summary.put(found.plan(), found.risk())
                .put("budget_left", Math.max(0, budget - found.plan().cost()))
                .put("gap", found.answer().gap());
        return hasRisk() ? summary.putMeasures("", found.risk()) : summary;
    }

    /** A dedicated portfolio has no shortfall, and so no tail to measure. */
    private boolean hasRisk() {
        return fund.scenarios() != null;
    }

    /** Gives the notes and warnings that go with the plan, if there is one. */
    public void explain(Monitor monitor) {
        notes().forEach(monitor::note);
        if (found != null && status != Status.OPTIMAL) {
            monitor.warn(unproven("plan", found.answer().gap(), status == Status.TIME_LIMIT));
        }
        oneFactor().ifPresent(monitor::warn);
    }

    /** The warning for a plan or a decision that is not proven optimal. */
    public static Message unproven(String noun, double gap, boolean late) {
        return Message.of(
                "The " + noun + " keeps every limit, but is not proven to be the best",
                Double.isFinite(gap) ? ": its gap is " + Figures.rounded(gap, 3) + "." : ".",
                late ? Message.of(" Raise ", Setting.TIME_LIMIT, " to go on.") : Message.NONE);
    }

    /** The result in full, with this summary. */
    public Outcome outcome(Summary summary, Monitor monitor) {
        return new Outcome(
                status,
                reason,
                summary,
                found == null
                        ? null
                        : Outcome.Details.of(
                                found.plan(), found.risk(), found.answer().shadowPrices(), monitor));
    }

    /** Sentences that explain the plan. */
    public List<Message> notes() {
        List<Message> notes = new ArrayList<>();
        if (found != null) {
            found.answer().remarks().forEach(remark -> notes.add(Explanations.of(remark)));
            found.risk().tie().filter(tie -> hasRisk()).map(Message::of).ifPresent(notes::add);
        }
        return notes;
    }

    /** The warning for later sales that were fitted to scenarios in which they can hedge anything. */
    public Optional<Message> oneFactor() {
        Scenarios scenarios = fund.scenarios();
        boolean sellsLater = found != null
                && found.plan().trades().stream()
                        .anyMatch(trade ->
                                trade.offer().sale() != null && trade.offer().period() > 0);
        return scenarios == null || !sellsLater || !CoMovement.isOneFactor(scenarios, fund.bonds())
                ? Optional.empty()
                : Optional.of(Message.of(
                        "Do not rely on this plan. It sells bonds later, and in " + scenarios.name()
                                + " all prices move with one factor. It hedges with bonds that move together only there, so in a real market it will very likely fall short. Fit to scenarios with two factors or more (the generator's ",
                        Setting.VOLATILITY_2,
                        " or ",
                        Setting.MODEL,
                        "), or allow no later sales."));
    }
}
