package org.cashmatch.core.matching;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.Objects;
import org.cashmatch.core.job.InputException;
import org.cashmatch.core.job.Monitor;
import org.cashmatch.core.job.Status;
import org.cashmatch.core.lp.Goal;
import org.cashmatch.core.lp.Lots;
import org.jspecify.annotations.Nullable;

/** Solves one aim over a range of one parameter. One planner serves all points, so each starts from the last. */
public final class Sweep {
    /**
     * What is varied, over equally spaced values.
     *
     * @param from NaN to have it found
     * @param to NaN to have it found
     */
    public record Range(Aim.Parameter parameter, double from, double to, int points) {}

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

    private final Fund fund;
    private final Aim aim;
    private final Range range;
    private final Monitor monitor;
    private final Frontier frontier;
    private final Planner planner;
    private double secondsLeft;
    private int solvesLeft;
    private volatile double done;

    private Sweep(Fund fund, @Nullable Fund fresh, Aim aim, Range range, double seconds, Monitor monitor) {
        this.fund = fund;
        this.aim = aim;
        this.range = range;
        this.monitor = monitor;
        frontier = new Frontier(fresh);
        planner = new Planner(fund, new Progress());
        secondsLeft = seconds;
        solvesLeft = range.points();
    }

    /** The time limit, which may be infinite, is for all points together. */
    public static Frontier run(Fund fund, @Nullable Fund fresh, Aim aim, Range range, double seconds, Monitor monitor) {
        return new Sweep(fund, fresh, aim, range, seconds, monitor).run();
    }

    private Frontier run() {
        double[] ends = ends();
        for (int point = 0; ends != null && point < range.points(); point++) {
            done = (double) point / range.points();
            Aim at = aim.with(range.parameter(), valueAt(point, ends[0], ends[1]));
            frontier.add(attempt(at.goal(), at.levels()), monitor);
            solvesLeft--;
        }
        frontier.report(monitor);
        return frontier;
    }

    /** In decimals, so that a range from 0.5 to 0.9 passes through 0.7 and not 0.7000000000000001. */
    private double valueAt(int point, double from, double to) {
        int steps = Math.max(1, range.points() - 1);
        return BigDecimal.valueOf(from)
                .multiply(BigDecimal.valueOf(steps - point))
                .add(BigDecimal.valueOf(to).multiply(BigDecimal.valueOf(point)))
                .divide(BigDecimal.valueOf(steps), MathContext.DECIMAL128)
                .doubleValue();
    }

    /** An LP gets all the time that is left. A discrete problem would use it up, so it gets only its share. */
    private Attempt attempt(Goal goal, Levels levels) {
        monitor.checkCancelled();
        monitor.progress("Solving the frontier", done);
        int shares = fund.rules.lots().equals(Lots.ANY) ? 1 : solvesLeft;
        Attempt attempt = planner.attempt(goal, levels, Math.max(0, secondsLeft) / shares);
        secondsLeft -= attempt.seconds();
        return attempt;
    }

    /** The low end is the dearest to solve, so it is found last, and the first point starts from it. */
    private double @Nullable [] ends() {
        if (!Double.isNaN(range.from()) && !Double.isNaN(range.to())) {
            return new double[] {range.from(), range.to()};
        }
        double[] found =
                switch (range.parameter()) {
                    case ALPHA -> new double[] {0, Math.max(0.5, Math.min(HIGHEST_FOUND_ALPHA, 1 - smallestTail()))};
                    case BUDGET -> budgets();
                    case THRESHOLD -> aim.minimized() == Aim.Figure.BPOE ? losses() : thresholds();
                };
        if (found == null) {
            return null;
        }
        double from = Double.isNaN(range.from()) ? found[0] : range.from();
        double to = Double.isNaN(range.to()) ? found[1] : range.to();
        String moves = "from " + Figures.brief(found[0]) + " to " + Figures.brief(found[1]);
        if (from >= to) {
            throw new InputException("The range found for the frontier runs " + moves + ", and the end that is given"
                    + " lies beyond it. Set both \"From\" (--from) and \"To\" (--to), or neither.");
        }
        monitor.note("The range found for the frontier runs " + moves + ".");
        return new double[] {from, to};
    }

    /** From the budget at which bPOE leaves 1 to the one at which it reaches 0. CVaR meets the threshold in between. */
    private double @Nullable [] budgets() {
        double threshold = aim.levels().threshold();

        Attempt high = attempt(new Goal.LeastCostWithinBpoe(0, threshold), aim.levels());
        for (int i = 0; i < FALLBACK_ALPHAS.length && high.status() == Status.INFEASIBLE; i++) {
            high = attempt(new Goal.LeastCost(FALLBACK_ALPHAS[i], threshold), aim.levels());
        }
        Attempt low = attempt(new Goal.LeastCost(0, threshold), aim.levels());
        if (low.found() == null) {
            return none(low);
        }
        double from = low.found().plan().cost();
        double to = Objects.requireNonNullElse(high.found(), low.found()).plan().cost();
        double scale = Math.max(to, fund.scale);
        double[] ends = widened(Math.min(from, to), Math.max(from, to) + 1e-7 * scale, scale);
        ends[0] = Math.max(fund.setAside, ends[0]);
        return ends;
    }

    /** From the least expected loss within the budget, where bPOE leaves 1, to the least largest loss, where it is 0. */
    private double @Nullable [] losses() {
        Attempt high = attempt(new Goal.LeastCvar(1 - smallestTail(), aim.budget()), aim.levels());
        Attempt low = attempt(new Goal.LeastCvar(0, aim.budget()), aim.levels());
        if (low.found() == null) {
            return none(low);
        }

        Risk top = Objects.requireNonNullElse(high.found(), low.found()).risk();
        double from = low.found().risk().distribution().mean();
        return widened(from, Math.max(from, top.distribution().largest()) + MARGIN * top.tolerance(), fund.scale);
    }

    /** From 0 to the threshold that is kept with no purchase today, where the cost stops falling. */
    private double @Nullable [] thresholds() {
        double alpha = Double.isNaN(aim.maxBpoe()) ? aim.levels().alpha() : 1 - Math.max(smallestTail(), aim.maxBpoe());
        Attempt free = attempt(new Goal.LeastCvar(alpha, fund.setAside), aim.levels());
        if (free.found() == null) {
            return none(free);
        }
        double to = free.found().risk().distribution().cvar(alpha);
        return new double[] {to > NARROW * fund.scale ? 0 : to - fund.scale, to};
    }

    private static double[] widened(double from, double to, double scale) {
        double margin = to - from < NARROW * scale ? WIDENING * scale : 0;
        return new double[] {from - margin, to + margin};
    }

    private double smallestTail() {
        double least =
                Arrays.stream(fund.probabilities).filter(q -> q > 0).min().orElseThrow();
        return Math.max(SMALLEST_TAIL, least);
    }

    private double @Nullable [] none(Attempt failed) {
        frontier.giveUp(failed);
        return null;
    }

    /** Shows the progress of the whole frontier in place of that of each solve. */
    private final class Progress implements Monitor {
        @Override
        public void warn(String message) {
            monitor.warn(message);
        }

        @Override
        public void note(String message) {
            monitor.note(message);
        }

        @Override
        public void progress(String phase, double fraction) {
            monitor.progress("Solving the frontier", done);
        }

        @Override
        public boolean isCancelled() {
            return monitor.isCancelled();
        }
    }
}
