package org.cashmatch.core.planning;

import java.util.List;
import org.cashmatch.core.fund.Fund;
import org.cashmatch.core.fund.orders.GivenPlan;
import org.cashmatch.core.fund.orders.Orders;
import org.cashmatch.core.job.Message;
import org.cashmatch.core.job.Monitor;
import org.cashmatch.core.job.Setting;
import org.cashmatch.core.job.Status;
import org.cashmatch.core.machine.Heap;
import org.cashmatch.core.result.Levels;
import org.cashmatch.core.result.Outcome;
import org.cashmatch.core.result.Plan;
import org.cashmatch.core.result.Risk;
import org.cashmatch.core.result.Summary;
import org.cashmatch.core.risk.Confidence;
import org.cashmatch.core.solver.Answer;
import org.cashmatch.core.table.Column;
import org.cashmatch.core.text.Figures;

/** Measures a given plan on given scenarios. A limit that the plan breaks is warned of, and the plan still measured. */
public final class Evaluation {
    /** The optimisers' summary, with the confidence bounds. */
    public static final List<Column> COLUMNS = Summary.layout(Summary.numbers("", Risk.BOUNDS));

    private Evaluation() {}

    public static Outcome run(Fund fund, Orders orders, Levels levels, Monitor monitor) {
        Heap.require((long) Planner.RESULT_BYTES_A_SCENARIO * fund.probabilities().length, "Evaluating the plan");
        long start = System.nanoTime();
        Plan plan = new Plan(fund, GivenPlan.trades(orders, fund, monitor), monitor);
        if (plan.trades().isEmpty()) {
            monitor.warn("The plan buys nothing.");
        }
        Breaches.of(plan).forEach(breach -> monitor.warn(Message.of("The plan breaks the mandate: ", breach, ".")));
        monitor.progress("Measuring the risk", 0);
        Risk risk = new Risk(plan, levels, monitor);
        Summary summary = measure(plan, risk, monitor);
        summary.put("seconds", (System.nanoTime() - start) / 1e9);
        risk.tie().ifPresent(monitor::note);
        double[] noShadowPrices = Answer.Found.noShadowPrices(fund.grid().periods());
        return new Outcome(
                Status.EVALUATED, Message.NONE, summary, Outcome.Details.of(plan, risk, noShadowPrices, monitor));
    }

    /** The summary with its confidence bounds. It warns where they cannot be trusted. One path is no sample, and has none. */
    public static Summary measure(Plan plan, Risk risk, Monitor monitor) {
        Levels levels = risk.levels();
        Summary summary = Summary.of(COLUMNS, Status.EVALUATED, plan.fund())
                .put(levels)
                .put(plan, risk)
                .putMeasures("", risk);
        if (risk.probabilities().length == 1) {
            return summary;
        }
        Confidence confidence = new Confidence(risk.distribution(), monitor);
        summary.putBounds(risk, confidence);
        double inTail = confidence.scenariosInTail(levels.alpha());
        if (Math.round(inTail) < Confidence.FEWEST_IN_TAIL) {
            monitor.warn(Message.of(
                    "The tail beyond alpha holds only " + Figures.rounded(inTail, 2)
                            + " scenarios, so the intervals"
                            + " of VaR and CVaR are too narrow. Use enough scenarios to put "
                            + Confidence.FEWEST_IN_TAIL
                            + " there, or a lower ",
                    Setting.ALPHA,
                    "."));
        } else if (confidence.carriers(levels.alpha()) < Confidence.FEWEST_CARRIERS) {
            monitor.warn("One or two scenarios carry most of the tail's variance, so larger losses than any seen may be"
                    + " missing, and the intervals of CVaR and bPOE may be too low. Use more scenarios.");
        }
        return summary;
    }
}
