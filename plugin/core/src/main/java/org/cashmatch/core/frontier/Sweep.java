package org.cashmatch.core.frontier;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import org.cashmatch.core.frontier.Walks.RangeEnd;
import org.cashmatch.core.fund.Fund;
import org.cashmatch.core.job.InputException;
import org.cashmatch.core.job.Message;
import org.cashmatch.core.job.Monitor;
import org.cashmatch.core.job.Setting;
import org.cashmatch.core.planning.Aim;
import org.cashmatch.core.text.Figures;
import org.jspecify.annotations.Nullable;

/** Solves one aim over a range of one parameter. */
public final class Sweep {
    /**
     * What is varied, over equally spaced values.
     *
     * @param from NaN to have it found
     * @param to NaN to have it found
     */
    public record Range(Aim.Swept parameter, double from, double to, int points) {}

    private final Fund fund;
    private final Aim aim;
    private final Range range;
    private final Monitor monitor;
    private final Frontier frontier;
    private final Walks walks;

    private Sweep(Fund fund, @Nullable Fund fresh, Aim aim, Range range, double seconds, Monitor monitor) {
        this.fund = fund;
        this.aim = aim;
        this.range = range;
        this.monitor = monitor;
        frontier = new Frontier(fresh);
        walks = new Walks(fund, range.points(), seconds, monitor);
    }

    /** The time limit, which may be infinite, is for all points together. */
    public static Frontier run(Fund fund, @Nullable Fund fresh, Aim aim, Range range, double seconds, Monitor monitor) {
        return new Sweep(fund, fresh, aim, range, seconds, monitor).run();
    }

    private Frontier run() {
        double[] ends = ends();
        if (ends != null) {
            Frontier.Point[] points = new Frontier.Point[range.points()];
            walks.atBothEnds(end -> walk(end, ends[0], ends[1], points));
            List.of(points).forEach(frontier::add);
        }
        frontier.report(monitor);
        return frontier;
    }

    private void walk(RangeEnd end, double from, double to, Frontier.Point[] points) {
        boolean startsAtFirst = (end == RangeEnd.LOW) == (from <= to);
        for (int step = 0; step < walks.length(end); step++) {
            int point = startsAtFirst ? step : points.length - 1 - step;
            Aim at = aim.with(range.parameter(), valueAt(point, from, to));
            points[point] = frontier.measure(walks.attempt(end, at.goal(), at.levels()), monitor);
            walks.countPoint();
        }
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

    private double @Nullable [] ends() {
        if (!Double.isNaN(range.from()) && !Double.isNaN(range.to())) {
            return new double[] {range.from(), range.to()};
        }
        double[] found = new RangeFinder(fund, aim, walks, frontier::giveUp).find(range.parameter());
        if (found == null) {
            return null;
        }
        double from = Double.isNaN(range.from()) ? found[0] : range.from();
        double to = Double.isNaN(range.to()) ? found[1] : range.to();
        String moves = "from " + Figures.brief(found[0]) + " to " + Figures.brief(found[1]);
        if (from >= to) {
            throw new InputException(Message.of(
                    "The range found for the frontier runs " + moves
                            + ", and the end that is given lies beyond it. Set both ",
                    Setting.FROM,
                    " and ",
                    Setting.TO,
                    ", or neither."));
        }
        monitor.note(Message.of("The range found for the frontier runs " + moves + ".")
                .as(Message.Kind.ROUTINE));
        return new double[] {from, to};
    }
}
