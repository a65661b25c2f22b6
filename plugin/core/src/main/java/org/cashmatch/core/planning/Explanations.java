package org.cashmatch.core.planning;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.cashmatch.core.fund.Assembly;
import org.cashmatch.core.fund.Fund;
import org.cashmatch.core.job.Message;
import org.cashmatch.core.job.Setting;
import org.cashmatch.core.lp.Goal;
import org.cashmatch.core.lp.LossModel;
import org.cashmatch.core.lp.Lots;
import org.cashmatch.core.solver.Answer;
import org.cashmatch.core.solver.Conflict;
import org.cashmatch.core.solver.Conflict.Liftable;
import org.cashmatch.core.solver.Optimiser;
import org.cashmatch.core.solver.Remark;
import org.cashmatch.core.text.Figures;

/** Words the solver's answers for a fund. */
final class Explanations {
    private static final int MOST_NAMES = 5;
    private static final int MOST_LIMITS = 3;

    private Explanations() {}

    static Message of(Remark remark) {
        String unproven = " before this plan was proven optimal. The gap says how much better a plan can be at most.";
        return Message.of(
                switch (remark) {
                    case AIMS_BELOW_THRESHOLD ->
                        "Losses that equal the threshold count toward bPOE, so the plan aims just below it.";
                    case BPOE_IS_ONE ->
                        "No plan within this budget has a bPOE below 1: the expected loss reaches the threshold."
                                + " This is the plan of least expected loss. A larger budget or threshold is needed.";
                    case BPOE_IS_ZERO ->
                        "The budget is enough for a bPOE of 0 in these scenarios. This is the cheapest plan that"
                                + " keeps every loss below the threshold.";
                    case CHOICE_IS_UNPROVEN -> "That choice is not proven best.";
                    case OUT_OF_TIME -> "The time limit passed" + unproven;
                    case OUT_OF_PRECISION -> "The search reached the limits of its precision or memory" + unproven;
                });
    }

    /** Why the search ended with no plan. A fund's problem is never unbounded but by rounding. */
    static Message ofStop(Answer answer, Lots lots) {
        List<Setting> set = new ArrayList<>();
        if (lots.mostUsed() < Lots.ANY.mostUsed()) {
            set.add(Setting.MAX_BONDS);
        }
        if (lots.minUnits() > 0) {
            set.add(Setting.MIN_UNITS);
        }
        if (lots.wholeUnits()) {
            set.add(Setting.WHOLE_UNITS);
        }
        if (!set.isEmpty() && answer instanceof Answer.Stopped stopped && stopped.late()) {
            return Message.of(
                    "The time limit passed before any plan was found within ",
                    Message.join(" and ", set),
                    ". There may be none. Loosen that, or if a plan is sure to exist, raise ",
                    Setting.TIME_LIMIT,
                    ".");
        }
        return Message.of(
                answer instanceof Answer.Stopped stopped && stopped.late()
                        ? "The time limit passed before any plan was found. Allow more time."
                        : "The solver found no plan, and no proof that there is none, within the limits of its"
                                + " precision. Check the inputs for amounts or prices of very different sizes.");
    }

    /** Names the first date that cannot be covered, and the limits in the way. */
    static Message ofNoPlan(
            Optimiser optimiser, Answer.Infeasible answer, Assembly assembly, LossModel model, Fund fund) {
        if (!(answer.goal() instanceof Goal.LeastCost goal)) {
            return Message.of(
                    assembly.leastCost() < fund.setAside()
                            ? "The budget is below " + Figures.brief(assembly.leastCost())
                                    + ", the cost of buying nothing and selling every holding that can be sold today. Raise the budget."
                            : assembly.leastCost() > 0
                                    ? "The budget is less than the cash that must be set aside today, for liabilities that fall before the first date of the grid. Raise the budget."
                                    : "The budget is below 0, and no holding can be sold today. Raise the budget, or give held_units with a price.");
        }
        Optional<Message> nothingFits = fund.whyNothingFits();
        if (nothingFits.isPresent() && model.lots().restrict()) {
            return Message.of(
                    "No plan exists, as nothing can be bought today: ",
                    nothingFits.get(),
                    ". Loosen a limit, or let the plan hold cash with ",
                    Setting.CARRY_PERCENT,
                    ".");
        }
        Conflict<Message> conflict = optimiser.explain(answer, limits(assembly, model));
        String date =
                (conflict.isExact() ? "" : "the dates up to ") + fund.grid().label(Math.max(1, conflict.period()));
        if (!conflict.limits().isEmpty()) {
            return Message.of(
                    "No plan covers " + date + " within ",
                    list(conflict.limits()),
                    conflict.limits().size() == 1 ? ". Loosen that limit." : ". Loosen one of those limits.");
        }
        return Message.of(
                "No plan covers " + date + ": nothing that can be bought pays enough on that date",
                goal.threshold() < 0
                        ? " to keep the shortfall below zero, as the threshold or the bPOE limit asks"
                        : "",
                ". Add a bond that pays then, or let cash be kept from earlier dates with ",
                Setting.CARRY_PERCENT,
                ".");
    }

    private static Message list(List<Message> names) {
        int more = names.size() - MOST_LIMITS;
        return more > 1
                ? Message.of(
                        Message.join(", ", names.subList(0, MOST_LIMITS)),
                        " and " + more + " more limits, taken together")
                : Message.join(", together with ", names);
    }

    private static List<Liftable<Message>> limits(Assembly assembly, LossModel model) {
        List<Liftable<Message>> limits = new ArrayList<>();
        limits.add(new Liftable<>(
                Message.of(Setting.WHOLE_UNITS),
                m -> m.withLots(new Lots(m.lots().mostUsed(), m.lots().minUnits(), false))));
        limits.add(new Liftable<>(
                Message.of("the smallest purchase of ", Setting.MIN_UNITS),
                m -> m.withLots(new Lots(m.lots().mostUsed(), 0, m.lots().wholeUnits()))));
        limits.add(new Liftable<>(
                Message.of("the limit of " + model.lots().mostUsed() + " on ", Setting.MAX_BONDS),
                m -> m.withLots(new Lots(
                        Lots.ANY.mostUsed(), m.lots().minUnits(), m.lots().wholeUnits()))));
        assembly.shares()
                .forEach((group, row) -> limits.add(new Liftable<>(
                        Message.of("the share of " + group.name() + " under ", Setting.MAX_SHARE),
                        m -> m.without(row))));
        List<Integer> capped = IntStream.range(0, model.variables().size())
                .filter(j -> assembly.offer(j).buysBondToday()
                        && Double.isFinite(model.variables().get(j).upper()))
                .boxed()
                .toList();
        // Each test is a solve, so many caps are lifted in a few batches.
        int batch = (capped.size() + 4 * MOST_NAMES - 1) / (4 * MOST_NAMES);
        for (int first = 0; first < capped.size(); first += batch) {
            limits.add(caps(assembly, capped.subList(first, Math.min(capped.size(), first + batch))));
        }
        return limits;
    }

    private static Liftable<Message> caps(Assembly assembly, List<Integer> capped) {
        String names = capped.stream()
                .limit(MOST_NAMES)
                .map(j -> assembly.offer(j).name())
                .collect(Collectors.joining(", "));
        String more = capped.size() > MOST_NAMES ? " and " + (capped.size() - MOST_NAMES) + " more" : "";
        return new Liftable<>(Message.of("the max_units of " + names + more), limited -> {
            LossModel lifted = limited;
            for (int j : capped) {
                lifted = lifted.withBounds(j, 0, Double.POSITIVE_INFINITY);
            }
            return lifted;
        });
    }
}
