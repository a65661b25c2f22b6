package org.cashmatch.core.solver.integer;

import java.util.BitSet;
import org.cashmatch.core.machine.Deadline;
import org.cashmatch.core.solver.search.Search;
import org.cashmatch.core.solver.search.SearchResult;
import org.cashmatch.core.solver.space.Sample;

/**
 * Finds the best decision in lots. {@link BranchAndBound} proves, but among hundreds of near substitutes it cannot end,
 * and finds only fair decisions; {@link Annealing} finds good ones and proves nothing. So they take turns, each twice as
 * long as the last, and annealing gets more of the time the more branches stay open. Turns are counted in solves, not
 * seconds, so only a time limit makes the result depend on the machine.
 */
public final class LotSearch {
    /** A decision that cannot be bettered by this gap is optimal. */
    public static final double TARGET_GAP = 1e-6;

    private static final int FIRST_TURN = 16;

    /** Annealing gets a solve for each open branch and for each so many variables in lots, up to the most. */
    private static final int VARIABLES_PER_SOLVE = 12;

    private static final int MOST_SOLVES_PER_BRANCH = 24;

    private LotSearch() {}

    /** @param anyWillDo whether the first decision that keeps the lots is enough */
    public static SearchResult run(Search search, Sample sample, Deadline deadline, boolean anyWillDo) {
        LotRules rules = new LotRules(search.solver().model());
        Incumbent incumbent = new Incumbent(search, sample, rules, deadline);
        Cover cover = new Cover(search.solver().model(), rules, search.mostExpectedLoss(), deadline);
        BitSet start = cover.find();
        if (start == null && cover.isImpossible()) {
            return SearchResult.INFEASIBLE;
        }
        BranchAndBound tree = new BranchAndBound(rules, incumbent, deadline);
        Annealing annealing = new Annealing(search, sample, rules, incumbent, deadline);
        int perBranch = Math.min(MOST_SOLVES_PER_BRANCH, rules.variables().length / VARIABLES_PER_SOLVE);
        for (long turn = FIRST_TURN; ; turn *= 2) {
            tree.grow(turn, anyWillDo);
            if (incumbent.best().decision() == null && start != null && !tree.isDone()) {
                incumbent.tryUsing(start);
            }
            if (tree.isDone()
                    || deadline.isLate()
                    || anyWillDo && incumbent.best().decision() != null) {
                return incumbent.best().provenBy(tree.bound(), null);
            }
            annealing.run(Math.min(turn, tree.openBranches()) * perBranch, tree.rootValue(), start);
        }
    }
}
