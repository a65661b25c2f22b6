package org.cashmatch.core.fund;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.cashmatch.core.fund.flows.Amounts;
import org.cashmatch.core.fund.flows.Receipts;
import org.cashmatch.core.lp.Amount;
import org.cashmatch.core.lp.Exposure;
import org.cashmatch.core.lp.Period;
import org.cashmatch.core.lp.Terms;
import org.cashmatch.core.machine.ByScenario;
import org.cashmatch.core.machine.SparseVector;

/** Gathers what the variables of a fund do to each date's shortfall: one exposure for each price and level of an index. */
final class Exposures {
    /** By period from 1: the money that is known today. */
    private final List<SparseVector> known = new ArrayList<>();

    /** By period from 1, and then by the price or level that it is multiplied by. */
    private final List<Map<ByScenario, SparseVector>> uncertain = new ArrayList<>();

    Exposures(int periods) {
        for (int t = 0; t < periods; t++) {
            known.add(new SparseVector(0));
            uncertain.add(new LinkedHashMap<>());
        }
    }

    /** Adds a trade to a variable. Variables come in rising order. */
    void add(int variable, Offer trade) {
        if (trade.period() > 0) {
            add(variable, trade.period(), trade.paid(), trade.price());
        }
        Receipts receipts = trade.receipts();
        for (int i = 0; i < receipts.size(); i++) {
            add(
                    variable,
                    receipts.periods()[i],
                    -trade.sign() * receipts.amounts()[i],
                    receipts.levels().get(i));
        }
    }

    private void add(int variable, int period, double factor, Amount amount) {
        add(known.get(period - 1), variable, factor * amount.known());
        if (amount.uncertain() != null) {
            add(
                    uncertain.get(period - 1).computeIfAbsent(amount.uncertain(), key -> new SparseVector(0)),
                    variable,
                    factor);
        }
    }

    /** The shortfalls, given what is owed in each period. */
    List<Period> periods(List<Amount> owed) {
        List<Period> periods = new ArrayList<>();
        for (int t = 0; t < owed.size(); t++) {
            List<Exposure> exposures = new ArrayList<>();
            uncertain
                    .get(t)
                    .forEach((values, terms) -> exposures.add(new Exposure(Terms.of(terms), Amount.of(values))));
            exposures.add(new Exposure(Terms.of(known.get(t)), Amounts.ONE));
            exposures.removeIf(exposure -> exposure.quantity().size() == 0);
            periods.add(new Period(owed.get(t), exposures));
        }
        return periods;
    }

    /** The payments that a sale gives up cancel those of its purchase, and leave no entry. */
    private static void add(SparseVector terms, int variable, double coefficient) {
        terms.merge(variable, coefficient);
        if (terms.values[terms.size - 1] == 0) {
            terms.remove(variable);
        }
    }
}
