package org.cashmatch.core.input.bond.list;

import com.opengamma.strata.basics.date.DayCount;
import com.opengamma.strata.basics.date.HolidayCalendar;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.cashmatch.core.input.bond.DatedSchedule;
import org.cashmatch.core.input.bond.Link;
import org.cashmatch.core.input.bond.check.BondCount;
import org.cashmatch.core.input.bond.check.Conventions;
import org.cashmatch.core.input.bond.check.ListedBond;
import org.cashmatch.core.input.bond.check.Quoting;
import org.cashmatch.core.input.bond.column.BondColumns;
import org.cashmatch.core.input.bond.column.CouponColumn;
import org.cashmatch.core.input.bond.column.FedInvestTable;
import org.cashmatch.core.input.bond.column.QuoteText;
import org.cashmatch.core.input.bond.column.SecurityKind;
import org.cashmatch.core.input.cell.Cells;
import org.cashmatch.core.input.cell.Field;
import org.cashmatch.core.input.cell.Header;
import org.cashmatch.core.input.cell.When;
import org.cashmatch.core.job.Message;
import org.cashmatch.core.job.Monitor;
import org.cashmatch.core.job.Place;
import org.cashmatch.core.job.Setting;
import org.cashmatch.core.text.Words;
import org.jspecify.annotations.Nullable;

/** Reads the rows of a list into what each of them says, and counts those that give no bond we can model. */
final class ListRows {
    private static final Pattern ISIN = Pattern.compile("[A-Z]{2}[A-Z0-9]{9}\\d");
    private static final String GIVE_A_PRICE =
            "Give the price, or leave the cell empty for a bond that is not on sale today.";

    final List<ListedBond> bonds = new ArrayList<>();
    final BondCount leftOut = new BondCount();

    /** Cells that were passed over, in columns that may be the user's own. */
    private final BondCount unread = new BondCount();

    private final BondColumns columns;
    private final Quoting quoting;
    private final boolean in32nds;
    private final Cells cells;
    private final BondCount assumed;
    private String name = "";
    private boolean marketUsed;

    /** Whether any row names a market. If none does, the column is the user's own. */
    private boolean marketNamed;

    private final List<String> noMarket = new ArrayList<>();

    ListRows(BondColumns columns, Quoting quoting, Cells cells, BondCount assumed) {
        this.columns = columns;
        this.quoting = quoting;
        in32nds = quoting.in32nds() && !columns.ours;
        this.cells = cells;
        this.assumed = assumed;
    }

    /** Warns of cells and settings that were passed over, once every row is read. */
    void finish(Monitor monitor) {
        Place table = columns.header.place();
        if (marketNamed) {
            noMarket.forEach(bond -> unread.add("a market that is not " + Conventions.MARKETS + ",", bond));
        }
        if (unread.count() > 0) {
            monitor.warn(Message.of(table, ": passed over is " + unread.forBonds(Integer.MAX_VALUE) + "."));
        }
        if (quoting.market() != null && !marketUsed && !columns.ours) {
            monitor.warn(
                    Message.of(Setting.MARKET, " has no effect: the columns of ", table, " state the conventions."));
        }
    }

    /** Reads the row at the cursor. What it adds is not to be used where the row has faults. */
    void read() {
        name = cells.text(columns.name, "");
        if (columns.fedInvest
                && !FedInvestTable.check(cells, columns.header.fields().get(1))) {
            return;
        }
        SecurityKind kind = columns.kinds.of(cells);
        if (!kind.leftOutAs.isEmpty()) {
            leftOut.add(kind.leftOutAs, name);
            return;
        }
        boolean unpriced = columns.prices.isUnpriced(cells);
        if (unpriced && !columns.mandate.holds(cells)) {
            leftOut.add("not on sale", name);
            return;
        }
        When when = cells.when(columns.maturity);
        if (when != null && when.years() == 0) {
            cells.fault(columns.maturity, "is not above zero. Give the years until the bond is repaid, or the date.");
        }
        ListedBond bond = new ListedBond(cells.place(), when == null ? When.of(1) : when);
        bond.name = columns.name == null || name.isEmpty() ? "" : cells.text(columns.name);
        bond.isin = isin();
        bond.couponPercent = coupon(bond, kind);
        bond.suggested = Conventions.ofMarket(Conventions.marketOf(bond.isin), bond.isin);
        bond.stated = withMarket(conventions(bond), bond.isin);
        columns.header.fields().forEach(field -> bond.cells.putIfAbsent(columns.title(field), cells.text(field, "")));
        if (!unpriced) {
            prices(bond);
        }
        figures(bond);
        firstPeriod(bond);
        link(bond, kind);
        bond.mandate = columns.mandate.read(cells);
        bond.buyLater = columns.mandate.buyLater(cells, bond.dirty > 0 || bond.clean > 0 || bond.quote > 0);
        bonds.add(bond);
    }

    /** From its own column, or else from the name; empty for none. */
    private String isin() {
        for (String text : List.of(cells.text(columns.isin, ""), columns.header.isMapped("isin") ? "" : name)) {
            String capitals = text.toUpperCase(Locale.ROOT);
            if (ISIN.matcher(capitals).matches()) {
                return capitals;
            }
        }
        return "";
    }

    private double coupon(ListedBond bond, SecurityKind kind) {
        String text = cells.text(columns.coupon.field, "");
        boolean none = QuoteText.isNothing(text);
        if (kind == SecurityKind.NO_COUPON && (none || text.isEmpty())) {
            return 0;
        }
        boolean paysInterest = kind == SecurityKind.LINKED || Math.abs(figure(columns.accrued, cells::number)) > 0;
        if (bond.isDated()
                && !paysInterest
                && (none || text.isEmpty() && columns.yield != null && !isBlank(columns.yield))) {
            assumed.add("no coupon (as the list gives none)", name);
            return 0;
        }
        double percent = columns.coupon.read(cells);
        if (columns.fedInvest && percent >= 100 * CouponColumn.LARGEST_FRACTION) {
            cells.fault(
                    columns.coupon.field,
                    "is not a coupon as FedInvest gives it. Write 4.5% as 0.045, or with its percent sign.");
        }
        return percent;
    }

    private Conventions conventions(ListedBond bond) {
        Integer frequency = frequency(bond.couponPercent);
        DayCount days = named(
                columns.dayCount,
                Conventions::dayCountNamed,
                "is not a known day count. Use " + Conventions.DAY_COUNTS + ".");
        HolidayCalendar holidays = named(
                columns.calendar,
                Conventions::calendarNamed,
                "is not a known calendar. Use " + Conventions.CALENDARS + ", or leave it empty.");
        double exDays = cells.number(columns.exDividendDays, Double.NaN);
        int most = Conventions.BUSINESS_DAYS_A_MONTH * 12 / (frequency == null ? 2 : frequency);
        if (columns.exDividendDays != null && (exDays < 0 || exDays % 1 > 0 || exDays > most)) {
            cells.fault(
                    columns.exDividendDays,
                    "is not a whole number of business days within a coupon period. Correct it.");
        } else if (columns.exDividendDays != null && exDays > 0 && !bond.isDated()) {
            cells.warn(
                    columns.exDividendDays,
                    "ex_dividend_days has no effect on bonds whose maturity is in years. Give dates.");
        }
        return new Conventions(frequency, days, Double.isNaN(exDays) ? null : (int) exDays, holidays);
    }

    private <T> @Nullable T named(@Nullable Field field, Function<String, Optional<T>> byName, String problem) {
        if (field == null || Header.key(cells.text(field, "")).isEmpty()) {
            return null;
        }
        Optional<T> found = byName.apply(cells.text(field));
        if (found.isEmpty()) {
            cells.fault(field, problem);
        }
        return found.orElse(null);
    }

    private @Nullable Integer frequency(double couponPercent) {
        Field field = columns.frequency;
        if (field == null || isBlank(field)) {
            return null;
        }
        double count =
                switch (Conventions.key(cells.text(field)).toLowerCase(Locale.ROOT)) {
                    case "annual", "annually", "yearly", "a", "12m", "1y" -> 1;
                    case "semiannual", "semiannually", "halfyearly", "semi", "sa", "s", "6m" -> 2;
                    case "quarterly", "q", "3m" -> 4;
                    case "monthly", "m", "1m" -> 12;
                    case "zero", "zerocoupon", "atmaturity" -> 0;
                    default -> cells.number(field);
                };
        if (count >= 1 && count % 1 == 0 && 12 % count == 0) {
            return (int) count;
        }
        if (!Double.isNaN(count) && (count != 0 || couponPercent > 0)) {
            cells.fault(field, "is not a number of coupons a year. Use 1, 2, 3, 4, 6 or 12.");
        }
        return 1;
    }

    private Conventions withMarket(Conventions own, String isin) {
        Conventions named = Conventions.ofMarket(cells.text(columns.market, ""), isin);
        marketNamed |= named != null || columns.header.isChosen("market");
        if (named == null && columns.market != null && !isBlank(columns.market)) {
            noMarket.add(name);
        }
        String forAll = Objects.requireNonNullElse(quoting.market(), columns.fedInvest ? "us-treasury" : "");
        Conventions all = own.or(named != null ? named : Conventions.ofMarket(forAll, isin));
        marketUsed |= named == null && !all.equals(own);
        return all;
    }

    private void prices(ListedBond bond) {
        bond.clean = price(columns.prices.clean, in32nds);
        bond.quote = price(columns.prices.quote, in32nds);
        bond.dirty =
                price(columns.prices.dirty, in32nds && columns.prices.clean == null && columns.prices.quote == null);
        if (Double.isNaN(bond.clean) && Double.isNaN(bond.quote) && Double.isNaN(bond.dirty)) {
            Stream.of(columns.prices.dirty, columns.prices.quote, columns.prices.clean)
                    .filter(field -> field != null && QuoteText.isNothing(cells.text(field, "")))
                    .findFirst()
                    .ifPresent(field -> cells.fault(field, "is no price. " + GIVE_A_PRICE));
        }
    }

    /** The face, the bid, and the figures that check the reading. */
    private void figures(ListedBond bond) {
        Supplier<Double> face = () -> positive(columns.face, 100, "Give what one unit repays at maturity.");
        bond.face = columns.isGuessed("face", columns.face) ? cells.attempt(face, Double.NaN) : face.get();
        Supplier<Double> bid = () -> price(columns.mandate.bid, in32nds);
        bond.bid = columns.mandate.sales ? bid.get() : cells.attempt(bid, Double.NaN);
        bond.accrued = figure(columns.accrued, cells::number);
        bond.accruedRounding = QuoteText.rounding(bond.accrued);
        bond.yield = figure(columns.yield, cells::percent);
        if (figure(columns.yieldToWorst, cells::percent) < bond.yield) {
            assumed.add("no early repayment (though the yield to worst is the lower)", name);
        }
    }

    private double price(@Nullable Field field, boolean decimalsAre32nds) {
        if (field == null || isBlank(field)) {
            return Double.NaN;
        }
        double quoted = QuoteText.price(cells.text(field));
        double price = Double.isNaN(quoted) ? positive(field, Double.NaN, GIVE_A_PRICE) : quoted;
        if (!decimalsAre32nds || !Double.isNaN(quoted) || !(price > 0)) {
            return price;
        }
        if (Double.isNaN(QuoteText.from32nds(price))) {
            cells.fault(
                    field,
                    "is not in 32nds, whose decimals run to .317. Correct it, or turn ",
                    Setting.IN_32NDS,
                    " off.");
        }
        return QuoteText.from32nds(price);
    }

    private double positive(@Nullable Field field, double fallback, String remedy) {
        double value = cells.number(field, fallback);
        if (field != null && value <= 0) {
            cells.fault(field, "is not above zero. " + remedy);
        }
        return value;
    }

    /** A figure that only checks the reading. */
    private double figure(@Nullable Field field, ToDoubleFunction<Field> reading) {
        return field == null || isBlank(field)
                ? Double.NaN
                : cells.attempt(() -> reading.applyAsDouble(field), Double.NaN);
    }

    private void firstPeriod(ListedBond bond) {
        LocalDate maturity = bond.maturity.date();
        if (maturity == null || bond.couponPercent == 0) {
            return;
        }
        bond.issue =
                date("issue_date", columns.issueDate, maturity::isAfter, "is not before the maturity. Correct it.");
        bond.firstCoupon = date(
                "first_coupon_date",
                columns.firstCouponDate,
                day -> (bond.issue == null || bond.issue.isBefore(day))
                        && ((DatedSchedule) bond.schedule())
                                .regularDateAfter(day.minusDays(1), 0)
                                .equals(day),
                "is not a coupon date after the issue. Coupons run back from maturity: check the dates and the frequency.");
    }

    private @Nullable LocalDate date(String ourName, @Nullable Field field, Predicate<LocalDate> fits, String problem) {
        if (field == null || isBlank(field)) {
            return null;
        }
        Supplier<Optional<LocalDate>> reading = () -> {
            LocalDate day = cells.date(field);
            if (day != null && !fits.test(day)) {
                cells.fault(field, problem);
            }
            return Optional.ofNullable(day);
        };
        Optional<LocalDate> day =
                columns.isMeant(ourName, field) ? reading.get() : cells.attempt(reading, Optional.empty());
        if (day.isEmpty()) {
            unread.add(Words.quote(field.name()) + ", which is no date of the schedule,", name);
        }
        return day.orElse(null);
    }

    private void link(ListedBond bond, SecurityKind kind) {
        Field ratio = columns.indexRatio;
        if (ratio != null && !isBlank(ratio)) {
            Supplier<Double> reading =
                    () -> positive(ratio, Double.NaN, "Give the indexed principal over the face amount.");
            bond.indexRatio =
                    columns.isMeant("index_ratio", ratio) ? reading.get() : cells.attempt(reading, Double.NaN);
        }
        String index = cells.text(columns.linkedTo, "");
        if (!index.isEmpty()) {
            bond.index = QuoteText.isNothing(index) ? null : index;
        } else if (kind == SecurityKind.LINKED && columns.linkedTo == null
                || bond.indexRatio > 0 && bond.indexRatio != 1) {
            bond.index = Link.INFLATION;
        }
    }

    private boolean isBlank(Field field) {
        return cells.isMissing(field) || QuoteText.isNothing(cells.text(field, ""));
    }
}
