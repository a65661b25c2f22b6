package org.cashmatch.core.solver;

import org.cashmatch.core.machine.Vectors;

/**
 * The way in which an edge leaves a {@link Vertex}.
 *
 * @param moves the coordinates that change
 * @param vector the same for every coordinate; the vertex uses it again for its next direction
 * @param largest the size of the largest change
 */
record Direction(Edge edge, Form moves, double[] vector, double largest) {
    /** A rate below this share of the largest is taken for rounding, and never pivoted on. */
    private static final double LEAST_RATE = 1e-9;

    Direction(Edge edge, Form moves, double[] vector) {
        this(edge, moves, vector, Vectors.largestMagnitude(moves.coefficients(), moves.coefficients().length));
    }

    /** The least rate along the direction that is more than rounding. */
    double leastRate() {
        return LEAST_RATE * largest;
    }
}
