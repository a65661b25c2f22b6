package org.cashmatch.core.solver;

import org.cashmatch.core.lp.Problem;

/**
 * Problem (5): least cost with CVaR at most a threshold.
 *
 * <p>The least CVaR is a convex, piecewise linear function of the budget, and each solve gives a line below it. Where
 * that line meets the threshold is both a lower bound on the cost and the next budget to try. This is Newton's method,
 * and it ends exactly on the optimum.
 *
 * @param probability that of the tail; 0 holds every loss to the threshold
 */
record CostSearch(CvarSolver solver, double probability, double threshold) implements Search {
    private static final double TARGET_GAP = 1e-9;
    private static final int MOST_STEPS = 500;
    private static final int MOST_ESTIMATES = 20;

    /** A sample's budget is left when the next would be within this share of it. */
    private static final double NEAR = 0.02;

    /** Where CVaR falls more slowly than this with the budget, money is of no more use. */
    private static final double FLAT = 1e-12;

    @Override
    public Outcome minimise(Sample sample, Bounds bounds, double floor, double cutoff) {
        Problem problem = solver.problem();
        double bound = Math.max(floor, problem.cost(bounds.lower()));
        double budget = Double.isFinite(floor) ? bound : Math.max(bound, solver.lastBudget());
        double[] shadowPrices = new double[problem.periods()];
        Outcome best = Outcome.none(bound);
        for (int step = 0; step < MOST_STEPS && bound < cutoff; step++) {
            Solution solution = solver.solve(sample, probability, budget, bounds);
            if (!(solution instanceof Solution.Plan plan)) {
                bound = budget + ((Solution.OutOfReach) solution).missingBudget();
                budget = bound;
                continue;
            }
            Certificate proof = plan.certificate();
            double slope = proof.perBudget();
            double allowed = threshold + allowance(plan);
            if (slope <= FLAT && proof.bound() > allowed) {
                return Outcome.INFEASIBLE;
            }
            if (slope > FLAT && budget + (proof.bound() - threshold) / slope >= bound - TARGET_GAP * bound) {
                bound = Math.max(bound, budget + (proof.bound() - threshold) / slope);
                shadowPrices = proof.perOwedTimes(1 / slope);
            }
            if (plan.cvar() <= allowed && problem.cost(plan.units()) < best.value()) {
                best = new Outcome(plan.units(), problem.cost(plan.units()), bound, null);
            }
            // A plan that misses the threshold though the bound does not is off by rounding, and a little more helps.
            double next = plan.cvar() > allowed && slope > FLAT && bound <= budget
                    ? budget + (plan.cvar() - threshold) / slope
                    : bound;
            if (gap(best.value(), bound) <= TARGET_GAP
                    || next == budget
                    || solver.watch().isLate()) {
                break;
            }
            budget = next;
        }
        return new Outcome(best.units(), best.value(), bound, shadowPrices);
    }

    /** How far rounding may take CVaR above the threshold: within the tolerance, unless the plan dwarfs that. */
    private double allowance(Solution.Plan plan) {
        return Math.max(
                plan.rounding() / 100,
                Math.min(plan.rounding(), solver.problem().tolerance() / 2));
    }

    @Override
    public void approach(Sample sample, Bounds bounds) {
        // A small change can wait for all scenarios, where it costs few pivots.
        steer(sample, bounds, NEAR);
    }

    @Override
    public void closeIn(Sample sample, Bounds bounds) {
        solver.suggest(steer(sample, bounds, TARGET_GAP), probability);
    }

    /** Newton's method on estimates, until a step is within a share of the budget. Gives the budget after that step. */
    private double steer(Sample sample, Bounds bounds, double near) {
        double least = solver.problem().cost(bounds.lower());
        double budget = Math.max(least, solver.lastBudget());
        for (int step = 0; step < MOST_ESTIMATES && !solver.watch().isLate(); step++) {
            if (!(solver.estimate(sample, probability, budget, bounds) instanceof Solution.Estimate estimate)) {
                break;
            }
            double slope = estimate.perBudget();
            double excess = estimate.cvar() - threshold;
            if (slope <= FLAT && excess > estimate.rounding()) {
                break;
            }
            double next = slope > FLAT ? Math.max(least, budget + excess / slope) : least;
            if (Math.abs(next - budget) <= near * next) {
                return next;
            }
            budget = next;
        }
        return budget;
    }

    @Override
    public double budget() {
        return Double.POSITIVE_INFINITY;
    }

    @Override
    public Search on(CvarSolver other) {
        return new CostSearch(other, probability, threshold);
    }

    @Override
    public double scale(double value) {
        return value;
    }
}
