package org.cashmatch.core.fund;

import java.time.LocalDate;
import java.util.List;
import java.util.stream.IntStream;
import org.cashmatch.core.fund.flows.Grid;
import org.cashmatch.core.fund.flows.Obligations;
import org.cashmatch.core.input.bond.Bond;
import org.cashmatch.core.input.bond.Bonds;
import org.cashmatch.core.input.bond.ConstantMaturity;
import org.cashmatch.core.input.liability.Liabilities;
import org.cashmatch.core.input.scenario.TimeGrid;
import org.jspecify.annotations.Nullable;

/**
 * The grid on which to draw scenarios for a fund: as coarse as its liabilities allow, and no longer than they are.
 *
 * @param step in years
 */
public record GridChoice(double step, int periods) {
    private static final List<Double> STEPS = List.of(0.5, 0.25, 1.0 / 12);

    /** The time of a solve grows faster than the periods, so a finer step is taken only up to so many. */
    private static final int MOST_PERIODS = 360;

    /** Later sales and an index make a solve far slower still, and it is at these steps and periods that it stays short. */
    private static final List<Double> HEDGED_STEPS = List.of(1.0, 0.5, 0.25, 1.0 / 12);

    private static final int MOST_HEDGED_PERIODS = 60;

    /** In years: a longer step may make the payments count this much earlier on average. At 5% it costs 0.1%. */
    private static final double WEEK = 0.02;

    /**
     * Picks the step: that of the bill in which surplus is reinvested, or else the longest that suits the payments.
     *
     * @param hedged whether the plan may sell bonds, or the scenarios have an index
     */
    public static GridChoice pick(Bonds bonds, Liabilities liabilities, Rules rules, boolean hedged) {
        List<Double> steps = hedged ? HEDGED_STEPS : STEPS;
        int most = hedged ? MOST_HEDGED_PERIODS : MOST_PERIODS;
        LocalDate settle = bonds.settle();
        GridChoice longest = at(steps.get(0), liabilities, settle);
        for (Bond bond : bonds.inFileOrder()) {
            if (bond.name().equals(rules.reinvestIn()) && bond.schedule() instanceof ConstantMaturity bill) {
                return at(bill.years(), liabilities, settle);
            }
        }
        double[] meanTimes = steps.stream()
                .filter(step -> step == longest.step || longest.horizon() <= most * step + Grid.SAME_TIME)
                .mapToDouble(step -> meanTime(step, liabilities, settle))
                .toArray();
        int chosen = IntStream.range(0, meanTimes.length)
                .filter(i -> !(meanTimes[i] < meanTimes[meanTimes.length - 1] - WEEK))
                .findFirst()
                .orElseThrow();
        return at(steps.get(chosen), liabilities, settle);
    }

    /** With a given step, in years. */
    public static GridChoice at(double step, Liabilities liabilities, @Nullable LocalDate settle) {
        Obligations.checkDates(liabilities, settle);
        Grid grid = Grid.stepping(step, settle, liabilities.last());
        return new GridChoice(
                grid.time(1), Math.max(1, grid.place(liabilities.last()).next()));
    }

    /** In years. */
    public double horizon() {
        return TimeGrid.time(step, periods);
    }

    /** When the payments count on this grid, weighted by their sizes; NaN where all are zero. */
    private static double meanTime(double step, Liabilities liabilities, @Nullable LocalDate settle) {
        Grid grid = Grid.stepping(step, settle, liabilities.last());
        double weighted = 0;
        double total = 0;
        for (Liabilities.Owed payment : liabilities.payments()) {
            weighted += Math.abs(payment.amount())
                    * grid.time(grid.place(payment.when()).previous());
            total += Math.abs(payment.amount());
        }
        return weighted / total;
    }
}
