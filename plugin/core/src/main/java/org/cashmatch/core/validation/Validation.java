package org.cashmatch.core.validation;

import java.util.List;
import java.util.stream.Stream;
import org.cashmatch.core.fund.Fund;
import org.cashmatch.core.job.Message;
import org.cashmatch.core.job.Monitor;
import org.cashmatch.core.job.Setting;
import org.cashmatch.core.job.Status;
import org.cashmatch.core.lp.Goal;
import org.cashmatch.core.lp.LossModel;
import org.cashmatch.core.machine.Relay;
import org.cashmatch.core.market.RateModel;
import org.cashmatch.core.market.Simulation;
import org.cashmatch.core.planning.Aim;
import org.cashmatch.core.planning.Attempt;
import org.cashmatch.core.planning.Evaluation;
import org.cashmatch.core.result.Outcome;
import org.cashmatch.core.result.Plan;
import org.cashmatch.core.result.Risk;
import org.cashmatch.core.result.Summary;
import org.cashmatch.core.table.Column;
import org.cashmatch.core.table.Table;

/**
 * Fits a plan with a {@link Promise}, tests it on fresh scenarios of the same model, and then tries it under others. The
 * fresh scenarios are those of the next seed. The other models share their random numbers, so that the results differ by
 * the model and not by the draw.
 */
public final class Validation {
    /** The figures of an evaluation that differ on fresh scenarios. */
    private static final List<String> RETESTED = Stream.of(
                    Risk.MEASURES, List.of("mean_loss", "worst_loss", "total_shortfall_if_any"), Risk.BOUNDS)
            .flatMap(List::stream)
            .toList();

    public static final List<Column> COLUMNS = Summary.join(
            Promise.COLUMNS, Summary.numbers("fresh_", RETESTED), Summary.numbers("", List.of("step", "horizon")));

    public static final List<Column> STRESS_COLUMNS = Summary.join(
            List.of(Column.text("model")),
            Summary.numbers("", Risk.MEASURES),
            Summary.numbers("", List.of("cost", "extra_cost")),
            List.of(Column.text("status")));

    /** Of a time limit, what the other models may take together. */
    private static final double SHARE_FOR_STRESS = 0.4;

    private final Draws draws;
    private final RateModel model;
    private final Request request;
    private final Monitor monitor;

    /** Passes on no message, since further sets of scenarios would only repeat those of the first. */
    private final Monitor quiet;

    /**
     * What is asked for.
     *
     * @param count the scenarios of each set
     * @param seconds of solving in all; may be infinite
     */
    public record Request(Aim aim, double confidence, int count, long seed, double seconds, boolean stress) {}

    /**
     * What a validation gives.
     *
     * @param outcome with the ledger and the losses of the fresh scenarios
     * @param solved the problem whose optimum the plan is, with its {@code goal}
     */
    public record Findings(Outcome outcome, LossModel solved, Goal goal) {}

    public Validation(Draws draws, RateModel model, Request request, Monitor monitor) {
        this.draws = draws;
        this.model = model;
        this.request = request;
        this.monitor = monitor;
        quiet = Relay.quiet(monitor);
    }

    public Findings fitAndTest() {
        Simulation simulation = draws.simulation(model, monitor);
        Promise promise = new Promise(
                draws.fund(simulation, request.count(), request.seed(), monitor),
                request.aim(),
                request.confidence(),
                monitor);
        Attempt fitted = promise.search(request.seconds() * (request.stress() ? 1 - SHARE_FOR_STRESS : 1));
        Summary summary = promise.describe(fitted, COLUMNS)
                .put("step", draws.grid().step())
                .put("horizon", draws.grid().horizon());
        Attempt.Measured found = fitted.found();
        Outcome.Details details = null;
        if (found != null) {
            Plan plan = found.plan().in(draws.fund(simulation, request.count(), request.seed() + 1, quiet), monitor);
            Risk risk = new Risk(plan, request.aim().levels(), monitor);
            Summary fresh = Evaluation.measure(plan, risk, monitor);
            RETESTED.forEach(key -> summary.put("fresh_" + key, fresh.number(key)));
            warnIfBroken(fresh, risk);
            details = Outcome.Details.of(plan, risk, found.answer().shadowPrices(), monitor);
        }
        return new Findings(
                new Outcome(fitted.status(), fitted.reason(), summary, details), promise.model(), promise.goal());
    }

    /** A row for each other model; none where there is no plan, or they were not asked for. */
    public Table stress(Outcome outcome) {
        Outcome.Details details = outcome.details();
        List<Summary> rows = details == null || !request.stress()
                ? List.of()
                : Stream.of(StressModel.values())
                        .map(other -> stress(details.plan(), other))
                        .toList();
        return Summary.table("stress", STRESS_COLUMNS, rows);
    }

    private void warnIfBroken(Summary fresh, Risk risk) {
        if (fresh.number("cvar") > risk.levels().threshold() + risk.tolerance()) {
            boolean beyondDoubt = fresh.number("cvar_low") > risk.levels().threshold();
            monitor.warn(Message.of(
                    "On the fresh scenarios the plan misses its limit, by " + (beyondDoubt ? "more" : "no more")
                            + " than chance explains. For a safer plan, raise ",
                    Setting.CONFIDENCE,
                    "."));
        }
    }

    /** The plan's risk under another model, and where it does not keep its promise there, the cost of one that does. */
    private Summary stress(Plan plan, StressModel other) {
        Fund fund = draws.fund(
                draws.simulation(other.change.apply(model), quiet), request.count(), request.seed() + 1, quiet);
        Plan tried = plan.in(fund, quiet);
        Risk risk = new Risk(tried, request.aim().levels(), quiet);
        Status status = Status.EVALUATED;
        double cost = plan.cost();
        if (!Verdict.of(tried, risk.distribution(), request.aim(), request.confidence(), quiet)
                .passes()) {
            Attempt refitted = new Promise(fund, request.aim(), request.confidence(), quiet)
                    .search(request.seconds() * SHARE_FOR_STRESS / StressModel.values().length);
            Attempt.Measured found = refitted.found();
            status = refitted.status();
            cost = found == null ? Double.NaN : found.plan().cost();
        }
        return new Summary(STRESS_COLUMNS)
                .put("model", other.label)
                .putMeasures("", risk)
                .put("cost", cost)
                .put("extra_cost", cost - plan.cost())
                .put("status", status.key());
    }
}
