package org.cashmatch.core.api;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.cashmatch.core.api.FrontierSettings.Minimize;
import org.cashmatch.core.job.Monitor;
import org.cashmatch.core.job.Status;
import org.cashmatch.core.lp.Constraint;
import org.cashmatch.core.lp.Goal;
import org.cashmatch.core.lp.LossModel;
import org.cashmatch.core.lp.Lots;
import org.cashmatch.core.lp.RandomModel;
import org.cashmatch.core.lp.Variable;
import org.cashmatch.core.solver.Answer;
import org.cashmatch.core.solver.Audit;
import org.cashmatch.core.solver.Optimiser;
import org.cashmatch.core.table.ComputedTable;
import org.cashmatch.core.table.Table;
import org.junit.jupiter.api.Test;

/** A random problem, written as tables in units of any size, has the optimum that it has with every number near 1. */
class ScenarioOptimizerPropertiesTest {
    private static final double INFINITE = Double.POSITIVE_INFINITY;
    private static final int CASES = Integer.getInteger("optimizer.cases", 200);

    @Test
    void theScaleIsFoundFromTheTablesAlone() {
        List<String> faults = new ArrayList<>();
        int optimal = 0;
        for (int seed = 0; seed < CASES; seed++) {
            RandomModel plain = RandomModel.plain(seed, 8, 40);
            RandomModel rescaled = RandomModel.rescaled(seed, 8, 40);
            if (!fitsTables(plain.model) || plain.goal instanceof Goal.LeastCostWithinBpoe) {
                continue;
            }
            Answer expected = new Optimiser(plain.model, Monitor.SILENT).solve(plain.goal, INFINITE);
            DecisionResult result = run(rescaled.model, rescaled.goal);
            Status status = expected instanceof Answer.Found
                    ? Status.OPTIMAL
                    : expected instanceof Answer.Infeasible ? Status.INFEASIBLE : Status.UNBOUNDED;
            if (result.status() != status) {
                faults.add("seed " + seed + ": " + result.status() + " for " + status);
            } else if (expected instanceof Answer.Found found) {
                optimal++;
                double best = Audit.value(plain.model, plain.goal, found.decision());
                double value = value(result, plain.goal) / rescaled.objectiveUnit();
                if (Math.abs(value - best) > 2e-6 * Math.max(10, Math.abs(best))) {
                    faults.add("seed " + seed + ": " + value + " for " + best);
                }
            }
        }
        assertThat(String.join("\n", faults)).isEmpty();
        assertThat(optimal).isGreaterThan(CASES / 5);
    }

    private static boolean fitsTables(LossModel model) {
        return !model.accumulates()
                && model.lots().equals(Lots.ANY)
                && model.fixedCost() == 0
                && model.variables().stream().anyMatch(variable -> variable.cost() != 0);
    }

    private static double value(DecisionResult result, Goal goal) {
        return goal instanceof Goal.LeastCost
                ? result.cost()
                : goal instanceof Goal.LeastCvar ? result.cvar() : result.bpoe();
    }

    private static DecisionResult run(LossModel model, Goal goal) {
        ScenarioOptimizerSettings settings = new ScenarioOptimizerSettings();
        double budget = INFINITE;
        if (goal instanceof Goal.LeastCost least) {
            settings.minimize(Minimize.COST).alpha(least.alpha()).threshold(least.threshold());
        } else if (goal instanceof Goal.LeastCvar least) {
            settings.alpha(least.alpha());
            budget = least.budget();
        } else if (goal instanceof Goal.LeastBpoe least) {
            settings.minimize(Minimize.BPOE).threshold(least.threshold());
            budget = least.budget();
        }
        if (budget < INFINITE) {
            settings.budget(budget);
        }
        List<Variable> all = model.variables();
        Table variables = new ComputedTable("variables", all.size())
                .text("variable", j -> all.get(j).name())
                .number("lower", j -> all.get(j).lower())
                .number("upper", j -> all.get(j).upper())
                .number("cost", j -> all.get(j).cost());
        return ScenarioOptimizer.run(losses(model), variables, constraints(model), settings, Monitor.SILENT);
    }

    private static Table losses(LossModel model) {
        int count = model.scenarios();
        ComputedTable table = new ComputedTable(
                        "losses", count * model.periods().size())
                .number("scenario", row -> row % count)
                .number("probability", row -> model.probabilities()[row % count])
                .number(
                        "constant",
                        row -> model.periods().get(row / count).constant().in(row % count));
        for (Variable variable : model.variables()) {
            double[] one = oneOf(model, variable);
            table = table.number(
                    variable.name(),
                    row -> model.periods().get(row / count).exposures().stream()
                            .mapToDouble(each ->
                                    each.quantity().at(one) * each.coefficient().in(row % count))
                            .sum());
        }
        return table;
    }

    private static Table constraints(LossModel model) {
        List<Constraint> rows = model.constraints();
        ComputedTable table = new ComputedTable("constraints", rows.size())
                .text("constraint", i -> rows.get(i).name())
                .number("lower", i -> rows.get(i).lower())
                .number("upper", i -> rows.get(i).upper());
        for (Variable variable : model.variables()) {
            double[] one = oneOf(model, variable);
            table = table.number(variable.name(), i -> rows.get(i).terms().at(one));
        }
        return table;
    }

    private static double[] oneOf(LossModel model, Variable variable) {
        return IntStream.range(0, model.variables().size())
                .mapToDouble(j -> model.variables().get(j).equals(variable) ? 1 : 0)
                .toArray();
    }
}
