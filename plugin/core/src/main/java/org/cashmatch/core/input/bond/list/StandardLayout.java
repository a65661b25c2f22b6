package org.cashmatch.core.input.bond.list;

import com.opengamma.strata.basics.date.DayCount;
import com.opengamma.strata.basics.date.HolidayCalendar;
import java.time.LocalDate;
import java.util.Objects;
import java.util.Optional;
import org.cashmatch.core.input.bond.Bond.BuyLater;
import org.cashmatch.core.input.bond.ConstantMaturity;
import org.cashmatch.core.input.bond.DatedSchedule;
import org.cashmatch.core.input.bond.Link;
import org.cashmatch.core.input.bond.Mandate;
import org.cashmatch.core.input.bond.SaleTerms;
import org.cashmatch.core.input.bond.Schedule;
import org.cashmatch.core.input.cell.Cells;
import org.cashmatch.core.input.cell.Field;
import org.cashmatch.core.input.cell.Header;
import org.cashmatch.core.input.cell.Header.Content;
import org.cashmatch.core.input.cell.When;
import org.cashmatch.core.job.Monitor;
import org.cashmatch.core.table.ColumnNames;
import org.jspecify.annotations.Nullable;

/** The bond table of docs/market-data.md. */
final class StandardLayout implements Layout {
    /** So many business days always fit into a month, so an ex-dividend period never spans two coupons. */
    private static final int BUSINESS_DAYS_A_MONTH = 15;

    private final String table;
    private final Monitor monitor;
    private final boolean ours;
    private final Field name;
    private final Field maturity;
    private final CouponColumn coupon;
    private final @Nullable Field price;
    private final @Nullable Field cleanPrice;
    private final @Nullable Field frequency;
    private final @Nullable Field face;
    private final @Nullable Field dayCount;
    private final @Nullable Field exDividendDays;
    private final @Nullable Field calendar;
    private final @Nullable Field heldUnits;
    private final @Nullable Field maxUnits;
    private final @Nullable Field defaultPercent;
    private final @Nullable Field buyLater;
    private final @Nullable Field linkedTo;
    private final @Nullable Field indexRatio;
    private final @Nullable Field saleCost;
    private final @Nullable Field bid;
    private final @Nullable Field bidKind;
    private final @Nullable Field maySell;
    private boolean exDividendUnused;

    StandardLayout(String table, Header header, BondChoice choice, boolean needsPrices, Monitor monitor) {
        ColumnNames names = choice.names();
        this.table = table;
        this.monitor = monitor;
        ours = BondTable.STANDARD.stream().allMatch(header::has);
        name = header.require("bond", Content.TEXT, "bond name", "name", "bond id", "id", "cusip", "isin", "security");
        maturity =
                header.require("maturity", Content.YEARS_OR_DATE, "maturity date", "redemption date", "term", "tenor");
        coupon = new CouponColumn(header, names);
        cleanPrice = header.find("clean_price", Content.NUMBER, "price clean", "clean");
        price = header.find("price", Content.NUMBER, "dirty price", "price dirty", "full price");
        if (needsPrices && !header.has("price") && !header.has("clean_price") && price == null && cleanPrice == null) {
            header.missing("\"price\" or \"clean_price\"", "price or clean_price");
        }
        frequency = header.find("frequency", Content.NUMBER, "coupon frequency", "freq", "coupons per year");
        face = header.find("face", Content.NUMBER, "face value", "par value");
        dayCount = header.find("day_count", Content.TEXT, "day count convention", "day count basis");
        exDividendDays = header.find("ex_dividend_days", Content.NUMBER, "ex div days", "ex coupon days");
        calendar = header.find("calendar", Content.TEXT, "holiday calendar");
        heldUnits = header.find("held_units", Content.NUMBER, "units held");
        maxUnits = header.find("max_units", Content.NUMBER, "maximum units");
        defaultPercent = header.find("default_percent", Content.NUMBER, "default rate %");
        buyLater = header.find("buy_later", Content.TEXT);
        linkedTo = header.find("linked_to", Content.TEXT);
        indexRatio = header.find("index_ratio", Content.NUMBER);
        bidKind = header.find("bid_kind", Content.TEXT);
        saleCost = choice.sales() ? header.find("sale_cost_percent", Content.NUMBER) : null;
        bid = choice.sales() ? header.find("bid_price", Content.NUMBER) : null;
        maySell = choice.sales() ? header.find("may_sell", Content.TEXT) : null;
    }

    @Override
    public Field name() {
        return name;
    }

    @Override
    public Field maturity() {
        return maturity;
    }

    @Override
    public @Nullable Terms read(Cells cells) {
        double couponPercent = coupon.read(cells);
        Schedule schedule = schedule(cells, frequency(cells, couponPercent));
        String remedy = "Give the price, or leave the cell empty for a bond that is not on sale today.";
        double paid = positive(cells, price, Double.NaN, remedy);
        double clean = positive(cells, cleanPrice, Double.NaN, remedy);
        Field quote = cells.isMissing(price) ? cleanPrice : price;
        if (Double.isNaN(paid) && Double.isNaN(clean) && quote != null && cells.saysNotAvailable(quote)) {
            cells.fault(quote, "is no price. " + remedy);
        }
        double faceAmount = positive(cells, face, 100, "Give what one unit repays at maturity.");
        Mandate mandate = mandate(cells);
        BuyLater later = buyLater(cells, paid > 0 || clean > 0);
        String index = cells.text(linkedTo, "");
        double ratio = positive(cells, indexRatio, Double.NaN, "Give the indexed principal over the face amount.");
        Link link = index.isEmpty() ? null : new Link(index, Terms.given(ratio));
        boolean cleanBid = cells.text(bidKind, cleanPrice != null && cells.isMissing(price) ? "clean" : "")
                .equals("clean");
        return schedule == null
                ? null
                : new Terms(schedule, couponPercent, faceAmount, link, paid, clean, mandate, cleanBid, later);
    }

    private @Nullable Schedule schedule(Cells cells, int couponsAYear) {
        When when = cells.when(maturity);
        Optional<DayCount> days = Conventions.dayCount(cells.text(dayCount, ""));
        if (days.isEmpty()) {
            fault(cells, dayCount, "is not a known day count. Use " + Conventions.DAY_COUNTS + ".");
        }
        Optional<HolidayCalendar> holidays = Conventions.calendar(cells.text(calendar, ""));
        if (holidays.isEmpty()) {
            fault(cells, calendar, "is not a known calendar. Use " + Conventions.CALENDARS + ", or leave it empty.");
        }
        double exDays = cells.number(exDividendDays, 0);
        if (exDays < 0 || exDays % 1 > 0 || exDays > BUSINESS_DAYS_A_MONTH * 12 / couponsAYear) {
            fault(cells, exDividendDays, "is not a whole number of business days within a coupon period. Correct it.");
            return null;
        }
        if (when == null || days.isEmpty() || holidays.isEmpty()) {
            return null;
        }
        LocalDate date = when.date();
        if (date != null) {
            return new DatedSchedule(date, couponsAYear, days.get(), (int) exDays, holidays.get());
        }
        if (when.years() == 0) {
            cells.fault(maturity, "is not above zero. Give the years until the bond is repaid, or the date.");
        }
        exDividendUnused |= exDays > 0;
        return new ConstantMaturity(when.years(), couponsAYear);
    }

    private int frequency(Cells cells, double couponPercent) {
        double count =
                switch (Header.key(cells.text(frequency, ""))) {
                    case "annual", "annually", "yearly" -> 1;
                    case "semiannual", "semiannually", "halfyearly" -> 2;
                    case "quarterly" -> 4;
                    case "monthly" -> 12;
                    default -> cells.number(frequency, 2);
                };
        if (count >= 1 && count % 1 == 0 && 12 % count == 0) {
            return (int) count;
        }
        if (!Double.isNaN(count) && (count != 0 || couponPercent > 0)) {
            fault(cells, frequency, "is not a number of coupons a year. Use 1, 2, 3, 4, 6 or 12.");
        }
        return 1;
    }

    private Mandate mandate(Cells cells) {
        double held = cells.number(heldUnits, 0);
        if (held < 0) {
            fault(cells, heldUnits, "is negative. Give the units that the fund owns.");
        }
        double cap = cells.number(maxUnits, Double.POSITIVE_INFINITY);
        if (cap < 0) {
            fault(
                    cells,
                    maxUnits,
                    "is negative. Give the most that may be bought, or leave the cell empty for no cap.");
        }
        double haircut = cells.percent(defaultPercent, 0);
        if (haircut < 0 || haircut > 100) {
            fault(cells, defaultPercent, "is not from 0 to 100. Give the percent of each payment that is lost a year.");
        }
        return new Mandate(held, cap, haircut, sale(cells));
    }

    private SaleTerms sale(Cells cells) {
        double cost = cells.percent(saleCost, Double.NaN);
        if (cost < 0 || cost > 100) {
            fault(cells, saleCost, "is not from 0 to 100. Give the percent of the price that a sale costs.");
        }
        String may = Header.key(cells.text(maySell, "yes"));
        if (!may.matches("yes|true|1|no|false|0")) {
            fault(cells, maySell, "is not known. Write yes or no, or leave the cell empty.");
        }
        double fetched = positive(cells, bid, Double.NaN, "Give what a sale fetches today, or leave the cell empty.");
        return new SaleTerms(may.matches("yes|true|1"), Terms.given(cost), Terms.given(fetched));
    }

    private BuyLater buyLater(Cells cells, boolean hasPrice) {
        BuyLater later =
                switch (Header.key(cells.text(buyLater, ""))) {
                    case "" -> BuyLater.UNSTATED;
                    case "yes", "true", "1" -> BuyLater.YES;
                    case "no", "false", "0" -> BuyLater.NO;
                    case "only" -> BuyLater.ONLY;
                    default -> {
                        fault(cells, buyLater, "is not known. Write yes, no or only, or leave the cell empty.");
                        yield BuyLater.UNSTATED;
                    }
                };
        if (later == BuyLater.ONLY && hasPrice) {
            fault(cells, buyLater, "does not go with a price for today. Remove the price, or write yes.");
        }
        return later;
    }

    private static double positive(Cells cells, @Nullable Field field, double fallback, String remedy) {
        double value = cells.number(field, fallback);
        if (value <= 0) {
            fault(cells, field, "is not above zero. " + remedy);
        }
        return value;
    }

    /** An absent column gives its default, which is never at fault. */
    private static void fault(Cells cells, @Nullable Field field, String problem) {
        cells.fault(Objects.requireNonNull(field), problem);
    }

    @Override
    public void finish() {
        coupon.finish(table, ours, monitor);
        if (exDividendUnused) {
            monitor.warn(table + ": ex_dividend_days has no effect on bonds whose maturity is in years. Give dates.");
        }
    }
}
