package org.cashmatch.core.solver.simplex;

import org.cashmatch.core.lp.Losses;
import org.cashmatch.core.machine.Deadline;
import org.cashmatch.core.solver.space.Hyperplane.Tie;
import org.cashmatch.core.solver.space.Sample;
import org.cashmatch.core.solver.space.Space;
import org.cashmatch.core.solver.space.Tail;
import org.cashmatch.core.solver.workingset.Landmarks;
import org.cashmatch.core.solver.workingset.RowList;
import org.cashmatch.core.solver.workingset.Selection;
import org.cashmatch.core.solver.workingset.TrustRegion;
import org.cashmatch.core.solver.workingset.WorkingSet;
import org.jspecify.annotations.Nullable;

/** Picks the working set around a point. */
public final class Picker {
    private static final double MOST_GROWTH = 1.6;

    private final Space space;
    private final Vertex vertex;
    private final Tail tail;
    private final TrustRegion region;
    private final Simplex simplex;
    private final Deadline deadline;
    private @Nullable Sample sampled;
    private int[][] landmarks = {};

    public Picker(Space space, Vertex vertex, Tail tail, TrustRegion region, Simplex simplex, Deadline deadline) {
        this.space = space;
        this.vertex = vertex;
        this.tail = tail;
        this.region = region;
        this.simplex = simplex;
        this.deadline = deadline;
    }

    /** Gives each scenario its largest piece as key. For a new sample only: later, keys change in the simplex alone. */
    public void rekey(Sample sample, double perturbation) {
        Losses losses = sample.losses(space.model, space.decision(vertex.point), deadline);
        double level = vertex.point[space.level];
        sample.forEach(scenario -> {
            double excess = losses.values()[scenario] / space.unit - level;
            int largest = excess > 0 ? losses.worstPeriods()[scenario] : 0;
            int key = tail.keys[scenario];
            if (largest != key
                    && tail.weights[scenario] > 0
                    && Math.max(0, excess) > space.piece(vertex.point, scenario, key) + perturbation) {
                simplex.rekey(scenario, largest);
            }
        });
    }

    /** Passes over a sample at the present point, and starts a new region there. */
    public Selection select(Sample sample) {
        if (sample != sampled) {
            sampled = sample;
            landmarks = Landmarks.of(space.model, sample, deadline);
        }
        Selection selection = Selection.of(space, vertex.point, sample, tail, region.widths(sample, tail), deadline);
        region.reset(selection);
        return selection;
    }

    /**
     * @param old the last set, whose rows stay so that the simplex cannot go astray in the same way again
     * @param mayDrop whether they may go after all, should they have become many
     */
    public WorkingSet pick(Selection selection, @Nullable WorkingSet old, boolean mayDrop) {
        RowList rows = new RowList(tail.keys.length);
        for (int piece = 0; piece <= space.periods; piece++) {
            for (int scenario : selection.entering[piece].items()) {
                watch(rows, scenario, piece);
            }
            for (int scenario : landmarks[piece]) {
                watch(rows, scenario, piece);
            }
            for (int scenario : selection.highest[piece].items()) {
                watch(rows, scenario, piece);
            }
            for (int scenario : selection.leaving[piece].items()) {
                watch(rows, scenario, selection.runnersUp[scenario]);
            }
        }
        for (int i = 0; i < vertex.active().size(); i++) {
            if (vertex.active().get(i) instanceof Tie tie) {
                watch(rows, tie.scenario(), tie.piece());
            }
        }
        if (old != null && !(mayDrop && old.size() > MOST_GROWTH * rows.size())) {
            for (int row = 0; row < old.size(); row++) {
                rows.add(old.scenarios[row], old.pieces[row]);
            }
        }
        return new WorkingSet(space, rows);
    }

    /** A scenario always brings its key, and piece 0, without which the level could rise for ever. */
    private void watch(RowList rows, int scenario, int piece) {
        rows.add(scenario, piece);
        rows.add(scenario, tail.keys[scenario]);
        rows.add(scenario, 0);
    }
}
