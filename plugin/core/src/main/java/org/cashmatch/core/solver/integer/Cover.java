package org.cashmatch.core.solver.integer;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.cashmatch.core.lp.Amount;
import org.cashmatch.core.lp.Exposure;
import org.cashmatch.core.lp.LossModel;
import org.cashmatch.core.lp.Period;
import org.cashmatch.core.lp.Terms;
import org.cashmatch.core.lp.Variable;
import org.cashmatch.core.machine.Deadline;
import org.jspecify.annotations.Nullable;

/**
 * A period whose expected loss is too large, and that only variables in lots can lower, needs one of those. So a limit on
 * their number poses a problem of set cover, which no relaxation sees: any trace of a variable passes there. Solving it
 * first either proves that no decision exists, or gives a set to start from.
 */
final class Cover {
    /** Beyond these the question is left to branch and bound. */
    private static final int MOST_STEPS = 200_000;

    /** By need, those with the fewest first: the variables that meet it. */
    private final List<BitSet> needs = new ArrayList<>();

    private final int most;
    private final Deadline deadline;
    private int steps;

    /** @param mostExpectedLoss what no decision's expected loss in any period may exceed; perhaps infinite */
    Cover(LossModel model, LotRules rules, double mostExpectedLoss, Deadline deadline) {
        this.deadline = deadline;
        most = model.lots().mostUsed();
        if (most >= rules.variables().length || Double.isInfinite(mostExpectedLoss) || model.accumulates()) {
            return;
        }
        for (Period period : model.periods()) {
            BitSet helpers = helpers(model, period);
            if (helpers.stream().allMatch(j -> model.variables().get(j).inLots())
                    && mean(model, period.constant()) > mostExpectedLoss + model.tolerance()) {
                needs.add(helpers);
            }
        }
        needs.sort(Comparator.comparingInt(BitSet::cardinality));
    }

    /** The variables that can lower a period's expected loss. */
    private static BitSet helpers(LossModel model, Period period) {
        BitSet helpers = new BitSet();
        for (Exposure exposure : period.exposures()) {
            double mean = mean(model, exposure.coefficient());
            Terms terms = exposure.quantity();
            for (int i = 0; i < terms.size(); i++) {
                Variable variable = model.variables().get(terms.variables()[i]);
                double effect = mean * terms.coefficients()[i];
                if (effect < 0 && variable.upper() > 0 || effect > 0 && variable.lower() < 0) {
                    helpers.set(terms.variables()[i]);
                }
            }
        }
        return helpers;
    }

    private static double mean(LossModel model, Amount amount) {
        return amount.uncertain() == null
                ? amount.known()
                : IntStream.range(0, model.scenarios())
                        .mapToDouble(k -> model.probabilities()[k] * amount.in(k))
                        .sum();
    }

    /** Few enough variables that meet every need; null where there are no needs, or none were found. */
    @Nullable
    BitSet find() {
        BitSet unmet = new BitSet();
        unmet.set(0, needs.size());
        return needs.isEmpty() ? null : find(unmet, most);
    }

    /** Whether {@link #find}, having found nothing, looked everywhere. */
    boolean isImpossible() {
        return !needs.isEmpty() && steps < MOST_STEPS;
    }

    private @Nullable BitSet find(BitSet unmet, int left) {
        if (unmet.isEmpty()) {
            return new BitSet();
        }
        steps = deadline.isLate() ? MOST_STEPS : steps + 1;
        if (steps >= MOST_STEPS || apart(unmet) > left) {
            return null;
        }
        List<Remainder> options = needs.get(unmet.nextSetBit(0)).stream()
                .mapToObj(j -> new Remainder(j, without(unmet, j)))
                .sorted(Comparator.comparingInt(option -> option.unmet().cardinality()))
                .toList();
        List<BitSet> failures = new ArrayList<>();
        for (Remainder option : options) {
            if (failures.stream().noneMatch(failure -> holds(option.unmet(), failure))) {
                BitSet found = find(option.unmet(), left - 1);
                if (found != null) {
                    found.set(option.variable());
                    return found;
                }
                failures.add(option.unmet());
            }
        }
        return null;
    }

    /** The needs that a variable leaves unmet. */
    private record Remainder(int variable, BitSet unmet) {}

    private BitSet without(BitSet unmet, int variable) {
        BitSet rest = new BitSet();
        unmet.stream().filter(need -> !needs.get(need).get(variable)).forEach(rest::set);
        return rest;
    }

    private static boolean holds(BitSet whole, BitSet part) {
        return part.stream().allMatch(whole::get);
    }

    /** A number of needs of which no two share a variable, so that each takes its own. */
    private int apart(BitSet unmet) {
        BitSet taken = new BitSet();
        int count = 0;
        for (int need = unmet.nextSetBit(0); need >= 0; need = unmet.nextSetBit(need + 1)) {
            if (!needs.get(need).intersects(taken)) {
                taken.or(needs.get(need));
                count++;
            }
        }
        return count;
    }
}
