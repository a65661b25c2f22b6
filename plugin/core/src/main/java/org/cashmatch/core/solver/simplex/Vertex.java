package org.cashmatch.core.solver.simplex;

import java.util.function.IntPredicate;
import org.cashmatch.core.machine.Deadline;
import org.cashmatch.core.machine.Vectors;
import org.cashmatch.core.solver.space.HardLimits;
import org.cashmatch.core.solver.space.HardRows;
import org.cashmatch.core.solver.space.Hyperplane;
import org.cashmatch.core.solver.space.Hyperplane.HardRow;
import org.cashmatch.core.solver.space.Hyperplane.Loose;
import org.cashmatch.core.solver.space.Hyperplane.Tie;
import org.cashmatch.core.solver.space.Sample;
import org.cashmatch.core.solver.space.Space;
import org.cashmatch.core.solver.space.Tolerances;
import org.jspecify.annotations.Nullable;

/**
 * Where the simplex stands: a point, and a {@link Basis} whose constraints determine its basic variables. Every other
 * variable keeps its value, mostly at a bound.
 */
public final class Vertex {

    /** A level is looked into once it is this many times the largest variable and a usual loss below zero. */
    private static final double FAR = 10;

    /** Beyond this factor, a multiple of a good decision is no better a start than any. */
    private static final double MOST_STRETCH = 2;

    public final double[] point;

    private final Space space;
    private final Deadline deadline;
    private Basis basis;
    private @Nullable Direction last;
    private int[] shifted = {};
    private double shift;

    public Vertex(Space space, Deadline deadline) {
        this.space = space;
        this.deadline = deadline;
        point = space.vector();
        space.complete(point);
        basis = new Basis(space, deadline);
    }

    public Basis basis() {
        return basis;
    }

    public ActiveSet active() {
        return basis.active;
    }

    /** Keeps the point, and lets go of all constraints. */
    void forget() {
        basis = new Basis(space, deadline);
    }

    /** Takes on new limits. The basic variables are out of date until {@link #settle}. */
    public void adopt(HardLimits limits) {
        for (int i = 0; i < active().size(); i++) {
            if (active().get(i) instanceof HardRow limit) {
                HardRow row = limits.rows[limit.index()];
                active().set(i, Double.isFinite(row.at(point, 0)) ? row : loose(limit));
            }
        }
        dropShifts(point);
        shifted = limits.shifted;
        shift = limits.shift();
        for (int j = 0; j < space.variables(); j++) {
            if (!basis.isBasic(j)) {
                point[j] = limits.clamp(j, point[j]);
            }
        }
    }

    private void dropShifts(double[] target) {
        for (int j : shifted) {
            if (!basis.isBasic(j) && target[j] <= shift) {
                target[j] = 0;
            }
        }
    }

    /** The direction in which an edge leaves the vertex. The last one is no longer of use. */
    Direction direction(Edge edge) {
        double[] vector = last == null ? space.vector() : last.vector();
        if (last != null) {
            last.moves().clear(vector);
        }
        if (edge.isVariable()) {
            vector[edge.index()] = edge.sign();
        }
        return corrected(edge, vector, push(edge));
    }

    /**
     * Rids a direction of the rounding by which it would move the constraints that its edge should keep.
     *
     * @return null where some are still moved by more than a share of the least rate
     */
    @Nullable
    Direction accurate(Direction direction) {
        double tolerance = direction.leastRate() / 100;
        double[] drift = drift(direction);
        if (Vectors.largestMagnitude(drift, drift.length) <= tolerance) {
            return direction;
        }
        Direction refined = corrected(direction.edge(), direction.vector(), drift);
        return Vectors.largestMagnitude(drift(refined), drift.length) <= tolerance ? refined : null;
    }

    /** By row: how far it is from where an edge should leave it, before any basic variable has moved. */
    private double[] push(Edge edge) {
        double[] byRow = new double[basis.rows()];
        if (edge.isVariable()) {
            basis.column(edge.index()).addTo(byRow, edge.sign());
        } else {
            byRow[basis.row(edge.index())] = -edge.sign();
        }
        return byRow;
    }

    private double[] drift(Direction direction) {
        double[] byRow = push(direction.edge());
        basis.addRows(direction.vector(), byRow);
        return byRow;
    }

    private Direction corrected(Edge edge, double[] vector, double[] byRow) {
        basis.lower(vector, byRow);
        last = new Direction(edge, basis.sparse(vector, edge.isVariable() ? edge.index() : -1), vector);
        return last;
    }

    /** Takes a step that ends at a constraint, which becomes active. */
    void pivot(Direction direction, double step, Hyperplane reached) {
        direction.moves().addTo(point, step);
        basis.replace(open(direction.edge()), reached);
    }

    /** Takes a step that ends at a variable's bound. */
    void pivot(Direction direction, double step, int variable, double bound) {
        direction.moves().addTo(point, step);
        point[variable] = bound;
        if (basis.isBasic(variable)) {
            basis.fix(open(direction.edge()), variable);
        }
    }

    /** The position of an edge's constraint. A variable first becomes basic. */
    private int open(Edge edge) {
        return edge.isVariable() ? basis.open(edge.index()) : edge.index();
    }

    /** Lets go of some scenarios' ties without moving. */
    public void untie(IntPredicate scenarios) {
        for (int i = 0; i < active().size(); i++) {
            if (active().get(i) instanceof Tie tie && scenarios.test(tie.scenario())) {
                active().set(i, loose(tie));
            }
        }
    }

    /**
     * Lets go of all ties, and takes up a change of the budget by scaling the whole decision. Where hedges make the basis
     * nearly singular, that harms the objective far less than following the ties to a new budget or perturbation.
     */
    public void stretchTo(HardLimits limits) {
        HardRow budget = limits.rows[HardRows.BUDGET];
        double factor = limits.toBudget(point);
        if (active().has(budget) && factor > 1 / MOST_STRETCH && factor < MOST_STRETCH) {
            for (int j = 0; j < space.level; j++) {
                point[j] *= factor;
            }
            space.complete(point);
        }
        for (int i = 0; i < active().size(); i++) {
            if (!(active().get(i) instanceof HardRow)) {
                active().set(i, loose(active().get(i)));
            }
        }
    }

    private Loose loose(Hyperplane plane) {
        return new Loose(plane.form().plus(space.one, -plane.form().at(point)));
    }

    /**
     * Where every scenario is in the tail, the level costs nothing to lower, and an edge may take it very far. Its size
     * would then swamp the decision's in every tolerance. This raises it again, to no more than the least loss.
     *
     * @return whether it had to, and so let go of all constraints
     */
    public boolean recallLevel(Sample sample) {
        double depth = -point[space.level];
        if (depth < FAR * Vectors.largestMagnitude(point, space.level) || depth < FAR) {
            return false;
        }
        double[] room = {depth};
        sample.forEach(scenario -> room[0] = Math.min(room[0], space.piece(point, scenario, 1)));
        if (room[0] < depth / 2) {
            return false;
        }
        point[space.level] += room[0];
        forget();
        return true;
    }

    /**
     * Moves the basic variables to where the active constraints hold exactly, under the given perturbation. Where the
     * basis is so nearly singular that this would throw the point far off, the point stays, and the constraints that it
     * misses are let go.
     */
    public void settle(double perturbation) {
        if (solve(point, perturbation)) {
            return;
        }
        if (basis.isWorn()) {
            refactor();
            if (solve(point, perturbation)) {
                return;
            }
        }
        double missed = Tolerances.HELD * space.size(point);
        for (int i = 0; i < active().size(); i++) {
            if (Math.abs(active().get(i).at(point, perturbation)) > missed) {
                active().set(i, loose(active().get(i)));
            }
        }
    }

    /** The point as it would be with no perturbation, or as near as the basis can safely take it. */
    public double[] exactPoint() {
        double[] exact = point.clone();
        dropShifts(exact);
        solve(exact, 0);
        return exact;
    }

    /** Solves with one step of refinement, unless that would throw the point off. Tells whether it was done accurately. */
    private boolean solve(double[] target, double perturbation) {
        double error = 0;
        space.complete(target);
        double size = space.size(target);
        for (int step = 0; step < 2; step++) {
            double[] residuals = new double[basis.rows()];
            for (int i = 0; i < active().size(); i++) {
                residuals[basis.row(i)] = active().get(i).at(target, perturbation);
            }
            error = Vectors.largestMagnitude(residuals, residuals.length);
            double[] move = space.vector();
            basis.lower(move, residuals);
            if (!(space.size(move) <= Math.max(Tolerances.HARMLESS_MOVE * size, Tolerances.MAGNIFICATION * error))) {
                return false;
            }
            Vectors.addMultiple(target, 1, move, move.length);
            space.complete(target);
        }
        return error <= Tolerances.PRIMAL * space.size(target);
    }

    /** Sheds the rounding of the last pivots. Should the constraints have become dependent, they are let go. */
    public void refactor() {
        if (!basis.refactor()) {
            forget();
        }
    }
}
