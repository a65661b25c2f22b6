package org.cashmatch.core.solver;

/**
 * How fast a linear function changes along each edge of a vertex.
 *
 * @param ofConstraints by active constraint, as it is raised: its multiplier, negated
 * @param reduced the function less those multiples of the constraints; its derivatives are the reduced costs
 */
record Slopes(double[] ofConstraints, double[] reduced) {
    static Slopes of(Vertex vertex, double[] function) {
        double[] slopes = vertex.alongEdges(function);
        return new Slopes(slopes, reduce(vertex, function, slopes));
    }

    /** The same with one step of refinement, for a proof. */
    static Slopes refined(Vertex vertex, double[] function) {
        Slopes first = of(vertex, function);
        Slopes second = of(vertex, first.reduced);
        Vectors.addMultiple(second.ofConstraints, 1, first.ofConstraints, vertex.size());
        return second;
    }

    static double[] reduce(Vertex vertex, double[] function, double[] slopes) {
        double[] reduced = function.clone();
        for (int edge = 0; edge < slopes.length; edge++) {
            vertex.active.get(edge).form().addTo(reduced, -slopes[edge]);
        }
        return reduced;
    }
}
