package org.cashmatch.core.solver;

import java.util.stream.IntStream;
import org.cashmatch.core.solver.Constraint.Tie;
import org.cashmatch.core.solver.Pricing.Choice;
import org.jspecify.annotations.Nullable;

/**
 * Minimises CVaR over a working set, from any vertex that keeps the hard limits.
 *
 * <p>The LP has a row for each scenario and period, and a variable for each scenario. Neither appears in the basis
 * here: a scenario is a linear term until two of its pieces tie. So the basis is as large as the number of purchases in
 * the plan, whatever the number of scenarios.
 */
final class Simplex {
    /** Why a descent ended. */
    enum End {
        OPTIMAL,
        /** The working set must be picked again, or time is up. */
        INTERRUPTED
    }

    /** The basis is factored afresh when it gives a slope that is wrong by this share. */
    private static final double WORN = 1e-3;

    /** A descent that is priced but not there is rounding, up to this size. Beyond, the direction is in doubt too. */
    private static final double MOST_ROUNDING = 1e-8;

    /** After this many pivots with some edge held back by the horizon, a new working set is the quicker way. */
    private static final int MOST_HELD_BACK = 300;

    /** The curvature is measured again after this many moves for each period. */
    private static final double MOVES_PER_MEASURE = 2.5;

    private final Space space;
    private final Vertex vertex;
    private final Tail tail;
    private final Horizon horizon;
    private final Pricing pricing;
    private final Watch watch;
    private @Nullable WorkingSet measured;
    private long measuredAt;
    private long moves;

    Simplex(Space space, Vertex vertex, Tail tail, Horizon horizon, Watch watch) {
        this.space = space;
        this.vertex = vertex;
        this.tail = tail;
        this.horizon = horizon;
        this.watch = watch;
        pricing = new Pricing(space, vertex, tail, horizon);
    }

    /** The number of pivots and changes of key so far. */
    long moves() {
        return moves;
    }

    /** @param patience the most pivots to make */
    End descend(WorkingSet rows, Limits limits, int patience) {
        synchronise(rows, limits.blur);
        LineSearch search = new LineSearch(space, vertex, tail, horizon, rows);
        pricing.takeAsRounding(0);
        int heldBack = 0;
        for (int pivot = 0; pivot < patience && !watch.isLate(); pivot++) {
            measure(rows);
            Choice choice = pricing.choose(Slopes.of(vertex.basis(), tail.gradient), limits);
            if (choice == null) {
                return pricing.heldBack() ? End.INTERRUPTED : End.OPTIMAL;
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
            if (descent <= Pricing.FLAT && isRounding(direction, choice)) {
                pricing.takeAsRounding(choice.descent());
                continue;
            }
            moves++;
            Block block = new Block(vertex, limits, direction, Double.POSITIVE_INFINITY);
            search.follow(direction, descent, block);
            if (horizon.isReached()) {
                break;
            }
        }
        return End.INTERRUPTED;
    }

    /** Measures the curvature for a new working set, or once the point has moved on. A single scenario has too few kinks. */
    private void measure(WorkingSet rows) {
        boolean isStale = rows != measured || moves - measuredAt > MOVES_PER_MEASURE * space.periods;
        if (isStale && space.problem.scenarios() > 1) {
            vertex.basis().measure(Probes.curved(space, rows, tail, vertex.active(), watch));
            measured = rows;
            measuredAt = moves;
        }
    }

    private boolean agrees(Direction direction, Choice choice) {
        double descent = -direction.moves().at(tail.gradient);
        double error = Math.abs(descent - choice.descent());
        return error <= WORN * Math.abs(descent) + Pricing.FLAT / 10 * direction.largest();
    }

    private boolean isRounding(Direction direction, Choice choice) {
        return choice.descent() > Pricing.FLAT && choice.descent() < MOST_ROUNDING && !agrees(direction, choice);
    }

    /** Gives each scenario of the working set its largest row as key. One whose ties are overtaken loses them. */
    private void synchronise(WorkingSet rows, double blur) {
        rows.moveTo(vertex.point, blur);
        for (int row = 0; row < rows.size(); row++) {
            if (rows.pieces[row] == tail.keys[rows.scenarios[row]]) {
                rows.makeKey(row);
            }
        }
        double rounding = blur / 100;
        for (int row = 0; row < rows.size(); row++) {
            if (rows.values[row] > rows.values[rows.keyRows[row]] + rounding) {
                horizon.corrected(rows.pieces[rows.keyRows[row]], rows.pieces[row]);
                rekey(rows.scenarios[row], rows.pieces[row]);
                rows.makeKey(row);
            }
        }
    }

    /** Changes a key from outside a line search. */
    void rekey(int scenario, int piece) {
        watch.checkCancelled();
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
