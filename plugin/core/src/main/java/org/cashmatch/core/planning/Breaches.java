package org.cashmatch.core.planning;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.cashmatch.core.fund.Groups;
import org.cashmatch.core.fund.Offer;
import org.cashmatch.core.fund.orders.Orders;
import org.cashmatch.core.job.Message;
import org.cashmatch.core.job.Setting;
import org.cashmatch.core.lp.Lots;
import org.cashmatch.core.result.Plan;
import org.cashmatch.core.result.Plan.Trade;
import org.cashmatch.core.text.Figures;
import org.cashmatch.core.text.Words;

/** The limits of the mandate that a given plan breaks, each in a clause. */
final class Breaches {

    private Breaches() {}

    static List<Message> of(Plan plan) {
        List<Message> breaches = new ArrayList<>();
        Lots lots = plan.fund().rules().lots();
        List<Trade> today = plan.trades().stream()
                .filter(trade -> trade.offer().buysBondToday())
                .toList();
        name(
                today,
                trade -> trade.units() > trade.offer().cap() * (1 + Orders.ROUNDING),
                Message.of("buys more than max_units of "),
                breaches);
        name(
                today,
                trade -> trade.units() < lots.minUnits() * (1 - Orders.ROUNDING),
                Message.of("buys fewer than ", Setting.MIN_UNITS, " of "),
                breaches);
        name(
                today,
                trade -> lots.wholeUnits() && Math.abs(trade.units() - Math.rint(trade.units())) > Orders.ROUNDING,
                Message.of("buys fractions, against ", Setting.WHOLE_UNITS, ", of "),
                breaches);
        name(plan.trades(), trade -> isForbiddenSale(trade.offer()), Message.of("sells, against may_sell, "), breaches);
        if (today.size() > lots.mostUsed()) {
            breaches.add(Message.of(
                    "it buys " + today.size() + " bonds today, and ", Setting.MAX_BONDS, " is " + lots.mostUsed()));
        }
        for (Groups.ShareGroup group : plan.fund().groups()) {
            double share = plan.outlay(group::holds) / (plan.cost() + plan.soldToday());
            if (share > group.share() + Orders.ROUNDING) {
                breaches.add(Message.of(
                        group.name() + " takes " + Figures.percent(share) + " of "
                                + (plan.soldToday() > 0 ? "what is bought" : "the cost") + ", and ",
                        Setting.MAX_SHARE,
                        " allows " + Figures.percent(group.share())));
            }
        }
        return breaches;
    }

    private static boolean isForbiddenSale(Offer offer) {
        return offer.sale() != null
                && offer.bond() != null
                && !offer.bond().mandate().sale().maySell();
    }

    private static void name(List<Trade> trades, Predicate<Trade> breaks, Message deed, List<Message> breaches) {
        List<String> names = trades.stream()
                .filter(breaks)
                .map(trade -> trade.offer().name())
                .distinct()
                .toList();
        if (!names.isEmpty()) {
            breaches.add(Message.of("it ", deed, Words.list(names)));
        }
    }
}
