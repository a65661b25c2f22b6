package org.cashmatch.core.frontier;

import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import org.cashmatch.core.fund.Fund;
import org.cashmatch.core.job.Monitor;
import org.cashmatch.core.lp.Goal;
import org.cashmatch.core.machine.Deadline;
import org.cashmatch.core.machine.Parallel;
import org.cashmatch.core.machine.Relay;
import org.cashmatch.core.planning.Attempt;
import org.cashmatch.core.planning.Planner;
import org.cashmatch.core.result.Levels;

/**
 * Two walks along a frontier, one from each end, side by side and under one time limit. In each, a solve starts from
 * the one before. Which points a walk takes depends on their number alone, so the result does not depend on the cores.
 *
 * <p>A search for lots uses all the time that it gets, so there the points take turns in one walk, each with its share.
 */
final class Walks {
    /** An end of the swept values. The low one has the widest tail, and is the dearest to solve. */
    enum RangeEnd {
        HIGH,
        LOW
    }

    /** Over the full range, this share of the points from the low end takes as long as all the others. */
    private static final double LOW_SHARE = 0.2;

    private static final String PHASE = "Solving the frontier";

    private final int points;
    private final Deadline deadline;
    private final Monitor monitor;
    private final boolean takesTurns;
    private final Planner low;
    private final Planner high;

    private final AtomicInteger done = new AtomicInteger();

    Walks(Fund fund, int points, double seconds, Monitor monitor) {
        this.points = points;

        this.monitor = monitor;
        takesTurns = fund.rules().lots().restrict();
        low = new Planner(fund, new Progress());
        high = takesTurns ? low : low.twin();
        deadline = new Deadline(monitor, seconds);
    }

    /** The number of points that the walk from an end takes. */
    int length(RangeEnd end) {
        int fromLow = takesTurns ? points : (int) Math.ceil(LOW_SHARE * points);
        return end == RangeEnd.LOW ? fromLow : points - fromLow;
    }

    /** Does something at both ends. */
    void atBothEnds(Consumer<RangeEnd> task) {
        if (takesTurns) {
            task.accept(RangeEnd.HIGH);
            task.accept(RangeEnd.LOW);
        } else {
            Parallel.forEach(2, end -> task.accept(RangeEnd.values()[end]));
        }
    }

    /** The next solve of the walk from an end. */
    Attempt attempt(RangeEnd end, Goal goal, Levels levels) {
        monitor.checkCancelled();
        showProgress();
        double left = Math.max(0, deadline.secondsLeft());
        return (end == RangeEnd.LOW ? low : high)
                .attempt(goal, levels, takesTurns ? left / (points - done.get()) : left);
    }

    /** No plan costs less. */
    double leastCost() {
        return low.leastCost();
    }

    void countPoint() {
        done.incrementAndGet();
    }

    private void showProgress() {
        monitor.progress(PHASE, (double) done.get() / points);
    }

    /** Shows the progress of the whole frontier in place of that of each solve. */
    private final class Progress extends Relay {
        Progress() {
            super(monitor);
        }

        @Override
        public void progress(String phase, double fraction) {
            showProgress();
        }
    }
}
