package org.cashmatch.core.solver.space;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.cashmatch.core.lp.Constraint;
import org.cashmatch.core.lp.Terms;
import org.cashmatch.core.lp.Variable;
import org.cashmatch.core.machine.SparseVector;
import org.cashmatch.core.machine.Vectors;
import org.cashmatch.core.solver.space.Coordinates.Term;
import org.cashmatch.core.solver.space.Hyperplane.HardRow;

/**
 * The model's cost and constraints as scaled rows, each at most zero. An equation is two of them, so a redundant one
 * needs no care: the perturbation opens each by its own amount.
 */
public final class HardRows {
    /** The budget's position among the rows. */
    public static final int BUDGET = 0;

    /**
     * The variables whose lower bound of zero is shifted up under a perturbation: in each period, the one whose
     * coefficient varies most, among those that can rise at no cost and against no limit. Where the period has no other
     * exposure, the shift ranks the scenarios as a real one would; so beginning or ending one changes few keys.
     */
    final int[] shifted;

    private final Space space;
    private final Form cost;
    private final List<HardRow> constraints = new ArrayList<>();

    public HardRows(Space space) {
        this.space = space;
        List<Variable> variables = space.model.variables();
        double[] costs = space.vector();
        boolean[] mayRise = new boolean[space.one];
        for (int j = 0; j < space.level; j++) {
            Variable variable = variables.get(j);
            costs[j] = variable.cost() * space.scaling.variables()[j] / space.scaling.cost();
            mayRise[j] = variable.cost() == 0
                    && variable.lower() == 0
                    && variable.upper() == Double.POSITIVE_INFINITY
                    && !variable.inLots();
        }
        cost = Form.of(costs);
        for (Constraint constraint : space.model.constraints()) {
            add(constraint.terms(), 1, constraint.upper(), mayRise);
            add(constraint.terms(), -1, constraint.lower(), mayRise);
        }
        shifted = mostVolatile(mayRise);
    }

    private void add(Terms terms, double sign, double limit, boolean[] mayRise) {
        if (Double.isInfinite(limit)) {
            return;
        }
        double[] scaled = new double[terms.size()];
        for (int i = 0; i < scaled.length; i++) {
            int j = terms.variables()[i];
            scaled[i] = sign * terms.coefficients()[i] * space.scaling.variables()[j];
            mayRise[j] &= scaled[i] <= 0;
        }
        double largest = Vectors.largestMagnitude(scaled, scaled.length);
        double divisor = largest > 0 ? largest : limit == 0 ? 1 : Math.abs(limit);
        Arrays.setAll(scaled, i -> scaled[i] / divisor);
        Form form = new Form(terms.variables(), scaled).plus(space.one, -sign * limit / divisor);
        constraints.add(new HardRow(constraints.size() + 1, form));
    }

    private int[] mostVolatile(boolean[] mayRise) {
        // A derived coordinate rises with the first variable that adds to it.
        int[] raisedBy = new int[space.one];
        Arrays.setAll(raisedBy, coordinate -> mayRise[coordinate] ? coordinate : -1);
        for (int j = space.level - 1; j >= 0 && space.derived() > space.periods; j--) {
            SparseVector sums = space.inDefinitions(j);
            for (int i = 0; mayRise[j] && i < sums.size; i++) {
                if (sums.values[i] > 0) {
                    raisedBy[space.variables() + sums.indices[i]] = j;
                }
            }
        }
        int[] chosen = new int[space.periods + 1];
        double[] most = new double[chosen.length];
        Arrays.fill(chosen, -1);
        for (Term term : space.terms) {
            double volatility = term.spread().deviation() / term.spread().size();
            if (raisedBy[term.coordinate()] >= 0 && term.factor() > 0 && volatility > most[term.period()]) {
                most[term.period()] = volatility;
                chosen[term.period()] = raisedBy[term.coordinate()];
            }
        }
        return IntStream.of(chosen).filter(j -> j >= 0).distinct().toArray();
    }

    /** The budget, which may be infinite, and then the constraints. */
    HardRow[] within(double budget) {
        HardRow[] rows = new HardRow[1 + constraints.size()];
        rows[BUDGET] =
                new HardRow(BUDGET, cost.plus(space.one, (space.model.fixedCost() - budget) / space.scaling.cost()));
        constraints.forEach(row -> rows[row.index()] = row);
        return rows;
    }
}
