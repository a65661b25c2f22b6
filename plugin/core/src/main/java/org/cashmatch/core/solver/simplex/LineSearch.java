package org.cashmatch.core.solver.simplex;

import org.cashmatch.core.machine.MinQueue;
import org.cashmatch.core.machine.Vectors;
import org.cashmatch.core.solver.space.Hyperplane.Tie;
import org.cashmatch.core.solver.space.Space;
import org.cashmatch.core.solver.space.Tail;
import org.cashmatch.core.solver.space.Tolerances;
import org.cashmatch.core.solver.workingset.TrustRegion;
import org.cashmatch.core.solver.workingset.WorkingSet;

/**
 * Follows an edge to where the objective is least. Along the edge the objective is convex and piecewise linear, with a
 * kink wherever a piece overtakes its scenario's key. A textbook simplex would pivot at each kink; here all but the
 * last only change a key, so that one pivot does the work of many.
 */
final class LineSearch {
    /** Kinks are queued until they would end this many times the descent. Those of one scenario do less than their sum. */
    private static final double SAFETY = 3;

    private final Space space;
    private final Vertex vertex;
    private final Tail tail;
    private final TrustRegion region;
    private final WorkingSet rows;
    private final double[] slopes;
    private final MinQueue kinks = new MinQueue();
    private final MinQueue farthestFirst = new MinQueue();

    /** The scenario of the tie that the edge lets go of, or -1. */
    private int released;

    /** What the kinks in {@link #farthestFirst} take from the descent, as a share of what is to be queued. */
    private double queued;

    LineSearch(Space space, Vertex vertex, Tail tail, TrustRegion region, WorkingSet rows) {
        this.space = space;
        this.vertex = vertex;
        this.tail = tail;
        this.region = region;
        this.rows = rows;
        slopes = new double[rows.size()];
    }

    /**
     * @param descent how fast the objective falls at the start
     * @return false where no kink and no limit lies along the edge
     */
    boolean follow(Direction direction, double descent, RatioTest block) {
        rows.evaluate(direction.vector(), direction.moves().coordinates(), slopes);
        released = -1;
        if (!direction.edge().isVariable()
                && vertex.active().get(direction.edge().index()) instanceof Tie tie) {
            released = tie.scenario();
            region.lose(tie.piece());
        }
        int passed = -1;
        double step = 0;
        double left = descent;
        for (double farthest = -1; farthest < block.step; ) {
            farthest = findKinks(Math.max(Tolerances.DUAL, left), block.step, direction.leastRate());
            while (kinks.size() > 0 && kinks.firstPriority() <= farthest) {
                double distance = kinks.firstPriority();
                long kink = kinks.removeFirst();
                int row = (int) (kink >>> 32);
                int key = (int) kink;
                if (rows.keyRows[row] != key) {
                    continue;
                }
                step = Math.max(step, distance);
                left -= tail.weights[rows.scenarios[row]] * (slopes[row] - slopes[key]);
                region.win(rows.pieces[row]);
                // Past a kink of a scenario with ties, those would no longer be ties at the top.
                if (left <= Tolerances.DUAL || keepsTie(row) || !region.allows(rows.pieces[row], rows.pieces[key])) {
                    tie(direction, step, row);
                    return true;
                }
                pass(row, key, direction.leastRate());
                passed = key;
            }
        }
        if (block.step < Double.POSITIVE_INFINITY) {
            Vectors.addMultiple(rows.values, block.step, slopes, slopes.length);
            block.reach();
        } else if (passed >= 0) {
            region.win(rows.pieces[passed]);
            tie(direction, step, passed);
        } else {
            region.widenAll();
            return false;
        }
        return true;
    }

    /** Whether a row's scenario has a tie that lasts along the edge. */
    private boolean keepsTie(int row) {
        int scenario = rows.scenarios[row];
        return vertex.active().tieCount(scenario) > (scenario == released ? 1 : 0);
    }

    /** Queues the nearest kinks, enough to end the descent. Gives the distance up to which none is left out. */
    private double findKinks(double descent, double limit, double leastRate) {
        double farthest = limit;
        queued = 0;
        farthestFirst.clear();
        for (int row = nextWithin(farthest, 0); row < slopes.length; row = nextWithin(farthest, row + 1)) {
            int key = rows.keyRows[row];
            double rate = slopes[row] - slopes[key];
            if (rate > leastRate) {
                double step = Math.max(0, (rows.values[key] - rows.values[row]) / rate);
                farthest = Math.min(farthest, offer(row, step, descent));
            }
        }
        kinks.clear();
        for (int i = 0; i < farthestFirst.size(); i++) {
            long row = farthestFirst.item(i);
            kinks.add(-farthestFirst.priority(i), row << 32 | rows.keyRows[(int) row]);
        }
        return farthest;
    }

    /** The next row that overtakes its key within a step. In a wide tail this is the hottest loop. */
    private int nextWithin(double step, int from) {
        double[] values = rows.values;
        int[] keyRows = rows.keyRows;
        for (int row = from; row < slopes.length; row++) {
            int key = keyRows[row];
            if (values[key] - values[row] < step * (slopes[row] - slopes[key])) {
                return row;
            }
        }
        return slopes.length;
    }

    /** Takes in a kink and drops those that are no longer needed. Gives the distance beyond which none is needed. */
    private double offer(int row, double step, double descent) {
        if (!keepsTie(row) || !vertex.active().hasTie(rows.scenarios[row], rows.pieces[row])) {
            farthestFirst.add(-step, row);
            queued += share(row, descent);
            while (farthestFirst.size() > 1 && queued - share((int) farthestFirst.item(0), descent) >= 1) {
                queued -= share((int) farthestFirst.removeFirst(), descent);
            }
        }
        return queued >= 1 ? -farthestFirst.firstPriority() : Double.POSITIVE_INFINITY;
    }

    /** A kink that is sure to end the step is enough by itself, and by a margin for the rounding in {@link #queued}. */
    private double share(int row, double descent) {
        double loss = tail.weights[rows.scenarios[row]] * (slopes[row] - slopes[rows.keyRows[row]]);
        return loss >= descent || keepsTie(row) ? 2 : loss / (SAFETY * descent);
    }

    /** Makes a row its scenario's key, and queues the kinks at which that will be overtaken in turn. */
    private void pass(int key, int oldKey, double leastRate) {
        region.lose(rows.pieces[oldKey]);
        tail.rekey(rows.scenarios[key], rows.pieces[key]);
        rows.makeKey(key);
        for (int row = rows.siblings[key]; row != key; row = rows.siblings[row]) {
            double rate = slopes[row] - slopes[key];
            if (rate > leastRate) {
                kinks.add((rows.values[key] - rows.values[row]) / rate, (long) row << 32 | key);
            }
        }
    }

    private void tie(Direction direction, double step, int row) {
        Vectors.addMultiple(rows.values, step, slopes, slopes.length);
        int scenario = rows.scenarios[row];
        vertex.pivot(direction, step, Tie.of(space, scenario, rows.pieces[row], tail.keys[scenario]));
    }
}
