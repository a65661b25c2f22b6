package org.cashmatch.core.solver;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.cashmatch.core.lp.Lots;
import org.cashmatch.core.lp.Problem;
import org.cashmatch.core.lp.Purchase;
import org.cashmatch.core.lp.ShareLimit;

/**
 * Says why no plan holds CVaR to a threshold. It lifts one limit after another for as long as there is still no plan, so
 * each limit that is left is needed for the conflict; and it cuts the horizon to find the first date that fails.
 */
record Obstacles(Problem problem, double probability, double threshold, Watch watch) {
    static final String BUDGET_BELOW_SET_ASIDE = "The budget is less than the cash that must be set aside today, for"
            + " liabilities that fall before the first date of the grid. Raise the budget.";

    private static final int MOST_NAMES = 5;
    private static final int MOST_LIMITS = 3;

    /** A limit of the mandate, and the problem without it. */
    private record Limit(String name, UnaryOperator<Problem> lift) {}

    String explain() {
        Problem conflict = problem;
        List<String> needed = new ArrayList<>();
        Problem continuous = problem.withLots(Lots.ANY);
        if (!problem.lots().equals(Lots.ANY) && isInfeasible(continuous)) {
            conflict = continuous;
        }
        for (Limit limit : limits(conflict)) {
            Problem lifted = limit.lift().apply(conflict);
            if (isInfeasible(lifted)) {
                conflict = lifted;
            } else {
                needed.add(limit.name());
            }
        }
        int period = firstFailure(conflict);
        String date =
                (watch.isLate() ? "the dates up to " : "") + problem.dates().get(period - 1);
        if (!needed.isEmpty()) {
            return "No plan covers " + date + " within " + list(needed) + ". Loosen "
                    + (needed.size() == 1 ? "that limit." : "one of those limits.");
        }
        return "No plan covers " + date + ": nothing that can be bought pays enough on that date"
                + (threshold < 0 ? " to keep the shortfall below zero, as the threshold or the bPOE limit asks" : "")
                + ". Add a bond that pays then, or let cash be kept from earlier dates (--carry-percent).";
    }

    private static String list(List<String> names) {
        int more = names.size() - MOST_LIMITS;
        return more > 1
                ? String.join(", ", names.subList(0, MOST_LIMITS)) + " and " + more + " more limits, taken together"
                : String.join(", together with ", names);
    }

    private static List<Limit> limits(Problem problem) {
        List<Limit> limits = new ArrayList<>();
        Lots lots = problem.lots();
        if (lots.wholeUnits()) {
            limits.add(new Limit(
                    "whole units (--whole-units)",
                    p -> p.withLots(new Lots(p.lots().maxBonds(), p.lots().minUnits(), false))));
        }
        if (lots.minUnits() > 0) {
            limits.add(new Limit(
                    "the smallest purchase (--min-units)",
                    p -> p.withLots(new Lots(p.lots().maxBonds(), 0, p.lots().wholeUnits()))));
        }
        if (lots.maxBonds() < Lots.ANY.maxBonds()) {
            limits.add(new Limit(
                    "the limit of " + lots.maxBonds() + " on the number of bonds (--max-bonds)",
                    p -> p.withLots(new Lots(
                            Lots.ANY.maxBonds(), p.lots().minUnits(), p.lots().wholeUnits()))));
        }
        for (ShareLimit share : problem.shareLimits()) {
            limits.add(new Limit(
                    "the share of " + share.name() + " (--max-share)",
                    p -> p.withShareLimits(p.shareLimits().stream()
                            .filter(other -> other != share)
                            .toList())));
        }
        List<Purchase> capped = problem.purchases().stream()
                .filter(purchase -> Double.isFinite(purchase.cap()))
                .toList();
        // Each test is a solve, so many caps are lifted in a few batches.
        int batch = (capped.size() + 4 * MOST_NAMES - 1) / (4 * MOST_NAMES);
        for (int first = 0; first < capped.size(); first += batch) {
            limits.add(caps(capped.subList(first, Math.min(capped.size(), first + batch))));
        }
        return limits;
    }

    private static Limit caps(List<Purchase> capped) {
        String names = capped.stream().limit(MOST_NAMES).map(Purchase::name).collect(Collectors.joining(", "));
        return new Limit(
                "the max_units of " + names
                        + (capped.size() > MOST_NAMES ? " and " + (capped.size() - MOST_NAMES) + " more" : ""),
                p -> p.withPurchases(p.purchases().stream()
                        .map(purchase -> capped.contains(purchase) ? purchase.uncapped() : purchase)
                        .toList()));
    }

    private int firstFailure(Problem conflict) {
        int covered = 0;
        int failing = conflict.periods();
        while (failing - covered > 1) {
            int middle = (covered + failing) / 2;
            if (isInfeasible(conflict.upTo(middle))) {
                failing = middle;
            } else {
                covered = middle;
            }
        }
        return failing;
    }

    private boolean isInfeasible(Problem variant) {
        if (watch.isLate()) {
            return false;
        }
        Engine engine = new Engine(variant, watch);
        return engine.isInfeasible(new CostSearch(engine.solver, probability, threshold));
    }
}
