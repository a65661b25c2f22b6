package org.cashmatch.core.api;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.cashmatch.core.job.Message;
import org.cashmatch.core.job.Setting;
import org.cashmatch.core.result.report.DecisionReport;
import org.cashmatch.core.result.report.FrontierReport;
import org.cashmatch.core.result.report.Grounds;
import org.cashmatch.core.result.report.Page;
import org.cashmatch.core.result.report.PlanReport;
import org.cashmatch.core.result.report.PlanView;
import org.cashmatch.core.table.Table;
import org.jspecify.annotations.Nullable;

/** A result as one HTML file that a trustee can read. It holds its charts, runs no script and fetches nothing. */
public final class Report {
    private static final String NO_PLAN = "No plan was found";

    private final Map<String, String> inputs = new LinkedHashMap<>();
    private final List<Message> warnings = new ArrayList<>();
    private final List<Message> notes = new ArrayList<>();
    private Function<Message, String> wording = Message::toString;

    /** Lists a file or a setting among what the result rests on. */
    public Report input(String label, String value) {
        inputs.put(label, value);
        return this;
    }

    /** Adds a warning that the result does not hold, such as one from opening a file. */
    public Report warning(String message) {
        return warning(Message.of(message));
    }

    /** The same for a warning as a value. */
    public Report warning(Message message) {
        warnings.add(message);
        return this;
    }

    /** Adds a note that the result does not hold. One of the kind {@link Message.Kind#ASSUMPTION} is listed as such. */
    public Report note(Message message) {
        notes.add(message);
        return this;
    }

    /** What the report calls a setting, such as {@code Setting::flag}. By default it gives both label and flag. */
    public Report settingNames(Function<Setting, String> names) {
        wording = message -> message.worded(names);
        return this;
    }

    /** What to buy today, what it costs and how it can fall short; or why there is no plan. */
    public String html(PlanResult result) {
        return html(result, null);
    }

    /** The same, with the plan's risk on fresh scenarios and under other models. */
    public String html(ValidatedPlanResult result) {
        return html(result.plan(), result.stress());
    }

    private String html(PlanResult result, @Nullable Table stress) {
        Grounds grounds = grounds(result.warningMessages(), result.noteMessages());
        if (!result.hasPlan()) {
            return Page.ofFailure(NO_PLAN, wording.apply(result.reasonMessage()), grounds);
        }
        PlanView plan = new PlanView(result.summary(), result.plan(), result.ledger());
        return PlanReport.html(plan, result.terms(), result.incomeChart(), result::lossChart, stress, grounds);
    }

    /** The frontier, its points and their purchases today; or why no point has a plan. */
    public String html(FrontierResult result) {
        Grounds grounds = grounds(result.warningMessages(), result.noteMessages());
        return result.hasPlan()
                ? FrontierReport.html(result.frontier(wording), result.plans(), result.chart(), grounds)
                : Page.ofFailure(NO_PLAN, wording.apply(result.reasonMessage()), grounds);
    }

    /** The decision of {@link ScenarioOptimizer} and its risk; or why there is none. */
    public String html(DecisionResult result) {
        Grounds grounds = grounds(result.warningMessages(), result.noteMessages());
        return result.hasDecision()
                ? new DecisionReport(result.summary(), result.decision()).html(result.lossChart(), grounds)
                : Page.ofFailure("No decision was found", wording.apply(result.reasonMessage()), grounds);
    }

    /** The report's own messages, and then those of a result. */
    private Grounds grounds(List<Message> ownWarnings, List<Message> ownNotes) {
        Predicate<Message> assumed = message -> message.kind() == Message.Kind.ASSUMPTION;
        return new Grounds(
                inputs,
                worded(warnings, ownWarnings, message -> true),
                worded(notes, ownNotes, assumed),
                worded(notes, ownNotes, assumed.negate()));
    }

    private List<String> worded(List<Message> first, List<Message> then, Predicate<Message> kept) {
        return Stream.concat(first.stream(), then.stream())
                .filter(kept)
                .map(wording)
                .distinct()
                .toList();
    }
}
