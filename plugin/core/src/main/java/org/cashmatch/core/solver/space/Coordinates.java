package org.cashmatch.core.solver.space;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.cashmatch.core.lp.Amount;
import org.cashmatch.core.lp.Exposure;
import org.cashmatch.core.lp.LossModel;
import org.cashmatch.core.lp.Spread;
import org.cashmatch.core.lp.Terms;
import org.cashmatch.core.machine.SparseVector;

/**
 * Lays a model out so that a period's loss has few terms, however many variables bear on it.
 *
 * <p>First come the variables, then the level {@code mu} of CVaR's formula. <em>Derived</em> coordinates follow, each
 * defined as a sum of variables: for each period, all its exposures whose coefficient is known; and each other exposure
 * that has many variables. So a variable stands in the basis once for each such sum, not in every tie of its period.
 */
public final class Coordinates {
    /** An exposure with more variables than this becomes a coordinate. */
    private static final int MOST_INLINE = 2;

    /** A coordinate times a coefficient that differs by scenario. */
    public record Term(int period, int coordinate, double factor, Amount coefficient, Spread spread) {
        public double in(int scenario) {
            return factor * coefficient.in(scenario);
        }
    }

    final Scaling scaling;

    /** By variable, and for the level: what one of it adds to each derived coordinate. */
    final Form[] definitions;

    /** In order of period. */
    final Term[] terms;

    /** By period: its terms run from here to the first of the next. */
    final int[] firstTerm;

    /** By coordinate: the positions of its terms. */
    final int[][] termsOf;

    /** The number of coordinates. */
    final int count;

    Coordinates(LossModel model) {
        int level = model.variables().size();
        int periods = model.periods().size();
        scaling = Scaling.of(model);
        SparseVector[] sums = new SparseVector[level + 1];
        Arrays.setAll(sums, j -> new SparseVector(0));
        List<Term> found = new ArrayList<>();
        firstTerm = new int[periods + 2];
        int next = level + periods + 1;
        for (int t = 1; t <= periods; t++) {
            List<Exposure> exposures = model.periods().get(t - 1).exposures();
            for (Exposure exposure : exposures) {
                if (exposure.coefficient().uncertain() == null) {
                    define(
                            sums,
                            level + t,
                            exposure.quantity(),
                            exposure.coefficient().known() / model.scale());
                }
            }
            for (Exposure exposure : exposures) {
                Terms quantity = exposure.quantity();
                Amount coefficient = exposure.coefficient();
                Spread spread = Spread.of(coefficient);
                if (coefficient.uncertain() == null || spread.size() == 0) {
                    continue;
                }
                if (quantity.size() > MOST_INLINE) {
                    define(sums, next, quantity, spread.size() / model.scale());
                    found.add(new Term(t, next++, 1 / spread.size(), coefficient, spread));
                    continue;
                }
                for (int i = 0; i < quantity.size(); i++) {
                    int j = quantity.variables()[i];
                    double factor = quantity.coefficients()[i] * scaling.variables()[j] / model.scale();
                    found.add(new Term(t, j, factor, coefficient, spread));
                }
            }
            firstTerm[t + 1] = found.size();
        }
        count = next;
        terms = found.toArray(Term[]::new);
        termsOf = new int[count + 1][0];
        for (int i = 0; i < terms.length; i++) {
            int[] own = termsOf[terms[i].coordinate()];
            own = Arrays.copyOf(own, own.length + 1);
            own[own.length - 1] = i;
            termsOf[terms[i].coordinate()] = own;
        }
        definitions = Arrays.stream(sums).map(Form::of).toArray(Form[]::new);
    }

    private void define(SparseVector[] sums, int coordinate, Terms quantity, double factor) {
        for (int i = 0; i < quantity.size(); i++) {
            int j = quantity.variables()[i];
            sums[j].merge(coordinate, factor * quantity.coefficients()[i] * scaling.variables()[j]);
        }
    }
}
