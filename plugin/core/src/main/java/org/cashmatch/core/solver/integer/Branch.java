package org.cashmatch.core.solver.integer;

import org.cashmatch.core.solver.space.Bounds;
import org.jspecify.annotations.Nullable;

/**
 * A part of the search for a decision in lots: its parent's part, with one variable confined further.
 *
 * @param counted whether the variable counts as used here, however little of it the decision has
 * @param bound what no decision in this part can be below
 */
record Branch(@Nullable Branch parent, int variable, double lower, double upper, boolean counted, double bound) {
    static final Branch ROOT = new Branch(null, -1, 0, 0, false, Double.NEGATIVE_INFINITY);

    /** Narrows the bounds and marks the counted variables, for this branch and all above it. */
    void confine(Bounds bounds, boolean[] countedVariables) {
        for (Branch branch = this; branch.parent != null; branch = branch.parent) {
            int j = branch.variable;
            bounds.lower()[j] = Math.max(bounds.lower()[j], branch.lower);
            bounds.upper()[j] = Math.min(bounds.upper()[j], branch.upper);
            countedVariables[j] |= branch.counted;
        }
    }
}
