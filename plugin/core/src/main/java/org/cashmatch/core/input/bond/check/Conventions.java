package org.cashmatch.core.input.bond.check;

import com.opengamma.strata.basics.date.DayCount;
import com.opengamma.strata.basics.date.DayCounts;
import com.opengamma.strata.basics.date.HolidayCalendar;
import com.opengamma.strata.basics.date.HolidayCalendars;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import org.cashmatch.core.input.bond.ConstantMaturity;
import org.cashmatch.core.input.bond.DatedSchedule;
import org.cashmatch.core.input.bond.Schedule;
import org.cashmatch.core.input.cell.When;
import org.cashmatch.core.text.Words;
import org.jspecify.annotations.Nullable;

/**
 * How a bond pays and accrues, as far as one source says: a row, a market, or the list's figures. The rest is null.
 * Sources are stacked with {@link #or}, the surest first.
 */
public record Conventions(
        @Nullable Integer frequency,
        @Nullable DayCount dayCount,
        @Nullable Integer exDividendDays,
        @Nullable HolidayCalendar calendar) {
    public static final String DAY_COUNTS = "ACT/ACT ICMA, ACT/ACT ISDA, ACT/365, ACT/360, 30/360, 30U/360 or 30E/360";
    public static final String CALENDARS = "a code such as GBLO (London), USGS (US government bonds) or EUTA (TARGET)";
    public static final String MARKETS = "us-treasury, us-corporate, uk-gilt or euro-government";

    public static final Conventions NONE = new Conventions(null, null, null, null);
    static final Conventions ANNUAL = new Conventions(1, null, null, null);
    public static final Conventions USUAL = new Conventions(2, DayCounts.ACT_ACT_ICMA, 0, HolidayCalendars.SAT_SUN);

    /** A buyer who settles on the seventh London business day before a gilt's coupon still gets it. */
    static final int GILT_EX_DIVIDEND_DAYS = 6;

    /** So many business days always fit into a month, so an ex-dividend period never spans two coupons. */
    public static final int BUSINESS_DAYS_A_MONTH = 15;

    private static final Pattern EURO_AREA =
            Pattern.compile("AT|BE|BG|CY|DE|EE|ES|FI|FR|GR|HR|IE|IT|LT|LU|LV|MT|NL|PT|SI|SK");
    private static final Pattern PUNCTUATION = Pattern.compile("[^A-Z0-9]");

    /** The conventions of a market for the bond with this ISIN, which may be empty; null where there is no such market. */
    public static @Nullable Conventions ofMarket(String market, String isin) {
        return switch (key(market)) {
            case "USTREASURY" -> new Conventions(2, DayCounts.ACT_ACT_ICMA, 0, null);
            case "USCORPORATE" -> new Conventions(2, DayCounts.THIRTY_360_ISDA, 0, null);
            case "UKGILT" ->
                new Conventions(
                        2,
                        DayCounts.ACT_ACT_ICMA,
                        GILT_EX_DIVIDEND_DAYS,
                        byCode("GBLO").orElseThrow());
            case "EUROGOVERNMENT" -> new Conventions(isin.startsWith("IT") ? 2 : 1, DayCounts.ACT_ACT_ICMA, 0, null);
            default -> null;
        };
    }

    /** The market that an ISIN suggests; empty for none. */
    public static String marketOf(String isin) {
        if (isin.startsWith("GB")) {
            return "uk-gilt";
        }
        return EURO_AREA.matcher(isin).lookingAt() ? "euro-government" : "";
    }

    /** These, with their gaps filled from the others. */
    public Conventions or(@Nullable Conventions others) {
        return others == null
                ? this
                : new Conventions(
                        frequency != null ? frequency : others.frequency,
                        dayCount != null ? dayCount : others.dayCount,
                        exDividendDays != null ? exDividendDays : others.exDividendDays,
                        calendar != null ? calendar : others.calendar);
    }

    /** The schedule to a maturity, with the usual conventions in the gaps. */
    Schedule schedule(When maturity, @Nullable LocalDate issue, @Nullable LocalDate firstCoupon) {
        Conventions all = or(USUAL);
        int coupons = Objects.requireNonNull(all.frequency);
        LocalDate date = maturity.date();
        return date == null
                ? new ConstantMaturity(maturity.years(), coupons)
                : new DatedSchedule(
                        date,
                        coupons,
                        Objects.requireNonNull(all.dayCount),
                        Objects.requireNonNull(all.exDividendDays),
                        Objects.requireNonNull(all.calendar),
                        issue,
                        firstCoupon);
    }

    /** What a schedule has where these say nothing, such as {@code 2 coupons a year, ACT/ACT ICMA}; or empty text. */
    String gapsIn(Schedule schedule) {
        List<String> words = new ArrayList<>();
        if (frequency == null) {
            words.add(Words.counted(schedule.frequency(), "coupon") + " a year");
        }
        if (schedule instanceof DatedSchedule dated) {
            if (dayCount == null) {
                words.add(dated.dayCount().getName());
            }
            if (exDividendDays == null && dated.exDividendDays() > 0) {
                words.add(Words.counted(dated.exDividendDays(), "ex-dividend day"));
            }
        }
        return String.join(", ", words);
    }

    /** For bonds, a plain actual/actual means ICMA's, and a plain 30/360 the bond basis. */
    public static Optional<DayCount> dayCountNamed(String name) {
        return Optional.ofNullable(
                switch (key(name).replace("ACTUAL", "ACT")) {
                    case "ACTACT", "ACTACTICMA", "ACTACTISMA", "ACTACTBOND", "ICMA" -> DayCounts.ACT_ACT_ICMA;
                    case "ACTACTISDA" -> DayCounts.ACT_ACT_ISDA;
                    case "ACTACTAFB" -> DayCounts.ACT_ACT_AFB;
                    case "ACT365", "ACT365F", "ACT365FIXED", "A365", "A365F" -> DayCounts.ACT_365F;
                    case "ACT365L" -> DayCounts.ACT_365L;
                    case "ACT360", "A360" -> DayCounts.ACT_360;
                    case "NL365" -> DayCounts.NL_365;
                    case "30360", "30360ISDA", "30360BONDBASIS", "BONDBASIS" -> DayCounts.THIRTY_360_ISDA;
                    case "30U360", "30360US", "30US360", "30360SIA" -> DayCounts.THIRTY_U_360;
                    case "30E360", "30360ICMA", "30360ISMA", "30E360EUROBONDBASIS" -> DayCounts.THIRTY_E_360;
                    case "30E360ISDA", "30360GERMAN" -> DayCounts.THIRTY_E_360_ISDA;
                    default -> null;
                });
    }

    public static Optional<HolidayCalendar> calendarNamed(String name) {
        return switch (key(name)) {
            case "SATSUN", "WEEKENDS", "WEEKENDSONLY" -> Optional.of(HolidayCalendars.SAT_SUN);
            case "UK", "GB", "LONDON", "UNITEDKINGDOM" -> byCode("GBLO");
            case "US", "USA", "UNITEDSTATES" -> byCode("USGS");
            case "NEWYORK" -> byCode("USNY");
            case "TARGET", "TARGET2" -> byCode("EUTA");
            default -> byCode(key(name));
        };
    }

    private static Optional<HolidayCalendar> byCode(String code) {
        return HolidayCalendars.extendedEnum().find(code);
    }

    /** The letters and digits of a name, in capitals. */
    public static String key(String name) {
        return PUNCTUATION.matcher(name.toUpperCase(Locale.ROOT)).replaceAll("");
    }
}
