package org.cashmatch.core.solver;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import org.cashmatch.core.lp.Goal;
import org.cashmatch.core.lp.LossModel;
import org.cashmatch.core.lp.Lots;
import org.cashmatch.core.machine.Deadline;

/**
 * Why no decision exists. It is found by a deletion filter: one limit after another is lifted for as long as there is
 * still none, so each limit that is left is needed for the conflict.
 *
 * @param limits the labels of those that are needed, together
 * @param period the first period whose losses cannot be held to the goal's threshold; 0 where risk plays no part
 * @param isExact false where time ran out, so that a limit may be needless, or the first period an earlier one
 */
public record Conflict<T>(List<T> limits, int period, boolean isExact) {
    /** A limit that the user could loosen, and how to make the model without it. */
    public record Liftable<T>(T label, UnaryOperator<LossModel> lift) {}

    static <T> Conflict<T> find(LossModel model, Goal goal, List<Liftable<T>> liftable, Deadline deadline) {
        Predicate<LossModel> alone = variant -> Engine.breaksLimits(variant, Double.POSITIVE_INFINITY, deadline);
        boolean failsAlone = alone.test(model);
        Predicate<LossModel> fails = failsAlone ? alone : variant -> Engine.isInfeasible(variant, goal, deadline);
        LossModel continuous = model.withLots(Lots.ANY);
        LossModel conflict = model.lots().restrict() && fails.test(continuous) ? continuous : model;
        List<T> needed = new ArrayList<>();
        for (Liftable<T> limit : liftable) {
            LossModel lifted = limit.lift().apply(conflict);
            if (lifted.equals(conflict) || fails.test(lifted)) {
                conflict = lifted;
            } else {
                needed.add(limit.label());
            }
        }
        boolean needsRisk = !failsAlone && goal instanceof Goal.LeastCost;
        int period = needsRisk ? firstFailure(conflict, fails) : 0;
        return new Conflict<>(needed, period, !deadline.isLate());
    }

    private static int firstFailure(LossModel conflict, Predicate<LossModel> fails) {
        int held = 0;
        int failing = conflict.periods().size();
        while (failing - held > 1) {
            int middle = (held + failing) / 2;
            if (fails.test(conflict.upTo(middle))) {
                failing = middle;
            } else {
                held = middle;
            }
        }
        return failing;
    }
}
