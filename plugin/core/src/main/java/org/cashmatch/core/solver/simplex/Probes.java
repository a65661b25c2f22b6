package org.cashmatch.core.solver.simplex;

import java.util.Arrays;
import org.cashmatch.core.machine.Deadline;
import org.cashmatch.core.machine.SparseVector;
import org.cashmatch.core.solver.space.Hyperplane;
import org.cashmatch.core.solver.space.Space;
import org.cashmatch.core.solver.space.Tail;
import org.cashmatch.core.solver.workingset.Nearest;
import org.cashmatch.core.solver.workingset.WorkingSet;

/**
 * A few linear functions that define the length of a direction: the root of the sum of their squared rates along it.
 *
 * <p>The length that matters is curvature, since a step gains about its descent squared over that. It is a sum over the
 * nearby kinks, of the squared rate at which the direction nears each. Kinks are dealt among the probes with random
 * signs, so that their cross terms cancel on average.
 */
final class Probes {
    private static final int COUNT = 16;

    /** The density of a piece's kinks is judged from this many. */
    private static final int NEAREST = 8;

    /** Beside the kinks each variable counts a little by itself, because its bounds end a step too. */
    private static final double PLAIN = 0.03;

    private static final double LEAST_DISTANCE = 1e-14;

    private Probes() {}

    /** Those of the plain length in the variables. */
    static double[][] plain(Space space) {
        double[][] probes = new double[COUNT][space.one + 1];
        for (int j = 0; j < space.variables(); j++) {
            probes[(int) (COUNT * Hyperplane.hash(-2, j))][j] = Hyperplane.hash(-3, j) < 0.5 ? -PLAIN : PLAIN;
        }
        return probes;
    }

    /** Those of the curvature around the present point. */
    static double[][] curved(Space space, WorkingSet rows, Tail tail, ActiveSet active, Deadline deadline) {
        double[][] probes = plain(space);
        int dealt = 0;
        SparseVector kink = new SparseVector(0);
        for (Nearest kinks : nearestKinks(space, rows, active)) {
            deadline.checkCancelled();
            double width = Math.max(LEAST_DISTANCE, Math.min(1, kinks.reach()));
            for (int row : kinks.items()) {
                int scenario = rows.scenarios[row];
                double size = Math.sqrt(tail.weights[scenario] / width);
                double factor = Hyperplane.hash(-4, dealt) < 0.5 ? -size : size;
                space.difference(scenario, rows.pieces[row], tail.keys[scenario], kink)
                        .addTo(probes[dealt++ % COUNT], factor);
            }
        }
        return probes;
    }

    /** By piece: the rows that are nearest to their keys, among those in which it wins or loses. */
    private static Nearest[] nearestKinks(Space space, WorkingSet rows, ActiveSet active) {
        Nearest[] nearest = new Nearest[space.periods + 1];
        Arrays.setAll(nearest, piece -> new Nearest(NEAREST));
        for (int row = 0; row < rows.size(); row++) {
            int key = rows.keyRows[row];
            if (key != row && !active.hasTie(rows.scenarios[row], rows.pieces[row])) {
                double distance = Math.abs(rows.values[key] - rows.values[row]);
                nearest[rows.pieces[row]].offer(distance, row);
                nearest[rows.pieces[key]].offer(distance, row);
            }
        }
        return nearest;
    }
}
