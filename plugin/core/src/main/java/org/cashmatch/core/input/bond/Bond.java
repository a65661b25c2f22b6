package org.cashmatch.core.input.bond;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import org.cashmatch.core.text.Words;
import org.jspecify.annotations.Nullable;

/**
 * A fixed-coupon bond. All amounts are for one unit. A day may be null only where the maturity is in years.
 *
 * @param couponPercent of face, a year
 * @param link null for a bond that pays fixed amounts; with one, payments are in today's money
 * @param price paid today, accrued interest included; empty where the bond is not on sale today
 * @param cleanPrice for 100 of face, where the table gave one
 * @param accrued the interest that today's buyer pays for; negative when ex-dividend
 * @param buyLater whether the scenarios that we make should price it
 * @param cells the text of the bond's row by column name, for grouping; a missing cell is empty text
 */
public record Bond(
        String name,
        Schedule schedule,
        double couponPercent,
        double face,
        @Nullable Link link,
        OptionalDouble price,
        OptionalDouble cleanPrice,
        double accrued,
        Mandate mandate,
        BuyLater buyLater,
        Map<String, String> cells) {

    /** What the column {@code buy_later} says. */
    public enum BuyLater {
        /** Yes where the maturity is in years, and by default no where it is a date. */
        UNSTATED,
        YES,
        NO,
        /** Yes, and it gets no price for today from a curve. */
        ONLY
    }

    /** A bond with a face of 100 and a maturity in years, on sale later only. */
    public static Bond constantMaturity(String name, double years, double couponPercent, int frequency) {
        Schedule schedule = new ConstantMaturity(years, frequency);
        double accrued = couponPercent * schedule.accruedYears(null);
        OptionalDouble none = OptionalDouble.empty();
        return new Bond(
                name, schedule, couponPercent, 100, null, none, none, accrued, Mandate.NONE, BuyLater.ONLY, Map.of());
    }

    /** The same bond with a cap of 0 today: a curve gives it a price, yet it is bought only later. */
    public Bond quotedToday() {
        Mandate none = mandate.withMax(0);
        return new Bond(
                name, schedule, couponPercent, face, link, price, cleanPrice, accrued, none, BuyLater.YES, cells);
    }

    /** Whether it has a price, and a cap above 0. */
    public boolean isOnSaleToday() {
        return price.isPresent() && mandate.maxUnits() > 0;
    }

    /** The same bond, with this price today. */
    public Bond withPrice(double paidToday) {
        OptionalDouble paid = OptionalDouble.of(paidToday);
        return new Bond(name, schedule, couponPercent, face, link, paid, cleanPrice, accrued, mandate, buyLater, cells);
    }

    /** The same bond under another mandate. */
    public Bond with(Mandate other) {
        return new Bond(name, schedule, couponPercent, face, link, price, cleanPrice, accrued, other, buyLater, cells);
    }

    /** The same bond with other cells. */
    public Bond with(Map<String, String> other) {
        return new Bond(
                name, schedule, couponPercent, face, link, price, cleanPrice, accrued, mandate, buyLater, other);
    }

    /** The same bond, linked to an index. */
    public Bond linkedTo(String index) {
        Link to = new Link(index, OptionalDouble.empty());
        return new Bond(name, schedule, couponPercent, face, to, price, cleanPrice, accrued, mandate, buyLater, cells);
    }

    /** The index that multiplies its payments; null where they are fixed. */
    public @Nullable String index() {
        return link == null ? null : link.index();
    }

    /** The face amount to order for one unit: its face, over the index ratio where there is one. */
    public double faceToOrder() {
        return link == null ? face : face / link.ratio().orElse(1);
    }

    /** Whether the maturity is a date, which the bond keeps when it is bought later. */
    public boolean isDated() {
        return schedule instanceof DatedSchedule;
    }

    /** Its coupon and maturity in words, such as {@code 4.25%, due 2054-08-15}. */
    public String terms() {
        return Words.number(couponPercent) + "%, "
                + (schedule instanceof DatedSchedule dated
                        ? "due " + dated.maturity()
                        : Words.years(((ConstantMaturity) schedule).years()));
    }

    /** What a unit bought on that day pays, in order and after default haircuts; nothing once the bond has matured. */
    public List<Payment> payments(@Nullable LocalDate bought) {
        return afterDefaults(promisedPayments(bought));
    }

    /** As {@link #payments}, for a unit that was owned before today: it gets a coupon that a buyer would miss. */
    public List<Payment> heldPayments(@Nullable LocalDate today) {
        return afterDefaults(promised(today, false));
    }

    /** As {@link #payments}, without haircuts. */
    public List<Payment> promisedPayments(@Nullable LocalDate bought) {
        return promised(bought, schedule.isExDividend(bought));
    }

    private List<Payment> promised(@Nullable LocalDate day, boolean missesCoupon) {
        List<Payment> coupons = schedule.coupons(day, face * couponPercent / 100 / schedule.frequency());
        List<Payment> payments = new ArrayList<>(coupons.size());
        for (int i = 0; i < coupons.size(); i++) {
            Payment coupon = coupons.get(i);
            double amount = (i == 0 && missesCoupon ? 0 : coupon.amount()) + (i == coupons.size() - 1 ? face : 0);
            if (amount > 0) {
                payments.add(new Payment(coupon.years(), coupon.date(), amount));
            }
        }
        return payments;
    }

    private List<Payment> afterDefaults(List<Payment> promised) {
        double survival = 1 - mandate.defaultPercent() / 100;
        return survival == 1
                ? promised
                : promised.stream()
                        .map(due ->
                                new Payment(due.years(), due.date(), due.amount() * Math.pow(survival, due.years())))
                        .toList();
    }
}
