package org.cashmatch.core.fund;

import java.util.ArrayList;
import java.util.List;
import org.cashmatch.core.fund.flows.Amounts;
import org.cashmatch.core.fund.flows.Grid;
import org.cashmatch.core.fund.flows.Receipts;
import org.cashmatch.core.input.bond.Bond;
import org.cashmatch.core.job.InputException;
import org.cashmatch.core.job.Message;
import org.cashmatch.core.job.Monitor;
import org.cashmatch.core.job.Setting;
import org.cashmatch.core.lp.Amount;
import org.cashmatch.core.text.Words;

/** What one unit of money at each date costs today, when a one-period bill is rolled until then. */
final class Discounts {
    private Discounts() {}

    /**
     * {@code d_t} for periods 1 to {@code N}: the product of the bill's price over its payment before {@code t}. Today's
     * price only scales all losses alike, so without one the product starts at 1.
     */
    static List<Amount> rolling(String name, Catalogue catalogue, Grid grid, Monitor monitor) {
        Bond bill = catalogue.bond(name);
        if (bill == null) {
            throw refusal(name, "is no bond of " + catalogue.table().name(), catalogue, grid);
        }
        if (bill.couponPercent() != 0 || bill.isDated()) {
            throw refusal(name, bill.isDated() ? "matures on a date" : "pays a coupon", catalogue, grid);
        }

        if (bill.index() != null) {
            throw refusal(name, "is linked to an index", catalogue, grid);
        }
        if (!paysAfterOnePeriod(bill, catalogue, grid)) {
            throw refusal(name, "does not pay after exactly one period", catalogue, grid);
        }
        if (!catalogue.isSoldLater(name) && grid.periods() > 1) {
            throw refusal(name, "has no scenario column", catalogue, grid);
        }
        double payment = bill.payments(grid.date(0)).get(0).amount();
        if (bill.price().isEmpty()) {
            monitor.warn(Message.of(
                    Setting.REINVEST_IN,
                    ": " + Words.quote(name) + " has no price today, so losses and"
                            + " the threshold are in money of " + grid.label(1)
                            + ". To have them in today's money, give it"
                            + " a price; a max_units of 0 keeps it from being bought."));
        }

        List<Amount> discounts = new ArrayList<>(List.of(Amount.of(bill.price().orElse(payment) / payment)));
        for (int period = 1; period < grid.periods(); period++) {
            monitor.checkCancelled();
            discounts.add(Amounts.combine(
                    discounts.get(period - 1),
                    catalogue.price(bill, period),
                    (before, price) -> before * price / payment));
        }
        return discounts;
    }

    private static boolean paysAfterOnePeriod(Bond bill, Catalogue catalogue, Grid grid) {
        Receipts paid = catalogue.receipts(bill, bill.payments(grid.date(0)), 0);
        return paid.size() == 1 && paid.periods()[0] == 1 && paid.moved()[0] == 0 && paid.amounts()[0] > 0;
    }

    private static InputException refusal(String name, String problem, Catalogue catalogue, Grid grid) {
        List<String> bills = catalogue.table().byName().stream()
                .filter(bond -> catalogue.isSoldLater(bond.name())
                        && bond.couponPercent() == 0
                        && !bond.isDated()
                        && bond.index() == null
                        && paysAfterOnePeriod(bond, catalogue, grid))
                .map(Bond::name)
                .toList();
        return new InputException(Message.of(
                Setting.REINVEST_IN,
                " is " + Words.quote(name) + ", which " + problem
                        + ". Name a zero-coupon bond with a maturity of " + Words.years(grid.length(1))
                        + " and a scenario column"
                        + (bills.isEmpty() ? "; add one to the bonds if need be." : ": " + Words.list(bills) + ".")));
    }
}
