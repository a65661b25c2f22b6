package org.cashmatch.core.input.bond.check;

import java.time.LocalDate;
import java.util.Collections;
import java.util.HashMap;
import java.util.Map;
import java.util.OptionalDouble;
import org.cashmatch.core.input.bond.Bond;
import org.cashmatch.core.input.bond.Link;
import org.cashmatch.core.input.bond.Mandate;
import org.cashmatch.core.input.bond.SaleTerms;
import org.cashmatch.core.input.bond.Schedule;
import org.cashmatch.core.input.cell.When;
import org.cashmatch.core.job.Place;
import org.jspecify.annotations.Nullable;

/**
 * A bond as its row describes it, while the reading is settled: the reader fills it in, and the checks complete
 * its prices and its schedule. A figure that is not given is NaN.
 */
public final class ListedBond {
    public final Place place;
    public final When maturity;
    public final Map<String, String> cells = new HashMap<>();
    public String name = "";
    public String isin = "";
    public double couponPercent;
    public double face;

    @Nullable
    public String index;

    public double indexRatio = Double.NaN;
    public Mandate mandate = Mandate.NONE;
    public Bond.BuyLater buyLater = Bond.BuyLater.UNSTATED;

    /** By its row or its market. No figure overrules these. */
    public Conventions stated = Conventions.NONE;

    /** By its ISIN. */
    @Nullable
    public Conventions suggested;

    /** What the list's figures have shown. */
    Conventions shown = Conventions.NONE;

    @Nullable
    public LocalDate issue;

    @Nullable
    public LocalDate firstCoupon;

    /** For one unit. */
    public double dirty = Double.NaN;

    /** For 100 of face. */
    public double clean = Double.NaN;

    /** A price that is not yet known to be either. */
    public double quote = Double.NaN;

    public double bid = Double.NaN;
    boolean cleanBid;

    /** The list's own accrued interest for 100 of face, and how far off its rounding may make it. */
    public double accrued = Double.NaN;

    public double accruedRounding;

    /** Whether our accrued interest is the list's. */
    public boolean reproduced;

    /** The list's own yield, as it is written. */
    public double yield = Double.NaN;

    public ListedBond(Place place, When maturity) {
        this.place = place;
        this.maturity = maturity;
    }

    public boolean isDated() {
        return maturity.date() != null;
    }

    public Schedule schedule() {
        return schedule(stated.or(shown));
    }

    /** Its schedule under these conventions, with the ISIN's in their gaps. */
    public Schedule schedule(Conventions conventions) {
        return conventions.or(suggested).schedule(maturity, issue, firstCoupon);
    }

    public Bond bond(@Nullable LocalDate today) {
        return bond(schedule(), today);
    }

    /** A dated bond without a settlement date has NaN for accrued interest, and no price from a clean one. */
    Bond bond(Schedule schedule, @Nullable LocalDate today) {
        double interest = today == null && isDated()
                ? Double.NaN
                : face * couponPercent / 100 * schedule.accruedYears(today) + 0.0;
        double paid = Double.isNaN(dirty) ? clean * (face / 100) + interest : dirty;
        SaleTerms sale = mandate.sale().withBid(given(cleanBid ? bid * (face / 100) + interest : bid));
        Link link = index == null ? null : new Link(index, given(indexRatio));
        return new Bond(
                name,
                schedule,
                couponPercent,
                face,
                link,
                given(paid),
                given(clean),
                interest,
                mandate.withSale(sale),
                buyLater,
                Collections.unmodifiableMap(cells));
    }

    private static OptionalDouble given(double value) {
        return Double.isNaN(value) ? OptionalDouble.empty() : OptionalDouble.of(value);
    }
}
