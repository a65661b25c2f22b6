package org.cashmatch.core.solver.simplex;

import org.cashmatch.core.machine.Vectors;
import org.cashmatch.core.solver.space.Form;
import org.cashmatch.core.solver.space.Tolerances;

/**
 * The way in which an edge leaves a {@link Vertex}.
 *
 * @param moves the coordinates that change
 * @param vector the same for every coordinate; the vertex uses it again for its next direction
 * @param largest the size of the largest change
 */
public record Direction(Edge edge, Form moves, double[] vector, double largest) {

    Direction(Edge edge, Form moves, double[] vector) {
        this(edge, moves, vector, Vectors.largestMagnitude(moves.coefficients(), moves.coefficients().length));
    }

    /** The least rate along the direction that is more than rounding. */
    double leastRate() {
        return Tolerances.PIVOT * largest;
    }
}
