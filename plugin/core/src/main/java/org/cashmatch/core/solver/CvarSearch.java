package org.cashmatch.core.solver;

/**
 * Problem (7): least CVaR within a budget.
 *
 * @param probability that of the tail
 */
record CvarSearch(CvarSolver solver, double probability, double budget) implements Search {
    @Override
    public Outcome minimise(Sample sample, Bounds bounds, double floor, double cutoff) {
        if (solver.solve(sample, probability, budget, bounds) instanceof Solution.Plan plan) {
            Certificate proof = plan.certificate();
            return new Outcome(plan.units(), plan.cvar(), Math.max(floor, proof.bound()), proof.perOwed());
        }
        return Outcome.INFEASIBLE;
    }

    @Override
    public void approach(Sample sample, Bounds bounds) {
        solver.estimate(sample, probability, budget, bounds);
    }

    @Override
    public void closeIn(Sample sample, Bounds bounds) {
        // The budget and the tail are given, so there is nothing to steer.
    }

    @Override
    public Search on(CvarSolver other) {
        return new CvarSearch(other, probability, budget);
    }

    @Override
    public double scale(double value) {
        return solver.problem().largestLiability();
    }
}
