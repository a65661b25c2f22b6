package org.cashmatch.core.frontier;

import java.util.Arrays;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.cashmatch.core.frontier.Walks.RangeEnd;
import org.cashmatch.core.fund.Fund;
import org.cashmatch.core.job.Status;
import org.cashmatch.core.lp.Goal;
import org.cashmatch.core.lp.LossModel;
import org.cashmatch.core.planning.Aim;
import org.cashmatch.core.planning.Attempt;
import org.cashmatch.core.result.Risk;
import org.jspecify.annotations.Nullable;

/**
 * Finds the values of a parameter between which the risk moves. Each end is solved by the walk that then starts there.
 *
 * @param giveUp is given the solve that should have found an end, where that has no plan
 */
record RangeFinder(Fund fund, Aim aim, Walks walks, Consumer<Attempt> giveUp) {
    private static final double HIGHEST_FOUND_ALPHA = 0.99;

    /** The levels to try for the top of a range of budgets, where no budget buys a bPOE of 0. */
    private static final double[] FALLBACK_ALPHAS = {0.99, 0.9, 0.5};

    /** The smallest tail to ask a solver for, when the largest loss is meant. */
    private static final double SMALLEST_TAIL = 1e-7;

    /** A range narrower than this share of its scale is a single value. */
    private static final double NARROW = 1e-5;

    /** The share of its scale by which a range that is a single value is widened on either side. */
    private static final double WIDENING = 0.01;

    /** Enough to clear the tie at the top of a range, in tolerances. */
    private static final double MARGIN = 100;

    private record Ends(Attempt low, Attempt high) {}

    /** The low and the high end; null where they cannot be found. */
    double @Nullable [] find(Aim.Swept parameter) {
        return switch (parameter) {
            case ALPHA -> new double[] {0, Math.max(0.5, Math.min(HIGHEST_FOUND_ALPHA, 1 - smallestTail()))};
            case BUDGET -> budgets();
            case THRESHOLD -> aim.minimized() == Aim.Figure.BPOE ? losses() : thresholds();
        };
    }

    /** From the budget at which bPOE leaves 1 to the one at which it reaches 0. CVaR meets the threshold in between. */
    private double @Nullable [] budgets() {
        Ends ends = solve(new Goal.LeastCost(0, aim.levels().threshold()), this::safest);
        Attempt.Measured low = ends.low.found();
        if (low == null) {
            return none(ends.low);
        }
        double from = low.plan().cost();
        double to = Objects.requireNonNullElse(ends.high.found(), low).plan().cost();
        double scale = Math.max(Math.abs(to), fund.scale());
        double[] range =
                widened(Math.min(from, to), Math.max(from, to) + MARGIN * LossModel.RELATIVE_TOLERANCE * scale, scale);
        range[0] = Math.max(walks.leastCost(), range[0]);
        return range;
    }

    private Attempt safest() {
        double threshold = aim.levels().threshold();
        Attempt high = attempt(RangeEnd.HIGH, new Goal.LeastCostWithinBpoe(0, threshold));
        for (int i = 0; i < FALLBACK_ALPHAS.length && high.status() == Status.INFEASIBLE; i++) {
            high = attempt(RangeEnd.HIGH, new Goal.LeastCost(FALLBACK_ALPHAS[i], threshold));
        }
        return high;
    }

    /** From the least expected loss within the budget, where bPOE leaves 1, to the least largest loss, where it is 0. */
    private double @Nullable [] losses() {
        Ends ends = solve(
                new Goal.LeastCvar(0, aim.budget()),
                () -> attempt(RangeEnd.HIGH, new Goal.LeastCvar(1 - smallestTail(), aim.budget())));
        Attempt.Measured low = ends.low.found();
        if (low == null) {
            return none(ends.low);
        }
        Risk top = Objects.requireNonNullElse(ends.high.found(), low).risk();
        double from = low.risk().distribution().mean();
        return widened(from, Math.max(from, top.distribution().largest()) + MARGIN * top.tolerance(), fund.scale());
    }

    /** From 0 to the threshold that is kept with no purchase today, where the cost stops falling. */
    private double @Nullable [] thresholds() {
        double alpha = Double.isNaN(aim.maxBpoe()) ? aim.levels().alpha() : 1 - Math.max(smallestTail(), aim.maxBpoe());
        Attempt free = attempt(RangeEnd.HIGH, new Goal.LeastCvar(alpha, fund.setAside()));
        if (free.found() == null) {
            return none(free);
        }
        double to = free.found().risk().distribution().cvar(alpha);
        return new double[] {to > NARROW * fund.scale() ? 0 : to - fund.scale(), to};
    }

    private Ends solve(Goal low, Supplier<Attempt> high) {
        Attempt[] byEnd = new Attempt[2];
        walks.atBothEnds(end -> byEnd[end.ordinal()] = end == RangeEnd.LOW ? attempt(end, low) : high.get());
        return new Ends(byEnd[RangeEnd.LOW.ordinal()], byEnd[RangeEnd.HIGH.ordinal()]);
    }

    private Attempt attempt(RangeEnd end, Goal goal) {
        return walks.attempt(end, goal, aim.levels());
    }

    private static double[] widened(double from, double to, double scale) {
        double margin = to - from < NARROW * scale ? WIDENING * scale : 0;
        return new double[] {from - margin, to + margin};
    }

    private double smallestTail() {
        double least =
                Arrays.stream(fund.probabilities()).filter(q -> q > 0).min().orElseThrow();
        return Math.max(SMALLEST_TAIL, least);
    }

    private double @Nullable [] none(Attempt failed) {
        giveUp.accept(failed);
        return null;
    }
}
