package org.cashmatch.core.decision;

import java.util.ArrayList;
import java.util.List;
import org.cashmatch.core.job.Message;
import org.cashmatch.core.job.Setting;
import org.cashmatch.core.lp.Amount;
import org.cashmatch.core.lp.Constraint;
import org.cashmatch.core.lp.Goal;
import org.cashmatch.core.lp.LossModel;
import org.cashmatch.core.lp.Losses;
import org.cashmatch.core.lp.Period;
import org.cashmatch.core.lp.Variable;
import org.cashmatch.core.machine.Deadline;
import org.cashmatch.core.risk.LossDistribution;
import org.cashmatch.core.solver.Answer;
import org.cashmatch.core.solver.Conflict;
import org.cashmatch.core.solver.Conflict.Liftable;
import org.cashmatch.core.solver.Optimiser;
import org.cashmatch.core.text.Figures;
import org.cashmatch.core.text.Words;

/** Says, in the user's own names, why a problem has no best decision, and what would give it one. */
record Causes(LossModel model, List<Message> constraintNames, Deadline deadline) {
    private static final double INFINITE = Double.POSITIVE_INFINITY;
    private static final int DIGITS = 7;

    Message unbounded(Goal goal, Answer.Unbounded answer) {
        String figure = goal instanceof Goal.LeastBpoe
                ? "bPOE falls toward " + Figures.rounded(answer.limit(), 4) + ", and never reaches it,"
                : (goal instanceof Goal.LeastCvar ? "CVaR" : "cost") + " falls without end";
        return Message.of(
                "The problem is unbounded: the " + figure + " as "
                        + Words.quote(model.variables().get(answer.variable()).name())
                        + " grows in size, perhaps along with other variables. Give it bounds, add a constraint, or set ",
                Setting.SUM,
                ".");
    }

    /**
     * Where the budget or the limit on risk is to blame, the figure that could be had helps more than a list of all the
     * bounds that keep it there.
     */
    Message infeasible(Answer.Infeasible answer) {
        List<Period> none = List.of(new Period(Amount.of(0), List.of()));
        LossModel lossless = new LossModel(
                new double[] {1},
                model.variables(),
                none,
                List.of(),
                model.constraints(),
                model.lots(),
                0,
                model.scale());
        Optimiser limitsAlone = new Optimiser(lossless, deadline.monitor());
        Answer cheapest = limitsAlone.solve(new Goal.LeastCost(0, 0), deadline.secondsLeft());
        if (cheapest instanceof Answer.Infeasible conflicting) {
            return conflict(limitsAlone.explain(conflicting, liftable()));
        } else if (answer.goal() instanceof Goal.LeastCost limit) {
            return riskTooLow(limit);
        }
        return Message.of(
                "No decision keeps the bounds and constraints within ",
                Setting.BUDGET,
                cheapest instanceof Answer.Found found && found.proven()
                        ? ": the least cost that they allow is " + Figures.rounded(model.cost(found.decision()), DIGITS)
                                + "."
                        : ".",
                " Raise it, or loosen them.");
    }

    private Message riskTooLow(Goal.LeastCost limit) {
        double alpha = Math.min(limit.alpha(), Math.nextDown(1.0));
        Answer safest = new Optimiser(model, deadline.monitor())
                .solve(new Goal.LeastCvar(alpha, INFINITE), deadline.secondsLeft());
        String least = "";
        if (safest instanceof Answer.Found found && found.proven()) {
            double[] losses =
                    Losses.of(model, found.decision(), deadline.monitor()).values();
            double cvar = LossDistribution.of(losses, model.probabilities(), deadline.monitor())
                    .cvar(alpha);
            String measure = limit.alpha() < 1 ? "CVaR at alpha " + Figures.rounded(alpha, 12) : "largest loss";
            least = ": the least " + measure + " that the bounds and constraints allow is "
                    + Figures.rounded(cvar, DIGITS);
        }
        return Message.of(
                "No decision keeps the limit on risk" + least + ". Raise ",
                Setting.THRESHOLD,
                " above that, allow more risk, or loosen the bounds and constraints.");
    }

    /** A constraint by its position, or one of a variable's bounds. */
    private record Culprit(Side side, int position) {}

    private enum Side {
        CONSTRAINT,
        LOWER,
        UPPER
    }

    private List<Liftable<Culprit>> liftable() {
        List<Liftable<Culprit>> limits = new ArrayList<>();
        for (int i = 0; i < model.constraints().size(); i++) {
            Constraint constraint = model.constraints().get(i);
            limits.add(new Liftable<>(new Culprit(Side.CONSTRAINT, i), variant -> variant.without(constraint)));
        }
        for (int position = 0; position < model.variables().size(); position++) {
            int j = position;
            Variable variable = model.variables().get(j);
            if (Double.isFinite(variable.upper())) {
                limits.add(new Liftable<>(
                        new Culprit(Side.UPPER, j),
                        variant ->
                                variant.withBounds(j, variant.variables().get(j).lower(), INFINITE)));
            }
            if (Double.isFinite(variable.lower())) {
                limits.add(new Liftable<>(
                        new Culprit(Side.LOWER, j),
                        variant -> variant.withBounds(
                                j, -INFINITE, variant.variables().get(j).upper())));
            }
        }
        return limits;
    }

    private Message conflict(Conflict<Culprit> conflict) {
        List<Message> parts = new ArrayList<>();
        positions(conflict, Side.CONSTRAINT).forEach(i -> parts.add(constraintNames.get(i)));
        for (Side side : List.of(Side.LOWER, Side.UPPER)) {
            List<String> names = positions(conflict, side).stream()
                    .map(j -> model.variables().get(j).name())
                    .toList();
            if (!names.isEmpty()) {
                parts.add(Message.of("the " + (side == Side.LOWER ? "lower" : "upper")
                        + (names.size() == 1 ? " bound of " : " bounds of ") + Words.list(names)));
            }
        }
        boolean alone = conflict.limits().size() == 1;
        return Message.of(
                alone ? "No decision can keep " : "No decision keeps all of these at once: ",
                Message.join("; ", parts),
                alone ? ". Change or remove it." : ". Loosen one of them.",
                conflict.isExact() ? "" : " Time ran out, so some of them may play no part.");
    }

    private static List<Integer> positions(Conflict<Culprit> conflict, Side side) {
        return conflict.limits().stream()
                .filter(culprit -> culprit.side() == side)
                .map(Culprit::position)
                .toList();
    }
}
