package org.cashmatch.core.solver;

import java.util.BitSet;
import org.cashmatch.core.lp.Losses;
import org.cashmatch.core.lp.Shortfalls;
import org.cashmatch.core.solver.Constraint.Tie;
import org.jspecify.annotations.Nullable;

/** Picks the working set around a point. */
final class Picker {
    private static final double MOST_GROWTH = 1.6;

    private final Space space;
    private final Vertex vertex;
    private final Tail tail;
    private final Horizon horizon;
    private final Simplex simplex;
    private final Watch watch;

    Picker(Space space, Vertex vertex, Tail tail, Horizon horizon, Simplex simplex, Watch watch) {
        this.space = space;
        this.vertex = vertex;
        this.tail = tail;
        this.horizon = horizon;
        this.simplex = simplex;
        this.watch = watch;
    }

    /** Gives each scenario its largest piece as key. For a new sample only: later, keys change in the simplex alone. */
    void rekey(Sample sample, Losses losses, double blur) {
        double[] point = vertex.point;
        double level = point[space.level] * space.unit;
        double[] keyLosses = keyLosses(sample, point, losses);
        sample.forEach(scenario -> {
            double loss = losses.values()[scenario];
            if (tail.weights[scenario] > 0 && Math.max(level, loss) > keyLosses[scenario] + blur * space.unit) {
                simplex.rekey(scenario, loss > level ? losses.worstPeriods()[scenario] : 0);
            }
        });
    }

    /** By scenario: the level plus its key piece, in money. */
    private double[] keyLosses(Sample sample, double[] point, Losses losses) {
        double level = point[space.level] * space.unit;
        double[] keyLosses = new double[tail.keys.length];
        sample.forEach(scenario -> {
            int key = tail.keys[scenario];
            keyLosses[scenario] = key == losses.worstPeriods()[scenario]
                    ? losses.values()[scenario]
                    : level + space.unit * space.piece(point, scenario, key);
        });
        return keyLosses;
    }

    /**
     * @param losses at the point
     * @param old the last set, whose rows stay so that the simplex cannot go astray in the same way again
     * @param mayDrop whether they may go after all, should they have become many
     */
    WorkingSet pick(Sample sample, Losses losses, @Nullable WorkingSet old, boolean mayDrop) {
        double[] point = vertex.point;
        double level = point[space.level] * space.unit;
        double[] keyLosses = keyLosses(sample, point, losses);
        Horizon.Widths widths = horizon.widths(sample, tail);
        Shortfalls shortfalls = new Shortfalls(space.problem, space.units(point));
        Selection selection = Selection.of(shortfalls, sample, tail, keyLosses, level, widths, watch);
        horizon.reset(selection);
        RowList rows = new RowList();
        BitSet watched = new BitSet();
        for (int piece = 0; piece <= space.periods; piece++) {
            for (int scenario : selection.entering[piece].items()) {
                watch(rows, watched, scenario, piece);
            }
            for (int scenario : selection.highest[piece].items()) {
                watch(rows, watched, scenario, piece);
            }
            for (int scenario : selection.leaving[piece].items()) {
                watch(rows, watched, scenario, selection.runnersUp[scenario]);
            }
        }
        for (Constraint constraint : vertex.active) {
            if (constraint instanceof Tie tie) {
                watch(rows, watched, tie.scenario(), tie.piece());
            }
        }
        if (old != null && !(mayDrop && old.size() > MOST_GROWTH * rows.sorted().length)) {
            for (int row = 0; row < old.size(); row++) {
                rows.add(old.scenarios[row], old.pieces[row]);
            }
        }
        return new WorkingSet(space, rows.sorted());
    }

    /** A scenario always brings its key, and piece 0, without which the level could rise for ever. */
    private void watch(RowList rows, BitSet watched, int scenario, int piece) {
        rows.add(scenario, piece);
        if (!watched.get(scenario)) {
            watched.set(scenario);
            rows.add(scenario, tail.keys[scenario]);
            rows.add(scenario, 0);
        }
    }
}
