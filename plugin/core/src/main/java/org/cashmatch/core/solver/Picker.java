package org.cashmatch.core.solver;

import java.util.stream.IntStream;
import java.util.stream.LongStream;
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
    void rekey(Sample sample, double[] point, Losses losses, double blur) {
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
    WorkingSet pick(
            Sample sample, double[] point, Losses losses, double blur, @Nullable WorkingSet old, boolean mayDrop) {
        LongStream.Builder rows = LongStream.builder();
        double level = point[space.level] * space.unit;
        double[] keyLosses = keyLosses(sample, point, losses);
        int[] widths = horizon.widths(sample, tail);
        Selection selection = Selection.of(probe(point, blur), sample, tail, keyLosses, level, widths, watch);
        horizon.reset(selection, widths);
        for (int t = 0; t <= space.periods; t++) {
            int piece = t;
            selection.entering[piece].forEach(scenario -> watch(rows, scenario, piece));
            selection.leaving[piece].forEach(scenario -> watch(rows, scenario, selection.runnersUp[scenario]));
        }
        for (Constraint constraint : vertex.active) {
            if (constraint instanceof Tie tie) {
                watch(rows, tie.scenario(), tie.piece());
            }
        }
        long[] fresh = rows.build().sorted().distinct().toArray();
        if (old == null || mayDrop && old.size() > MOST_GROWTH * fresh.length) {
            return new WorkingSet(space, fresh);
        }
        LongStream kept =
                IntStream.range(0, old.size()).mapToLong(i -> WorkingSet.row(old.scenarios[i], old.pieces[i]));
        return new WorkingSet(
                space,
                LongStream.concat(LongStream.of(fresh), kept)
                        .sorted()
                        .distinct()
                        .toArray());
    }

    private void watch(LongStream.Builder rows, int scenario, int piece) {
        rows.add(WorkingSet.row(scenario, piece)).add(WorkingSet.row(scenario, tail.keys[scenario]));
        rows.add(WorkingSet.row(scenario, 0));
    }

    /**
     * The plan with a trace of a purchase in each period that has none. All scenarios tie in such a period; the trace
     * puts first those with the highest prices, which are the ones to watch should a purchase begin there.
     */
    private Shortfalls probe(double[] point, double blur) {
        double[] probe = point.clone();
        for (int t = 1; t <= space.periods; t++) {
            int end = space.firstPurchase(t + 1);
            double spent = 0;
            for (int j = space.firstPurchase(t); j < end; j++) {
                spent += point[j];
            }
            if (spent == 0 && end > space.firstPurchase(t)) {
                probe[end - 1] = blur / 100;
            }
        }
        return new Shortfalls(space.problem, space.units(probe));
    }
}
