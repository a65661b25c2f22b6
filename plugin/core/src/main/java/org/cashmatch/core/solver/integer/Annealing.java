package org.cashmatch.core.solver.integer;

import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import java.util.SplittableRandom;
import org.cashmatch.core.machine.Deadline;
import org.cashmatch.core.solver.cvar.Solution;
import org.cashmatch.core.solver.search.Search;
import org.cashmatch.core.solver.space.Sample;
import org.jspecify.annotations.Nullable;

/**
 * Simulated annealing on the set of variables in use. A set's energy is its least CVaR at the tail and budget where the
 * best decision so far just passes. That takes one solve and no pass over the scenarios, and unlike a cost or a bPOE it
 * still ranks sets that fail. Most moves swap a variable for a near substitute, and reduced costs turn away those that
 * cannot pay before anything is solved.
 */
final class Annealing {
    /** The temperature at the start and the end of a run, as a share of what the lots cost for each variable in use. */
    private static final double HOT = 0.3;

    private static final double COLD = 0.01;

    /** The shares of the moves that add a variable, and that drop one. The rest are swaps. */
    private static final double ADDS = 0.05;

    private static final double DROPS = 0.02;

    /** A run ends after this many proposals for each solve that it may make, should all be turned away or known. */
    private static final int PROPOSALS_PER_SOLVE = 50;

    /** An offer takes a whole search, so in a run of improvements only the last is offered. */
    private static final int SOLVES_BETWEEN_OFFERS = 48;

    private static final int MOST_REMEMBERED = 100_000;

    private record State(BitSet used, double energy, double[] decision, double[] reducedCosts) {}

    private final Search search;
    private final Sample sample;
    private final LotRules rules;
    private final Incumbent incumbent;
    private final Deadline deadline;
    private final SplittableRandom random = new SplittableRandom(1);
    private final Map<BitSet, Double> energies = new HashMap<>();
    private @Nullable Substitutes substitutes;
    private double anchor;
    private long solved;

    Annealing(Search search, Sample sample, LotRules rules, Incumbent incumbent, Deadline deadline) {
        this.search = search;
        this.sample = sample;
        this.rules = rules;
        this.incumbent = incumbent;
        this.deadline = deadline;
    }

    /**
     * Cools once, from the best decision so far, and offers what it finds.
     *
     * @param rootValue the optimum with no lots
     * @param start the set to start from where there is no decision yet
     */
    void run(long solves, double rootValue, @Nullable BitSet start) {
        double[] decision = incumbent.best().decision();
        BitSet first = decision == null ? start : rules.used(decision);
        if (solves == 0 || first == null) {
            return;
        }
        anchorAt(decision == null ? rootValue : incumbent.best().value());
        State now = solve(first);
        if (now == null || !(search.estimateAt(anchor, sample, rules.widest()) instanceof Solution.Estimate free)) {
            return;
        }
        double perVariable = (now.energy() - free.cvar()) / Math.max(1, first.cardinality());
        State best = now;
        State offered = now;
        long begun = solved;
        long due = solved;
        for (long proposal = 0; proposal < PROPOSALS_PER_SOLVE * solves && solved - begun < solves; proposal++) {
            if (deadline.isLate()) {
                return;
            }
            double done =
                    Math.max((solved - begun) / (double) solves, proposal / (double) (PROPOSALS_PER_SOLVE * solves));
            double temperature = perVariable * HOT * Math.pow(COLD / HOT, done);
            now = step(now, now.energy() - temperature * Math.log(1 - random.nextDouble()));
            best = now.energy() < best.energy() - LotSearch.TARGET_GAP * perVariable ? now : best;
            if (best != offered && solved >= due) {
                best = offer(best);
                now = best;
                offered = best;
                due = solved + SOLVES_BETWEEN_OFFERS;
            }
        }
        if (best != offered) {
            offer(best);
        }
    }

    private void anchorAt(double value) {
        anchor = value;
        energies.clear();
    }

    /** Gives the same state, measured from the best decision after the offer. */
    private State offer(State state) {
        incumbent.tryUsing(state.used());
        if (incumbent.best().decision() == null || incumbent.best().value() == anchor) {
            return state;
        }
        anchorAt(incumbent.best().value());
        State again = solve(state.used());
        return again == null ? state : again;
    }

    /** Proposes one move, and makes it where its energy is within the limit. */
    private State step(State now, double limit) {
        int[] used = now.used().stream().toArray();
        double kind = random.nextDouble();
        BitSet next = kind < ADDS || used.length == 0
                ? added(now, used, limit)
                : kind < ADDS + DROPS ? dropped(now, used) : swapped(now, used, limit);
        if (next == null || energies.getOrDefault(next, Double.NEGATIVE_INFINITY) >= limit) {
            return now;
        }
        State state = solve(next);
        return state != null && state.energy() < limit ? state : now;
    }

    private @Nullable BitSet swapped(State now, int[] used, double limit) {
        if (substitutes == null) {
            substitutes = new Substitutes(search.solver().model(), rules.variables());
        }
        int out = used[random.nextInt(used.length)];
        int[] alike = substitutes.of(out);
        // As often among the nearest ten as among the next hundred.
        int in = alike[(int) Math.pow(alike.length, random.nextDouble())];
        double rise = (now.reducedCosts()[in] - now.reducedCosts()[out]) * now.decision()[out];
        return now.used().get(in) || now.energy() + rise >= limit ? null : flipped(flipped(now.used(), out), in);
    }

    /** Drops a variable that the least size holds up. */
    private @Nullable BitSet dropped(State now, int[] used) {
        int out = used[random.nextInt(used.length)];
        return now.decision()[out] <= rules.minUnits() * (1 + LotSearch.TARGET_GAP) ? flipped(now.used(), out) : null;
    }

    /** Adds a variable that pays. Where that makes too many, a small one goes, or one that the newcomer has crowded out. */
    private @Nullable BitSet added(State now, int[] used, double limit) {
        int in = rules.variables()[random.nextInt(rules.variables().length)];
        if (now.used().get(in) || now.reducedCosts()[in] >= 0) {
            return null;
        }
        BitSet more = flipped(now.used(), in);
        if (used.length < rules.mostUsed()) {
            return more;
        }
        State both =
                used.length == 0 || energies.getOrDefault(more, Double.NEGATIVE_INFINITY) >= limit ? null : solve(more);
        if (both == null || both.energy() >= limit) {
            return null;
        }
        int out = used[random.nextInt(used.length)];
        for (int draw = random.nextInt(used.length); draw > 0; draw--) {
            int other = used[random.nextInt(used.length)];
            out = rules.size(both.decision(), other) < rules.size(both.decision(), out) ? other : out;
        }
        return flipped(more, out);
    }

    private static BitSet flipped(BitSet set, int variable) {
        BitSet other = (BitSet) set.clone();
        other.flip(variable);
        return other;
    }

    /** Null where the set cannot keep the hard limits. */
    private @Nullable State solve(BitSet used) {
        solved++;
        if (energies.size() > MOST_REMEMBERED) {
            energies.clear();
        }
        if (!(search.estimateAt(anchor, sample, rules.using(used)) instanceof Solution.Estimate estimate)
                || !Double.isFinite(estimate.cvar())) {
            energies.put(used, Double.POSITIVE_INFINITY);
            return null;
        }
        energies.put(used, estimate.cvar());
        return new State(
                rules.used(estimate.decision()),
                estimate.cvar(),
                estimate.decision(),
                estimate.certificate().reducedCosts());
    }
}
