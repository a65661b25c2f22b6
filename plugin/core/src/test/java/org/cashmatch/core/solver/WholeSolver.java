package org.cashmatch.core.solver;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.cashmatch.core.lp.Goal;
import org.cashmatch.core.lp.LinearProgram;
import org.cashmatch.core.lp.Lots;
import org.cashmatch.core.lp.Problem;
import org.ojalgo.optimisation.Expression;
import org.ojalgo.optimisation.ExpressionsBasedModel;
import org.ojalgo.optimisation.Optimisation;
import org.ojalgo.optimisation.Variable;

/**
 * Solves the whole LP with ojAlgo, which is quick only while that is small. Its status is not trusted: the simplex takes
 * the plan as its start, and proves it or mends it.
 */
final class WholeSolver {
    private static final int MOST_SHORTFALLS = 60;
    private static final int MOST_PURCHASES = 60;
    private static final int MOST_ITERATIONS = 20_000;

    static {
        // Without this, ojAlgo greets unknown hardware on standard output.
        System.getProperties().putIfAbsent("shut.up.ojAlgo", "true");
    }

    private WholeSolver() {}

    static Optional<double[]> solveIfSmall(Problem problem, Goal goal) {
        boolean small = (long) problem.scenarios() * problem.periods() <= MOST_SHORTFALLS
                && problem.purchases().size() <= MOST_PURCHASES;
        return small ? solve(problem.withLots(Lots.ANY), goal) : Optional.empty();
    }

    /** The optimal plan, where ojAlgo finds one. */
    static Optional<double[]> solve(Problem problem, Goal goal) {
        // ojAlgo calls some problems infeasible when their amounts are near 1e9. Whole units cannot be scaled.
        double unit = problem.lots().wholeUnits() ? 1 : problem.largestLiability() / 100;
        LinearProgram program = new LinearProgram(problem, goal, unit);
        ExpressionsBasedModel model = new ExpressionsBasedModel();
        model.options.iterations_abort = MOST_ITERATIONS;
        List<Expression> rows = new ArrayList<>();
        for (int row = 0; row < program.rows(); row++) {
            Expression expression = model.addExpression(program.rowName(row)).upper(program.rightSide(row));
            rows.add(program.isEquation(row) ? expression.lower(program.rightSide(row)) : expression);
        }
        program.forEachColumn(column -> {
            Variable variable = model.addVariable(column.name()).weight(column.cost());
            variable.setInteger(column.whole());
            if (Double.isFinite(column.lower())) {
                variable.lower(column.lower());
            }
            if (Double.isFinite(column.upper())) {
                variable.upper(column.upper());
            }
            column.entries().accept((row, value) -> rows.get(row).add(variable, value));
        });
        Optimisation.Result result = model.minimise();
        if (!result.getState().isOptimal()) {
            return Optional.empty();
        }
        return Optional.of(program.plan(result.toRawCopy1D()))
                .filter(units -> Arrays.stream(units).allMatch(Double::isFinite));
    }
}
