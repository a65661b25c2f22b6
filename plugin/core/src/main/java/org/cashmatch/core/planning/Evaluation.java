package org.cashmatch.core.planning;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cashmatch.core.fund.Fund;
import org.cashmatch.core.fund.Offer;
import org.cashmatch.core.fund.Orders;
import org.cashmatch.core.job.Message;
import org.cashmatch.core.job.Monitor;
import org.cashmatch.core.job.Setting;
import org.cashmatch.core.job.Status;
import org.cashmatch.core.lp.Lots;
import org.cashmatch.core.lp.Purchase;
import org.cashmatch.core.lp.ShareLimit;
import org.cashmatch.core.machine.Heap;
import org.cashmatch.core.result.Levels;
import org.cashmatch.core.result.Outcome;
import org.cashmatch.core.result.Plan;
import org.cashmatch.core.result.Risk;
import org.cashmatch.core.result.Summary;
import org.cashmatch.core.risk.Confidence;
import org.cashmatch.core.risk.Interval;
import org.cashmatch.core.table.Column;
import org.cashmatch.core.text.Figures;
import org.cashmatch.core.text.Words;

/** Measures a given plan on given scenarios. A limit that the plan breaks is warned of, and the plan still measured. */
public final class Evaluation {
    /** The optimisers' summary, then the confidence bounds. */
    public static final List<Column> COLUMNS = Summary.join(
            Summary.COLUMNS,
            Summary.numbers(
                    "",
                    Risk.MEASURES.stream()
                            .flatMap(measure -> Stream.of(measure + "_low", measure + "_high"))
                            .toList()));

    /** A limit counts as kept to within this share, since a plan may have been rounded on its way here. */
    private static final double SLACK = 1e-6;

    private Evaluation() {}

    public static Outcome run(Fund fund, Orders orders, Levels levels, Monitor monitor) {
        Heap.require((long) Planner.RESULT_BYTES_A_SCENARIO * fund.probabilities().length, "Evaluating the plan");
        long start = System.nanoTime();
        Map<Offer, Double> units = orders.unitsFor(fund, monitor);
        Plan plan = new Plan(
                fund,
                List.copyOf(units.keySet()),
                units.values().stream().mapToDouble(Double::doubleValue).toArray(),
                monitor);
        if (plan.units().length == 0) {
            monitor.warn("The plan buys nothing.");
        }
        breaches(plan).forEach(breach -> monitor.warn(Message.of("The plan breaks the mandate: ", breach, ".")));
        monitor.progress("Measuring the risk", 0);
        Risk risk = new Risk(plan, levels, monitor);
        Summary summary = Summary.of(COLUMNS, Status.EVALUATED, fund)
                .put(levels)
                .put(plan, risk)
                .putMeasures("", risk);
        Confidence confidence = new Confidence(risk.distribution(), monitor);
        List<Interval> intervals = risk.intervals(confidence);
        for (int i = 0; i < intervals.size(); i++) {
            summary.put(Risk.MEASURES.get(i) + "_low", intervals.get(i).low());
            summary.put(Risk.MEASURES.get(i) + "_high", intervals.get(i).high());
        }
        summary.put("seconds", (System.nanoTime() - start) / 1e9);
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
        risk.tie().ifPresent(monitor::note);
        double[] noShadowPrices = new double[fund.grid().periods()];
        Arrays.fill(noShadowPrices, Double.NaN);
        return new Outcome(
                Status.EVALUATED, Message.NONE, summary, Outcome.Details.of(plan, risk, noShadowPrices, monitor));
    }

    private static List<Message> breaches(Plan plan) {
        List<Message> breaches = new ArrayList<>();
        List<Purchase> purchases = plan.problem().purchases();
        double[] units = plan.units();
        Lots lots = plan.problem().lots();
        name(plan, i -> units[i] > purchases.get(i).cap() * (1 + SLACK), Message.of("more than max_units"), breaches);
        name(
                plan,
                i -> units[i] < lots.minUnits() * (1 - SLACK),
                Message.of("fewer than ", Setting.MIN_UNITS),
                breaches);
        name(
                plan,
                i -> lots.wholeUnits() && Math.abs(units[i] - Math.rint(units[i])) > SLACK,
                Message.of("fractions, against ", Setting.WHOLE_UNITS, ","),
                breaches);
        long count = bondsToday(plan).count();
        if (count > lots.maxBonds()) {
            breaches.add(
                    Message.of("it buys " + count + " bonds today, and ", Setting.MAX_BONDS, " is " + lots.maxBonds()));
        }
        for (ShareLimit limit : plan.problem().shareLimits()) {
            double share = IntStream.of(limit.purchases())
                            .mapToDouble(i -> plan.outlays()[i])
                            .sum()
                    / plan.cost();
            if (share > limit.share() + SLACK) {
                breaches.add(Message.of(
                        limit.name() + " takes " + Figures.percent(share) + " of the cost, and ",
                        Setting.MAX_SHARE,
                        " allows " + Figures.percent(limit.share())));
            }
        }
        return breaches;
    }

    private static void name(Plan plan, IntPredicate breaks, Message amount, List<Message> breaches) {
        List<String> names = bondsToday(plan)
                .filter(breaks)
                .mapToObj(i -> plan.offers().get(i).purchase().name())
                .toList();
        if (!names.isEmpty()) {
            breaches.add(Message.of("it buys ", amount, " of " + Words.list(names)));
        }
    }

    private static IntStream bondsToday(Plan plan) {
        List<Purchase> purchases = plan.problem().purchases();
        return IntStream.range(0, purchases.size())
                .filter(i -> purchases.get(i).period() == 0 && purchases.get(i).isBond());
    }
}
