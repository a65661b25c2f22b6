package org.cashmatch.core.solver.simplex;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.cashmatch.core.solver.space.Hyperplane;
import org.cashmatch.core.solver.space.Hyperplane.HardRow;
import org.cashmatch.core.solver.space.Hyperplane.Tie;
import org.cashmatch.core.solver.space.Space;
import org.cashmatch.core.solver.workingset.RowList;

/**
 * The active constraints by position, with quick answers to which are among them. Only a {@link Basis} may change more
 * of one than its constant.
 */
public final class ActiveSet {
    private final List<Hyperplane> constraints = new ArrayList<>();
    private final BitSet limits = new BitSet();
    private final RowList ties;

    /** By position. */
    private final int[] scenarios;

    ActiveSet(Space space) {
        scenarios = new int[space.variables()];
        ties = new RowList(space.model.scenarios());
    }

    public int size() {
        return constraints.size();
    }

    public Hyperplane get(int position) {
        return constraints.get(position);
    }

    /** The scenario of the tie at a position; -1 for any other constraint. */
    int scenario(int position) {
        return scenarios[position];
    }

    int tieCount(int scenario) {
        return ties.of(scenario).length;
    }

    boolean hasTie(int scenario, int piece) {
        return ties.has(scenario, piece);
    }

    boolean has(HardRow limit) {
        return limits.get(limit.index());
    }

    /** The position of a limit; -1 where it is not active. */
    int position(HardRow limit) {
        return constraints.indexOf(limit);
    }

    /** The positions of one scenario's ties. */
    int[] ties(int scenario) {
        int[] positions = new int[tieCount(scenario)];
        for (int position = 0, found = 0; found < positions.length; position++) {
            if (scenarios[position] == scenario) {
                positions[found++] = position;
            }
        }
        return positions;
    }

    /** Puts a constraint in the place of another, or at the end. */
    void set(int position, Hyperplane constraint) {
        if (position == size()) {
            constraints.add(constraint);
        } else {
            mark(constraints.set(position, constraint), false);
        }
        scenarios[position] = constraint instanceof Tie tie ? tie.scenario() : -1;
        mark(constraint, true);
    }

    Hyperplane removeLast() {
        Hyperplane last = constraints.remove(size() - 1);
        mark(last, false);
        return last;
    }

    private void mark(Hyperplane constraint, boolean isActive) {
        if (constraint instanceof HardRow limit) {
            limits.set(limit.index(), isActive);
        } else if (constraint instanceof Tie tie && isActive) {
            ties.add(tie.scenario(), tie.piece());
        } else if (constraint instanceof Tie tie) {
            ties.remove(tie.scenario(), tie.piece());
        }
    }
}
