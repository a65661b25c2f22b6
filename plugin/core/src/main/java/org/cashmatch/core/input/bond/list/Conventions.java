package org.cashmatch.core.input.bond.list;

import com.opengamma.strata.basics.date.DayCount;
import com.opengamma.strata.basics.date.DayCounts;
import com.opengamma.strata.basics.date.HolidayCalendar;
import com.opengamma.strata.basics.date.HolidayCalendars;
import java.util.Locale;
import java.util.Optional;

/** Finds Strata's day counts and calendars by the names that people give them. */
final class Conventions {
    static final String DAY_COUNTS = "ACT/ACT ICMA, ACT/ACT ISDA, ACT/365, ACT/360, 30/360, 30U/360 or 30E/360";
    static final String CALENDARS = "a code such as GBLO (London), USGS (US government bonds) or EUTA (TARGET)";

    private Conventions() {}

    /** For bonds, a plain actual/actual means ICMA's, and a plain 30/360 the bond basis. */
    static Optional<DayCount> dayCount(String name) {
        return Optional.ofNullable(
                switch (key(name).replace("ACTUAL", "ACT")) {
                    case "", "ACTACT", "ACTACTICMA", "ACTACTISMA", "ACTACTBOND", "ICMA" -> DayCounts.ACT_ACT_ICMA;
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

    static Optional<HolidayCalendar> calendar(String name) {
        return switch (key(name)) {
            case "", "SATSUN", "WEEKENDS", "WEEKENDSONLY" -> Optional.of(HolidayCalendars.SAT_SUN);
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

    private static String key(String name) {
        return name.toUpperCase(Locale.ROOT).replaceAll("[^A-Z0-9]", "");
    }
}
