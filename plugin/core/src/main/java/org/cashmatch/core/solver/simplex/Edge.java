package org.cashmatch.core.solver.simplex;

/**
 * A way to leave a {@link Vertex}: by moving a variable that is not basic, or by moving off an active constraint.
 *
 * @param index the variable, or the constraint's position among the active ones
 * @param sign 1 to raise it, -1 to lower it
 */
record Edge(boolean isVariable, int index, int sign) {
    static Edge ofVariable(int variable, int sign) {
        return new Edge(true, variable, sign);
    }

    static Edge ofConstraint(int position, int sign) {
        return new Edge(false, position, sign);
    }
}
