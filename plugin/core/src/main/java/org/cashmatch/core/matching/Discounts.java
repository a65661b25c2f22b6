package org.cashmatch.core.matching;

import java.util.ArrayList;
import java.util.List;
import org.cashmatch.core.bond.Bond;
import org.cashmatch.core.cell.Words;
import org.cashmatch.core.job.InputException;
import org.cashmatch.core.job.Monitor;
import org.cashmatch.core.lp.Amount;
import org.cashmatch.core.lp.Purchase;
import org.cashmatch.core.machine.Heap;
import org.cashmatch.core.scenario.ByScenario;

/** What one unit of money at each date costs today, when a one-period bill is rolled until then. */
final class Discounts {
    private Discounts() {}

    /** {@code d_t} for periods 1 to {@code N}: the product of the bill's price over its payment before {@code t}. */
    static List<Amount> rolling(String name, Catalogue catalogue, Grid grid, int scenarios, Monitor monitor) {
        Bond bill = catalogue.bond(name);
        if (bill == null) {
            throw refusal(name, "is no bond of " + catalogue.table().name(), grid);
        }
        if (bill.couponPercent() != 0 || bill.isDated()) {
            throw refusal(name, bill.isDated() ? "matures on a date" : "pays a coupon", grid);
        }
        Heap.require((long) Double.BYTES * scenarios * grid.periods(), "Keeping an account for each scenario");
        List<Amount> discounts = new ArrayList<>();
        Amount discount = Amount.of(1);
        for (int period = 0; period < grid.periods(); period++) {
            monitor.checkCancelled();
            Offer offer = catalogue.offer(name, period);
            if (offer == null) {
                throw refusal(name, period == 0 ? "has no price today" : "has no scenario column", grid);
            }
            Purchase roll = offer.purchase();
            if (roll.paidIn().length != 1 || roll.paidIn()[0] != period + 1 || offer.moved() > 0) {
                throw refusal(name, "does not pay after exactly one period", grid);
            }
            discount = period == 0
                    ? Amount.of(roll.price().known() / roll.payments()[0])
                    : Amount.of(rolled(discount, roll, scenarios));
            discounts.add(discount);
        }
        return discounts;
    }

    private static ByScenario rolled(Amount discount, Purchase roll, int scenarios) {
        ByScenario next = ByScenario.zeros(scenarios);
        for (int k = 0; k < scenarios; k++) {
            next.set(k, discount.in(k) * roll.price().in(k) / roll.payments()[0]);
        }
        return next;
    }

    private static InputException refusal(String name, String problem, Grid grid) {
        return new InputException("\"Reinvest in\" (--reinvest-in) is " + Words.quote(name) + ", which " + problem
                + ". Name a zero-coupon bond with a maturity of " + Figures.brief(grid.length(1))
                + " years, a price today and a scenario column.");
    }
}
