package org.cashmatch.core.input.bond.list;

import com.opengamma.strata.basics.date.DayCounts;
import com.opengamma.strata.basics.date.HolidayCalendars;
import java.time.LocalDate;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.cashmatch.core.input.bond.Bond;
import org.cashmatch.core.input.bond.DatedSchedule;
import org.cashmatch.core.input.bond.Mandate;
import org.cashmatch.core.input.bond.Schedule;
import org.cashmatch.core.input.cell.Cells;
import org.cashmatch.core.input.cell.Field;
import org.cashmatch.core.input.cell.Header;
import org.cashmatch.core.input.cell.Header.Content;
import org.cashmatch.core.job.Monitor;
import org.cashmatch.core.text.Words;
import org.jspecify.annotations.Nullable;

/**
 * The US Treasury's FedInvest price file: CUSIP, type, coupon, maturity, call date, buy, sell and end of day, with no
 * header as it is downloaded. The coupon is a fraction, prices are clean, and a buy price of 0 means "not on sale".
 */
final class FedInvestLayout implements Layout {
    private static final List<String> HEADER =
            List.of("cusip", "security_type", "rate", "maturity_date", "call_date", "buy", "sell", "end_of_day");

    private final String table;
    private final Monitor monitor;
    private final Field cusip;
    private final Field type;
    private final Field coupon;
    private final Field maturity;
    private final Field callDate;
    private final Field buy;
    private final Map<String, Integer> leftOut = new TreeMap<>();

    FedInvestLayout(String table, Header header, Monitor monitor) {
        this.table = table;
        this.monitor = monitor;
        List<Field> fields = header.fields();

        cusip = fields.get(0);
        type = fields.get(1);
        fields.stream().filter(field -> !field.equals(type)).forEach(field -> header.take(field, Content.TEXT));
        coupon = header.take(fields.get(2), Content.NUMBER);
        maturity = header.take(fields.get(3), Content.DATE);
        callDate = fields.get(4);
        buy = header.take(fields.get(5), Content.NUMBER);
    }

    static boolean fits(Header header) {
        List<String> keys =
                header.fields().stream().map(field -> Header.key(field.name())).toList();
        return keys.equals(HEADER.stream().map(Header::key).toList())
                || header.isHeaderless() && keys.size() == HEADER.size();
    }

    @Override
    public Field name() {
        return cusip;
    }

    @Override
    public String title(Field field) {
        return HEADER.get(field.index());
    }

    @Override
    public Field maturity() {
        return maturity;
    }

    @Override
    public @Nullable Terms read(Cells cells) {
        String kind = cells.text(type, "").toUpperCase(Locale.ROOT).replace("MARKET BASED ", "");
        if (kind.equals("TIPS") || kind.equals("FRN")) {
            return leaveOut(kind.equals("TIPS") ? "linked to inflation (TIPS)" : "with a floating rate (FRN)");
        }
        if (!kind.matches("BILL|NOTE|BOND")) {
            cells.fault(
                    type,
                    "is not a type of security in a FedInvest price file. If the table is no such file, give"
                            + " it a header row: bond, maturity, coupon_percent, price.");
            return null;
        }
        double price = cells.number(buy);
        if (price == 0 || !cells.isMissing(callDate)) {
            return leaveOut(price == 0 ? "not on sale (buy price 0)" : "callable");
        }
        if (price < 0) {
            cells.fault(buy, "is negative. Give the clean price for 100 of face.");
        }
        double rate = cells.fraction(coupon);
        if (rate < 0 || rate >= CouponColumn.LARGEST_FRACTION) {
            cells.fault(
                    coupon, "is not a coupon as FedInvest gives it. Write 4.5% as 0.045, or with its percent sign.");
        }
        LocalDate date = cells.date(maturity);
        if (date == null) {
            return null;
        }
        Schedule schedule = new DatedSchedule(date, 2, DayCounts.ACT_ACT_ICMA, 0, HolidayCalendars.SAT_SUN);
        return new Terms(
                schedule,
                CouponColumn.inPercent(rate),
                100,
                null,
                Double.NaN,
                price,
                Mandate.NONE,
                true,
                Bond.BuyLater.UNSTATED);
    }

    private @Nullable Terms leaveOut(String reason) {
        leftOut.merge(reason, 1, Integer::sum);
        return null;
    }

    @Override
    public void finish() {
        monitor.note(table + " is read as a FedInvest price file: coupons as fractions, and the buy prices as clean.");
        if (!leftOut.isEmpty()) {
            int count = leftOut.values().stream().mapToInt(Integer::intValue).sum();
            monitor.warn(table + ": " + Words.count(count) + (count == 1 ? " row is" : " rows are") + " left out: "
                    + leftOut.entrySet().stream()
                            .map(reason -> Words.count(reason.getValue()) + " " + reason.getKey())
                            .collect(Collectors.joining(", "))
                    + ".");
        }
    }
}
