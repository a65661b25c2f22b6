package org.cashmatch.core.solver.search;

import org.cashmatch.core.lp.LossModel;
import org.cashmatch.core.solver.cvar.Certificate;
import org.cashmatch.core.solver.cvar.CvarSolver;
import org.cashmatch.core.solver.cvar.Solution;
import org.cashmatch.core.solver.space.Bounds;
import org.cashmatch.core.solver.space.Sample;

/**
 * Problem (5): least cost with CVaR at most a threshold.
 *
 * <p>The least CVaR is a convex, piecewise linear function of the budget, and each solve gives a line below it. Where
 * that line meets the threshold is both a lower bound on the cost and the next budget to try. This is Newton's method,
 * and it ends exactly on the optimum.
 *
 * @param probability that of the tail; 0 holds every loss to the threshold
 */
public record CostSearch(CvarSolver solver, double probability, double threshold) implements Search {
    /** Well within the proven gap, and above the rounding of a solve. */
    private static final double TARGET_GAP = 1e-9;

    /** A coarse estimate fixes the budget to about this many times its perturbation. */
    private static final double NEAR_PER_PERTURBATION = 10;

    private static final int MOST_STEPS = 500;
    private static final int MOST_ESTIMATES = 20;

    /** A sample's budget is left when the next would be within this share of it. */
    private static final double NEAR = 0.02;

    /** A budget falls by at most this many times its size in one step, since a nearly flat line leads very far. */
    private static final double STRIDE = 4;

    /** A cost that falls to this many times its usual size has drowned every limit in rounding. */
    private static final double FARTHEST = 1e9;

    @Override
    public SearchResult minimise(Sample sample, Bounds bounds, double floor, double cutoff) {
        LossModel model = solver.model();
        double bound = Math.max(floor, bounds.leastCost(model));
        double budget = Double.isFinite(floor) ? bound : Math.max(bound, solver.lastBudget());
        double[] shadowPrices = new double[model.periods().size()];
        SearchResult best = SearchResult.none(bound);
        boolean mayRunAway = true;
        for (int step = 0; step < MOST_STEPS && bound < cutoff; step++) {
            Solution solution = solver.solve(sample, probability, budget, bounds);
            double next = Double.NEGATIVE_INFINITY;
            if (solution instanceof Solution.OutOfReach out) {
                bound = Math.max(Math.nextUp(budget), budget + out.missingBudget());
                budget = bound;
                continue;
            } else if (solution instanceof Solution.Ray ray) {
                best = cheaper(best, ray.after(Math.max(0, ray.start().cvar() - threshold) / ray.fall()));
            } else if (solution instanceof Solution.Solved solved) {
                Certificate proof = solved.certificate();
                double slope = proof.perBudget();
                double allowed = threshold + allowance(solved);
                if (slope == 0 && proof.bound() > allowed) {
                    return SearchResult.INFEASIBLE;
                }
                double meets = slope > 0 ? budget + (proof.bound() - threshold) / slope : Double.NEGATIVE_INFINITY;
                if (slope > 0 && meets >= bound - TARGET_GAP * scale(bound)) {
                    bound = Math.max(bound, meets);
                    shadowPrices = proof.perConstantTimes(1 / slope);
                }
                if (solved.cvar() <= allowed) {
                    best = cheaper(best, solved.decision());
                } else if (bound <= budget) {
                    // It misses the threshold though the bound does not: that is rounding, and a little more helps.
                    next = slope > 0 ? budget + (solved.cvar() - threshold) / slope : bound;
                }
            }
            if (bound == Double.NEGATIVE_INFINITY && best.decision() != null && mayRunAway) {
                int variable = runaway();
                if (variable >= 0) {
                    return SearchResult.unbounded(variable, bound);
                }
                mayRunAway = false;
            }
            next = Math.max(next, Math.max(bound, lowestAfter(Math.min(budget, best.value()))));
            if (gap(best.value(), bound) <= TARGET_GAP
                    || next == budget
                    || next < -FARTHEST * scale(0)
                    || solver.deadline().isLate()) {
                break;
            }
            budget = next;
        }
        return best.provenBy(bound, shadowPrices);
    }

    private SearchResult cheaper(SearchResult best, double[] decision) {
        double cost = solver.model().cost(decision);
        return cost < best.value() ? new SearchResult(decision, cost, best.bound(), null) : best;
    }

    private double lowestAfter(double budget) {
        return budget - STRIDE * scale(budget);
    }

    /** The variable that moves most in a direction which lowers the cost and adds no risk; -1 where there is none. */
    private int runaway() {
        LossModel directions = solver.model().recession();
        CvarSolver other = new CvarSolver(directions, solver.deadline());
        Solution solution = other.solve(Sample.all(directions), probability, -scale(0), Bounds.of(directions));
        if (solution instanceof Solution.Ray ray) {
            return other.largest(ray.after(Math.max(0, ray.start().cvar()) / ray.fall()));
        }
        return solution instanceof Solution.Solved solved && solved.cvar() <= solved.rounding()
                ? other.largest(solved.decision())
                : -1;
    }

    /** How far rounding may take CVaR above the threshold: within the tolerance, unless the decision dwarfs that. */
    private double allowance(Solution.Solved solved) {
        return Math.max(
                solved.rounding() / 100,
                Math.min(solved.rounding(), solver.model().tolerance() / 2));
    }

    @Override
    public void approach(Sample sample, Bounds bounds) {
        // A small change can wait for all scenarios, where it costs few pivots.
        steer(sample, bounds, NEAR);
    }

    @Override
    public void closeIn(Sample sample, Bounds bounds) {
        solver.suggest(
                steer(
                        sample,
                        bounds,
                        Math.max(
                                TARGET_GAP,
                                NEAR_PER_PERTURBATION * solver.coarseness().perturbation())),
                probability);
    }

    /** Newton's method on estimates, until a step is within a share of the budget. Gives the budget after that step. */
    private double steer(Sample sample, Bounds bounds, double near) {
        double least = bounds.leastCost(solver.model());
        double budget = Math.max(least, solver.lastBudget());
        for (int step = 0; step < MOST_ESTIMATES && !solver.deadline().isLate(); step++) {
            Solution solution = solver.estimate(sample, probability, budget, bounds);
            if (solution instanceof Solution.OutOfReach out && Double.isFinite(out.missingBudget())) {
                least = budget + out.missingBudget() + TARGET_GAP * scale(budget);
                budget = least;
                continue;
            }
            if (!(solution instanceof Solution.Estimate estimate)) {
                break;
            }
            double slope = estimate.certificate().perBudget();
            double excess = estimate.cvar() - threshold;
            if (!Double.isFinite(excess) || slope == 0 && excess > estimate.rounding()) {
                break;
            }
            double aim = slope > 0 ? budget + excess / slope : Double.isFinite(least) ? least : justBelow(estimate);
            double next = Math.max(aim, Math.max(least, lowestAfter(budget)));
            // Near the least budget CVaR is so steep that a short step tells nothing.
            if (Math.abs(next - budget)
                    <= Math.max(TARGET_GAP * scale(next), near * Math.min(scale(next), next - least))) {
                return next;
            }
            budget = next;
        }
        return budget;
    }

    /** Where a budget is not used up and nothing bounds the cost, one that may bind. */
    private double justBelow(Solution.Estimate estimate) {
        double cost = solver.model().cost(estimate.decision());
        return cost - 2 * NEAR * scale(cost);
    }

    @Override
    public double budget() {
        return Double.POSITIVE_INFINITY;
    }

    @Override
    public Solution estimateAt(double value, Sample sample, Bounds bounds) {
        return solver.estimate(sample, probability, value, bounds);
    }

    @Override
    public double mostExpectedLoss() {
        return threshold;
    }

    @Override
    public Search on(CvarSolver other) {
        return new CostSearch(other, probability, threshold);
    }

    @Override
    public double scale(double value) {
        return Math.max(Math.abs(value), solver.costUnit());
    }
}
