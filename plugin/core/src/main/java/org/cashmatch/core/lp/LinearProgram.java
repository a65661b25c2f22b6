package org.cashmatch.core.lp;

import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.cashmatch.core.job.InputException;

/**
 * The whole LP of a goal, column by column, with nothing stored: what ojAlgo solves and an MPS file holds.
 *
 * <p>Each period has an income variable, so a shortfall row holds just the purchases of its own date:
 * {@code p x - income - level - excess <= -owed}. Where surplus is reinvested the rows of a scenario form a chain of
 * equations, linked by the {@code room} between its account and its loss. For least bPOE this is problem (14): each
 * variable stands for {@code lambda} times itself, so every right side moves into the column of {@code lambda}, and the
 * level is {@code lambda z - 1}.
 */
public final class LinearProgram {
    /** Receives the coefficients of one column. */
    @FunctionalInterface
    public interface Entries {
        void add(int row, double value);
    }

    /** A variable. Its bounds may be infinite. */
    public record Column(
            String name, double cost, double lower, double upper, boolean whole, Consumer<Entries> entries) {}

    private static final double INFINITE = Double.POSITIVE_INFINITY;

    private final Problem problem;
    private final Goal goal;
    private final double unit;
    private final MandateRows mandate;
    private final int periods;

    /** The incomes come first, then the shortfalls, the goal's own row, and the mandate. */
    private final int goalRow;

    /** @param unit the money that counts as 1; purchases are scaled with it */
    public LinearProgram(Problem problem, Goal goal, double unit) {
        this.problem = problem;
        this.goal = goal instanceof Goal.LeastCostWithinBpoe limited
                ? new Goal.LeastCost(1 - limited.maxBpoe(), limited.threshold())
                : goal;
        this.unit = unit;
        periods = problem.periods();
        if (isHomogeneous() && !problem.lots().equals(Lots.ANY)) {
            throw new InputException("Least bPOE with whole units, a smallest purchase or a limit on the number of"
                    + " bonds is no linear program, so it cannot be exported. Export least CVaR at alpha = 1 - bPOE"
                    + " instead: its optimum equals the threshold.");
        }
        if (periods * (problem.scenarios() + 1L) > Integer.MAX_VALUE / 2) {
            throw new InputException(
                    "This linear program has over a billion rows, too many to export. Use fewer scenarios.");
        }
        goalRow = periods * (problem.scenarios() + 1);
        mandate = new MandateRows(problem, goalRow + 1, isHomogeneous(), budget(), unit);
    }

    private boolean isHomogeneous() {
        return goal instanceof Goal.LeastBpoe;
    }

    private boolean minimisesCost() {
        return goal instanceof Goal.LeastCost;
    }

    private double budget() {
        return goal instanceof Goal.LeastCvar cvar
                ? cvar.budget()
                : goal instanceof Goal.LeastBpoe bpoe ? bpoe.budget() : INFINITE;
    }

    /** What a reader of the program should know. */
    public List<String> remarks() {
        return mandate.remarks();
    }

    public int rows() {
        return goalRow + 1 + mandate.size();
    }

    public String rowName(int row) {
        if (row >= goalRow) {
            return row > goalRow ? mandate.name(row) : minimisesCost() ? "cvar" : "budget";
        }
        return row < periods ? "pays_" + (row + 1) : "shortfall_" + row / periods + "_" + (row % periods + 1);
    }

    /** Whether a row must equal its right side; otherwise it must not exceed it. */
    public boolean isEquation(int row) {
        return row < periods || row < goalRow && problem.reinvests();
    }

    public double rightSide(int row) {
        return isHomogeneous() ? holdsLevel(row) ? -1 : 0 : limit(row);
    }

    private double limit(int row) {
        if (row < periods) {
            return 0;
        } else if (row < goalRow) {
            int scenario = row / periods - 1;
            return -discount(scenario, row % periods + 1)
                    * problem.owed().get(row % periods).in(scenario)
                    / unit;
        } else if (row == goalRow) {
            return (goal instanceof Goal.LeastCost cost ? cost.threshold() : budget() - problem.setAside()) / unit;
        }
        return mandate.limit(row);
    }

    private boolean holdsLevel(int row) {
        return row >= periods && row < goalRow && (row % periods == 0 || !problem.reinvests());
    }

    private int shortfallRow(int scenario, int period) {
        return (scenario + 1) * periods + period - 1;
    }

    private double discount(int scenario, int period) {
        return problem.reinvests() ? problem.discounts().get(period - 1).in(scenario) : 1;
    }

    /** The purchases come first, in order, and then the level or {@code lambda}. */
    public void forEachColumn(Consumer<Column> visitor) {
        IntStream.range(0, problem.purchases().size()).forEach(j -> visitor.accept(purchase(j)));
        visitor.accept(goal instanceof Goal.LeastBpoe bpoe ? lambda(bpoe.threshold()) : level());
        IntStream.rangeClosed(1, periods).forEach(t -> visitor.accept(income(t)));
        for (int k = 0; k < problem.scenarios(); k++) {
            visitor.accept(excess(k));
            for (int t = 1; problem.reinvests() && t <= periods; t++) {
                visitor.accept(room(k, t));
            }
        }
        mandate.forEachSwitch(visitor);
        if (minimisesCost() && problem.setAside() != 0) {
            visitor.accept(new Column("set_aside", problem.setAside() / unit, 1, 1, false, entries -> {}));
        }
    }

    /** The plan in a solution; not finite where {@code lambda} is 0. */
    public double[] plan(double[] solution) {
        int count = problem.purchases().size();
        double factor = isHomogeneous() ? unit / solution[count] : unit;
        return Arrays.stream(solution, 0, count).map(value -> value * factor).toArray();
    }

    private Column purchase(int j) {
        Purchase purchase = problem.purchases().get(j);
        int period = purchase.period();
        boolean whole = period == 0 && purchase.isBond() && problem.lots().wholeUnits();
        double cost = period == 0 && minimisesCost() ? purchase.price().known() : 0;
        double cap = isHomogeneous() ? INFINITE : purchase.cap() / unit;
        String name = "buy" + (j + 1) + "_" + period + "_" + purchase.name().replaceAll("[^A-Za-z0-9]", "_");
        return new Column(
                name.substring(0, Math.min(name.length(), 64)),
                cost,
                0,
                whole ? Math.floor(cap) : cap,
                whole,
                entries -> {
                    for (int i = 0; i < purchase.paidIn().length; i++) {
                        entries.add(purchase.paidIn()[i] - 1, purchase.payments()[i]);
                    }
                    for (int k = 0; period > 0 && k < problem.scenarios(); k++) {
                        entries.add(
                                shortfallRow(k, period),
                                discount(k, period) * purchase.price().in(k));
                    }
                    if (period == 0) {
                        entries.add(
                                goalRow, minimisesCost() ? 0 : purchase.price().known());
                        mandate.addEntries(j, entries);
                    }
                });
    }

    private Column income(int period) {
        return new Column("income_" + period, 0, -INFINITE, INFINITE, false, entries -> {
            entries.add(period - 1, -1);
            for (int k = 0; k < problem.scenarios(); k++) {
                entries.add(shortfallRow(k, period), -discount(k, period));
            }
        });
    }

    private Column level() {
        return riskColumn("level", -INFINITE, 1, periods, goalRow);
    }

    private Column excess(int scenario) {
        double weight = problem.probabilities()[scenario];
        if (!isHomogeneous() && weight > 0) {
            double alpha = goal instanceof Goal.LeastCost cost ? cost.alpha() : ((Goal.LeastCvar) goal).alpha();
            // A scenario that outweighs the tail is the whole tail.
            weight = Math.min(1, weight / (1 - alpha));
        }
        return riskColumn(
                "excess_" + (scenario + 1), 0, weight, shortfallRow(scenario, 1), shortfallRow(scenario + 1, 1));
    }

    /** A variable that covers the shortfalls in a range of rows, and adds to the risk. */
    private Column riskColumn(String name, double lower, double weight, int firstRow, int endRow) {
        return new Column(name, minimisesCost() ? 0 : weight, lower, INFINITE, false, entries -> {
            IntStream.range(firstRow, endRow).filter(this::holdsLevel).forEach(row -> entries.add(row, -1));
            entries.add(goalRow, minimisesCost() ? weight : 0);
        });
    }

    private Column lambda(double threshold) {
        return new Column("lambda", 0, 0, INFINITE, false, entries -> {
            for (int row = 0; row < rows(); row++) {
                entries.add(row, -limit(row) - (holdsLevel(row) ? threshold / unit : 0));
            }
        });
    }

    private Column room(int scenario, int period) {
        return new Column("room_" + (scenario + 1) + "_" + period, 0, 0, INFINITE, false, entries -> {
            entries.add(shortfallRow(scenario, period), 1);
            if (period < periods) {
                entries.add(shortfallRow(scenario, period + 1), -1);
            }
        });
    }
}
