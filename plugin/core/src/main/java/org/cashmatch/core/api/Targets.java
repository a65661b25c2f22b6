package org.cashmatch.core.api;

import java.math.BigDecimal;
import java.util.Objects;
import org.cashmatch.core.job.InputException;
import org.cashmatch.core.job.Message;
import org.cashmatch.core.job.Setting;
import org.cashmatch.core.planning.Aim;
import org.cashmatch.core.result.Levels;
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
                throw new InputException(Message.of(
                        Setting.ALPHA, " and ", Setting.MAX_BPOE, " are two ways to limit the risk. Set only one."));
            }
            Ranges.belowOne(Setting.MAX_BPOE, maxBpoe);
            double rest = BigDecimal.ONE.subtract(BigDecimal.valueOf(maxBpoe)).doubleValue();
            level = rest < 1 ? rest : DEFAULT_ALPHA;
        }
        double loss = Objects.requireNonNullElse(threshold, 0.0);
        Ranges.belowOne(Setting.ALPHA, level);
        Ranges.amount(Setting.THRESHOLD, loss);
        return new Levels(level, loss);
    }

    /** The goal of a fund's single solve, where least risk needs a budget. */
    Aim aim(Aim.Figure minimized, MatchSettings shared) {
        Aim aim = aimWithoutBudget(minimized);
        return minimized == Aim.Figure.COST
                ? aim
                : aim.with(Aim.Swept.BUDGET, Ranges.budget(Setting.BUDGET, budget, shared.sells()));
    }

    /** Checks that nothing is set that this goal would ignore. */
    Aim aimWithoutBudget(Aim.Figure minimized) {
        boolean leastCost = minimized == Aim.Figure.COST;
        if (leastCost ? budget != null : maxBpoe != null) {
            throw new InputException(Message.of(
                    leastCost ? Setting.BUDGET : Setting.MAX_BPOE,
                    " is for least " + (leastCost ? "risk" : "cost") + " only. Remove it, or change ",
                    Setting.MINIMIZE,
                    "."));
        }
        return new Aim(minimized, levels(), Double.NaN, Objects.requireNonNullElse(maxBpoe, Double.NaN));
    }
}
