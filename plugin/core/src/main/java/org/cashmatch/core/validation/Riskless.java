package org.cashmatch.core.validation;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.cashmatch.core.lp.Exposure;
import org.cashmatch.core.lp.LossModel;
import org.cashmatch.core.lp.Period;
import org.cashmatch.core.lp.Variable;

/** The part of a model in which nothing is uncertain. A plan there keeps its limit for sure, and so needs no margin. */
final class Riskless {
    private Riskless() {}

    /** One scenario, with every variable that has an uncertain effect held at zero. Empty where that leaves a risk. */
    static Optional<LossModel> partOf(LossModel model) {
        if (model.accumulates()
                || model.periods().stream().anyMatch(period -> period.constant().uncertain() != null)) {
            return Optional.empty();
        }
        List<Variable> variables = new ArrayList<>(model.variables());
        List<Period> periods = new ArrayList<>();
        for (Period period : model.periods()) {
            List<Exposure> certain = new ArrayList<>();
            for (Exposure exposure : period.exposures()) {
                if (exposure.coefficient().uncertain() == null) {
                    certain.add(exposure);
                    continue;
                }
                for (int j : exposure.quantity().variables()) {
                    if (variables.get(j).lower() > 0) {
                        return Optional.empty();
                    }
                    variables.set(j, variables.get(j).within(0, 0));
                }
            }
            periods.add(new Period(period.constant(), certain));
        }
        return Optional.of(new LossModel(
                new double[] {1},
                variables,
                periods,
                List.of(),
                model.constraints(),
                model.lots(),
                model.fixedCost(),
                model.scale()));
    }
}
