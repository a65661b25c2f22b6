package org.cashmatch.core.solver.simplex;

/** How fast a linear function changes along each edge of a basis, until that changes. */
public record Slopes(Basis basis, double[] function, double[] byRow) {
    static Slopes of(Basis basis, double[] function) {
        return new Slopes(basis, function, basis.alongEdges(function));
    }

    /** The same with one step of refinement, for a proof. */
    public static Slopes refined(Basis basis, double[] function) {
        Slopes slopes = of(basis, function);
        basis.refine(function, slopes.byRow);
        return slopes;
    }

    /** As an active constraint is raised: its multiplier, negated. */
    public double ofConstraint(int position) {
        return byRow[basis.row(position)];
    }

    /** As a variable that is not basic is raised: its reduced cost. */
    double ofVariable(int variable) {
        return function[variable] - basis.column(variable).dot(byRow);
    }
}
