package org.cashmatch.core.solver;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import org.cashmatch.core.solver.Constraint.Limit;
import org.cashmatch.core.solver.Constraint.Tie;

/**
 * Where the simplex stands: a point, the constraints that are active there, and as many basic variables, which those
 * constraints determine. Every other variable keeps its value, mostly at a bound.
 */
final class Vertex {
    private static final double DRIFT = 1e-12;

    /** A fresh inverse costs about as much as one refinement for every so many of its rows. */
    private static final int ROWS_PER_REFINEMENT = 3;

    final double[] point;
    final List<Constraint> active = new ArrayList<>();
    final Inverse inverse = new Inverse();

    private final Space space;
    private final Watch watch;
    private final int[] basic;
    private final int[] slots;
    private int updates;
    private int refinements;
    private double trace;

    Vertex(Space space, Watch watch) {
        this.space = space;
        this.watch = watch;
        point = space.vector();
        space.complete(point);
        basic = new int[space.variables()];
        slots = new int[space.variables()];
        Arrays.fill(slots, -1);
    }

    int size() {
        return active.size();
    }

    int basic(int slot) {
        return basic[slot];
    }

    boolean isBasic(int variable) {
        return slots[variable] >= 0;
    }

    boolean isActive(Limit limit) {
        for (Constraint constraint : active) {
            if (constraint == limit) {
                return true;
            }
        }
        return false;
    }

    boolean isTied(int scenario, int piece) {
        for (Constraint constraint : active) {
            if (constraint instanceof Tie tie && tie.scenario() == scenario && tie.piece() == piece) {
                return true;
            }
        }
        return false;
    }

    /** Keeps the point, and lets go of all constraints. */
    void forget() {
        active.clear();
        inverse.clear();
        Arrays.fill(slots, -1);
        updates = 0;
    }

    /** Takes on new limits. The basic variables are out of date until {@link #settle}. */
    void adopt(Limits limits) {
        active.replaceAll(constraint -> constraint instanceof Limit limit ? limits.rows[limit.index()] : constraint);
        dropTraces(point);
        trace = limits.trace();
        for (int j = 0; j < slots.length; j++) {
            if (!isBasic(j)) {
                point[j] = limits.clamp(j, point[j]);
            }
        }
    }

    private void dropTraces(double[] target) {
        for (int j : space.tracers) {
            if (!isBasic(j) && target[j] <= trace) {
                target[j] = 0;
            }
        }
    }

    /** The positions in {@link #active} of one scenario's ties. */
    int[] ties(int scenario) {
        int[] edges = new int[size()];
        int count = 0;
        for (int edge = 0; edge < size(); edge++) {
            if (active.get(edge) instanceof Tie tie && tie.scenario() == scenario) {
                edges[count++] = edge;
            }
        }
        return Arrays.copyOf(edges, count);
    }

    /** The rate at which a linear function changes along the edge of each active constraint. */
    double[] alongEdges(double[] function) {
        double[] bySlot = new double[size()];
        for (int slot = 0; slot < bySlot.length; slot++) {
            bySlot[slot] = space.derivative(function, basic[slot]);
        }
        return inverse.alongEdges(bySlot);
    }

    /** The direction in which an edge leaves the vertex. */
    double[] direction(Edge edge) {
        double[] direction = space.vector();
        if (edge.isVariable()) {
            space.move(direction, edge.index(), edge.sign());
            correct(direction, residuals(direction, 0));
        } else {
            for (int slot = 0; slot < size(); slot++) {
                space.move(direction, basic[slot], edge.sign() * inverse.entry(slot, edge.index()));
            }
        }
        return direction;
    }

    /**
     * Rids a direction of the inverse's rounding, by which it would move the constraints that its edge should keep.
     *
     * @return whether it now moves none by more than the tolerance
     */
    boolean refine(Edge edge, double[] direction, double tolerance) {
        double[] drift = drift(edge, direction);
        if (Vectors.largestMagnitude(drift, size()) > tolerance && ++refinements * ROWS_PER_REFINEMENT <= size()) {
            correct(direction, drift);
            drift = drift(edge, direction);
        }
        return Vectors.largestMagnitude(drift, size()) <= tolerance;
    }

    private double[] drift(Edge edge, double[] direction) {
        double[] residuals = residuals(direction, 0);
        if (!edge.isVariable()) {
            residuals[edge.index()] -= edge.sign();
        }
        return residuals;
    }

    /** Moves a vector's basic variables so that the active constraints lose the given residuals. */
    private void correct(double[] vector, double[] residuals) {
        double[] moves = inverse.combine(residuals);
        for (int slot = 0; slot < moves.length; slot++) {
            space.move(vector, basic[slot], -moves[slot]);
        }
    }

    /** Ends a step along an edge at a constraint, which becomes active. */
    void pivot(Edge edge, double[] direction, Constraint reached) {
        int position = open(edge, direction, reached);
        double[] function = space.vector();
        reached.form().addTo(function, 1);
        inverse.replace(position, alongEdges(function));
        active.set(position, reached);
        updates++;
    }

    /** Ends a step along an edge at a variable's bound. */
    void pivot(Edge edge, double[] direction, int variable, double bound) {
        point[variable] = bound;
        if (!edge.isVariable()) {
            fix(slots[variable], edge.index());
        } else if (edge.index() != variable) {
            fix(slots[variable], open(edge, direction, active.get(0)));
        }
    }

    /** Lets go of some scenarios' ties without moving. */
    void untie(IntPredicate scenarios) {
        for (int edge = size() - 1; edge >= 0; edge--) {
            if (active.get(edge) instanceof Tie tie && scenarios.test(tie.scenario())) {
                active.set(edge, Constraint.Loose.of(space, tie.form(), point));
            }
        }
    }

    /** Gives the position of an edge. A variable first becomes basic, and the caller replaces the placeholder. */
    private int open(Edge edge, double[] direction, Constraint placeholder) {
        if (!edge.isVariable()) {
            return edge.index();
        }
        int slot = size();
        double[] moves = new double[slot];
        Arrays.setAll(moves, other -> edge.sign() * direction[basic[other]]);
        inverse.grow(moves);
        basic[slot] = edge.index();
        slots[edge.index()] = slot;
        active.add(placeholder);
        return slot;
    }

    private void fix(int slot, int edge) {
        int last = size() - 1;
        int variable = basic[slot];
        inverse.shrink(slot, edge);
        basic[slot] = basic[last];
        slots[basic[slot]] = slot;
        slots[variable] = -1;
        active.set(edge, active.get(last));
        active.remove(last);
        updates++;
    }

    /** Moves the basic variables to where the active constraints hold exactly, under the given blur. */
    void settle(double blur) {
        if (!solve(point, blur) && updates > 0) {
            refactor();
            solve(point, blur);
        }
    }

    /** The point as it would be with no blur. */
    double[] sharpPoint() {
        double[] sharp = point.clone();
        dropTraces(sharp);
        solve(sharp, 0);
        return sharp;
    }

    /** Solves with one step of refinement, and tells whether the first solution was already accurate. */
    private boolean solve(double[] target, double blur) {
        double error = 0;
        space.complete(target);
        for (int step = 0; step < 2; step++) {
            double[] residuals = residuals(target, blur);
            error = Vectors.largestMagnitude(residuals, size());
            correct(target, residuals);
            space.complete(target);
        }
        return error <= DRIFT * space.size(target);
    }

    private double[] residuals(double[] vector, double blur) {
        double[] residuals = new double[size()];
        for (int edge = 0; edge < residuals.length; edge++) {
            residuals[edge] = active.get(edge).at(vector, blur);
        }
        return residuals;
    }

    /** Whether the inverse has been updated since it was last worked out in full. */
    boolean isWorn() {
        return updates > 0;
    }

    /** Works out the inverse afresh. Should the constraints have become dependent, they are let go. */
    void refactor() {
        double[][] matrix = new double[size()][size()];
        for (int edge = 0; edge < size(); edge++) {
            double[] function = space.vector();
            active.get(edge).form().addTo(function, 1);
            Arrays.setAll(matrix[edge], slot -> space.derivative(function, basic[slot]));
        }
        updates = 0;
        refinements = 0;
        if (!inverse.invert(matrix, watch::checkCancelled)) {
            forget();
        }
    }
}
