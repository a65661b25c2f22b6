package org.cashmatch.core.api;

import java.math.BigDecimal;
import java.util.Objects;
import org.cashmatch.core.fund.Aim;
import org.cashmatch.core.fund.Levels;
import org.cashmatch.core.job.InputException;
import org.jspecify.annotations.Nullable;

/** The numbers that state a goal, as the user set them. One that is not set is null. */
final class Targets {
    private static final double DEFAULT_ALPHA = 0.9;

    @Nullable
    Double alpha;

    @Nullable
    Double threshold;

    @Nullable
    Double budget;

    @Nullable
    Double maxBpoe;

    /** Checks the levels. Under a bPOE limit, VaR and CVaR are those of the tail of that size. */
    Levels levels() {
        double level = Objects.requireNonNullElse(alpha, DEFAULT_ALPHA);
        if (maxBpoe != null) {
            if (alpha != null) {
                throw new InputException(
                        Ranges.ALPHA + " and " + Ranges.MAX_BPOE + " are two ways to limit the risk. Set only one.");
            }
            Ranges.belowOne(Ranges.MAX_BPOE, maxBpoe);
            double rest = BigDecimal.ONE.subtract(BigDecimal.valueOf(maxBpoe)).doubleValue();
            level = rest < 1 ? rest : DEFAULT_ALPHA;
        }
        double loss = Objects.requireNonNullElse(threshold, 0.0);
        Ranges.belowOne(Ranges.ALPHA, level);
        Ranges.amount(Ranges.THRESHOLD, loss);
        return new Levels(level, loss);
    }

    Aim aim(Aim.Figure minimized) {
        return aim(minimized, false);
    }

    /** Checks that all that this goal needs is set, and nothing that it would ignore. */
    Aim aim(Aim.Figure minimized, boolean budgetIsSwept) {
        boolean leastCost = minimized == Aim.Figure.COST;
        if (leastCost ? budget != null : maxBpoe != null) {
            throw new InputException(
                    (leastCost ? Ranges.BUDGET + " is for least risk" : Ranges.MAX_BPOE + " is for least cost")
                            + " only. Remove it, or change \"Minimize\" (--minimize).");
        }
        return new Aim(
                minimized,
                levels(),
                leastCost || budgetIsSwept ? Double.NaN : Ranges.budget(Ranges.BUDGET, budget),
                Objects.requireNonNullElse(maxBpoe, Double.NaN));
    }
}
