package org.cashmatch.core.fund;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.cashmatch.core.fund.flows.Grid;
import org.cashmatch.core.fund.flows.Receipts;
import org.cashmatch.core.input.bond.Bond;
import org.cashmatch.core.input.bond.Mandate;
import org.cashmatch.core.input.bond.Payment;
import org.cashmatch.core.lp.Amount;

/**
 * When a unit of a bond can be sold, and for what. Today a holding fetches its bid or its price. Later a unit fetches the
 * scenario price of any bond that promises the same payments from then on: after five years, a 30-year bond is a 25-year one.
 */
public final class Resale {
    /** As a share of a payment. */
    private static final double SAME_AMOUNT = 1e-9;

    /** A bond with a scenario column, and its last payment where it is bought today. */
    private record PricedBond(Bond bond, Payment last) {}

    /** One unit and all its payments, as promised and after the haircut. */
    private record Unit(Bond bond, int bought, List<Payment> promised, List<Payment> expected) {
        /** The period from which its payments count. */
        int start() {
            return Math.max(0, bought);
        }
    }

    private final Catalogue catalogue;
    private final Grid grid;
    private final double costPercent;
    private final List<PricedBond> quoted = new ArrayList<>();

    Resale(Catalogue catalogue, Grid grid, double costPercent) {
        this.catalogue = catalogue;
        this.grid = grid;
        this.costPercent = costPercent;
        for (Bond bond : catalogue.pricedLater()) {
            List<Payment> payments = bond.promisedPayments(grid.date(0));
            if (!payments.isEmpty()) {
                quoted.add(new PricedBond(bond, payments.get(payments.size() - 1)));
            }
        }
        quoted.sort(Comparator.comparing(column -> column.bond().name()));
    }

    /** Every sale that the mandate allows of a unit that is bought in this period, or is {@link Offer#HELD}. */
    List<Offer> allowed(Bond bond, int bought) {
        return bond.mandate().sale().maySell() ? sales(bond, bought, bought + 1, grid.periods()) : List.of();
    }

    /** The ways to sell such a unit in one period after its purchase, whatever the mandate says. */
    public List<Offer> in(int period, Bond bond, int bought) {
        return sales(bond, bought, period, period);
    }

    private List<Offer> sales(Bond bond, int bought, int from, int to) {
        LocalDate day = grid.date(Math.max(0, bought));
        Unit unit = bought == Offer.HELD
                ? new Unit(bond, bought, bond.with(Mandate.NONE).heldPayments(day), bond.heldPayments(day))
                : new Unit(bond, bought, bond.promisedPayments(day), bond.payments(day));
        List<Offer> sales = new ArrayList<>();
        if (unit.promised().isEmpty()) {
            return sales;
        }
        if (from == 0) {
            today(unit).ifPresent(sales::add);
        }
        Payment last = unit.promised().get(unit.promised().size() - 1);
        int repaid = grid.place(grid.due(last, unit.start())).next();
        double end = time(last, unit.start());
        for (int period = Math.max(1, from); period <= to && period < repaid; period++) {
            for (Bond column : endingAlike(bond, end, period)) {
                List<Payment> buyers = column.promisedPayments(grid.date(period));
                if (!buyers.isEmpty() && (column == bond && bond.isDated() || isRest(unit, buyers, period))) {
                    Offer.Sale terms = new Offer.Sale(bought, column.name(), kept(bond) * survival(unit, period));
                    sales.add(new Offer(
                            bond.name(), bond, period, catalogue.price(column, period), givenUp(unit, buyers), terms));
                }
            }
        }
        return sales;
    }

    private Optional<Offer> today(Unit unit) {
        Bond bond = unit.bond();
        OptionalDouble bid = bond.mandate().sale().bid();
        if (bid.isEmpty() && bond.price().isEmpty()) {
            return Optional.empty();
        }
        Amount price = Amount.of(bid.orElseGet(bond.price()::orElseThrow));
        Offer.Sale terms = new Offer.Sale(Offer.HELD, "", bid.isPresent() ? 1 : kept(bond));
        return Optional.of(
                new Offer(bond.name(), bond, 0, price, givenUp(unit, bond.promisedPayments(grid.date(0))), terms));
    }

    /** The columns with a bond's index that end when it does, if bought in this period. A dated bond's own comes alone. */
    private List<Bond> endingAlike(Bond bond, double end, int period) {
        if (bond.isDated() && catalogue.isSoldLater(bond.name())) {
            return List.of(bond);
        }
        List<Bond> alike = new ArrayList<>();
        for (PricedBond column : quoted) {
            if (Math.abs(time(column.last(), period) - end) <= Grid.SAME_TIME
                    && indexOf(column.bond()).equalsIgnoreCase(indexOf(bond))) {
                alike.add(column.bond());
            }
        }
        return alike;
    }

    private static String indexOf(Bond bond) {
        return Objects.requireNonNullElse(bond.index(), "");
    }

    /** Whether what a buyer gets in this period is just what a unit has still to pay after it. */
    private boolean isRest(Unit unit, List<Payment> buyers, int period) {
        int paid = unit.promised().size() - buyers.size();
        if (paid < 0
                || paid > 0
                        && grid.place(grid.due(unit.promised().get(paid - 1), unit.start()))
                                        .next()
                                > period) {
            return false;
        }
        return IntStream.range(0, buyers.size()).allMatch(i -> {
            Payment own = unit.promised().get(paid + i);
            return Math.abs(time(own, unit.start()) - time(buyers.get(i), period)) <= Grid.SAME_TIME
                    && Math.abs(own.amount() - buyers.get(i).amount()) <= SAME_AMOUNT * own.amount();
        });
    }

    /** The unit's own payments that go to the buyer. A seller keeps a coupon that has gone ex-dividend. */
    private Receipts givenUp(Unit unit, List<Payment> buyers) {
        int paid = unit.promised().size() - buyers.size();
        List<Payment> rest =
                new ArrayList<>(unit.expected().subList(paid, unit.expected().size()));
        if (!rest.isEmpty()) {
            Payment next = rest.get(0);
            double share = buyers.get(0).amount() / unit.promised().get(paid).amount();
            rest.set(
                    0,
                    new Payment(
                            next.years(),
                            next.date(),
                            share < 1 - SAME_AMOUNT ? share * next.amount() : next.amount()));
        }
        return catalogue.receipts(unit.bond(), rest, unit.start());
    }

    private double kept(Bond bond) {
        return 1 - bond.mandate().sale().costPercent().orElse(costPercent) / 100;
    }

    /** The haircut of a payment in this period. */
    private double survival(Unit unit, int period) {
        double years = unit.bond().isDated()
                ? Grid.actualYears(
                        Objects.requireNonNull(grid.date(unit.start())), Objects.requireNonNull(grid.date(period)))
                : grid.time(period) - grid.time(unit.start());
        return Math.pow(1 - unit.bond().mandate().defaultPercent() / 100, years);
    }

    /** In years from today, so that a date and a term can be told to be the same. */
    private double time(Payment payment, int bought) {
        return payment.date() == null
                ? grid.time(bought) + payment.years()
                : Grid.yearsBetween(Objects.requireNonNull(grid.date(0)), payment.date());
    }
}
