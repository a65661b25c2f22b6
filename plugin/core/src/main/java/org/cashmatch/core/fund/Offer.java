package org.cashmatch.core.fund;

import java.util.Comparator;
import org.cashmatch.core.fund.flows.Receipts;
import org.cashmatch.core.input.bond.Bond;
import org.cashmatch.core.lp.Amount;
import org.jspecify.annotations.Nullable;

/**
 * A trade that a fund can make: to buy one unit of a bond or of cash, or to sell one unit of a bond.
 *
 * @param bond null for {@code cash}
 * @param period when it is made; 0 is today
 * @param price known where the period is 0
 * @param receipts what a purchase brings in, or a sale gives up
 * @param sale null for a purchase
 */
public record Offer(
        String name,
        @Nullable Bond bond,
        int period,
        Amount price,
        Receipts receipts,
        @Nullable Sale sale) {
    public static final String CASH = "cash";

    /** The period in which a holding was bought. */
    public static final int HELD = -1;

    /** By time and name, with cash last, and a bond's sales after its purchase. No two trades are equal in it. */
    public static final Comparator<Offer> IN_PLAN_ORDER = Comparator.comparingInt(Offer::period)
            .thenComparing(offer -> offer.bond == null)
            .thenComparing(Offer::name)
            .thenComparing(
                    Offer::sale,
                    Comparator.nullsFirst(Comparator.comparingInt(Sale::bought).thenComparing(Sale::soldAs)));

    /**
     * Which unit is sold, and for how much.
     *
     * @param bought the period of its purchase, or {@link #HELD}
     * @param soldAs the scenario column that prices it; empty today
     * @param share of the price that is left after the cost of selling and the haircut
     */
    public record Sale(int bought, String soldAs, double share) {}

    /** What it does to the units that are owned: 1 or -1. */
    public int sign() {
        return sale == null ? 1 : -1;
    }

    /** The multiple of the price that is paid; negative for a sale. */
    public double paid() {
        return sale == null ? 1 : -sale.share();
    }

    /** Whether it buys a bond today, which is what a mandate limits. */
    public boolean buysBondToday() {
        return period == 0 && bond != null && sale == null;
    }

    /** The most units that may be bought; infinite for no cap. */
    public double cap() {
        return bond != null && buysBondToday() ? bond.mandate().maxUnits() : Double.POSITIVE_INFINITY;
    }

    /** The face amount of an order for one unit. */
    public double face() {
        return bond == null ? 1 : bond.faceToOrder();
    }
}
