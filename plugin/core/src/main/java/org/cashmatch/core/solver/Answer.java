package org.cashmatch.core.solver;

import java.util.Set;
import java.util.stream.DoubleStream;
import org.cashmatch.core.lp.Goal;

/** What came of solving for one goal. */
public sealed interface Answer {
    /**
     * A decision that keeps every limit, checked against all scenarios.
     *
     * @param decision a value for each variable; one that is only rounding is zero
     * @param gap the proven distance from the optimum: for a cost or a CVaR, as a share of that figure or of the model's
     *     scale, whichever is larger; for a bPOE, as it is. Infinite where nothing is proven
     * @param proven whether the gap is small enough to call the decision optimal
     * @param shadowPrices by period: how much the minimised figure rises with its constant; NaN where that is not defined
     */
    record Found(double[] decision, double gap, boolean proven, double[] shadowPrices, Set<Remark> remarks)
            implements Answer {
        /** Those of a decision that has none. */
        public static double[] noShadowPrices(int periods) {
            return DoubleStream.generate(() -> Double.NaN).limit(periods).toArray();
        }
    }

    /**
     * No decision exists. {@link Optimiser#explain} says why.
     *
     * @param goal the one that was asked for, or for a limit on bPOE, the limit on CVaR that stood for it
     */
    record Infeasible(Goal goal) implements Answer {}

    /**
     * No decision is best, because moving this variable further, perhaps with others, always gives a better one.
     *
     * @param limit what the figure tends to: minus infinity, or a bPOE that is never reached
     */
    record Unbounded(int variable, double limit) implements Answer {}

    /**
     * The search ended with no decision, and no proof that there is none.
     *
     * @param late whether the time limit ended it, rather than rounding
     */
    record Stopped(boolean late) implements Answer {}
}
