package org.cashmatch.core.solver.integer;

import org.cashmatch.core.solver.space.Bounds;
import org.jspecify.annotations.Nullable;

/**
 * A part of the search for a plan in lots: its parent's part, with one purchase confined further.
 *
 * @param counted whether the bond counts as bought here, however little of it the plan has
 * @param bound what no plan in this part can be below
 */
record Branch(@Nullable Branch parent, int purchase, double lower, double upper, boolean counted, double bound) {
    static final Branch ROOT = new Branch(null, -1, 0, 0, false, Double.NEGATIVE_INFINITY);

    /** Narrows the bounds and marks the counted bonds, for this branch and all above it. */
    void confine(Bounds bounds, boolean[] countedBonds) {
        for (Branch branch = this; branch.parent != null; branch = branch.parent) {
            int j = branch.purchase;
            bounds.lower()[j] = Math.max(bounds.lower()[j], branch.lower);
            bounds.upper()[j] = Math.min(bounds.upper()[j], branch.upper);
            countedBonds[j] |= branch.counted;
        }
    }
}
