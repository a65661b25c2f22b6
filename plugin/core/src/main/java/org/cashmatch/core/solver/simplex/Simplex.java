package org.cashmatch.core.solver.simplex;

import java.util.stream.IntStream;
import org.cashmatch.core.machine.Deadline;
import org.cashmatch.core.solver.simplex.Pricing.Choice;
import org.cashmatch.core.solver.space.HardLimits;
import org.cashmatch.core.solver.space.Hyperplane.Tie;
import org.cashmatch.core.solver.space.Space;
import org.cashmatch.core.solver.space.Tail;
import org.cashmatch.core.solver.space.Tolerances;
import org.cashmatch.core.solver.workingset.TrustRegion;
import org.cashmatch.core.solver.workingset.WorkingSet;
import org.jspecify.annotations.Nullable;

/**
 * Minimises CVaR over a working set, from any vertex that keeps the hard limits.
 *
 * <p>The LP has a row for each scenario and period, and a variable for each scenario. Neither appears in the basis
 * here: a scenario is a linear term until two of its pieces tie. So the basis is as large as the number of variables
 * in use, whatever the number of scenarios.
 */
public final class Simplex {

    /** After this many pivots with some edge held back by the region, a new working set is the quicker way. */
    private static final int MOST_HELD_BACK = 300;

    /** The curvature is measured again after this many moves for each period. */
    private static final double MOVES_PER_MEASURE = 2.5;

    /** With few periods and many variables, a measure costs as much as several pivots. */
    private static final int LEAST_MOVES_PER_MEASURE = 25;

    private final Space space;
    private final Vertex vertex;
    private final Tail tail;
    private final TrustRegion region;
    private final Pricing pricing;
    private final Deadline deadline;
    private @Nullable WorkingSet measured;
    private long measuredAt;
    private long moves;
    private double @Nullable [] ray;

    public Simplex(Space space, Vertex vertex, Tail tail, TrustRegion region, Deadline deadline) {
        this.space = space;
        this.vertex = vertex;
        this.tail = tail;
        this.region = region;
        this.deadline = deadline;
        pricing = new Pricing(space, vertex, tail, region);
    }

    /** The number of pivots and changes of key so far. */
    public long moves() {
        return moves;
    }

    /** The direction that ended the last descent because nothing in the working set stops it, if one did. */
    public double @Nullable [] ray() {
        return ray;
    }

    /**
     * @param patience the most pivots to make
     * @return whether the vertex is optimal for the working set; if not, that must be picked again, or time is up
     */
    public boolean descend(WorkingSet rows, HardLimits limits, int patience) {
        ray = null;
        synchronise(rows, limits.perturbation);
        LineSearch search = new LineSearch(space, vertex, tail, region, rows);
        pricing.takeAsRounding(0);
        int heldBack = 0;
        for (int pivot = 0; pivot < patience && !deadline.isLate(); pivot++) {
            measure(rows);
            Choice choice = pricing.choose(Slopes.of(vertex.basis(), tail.gradient), limits);
            if (choice == null) {
                return !pricing.heldBack();
            }
            if (pricing.heldBack() && ++heldBack > MOST_HELD_BACK) {
                break;
            }
            if (choice.dropsKey()) {
                swapKey(choice.edge().index(), rows);
            }
            Direction accurate = vertex.accurate(vertex.direction(choice.edge()));
            if (vertex.basis().isWorn() && (accurate == null || !agrees(accurate, choice))) {
                vertex.refactor();
                continue;
            }
            Direction direction = accurate == null ? vertex.direction(choice.edge()) : accurate;
            double descent = -direction.moves().at(tail.gradient);
            if (descent <= Tolerances.DUAL && isRounding(direction, choice)) {
                pricing.takeAsRounding(choice.descent());
                continue;
            }
            moves++;
            RatioTest block = new RatioTest(vertex, limits, direction, Double.POSITIVE_INFINITY);
            if (!search.follow(direction, descent, block)) {
                ray = direction.vector().clone();
            }
            if (region.isReached()) {
                break;
            }
        }
        return false;
    }

    /** Measures the curvature for a new working set, or once the point has moved on. A single scenario has too few kinks. */
    private void measure(WorkingSet rows) {
        boolean isStale = rows != measured
                || moves - measuredAt > Math.max(LEAST_MOVES_PER_MEASURE, MOVES_PER_MEASURE * space.periods);
        if (isStale && space.model.scenarios() > 1) {
            vertex.basis().measure(Probes.curved(space, rows, tail, vertex.active(), deadline));
            measured = rows;
            measuredAt = moves;
        }
    }

    private boolean agrees(Direction direction, Choice choice) {
        double descent = -direction.moves().at(tail.gradient);
        double error = Math.abs(descent - choice.descent());
        return error <= Tolerances.WORN * Math.abs(descent) + Tolerances.DUAL / 10 * direction.largest();
    }

    private boolean isRounding(Direction direction, Choice choice) {
        return choice.descent() > Tolerances.DUAL
                && choice.descent() < Tolerances.LARGEST_DUAL_ERROR
                && !agrees(direction, choice);
    }

    /** Gives each scenario of the working set its largest row as key. One whose ties are overtaken loses them. */
    private void synchronise(WorkingSet rows, double perturbation) {
        rows.moveTo(vertex.point, perturbation);
        for (int row = 0; row < rows.size(); row++) {
            if (rows.pieces[row] == tail.keys[rows.scenarios[row]]) {
                rows.makeKey(row);
            }
        }
        double rounding = perturbation / 100;
        for (int row = 0; row < rows.size(); row++) {
            if (rows.values[row] > rows.values[rows.keyRows[row]] + rounding) {
                region.corrected(rows.pieces[rows.keyRows[row]], rows.pieces[row]);
                rekey(rows.scenarios[row], rows.pieces[row]);
                rows.makeKey(row);
            }
        }
    }

    /** Changes a key from outside a line search. */
    void rekey(int scenario, int piece) {
        deadline.checkCancelled();
        if (vertex.active().tieCount(scenario) > 0) {
            vertex.untie(tied -> tied == scenario);
        }
        tail.rekey(scenario, piece);
        moves++;
    }

    /** Lets a tied piece and its scenario's key change places. */
    private void swapKey(int position, WorkingSet rows) {
        Tie swapped = (Tie) vertex.active().get(position);
        int scenario = swapped.scenario();
        int[] positions = IntStream.concat(
                        IntStream.of(position),
                        IntStream.of(vertex.active().ties(scenario)).filter(other -> other != position))
                .toArray();
        Tie[] ties = new Tie[positions.length];
        for (int i = 0; i < ties.length; i++) {
            int piece = i == 0 ? tail.keys[scenario] : ((Tie) vertex.active().get(positions[i])).piece();
            ties[i] = Tie.of(space, scenario, piece, swapped.piece());
        }
        vertex.basis().pivotOnFirst(positions, ties);
        tail.rekey(scenario, swapped.piece());
        rows.makeKey(rows.find(scenario, swapped.piece()));
    }
}
