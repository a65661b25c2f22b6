package org.cashmatch.core.solver;

import java.util.BitSet;
import org.cashmatch.core.solver.Constraint.Tie;

/**
 * Follows an edge to where the objective is least. Along the edge the objective is convex and piecewise linear, with a
 * kink wherever a piece overtakes its scenario's key. A textbook simplex would pivot at each kink; here all but the
 * last only change a key, so that one pivot does the work of many.
 */
final class LineSearch {
    private final Space space;
    private final Vertex vertex;
    private final Tail tail;
    private final Horizon horizon;
    private final WorkingSet rows;
    private final double[] slopes;
    private final MinQueue kinks = new MinQueue();
    private final BitSet tied = new BitSet();

    LineSearch(Space space, Vertex vertex, Tail tail, Horizon horizon, WorkingSet rows) {
        this.space = space;
        this.vertex = vertex;
        this.tail = tail;
        this.horizon = horizon;
        this.rows = rows;
        slopes = new double[rows.size()];
    }

    /**
     * @param descent how fast the objective falls at the start
     * @param flat a descent this small counts as none
     */
    void follow(Edge edge, double[] direction, double descent, double flat, Block block) {
        rows.evaluate(direction, slopes);
        markTied(edge);
        if (!edge.isVariable() && vertex.active.get(edge.index()) instanceof Tie released) {
            horizon.lose(released.piece());
        }
        double farthest = findKinks(descent, block);
        int passed = -1;
        double passedAt = 0;
        double left = descent;
        while (kinks.size() > 0 && kinks.firstPriority() <= farthest) {
            double step = Math.max(passedAt, kinks.firstPriority());
            long kink = kinks.removeFirst();
            int row = (int) (kink >>> 32);
            int key = (int) kink;
            if (rows.keyRows[row] != key) {
                continue;
            }
            left -= tail.weights[rows.scenarios[row]] * (slopes[row] - slopes[key]);
            horizon.win(rows.pieces[row]);
            // Past a kink of a scenario with ties, those would no longer be ties at the top.
            if (left <= flat || tied.get(rows.scenarios[row]) || !horizon.allows(rows.pieces[row], rows.pieces[key])) {
                tie(edge, direction, step, row);
                return;
            }
            pass(row, key, block.leastRate());
            passed = key;
            passedAt = step;
        }
        if (farthest == block.step && farthest < Double.POSITIVE_INFINITY) {
            Vectors.addMultiple(rows.values, farthest, slopes, slopes.length);
            block.reach();
        } else if (passed >= 0) {
            horizon.win(rows.pieces[passed]);
            tie(edge, direction, passedAt, passed);
        } else {
            horizon.widenAll();
        }
    }

    /** Marks the scenarios that keep a tie along the edge. */
    private void markTied(Edge edge) {
        tied.clear();
        for (int i = 0; i < vertex.size(); i++) {
            if (vertex.active.get(i) instanceof Tie tie && (edge.isVariable() || edge.index() != i)) {
                tied.set(tie.scenario());
            }
        }
    }

    /** Queues the kinks up to the first that is sure to end the step, and gives that one's distance. */
    private double findKinks(double descent, Block block) {
        double[] values = rows.values;
        int[] keyRows = rows.keyRows;
        double farthest = block.step;
        double leastRate = block.leastRate();
        kinks.clear();
        for (int row = 0; row < slopes.length; row++) {
            int key = keyRows[row];
            double rate = slopes[row] - slopes[key];
            double distance = values[key] - values[row];
            if (distance < farthest * rate && rate > leastRate) {
                double step = Math.max(0, distance / rate);
                int scenario = rows.scenarios[row];
                if (tied.get(scenario) && vertex.isTied(scenario, rows.pieces[row])) {
                    continue;
                }
                kinks.add(step, (long) row << 32 | key);
                if (tied.get(scenario) || tail.weights[scenario] * rate >= descent) {
                    farthest = step;
                }
            }
        }
        return farthest;
    }

    /** Makes a row its scenario's key, and queues the kinks at which that will be overtaken in turn. */
    private void pass(int key, int oldKey, double leastRate) {
        horizon.lose(rows.pieces[oldKey]);
        tail.rekey(rows.scenarios[key], rows.pieces[key]);
        rows.makeKey(key);
        for (int row = rows.siblings[key]; row != key; row = rows.siblings[row]) {
            double rate = slopes[row] - slopes[key];
            if (rate > leastRate) {
                kinks.add((rows.values[key] - rows.values[row]) / rate, (long) row << 32 | key);
            }
        }
    }

    private void tie(Edge edge, double[] direction, double step, int row) {
        Vectors.addMultiple(rows.values, step, slopes, slopes.length);
        Vectors.addMultiple(vertex.point, step, direction, direction.length);
        int scenario = rows.scenarios[row];
        vertex.pivot(edge, direction, Tie.of(space, scenario, rows.pieces[row], tail.keys[scenario]));
    }
}
