package org.cashmatch.core.planning;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Optional;
import org.cashmatch.core.lp.Goal;
import org.cashmatch.core.lp.LossModel;
import org.cashmatch.core.lp.PeriodLosses;
import org.cashmatch.core.machine.ByScenario;
import org.cashmatch.core.result.Plan;
import org.cashmatch.core.result.Risk;
import org.cashmatch.core.text.Figures;
import org.cashmatch.core.text.Words;

/**
 * Tells when a plan rests on so few tail scenarios that fresh ones will not bear out its risk. Each later purchase is
 * fitted to the tail, and as measured in docs/validation.md, the delivered bPOE is about {@code 1 + 2 purchases / tail} times
 * the promised one.
 *
 * @param held the scenarios in the tail, counted as equally likely ones; 0 for a bPOE of 0
 * @param wanted how many the tail should hold
 * @param scenariosWanted how many scenarios would put that many there; infinite for a bPOE of 0
 */
public record ThinTail(double held, int wanted, double scenariosWanted) {
    /** With so many for each later purchase, the delivered bPOE is about 30% above the promised one. */
    private static final int FOR_EACH_PURCHASE = 7;

    /** With fewer, chance alone moves a bPOE by as much. */
    private static final int FEWEST = 100;

    /** So that rounding, as in {@code 1 - 0.9}, does not ask for one scenario more. */
    private static final double ROUNDING = 1e-9;

    /** Empty where the tail is thick enough, or there is nothing to doubt. */
    public static Optional<ThinTail> of(Attempt attempt) {
        Attempt.Measured found = attempt.found();
        if (found == null || attempt.fund().scenarios() == null) {
            return Optional.empty();
        }
        Plan plan = found.plan();
        double tail = tail(attempt.goal(), found.risk());
        boolean promisesNothing = attempt.goal() instanceof Goal.LeastBpoe && tail == 1;
        if (promisesNothing) {
            return Optional.empty();
        }
        long later = plan.trades().stream()
                .filter(trade -> trade.offer().period() > 0)
                .count();
        int wanted = (int) Math.max(FEWEST, FOR_EACH_PURCHASE * later);
        double size = found.risk().distribution().effectiveSize();
        double shortBy = wanted / (size * tail);
        return shortBy < 1 + ROUNDING || !dependsOnScenario(plan)
                ? Optional.empty()
                : Optional.of(
                        new ThinTail(size * tail, wanted, shortBy * plan.model().scenarios()));
    }

    /** The probability of the tail that a decision was fitted to. */
    public static double tail(Goal goal, Risk risk) {
        if (goal instanceof Goal.LeastCostWithinBpoe limit) {
            return limit.maxBpoe();
        }
        return goal instanceof Goal.LeastBpoe ? risk.bpoe() : 1 - risk.levels().alpha();
    }

    /** Whether any date's shortfall differs by scenario. A perfect hedge has nothing to be fitted to. */
    private static boolean dependsOnScenario(Plan plan) {
        LossModel model = plan.model();
        PeriodLosses shortfalls = new PeriodLosses(model, plan.decision());
        double[] first = new double[model.periods().size()];
        shortfalls.walk(0, 1, (period, amounts) -> first[period - 1] = amounts[0]);
        double[] spread = {0};
        for (int block = 0;
                block < ByScenario.blockCount(model.scenarios()) && spread[0] <= model.tolerance();
                block++) {
            shortfalls.walk(block, (period, amounts) -> {
                for (double amount : amounts) {
                    spread[0] = Math.max(spread[0], Math.abs(amount - first[period - 1]));
                }
            });
        }
        return spread[0] > model.tolerance();
    }

    /** Whether the plan has a bPOE of 0, which no number of scenarios bears out. */
    public boolean isEmpty() {
        return held == 0;
    }

    /** What is wrong, and what to do. */
    public String warning() {
        if (isEmpty()) {
            return "A bPOE of 0 rests on too few scenarios: none is in the tail. It says only that none of these falls"
                    + " short; fresh scenarios will, and can lift the bPOE as far as 1. Limit the bPOE to a small figure"
                    + " above 0 or set a threshold below the one you need, and evaluate the plan on fresh scenarios.";
        }
        return "The tail holds only " + Figures.rounded(held, 3) + " scenarios, and this plan needs about "
                + Words.count(wanted) + " there. Its true risk is likely to be well above the figures shown. "
                + advice();
    }

    public String advice() {
        long rounded = BigDecimal.valueOf(Math.min(1e15, scenariosWanted * (1 - ROUNDING)))
                .round(new MathContext(2, RoundingMode.CEILING))
                .longValue();
        return "Fit to " + Words.count(rounded) + " scenarios or more, and evaluate the plan on fresh scenarios.";
    }
}
