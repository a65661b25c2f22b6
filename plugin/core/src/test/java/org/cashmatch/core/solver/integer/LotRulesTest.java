package org.cashmatch.core.solver.integer;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.cashmatch.core.lp.Amount;
import org.cashmatch.core.lp.LossModel;
import org.cashmatch.core.lp.Lots;
import org.cashmatch.core.lp.Period;
import org.cashmatch.core.lp.Variable;
import org.junit.jupiter.api.Test;

class LotRulesTest {
    private static final double NO_LIMIT = Double.POSITIVE_INFINITY;

    @Test
    void roundingGoesUpAsFarAsTheBudget() {
        List<Variable> bills =
                List.of(new Variable("short", 0.9, 0, NO_LIMIT, true), new Variable("long", 0.8, 0, NO_LIMIT, true));
        List<Period> periods = List.of(new Period(Amount.of(0), List.of()));
        LotRules rules = new LotRules(
                new LossModel(new double[] {1}, bills, periods, List.of(), List.of(), new Lots(2, 0, true), 0, 1));
        double[] units = {10.2, 19.7};
        // Rounded down, the plan costs 24.2.
        assertThat(rules.round(units, 24.9).upper()).containsExactly(10, 19);
        assertThat(rules.round(units, 25.5).upper()).containsExactly(10, 20);
        assertThat(rules.round(units, NO_LIMIT).lower()).containsExactly(11, 20);
    }
}
