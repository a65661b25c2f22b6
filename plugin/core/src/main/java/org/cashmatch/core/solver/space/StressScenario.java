package org.cashmatch.core.solver.space;

import java.util.Arrays;
import org.cashmatch.core.lp.Amount;
import org.cashmatch.core.lp.Exposure;
import org.cashmatch.core.lp.LossModel;
import org.cashmatch.core.lp.Period;
import org.cashmatch.core.lp.Spread;
import org.cashmatch.core.solver.space.Coordinates.Term;

/**
 * A stand-in for a model, with one scenario in which every coefficient and constant is high. Where each period has its
 * own few scenarios in the tail, they are much like that one. So the stand-in's optimum uses nearly the right variables,
 * and its pivots cost very little.
 */
public final class StressScenario {
    /** How many standard deviations above their means the amounts are. */
    private static final double DEVIATIONS = 2.75;

    private StressScenario() {}

    public static Space of(Space space) {
        LossModel model = space.model;
        LossModel stressed = new LossModel(
                new double[] {1},
                model.variables(),
                model.periods().stream().map(StressScenario::stressed).toList(),
                model.discounts().stream()
                        .map(discount -> Amount.of(Spread.of(discount).mean()))
                        .toList(),
                model.constraints(),
                model.lots(),
                model.fixedCost(),
                model.scale());
        return space.with(
                stressed,
                Arrays.stream(space.terms)
                        .map(term -> new Term(
                                term.period(), term.coordinate(), term.factor(), high(term.spread()), term.spread()))
                        .toArray(Term[]::new));
    }

    private static Period stressed(Period period) {
        return new Period(
                high(Spread.of(period.constant())),
                period.exposures().stream()
                        .map(exposure -> new Exposure(exposure.quantity(), high(Spread.of(exposure.coefficient()))))
                        .toList());
    }

    private static Amount high(Spread spread) {
        return Amount.of(spread.mean() + DEVIATIONS * spread.deviation());
    }
}
