package org.cashmatch.core.solver.search;

import org.cashmatch.core.solver.cvar.Certificate;
import org.cashmatch.core.solver.cvar.CvarSolver;
import org.cashmatch.core.solver.cvar.Solution;
import org.cashmatch.core.solver.space.Bounds;
import org.cashmatch.core.solver.space.Sample;

/**
 * Problem (7): least CVaR within a budget.
 *
 * @param probability that of the tail
 */
public record CvarSearch(CvarSolver solver, double probability, double budget) implements Search {
    @Override
    public SearchResult minimise(Sample sample, Bounds bounds, double floor, double cutoff) {
        Solution solution = solver.solve(sample, probability, budget, bounds);
        if (solution instanceof Solution.Solved solved) {
            Certificate proof = solved.certificate();
            return new SearchResult(
                    solved.decision(), solved.cvar(), Math.max(floor, proof.bound()), proof.perConstant());
        }
        return solution instanceof Solution.Ray ray
                ? SearchResult.unbounded(ray.variable(), Double.NEGATIVE_INFINITY)
                : SearchResult.INFEASIBLE;
    }

    @Override
    public void approach(Sample sample, Bounds bounds) {
        solver.estimate(sample, probability, budget, bounds);
    }

    @Override
    public void closeIn(Sample sample, Bounds bounds) {
        // The budget and the tail are given, so there is nothing to steer, and only a coarse estimate is of use.
        if (solver.coarseness().isCoarse()) {
            approach(sample, bounds);
        }
    }

    @Override
    public Solution estimateAt(double value, Sample sample, Bounds bounds) {
        return solver.estimate(sample, probability, budget, bounds);
    }

    @Override
    public Search on(CvarSolver other) {
        return new CvarSearch(other, probability, budget);
    }

    @Override
    public double scale(double value) {
        return Math.max(Math.abs(value), solver.model().scale());
    }
}
