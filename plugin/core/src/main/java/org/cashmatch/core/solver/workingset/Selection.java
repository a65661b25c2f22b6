package org.cashmatch.core.solver.workingset;

import java.util.Arrays;
import org.cashmatch.core.lp.PeriodLosses;
import org.cashmatch.core.machine.ByScenario;
import org.cashmatch.core.machine.Deadline;
import org.cashmatch.core.machine.Parallel;
import org.cashmatch.core.solver.space.Sample;
import org.cashmatch.core.solver.space.Space;
import org.cashmatch.core.solver.space.Tail;
import org.cashmatch.core.solver.workingset.TrustRegion.Widths;

/**
 * One pass over the scenarios, which finds the pieces whose order the next steps may change. For each piece these are
 * the scenarios that are nearest to taking it as their key, and those that are nearest to giving it up.
 */
public final class Selection {
    /** By piece: the scenarios in which it is nearest to overtaking the key. */
    public final Nearest[] entering;

    /** By piece: the scenarios that have it as their key by the least margin. */
    public final Nearest[] leaving;

    /** By piece: the scenarios in which it is highest, which it would win should its period's exposure grow much. */
    public final Nearest[] highest;

    /** By scenario in the tail: the piece that is next to its key. */
    public final int[] runnersUp;

    /** By scenario: the larger of its loss and the level, unscaled. */
    public final double[] losses;

    private final Space space;
    private final double[] point;
    private final Tail tail;

    private Selection(Space space, double[] point, Tail tail, Widths widths, int[] runnersUp, double[] losses) {
        this.space = space;
        this.point = point;
        this.tail = tail;
        this.runnersUp = runnersUp;
        this.losses = losses;
        entering = keeping(widths.near());
        leaving = keeping(widths.near());
        highest = keeping(widths.highest());
    }

    private static Nearest[] keeping(int[] counts) {
        return Arrays.stream(counts).mapToObj(Nearest::new).toArray(Nearest[]::new);
    }

    public static Selection of(
            Space space, double[] point, Sample sample, Tail tail, Widths widths, Deadline deadline) {
        PeriodLosses periods = new PeriodLosses(space.model, space.decision(point));
        int[] runnersUp = new int[tail.keys.length];
        double[] losses = new double[tail.keys.length];
        // The parts may depend on the number of threads, because the nearest of their nearest do not.
        Selection[] parts = new Selection[Math.min(Parallel.threads(), 1 + sample.size() / ByScenario.BLOCK / 2)];
        Parallel.forEach(parts.length, part -> {
            parts[part] = new Selection(space, point, tail, widths, runnersUp, losses);
            for (int i = part; i < sample.blocks.length; i += parts.length) {
                deadline.checkCancelled();
                parts[part].scan(periods, sample.blocks[i], sample.count(sample.blocks[i]));
            }
        });
        for (int part = 1; part < parts.length; part++) {
            for (int piece = 0; piece < widths.near().length; piece++) {
                parts[0].entering[piece].offerAll(parts[part].entering[piece]);
                parts[0].highest[piece].offerAll(parts[part].highest[piece]);
                parts[0].leaving[piece].offerAll(parts[part].leaving[piece]);
            }
        }
        return parts[0];
    }

    private void scan(PeriodLosses periods, int block, int count) {
        int first = block * ByScenario.BLOCK;
        double level = point[space.level] * space.unit;
        // By scenario: the level plus its key, and by how much that exceeds the next piece.
        double[] tops = new double[count];
        double[] margins = new double[count];
        for (int i = 0; i < count; i++) {
            margins[i] = space.unit * space.piece(point, first + i, tail.keys[first + i]);
            tops[i] = tail.weights[first + i] == 0 ? Double.POSITIVE_INFINITY : level + margins[i];
        }
        periods.walk(block, count, (period, amounts) -> {
            findHighest(highest[period], first, amounts);
            scanPeriod(period, first, amounts, tops, margins);
        });
        for (int i = 0; i < count; i++) {
            int key = tail.keys[first + i];
            losses[first + i] = tail.weights[first + i] == 0 ? level : tops[i] - Math.min(0, margins[i]);
            if (key != 0) {
                entering[0].offer(tops[i] - level, first + i);
                leaving[key].offer(margins[i], first + i);
            }
        }
    }

    private void findHighest(Nearest high, int first, double[] amounts) {
        double floor = -high.reach();
        for (int i = 0; i < amounts.length; i++) {
            if (amounts[i] > floor && tail.weights[first + i] > 0) {
                high.offer(-amounts[i], first + i);
                floor = -high.reach();
            }
        }
    }

    private void scanPeriod(int period, int first, double[] amounts, double[] tops, double[] margins) {
        Nearest nearest = entering[period];
        double reach = nearest.reach();
        for (int i = 0; i < amounts.length; i++) {
            double distance = tops[i] - amounts[i];
            if ((distance < reach || distance < margins[i]) && tail.keys[first + i] != period) {
                if (distance < margins[i]) {
                    margins[i] = distance;
                    runnersUp[first + i] = period;
                }
                if (distance < reach) {
                    nearest.offer(distance, first + i);
                    reach = nearest.reach();
                }
            }
        }
    }
}
