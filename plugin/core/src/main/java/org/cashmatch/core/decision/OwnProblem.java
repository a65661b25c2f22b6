package org.cashmatch.core.decision;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.cashmatch.core.input.loss.LossTable;
import org.cashmatch.core.input.loss.Restrictions;
import org.cashmatch.core.input.loss.Restrictions.Rule;
import org.cashmatch.core.job.Message;
import org.cashmatch.core.job.Setting;
import org.cashmatch.core.lp.Amount;
import org.cashmatch.core.lp.Constraint;
import org.cashmatch.core.lp.Exposure;
import org.cashmatch.core.lp.LossModel;
import org.cashmatch.core.lp.Lots;
import org.cashmatch.core.lp.Period;
import org.cashmatch.core.lp.Terms;
import org.cashmatch.core.lp.Variable;
import org.cashmatch.core.machine.ByScenario;
import org.cashmatch.core.text.Words;

/** Assembles the user's tables. A scenario's rows are the periods, and each column of losses is an exposure. */
public final class OwnProblem {
    private final LossTable losses;
    private final List<Variable> variables;
    private final List<Period> periods;
    private final List<Constraint> constraints = new ArrayList<>();
    private final List<Message> constraintNames = new ArrayList<>();

    /** @param sum what the variables of the table of losses add up to */
    public OwnProblem(LossTable losses, Restrictions restrictions, OptionalDouble sum) {
        this.losses = losses;
        variables = restrictions.variables().stream()
                .map(each -> new Variable(
                        each.name(),
                        each.cost(),
                        each.span().lower(),
                        each.span().upper(),
                        false))
                .toList();
        periods = losses.layers().stream().map(OwnProblem::period).toList();
        for (Rule rule : restrictions.constraints()) {
            constraints.add(new Constraint(
                    rule.name(),
                    Terms.of(rule.coefficients()),
                    rule.span().lower(),
                    rule.span().upper()));
            constraintNames.add(Message.of("constraint " + Words.quote(rule.name()) + " (", rule.place(), ")"));
        }
        sum.ifPresent(total -> {
            double[] ones = new double[losses.variables().size()];
            Arrays.fill(ones, 1);
            constraints.add(new Constraint(
                    "sum", new Terms(IntStream.range(0, ones.length).toArray(), ones), total, total));
            constraintNames.add(Message.of(Setting.SUM, " of " + Words.number(total)));
        });
    }

    private static Period period(LossTable.Layer layer) {
        List<Exposure> exposures = new ArrayList<>();
        for (int j = 0; j < layer.losses().size(); j++) {
            Amount loss = amount(layer.losses().get(j));
            if (!loss.equals(Amount.of(0))) {
                exposures.add(new Exposure(Terms.of(j, 1), loss));
            }
        }
        return new Period(amount(layer.constant()), exposures);
    }

    /** The solver has less to do with an amount that is the same in every scenario. */
    private static Amount amount(ByScenario values) {
        double first = values.get(0);
        return IntStream.range(1, values.size()).allMatch(k -> values.get(k) == first)
                ? Amount.of(first + 0.0)
                : Amount.of(values);
    }

    LossModel model(double scale) {
        return new LossModel(losses.probabilities(), variables, periods, List.of(), constraints, Lots.ANY, 0, scale);
    }

    LossTable losses() {
        return losses;
    }

    /** What messages call each of the model's constraints. */
    List<Message> constraintNames() {
        return constraintNames;
    }

    boolean hasCosts() {
        return variables.stream().anyMatch(variable -> variable.cost() != 0);
    }
}
