package org.cashmatch.core.lp.program;

import static org.cashmatch.core.lp.program.LinearProgram.Relation.AT_MOST_ZERO;
import static org.cashmatch.core.lp.program.LinearProgram.Relation.ZERO;

import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.cashmatch.core.lp.Goal;
import org.cashmatch.core.lp.LossModel;
import org.cashmatch.core.lp.program.LinearProgram.Unknown;

/**
 * Problems (4) to (8), (13) and (14) of Shang, Kuzmenko and Uryasev (2016), each as one linear program. Below, {@code x}
 * is the decision, {@code c.x} its cost, {@code L} its loss, {@code L[k,t]} that of scenario {@code k} in period {@code
 * t}, {@code z} the threshold and {@code d} the budget. In every problem {@code x} keeps the model's bounds, constraints
 * and lots, which {@link DecisionColumns} adds.
 */
public final class Formulation {
    private static final double INFINITE = Double.POSITIVE_INFINITY;

    private final LossModel model;
    private final ProgramUnits units;
    private final LinearProgram program = new LinearProgram();
    private final DecisionColumns x;

    /** For a goal's optimum, wherever that lies. */
    public Formulation(LossModel model, Goal goal) {
        this(model, goal, INFINITE);
    }

    /**
     * Least bPOE with lots is no linear program, and is not to be asked for.
     *
     * @param knownCost the cost of some decision that keeps the goal's limits, or infinity. It narrows the search for
     *     lots of least cost
     */
    public Formulation(LossModel model, Goal goal, double knownCost) {
        this.model = model;
        units = ProgramUnits.of(model);
        if (goal instanceof Goal.LeastBpoe least) {
            x = DecisionColumns.timesLambda(program, model, units);
            leastBpoe(least.threshold(), least.budget());
        } else if (goal instanceof Goal.LeastCvar least) {
            x = DecisionColumns.of(program, model, units, least.budget());
            leastCvar(least.alpha(), least.budget());
        } else if (goal instanceof Goal.LeastCost least) {
            x = DecisionColumns.of(program, model, units, knownCost);
            leastCost(least.alpha(), least.threshold());
        } else {
            Goal.LeastCostWithinBpoe least = (Goal.LeastCostWithinBpoe) goal;
            x = DecisionColumns.of(program, model, units, knownCost);
            leastCost(1 - least.maxBpoe(), least.threshold());
        }
    }

    /**
     * Least cost within a limit on risk.
     *
     * <pre>
     * (4)  min c.x   subject to  L[t] &lt;= 0 for all t
     * (5)  min c.x   subject to  CVaR_alpha(L) &lt;= z
     * (6)  min c.x   subject to  bPOE_z(L) &lt;= 1 - alpha
     * </pre>
     *
     * (4) is (5) with one scenario and {@code z = 0}. (6) has the rows of (5); they differ only where losses tie at z.
     */
    private void leastCost(double alpha, double z) {
        program.addRow("cvar", cvar(alpha).minus(x.amount(z)), AT_MOST_ZERO);
        program.minimise(x.cost());
    }

    /**
     * Least CVaR within a budget.
     *
     * <pre>
     * (7)  min CVaR_alpha(L)   subject to  c.x &lt;= d
     * </pre>
     */
    private void leastCvar(double alpha, double d) {
        keepBudget(d);
        program.minimise(cvar(alpha));
    }

    /**
     * Least bPOE within a budget.
     *
     * <pre>
     * (8)   min bPOE_z(L)                   subject to  c.x &lt;= d
     * (13)  min E[lambda (L - z) + 1]+      subject to  c.y &lt;= lambda d,  lambda &gt;= 0
     * (14)  min sum of p[k] u[k]            subject to the same,  u[k] &gt;= 0,  u[k] &gt;= lambda (L[k,t] - z) + 1
     * </pre>
     *
     * (13) and (14) are linear in {@code lambda} and {@code y = lambda x}. Here the columns stand for {@code y}, and
     * every amount is multiplied by {@code lambda}. The optimum is 1, at {@code lambda = 0}, also where no decision keeps
     * the limits.
     */
    private void leastBpoe(double z, double d) {
        keepBudget(d);
        IntFunction<Sum> u = excessOver(x.amount(z).minus(Sum.ofConstant(1)));
        Sum bpoe = new Sum();
        for (int k = 0; k < model.scenarios(); k++) {
            bpoe.plus(model.probabilities()[k], u.apply(k));
        }
        program.minimise(bpoe);
    }

    private void keepBudget(double d) {
        if (d < INFINITE) {
            program.addRow("budget", x.cost().minus(x.amount(d)), AT_MOST_ZERO);
        }
    }

    /**
     * Adds the rows of Rockafellar and Uryasev's formula, and gives its sum:
     *
     * <pre>
     * CVaR_alpha(L) = min over level of  level + sum of p[k] [L[k] - level]+ / (1 - alpha)
     * </pre>
     */
    private Sum cvar(double alpha) {
        Sum level = program.addColumn("level", -INFINITE, INFINITE, false);
        IntFunction<Sum> u = excessOver(level);
        Sum cvar = new Sum().plus(level);
        for (int k = 0; k < model.scenarios(); k++) {
            double p = model.probabilities()[k];
            // A scenario that outweighs the tail is the whole tail. This also covers alpha = 1.
            cvar.plus(p == 0 ? 0 : Math.min(1, p / (1 - alpha)), u.apply(k));
        }
        return cvar;
    }

    /** Adds {@code u[k] >= 0} with {@code L[k,t] <= level + u[k]} for all t, and gives {@code u}. */
    private IntFunction<Sum> excessOver(Sum level) {
        IntFunction<Sum> u = program.addColumns(model.scenarios(), k -> notNegative("excess_" + (k + 1)));
        List<IntFunction<Sum>> losses =
                IntStream.range(0, model.periods().size()).mapToObj(x::loss).toList();
        IntFunction<Sum> cover = k -> u.apply(k).plus(level);
        if (model.accumulates()) {
            coverRunningSums(losses, cover);
        } else {
            coverPeriods(losses, cover);
        }
        return u;
    }

    private void coverPeriods(List<IntFunction<Sum>> losses, IntFunction<Sum> cover) {
        addForEachScenarioAndPeriod((k, t) -> losses.get(t).apply(k).minus(cover.apply(k)), AT_MOST_ZERO);
    }

    /**
     * A running sum would repeat all earlier periods in each row. So the {@code room} that is left below the cover is
     * carried along instead: {@code room[k,t] = room[k,t-1] - discount[k,t] L[k,t] >= 0}.
     */
    private void coverRunningSums(List<IntFunction<Sum>> losses, IntFunction<Sum> cover) {
        int periods = losses.size();
        IntFunction<Sum> room =
                program.addColumns((long) model.scenarios() * periods, cell -> notNegative("room" + suffix(cell)));
        addForEachScenarioAndPeriod(
                (k, t) -> room.apply(k * periods + t)
                        .minus(t == 0 ? cover.apply(k) : room.apply(k * periods + t - 1))
                        .plus(model.discounts().get(t).in(k), losses.get(t).apply(k)),
                ZERO);
    }

    @FunctionalInterface
    private interface CellRow {
        Sum of(int k, int t);
    }

    private void addForEachScenarioAndPeriod(CellRow row, LinearProgram.Relation relation) {
        int periods = model.periods().size();
        program.addRows(
                (long) model.scenarios() * periods,
                cell -> "loss" + suffix(cell),
                cell -> row.of(cell / periods, cell % periods),
                relation);
    }

    private String suffix(int cell) {
        int periods = model.periods().size();
        return "_" + (cell / periods + 1) + "_" + (cell % periods + 1);
    }

    private static Unknown notNegative(String name) {
        return new Unknown(name, 0, INFINITE, false);
    }

    public LinearProgram program() {
        return program;
    }

    public ProgramUnits units() {
        return units;
    }

    /** What a reader of the program should know. */
    public List<String> remarks() {
        return x.remarks();
    }

    /** The decision in a solution, in the model's own units; not finite where {@code lambda} is 0. */
    public double[] decision(double[] solution) {
        return x.in(solution);
    }
}
