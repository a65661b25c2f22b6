package org.cashmatch.core.input.bond.check;

import com.opengamma.strata.basics.date.DayCounts;
import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cashmatch.core.input.bond.DatedSchedule;
import org.cashmatch.core.input.bond.Schedule;
import org.cashmatch.core.job.Message;
import org.cashmatch.core.job.Monitor;
import org.cashmatch.core.job.Place;
import org.cashmatch.core.job.Setting;
import org.jspecify.annotations.Nullable;

/**
 * Works out the accrued interest that a list shows, and settles by it what nobody has stated: frequency, day count,
 * ex-dividend days and odd first coupons. One bond's figure may fit several conventions by chance, so they are tried in
 * the order of how much of the whole list they reproduce.
 */
final class AccruedCheck {
    /** The likelier first, for ties. The first leaves it to the ISIN or to custom. */
    private static final List<Conventions> CANDIDATES = Stream.concat(
                    Stream.of(Conventions.NONE),
                    Stream.of(
                                    DayCounts.ACT_ACT_ICMA,
                                    DayCounts.THIRTY_360_ISDA,
                                    DayCounts.THIRTY_E_360,
                                    DayCounts.ACT_365F,
                                    DayCounts.ACT_360)
                            .flatMap(days ->
                                    Stream.of(2, 1, 4, 12).map(count -> new Conventions(count, days, null, null)))
                            .sorted(Comparator.comparing(each -> Objects.requireNonNull(each.frequency()) > 2)))
            .toList();

    private static final int SAMPLE = 60;
    private static final int DAYS_AROUND = 45;

    /** One bond's interest fits some day or other, so it is only asked whether it is that of the trade. */
    private static final int DAYS_AROUND_ONE = 4;

    private final List<ListedBond> bonds;
    private final List<ListedBond> sample;
    private final @Nullable LocalDate today;
    private final Monitor monitor;

    /** The day for which the list has worked out its figures. */
    private final @Nullable LocalDate day;

    AccruedCheck(List<ListedBond> all, @Nullable LocalDate today, Monitor monitor) {
        this.today = today;
        this.monitor = monitor;
        bonds = all.stream()
                .filter(bond -> !Double.isNaN(bond.accrued) && (today != null || !bond.isDated()))
                .filter(bond -> bond.couponPercent > 0 || Math.abs(bond.accrued) > bond.accruedRounding)
                .toList();
        sample = sample(bonds.stream().filter(bond -> bond.accrued != 0).toList(), SAMPLE);
        day = findDay();
    }

    /** At most so many of the bonds, whatever the order of the rows. */
    static List<ListedBond> sample(List<ListedBond> bonds, int most) {
        List<ListedBond> sorted =
                bonds.stream().sorted(Comparator.comparing(bond -> bond.name)).toList();
        int count = Math.min(most, sorted.size());
        return IntStream.range(0, count)
                .mapToObj(i -> sorted.get(i * sorted.size() / count))
                .toList();
    }

    void run(Place table, BondCount assumed) {
        Map<Conventions, Long> counts =
                CANDIDATES.stream().collect(Collectors.toMap(each -> each, each -> count(each, day)));
        List<Conventions> ranked = CANDIDATES.stream()
                .sorted(Comparator.comparing(counts::get).reversed())
                .toList();
        long most = count(ranked.get(0), day);
        Conventions prevailing = 2 * most > sample.size() ? ranked.get(0) : Conventions.NONE;
        // A list of which nothing fits has a fault of its own, and is not full of new issues.
        boolean mayBeNew = sample.size() <= 2 || most > 0;
        BondCount unexplained = new BondCount();
        for (ListedBond bond : bonds) {
            monitor.checkCancelled();
            Conventions likeliest = bond.suggested == null ? prevailing : Conventions.NONE;
            Conventions found = search(bond, bond.stated, Stream.concat(Stream.of(likeliest), ranked.stream()));
            bond.shown = found == null ? likeliest : found;
            bond.reproduced = found != null || mayBeNew && findFirstPeriod(bond, assumed);
            if (!bond.reproduced) {
                unexplained.add(explanation(bond), bond.name);
            }
        }
        report(table, unexplained);
    }

    /** Today, unless most figures are those of another day. The nearest is taken, and of two the earlier. */
    private @Nullable LocalDate findDay() {
        if (today == null || sample.isEmpty()) {
            return today;
        }
        int reach = sample.size() == 1 ? DAYS_AROUND_ONE : DAYS_AROUND;
        return IntStream.rangeClosed(0, reach)
                .flatMap(days -> IntStream.of(-days, days).distinct())
                .mapToObj(today::plusDays)
                .filter(this::mostFit)
                .findFirst()
                .orElse(today);
    }

    private boolean mostFit(LocalDate on) {
        monitor.checkCancelled();
        return CANDIDATES.stream().anyMatch(each -> 2 * count(each, on) > sample.size());
    }

    private long count(Conventions candidate, @Nullable LocalDate on) {
        return sample.stream()
                .filter(bond -> fitting(bond, bond.stated, candidate, on) != null)
                .count();
    }

    /** The first candidate that reproduces the figure beside what is stated. Rare frequencies need many decimals. */
    private @Nullable Conventions search(ListedBond bond, Conventions stated, Stream<Conventions> candidates) {
        List<Conventions> tried = candidates.toList();
        return tried.stream()
                .filter(each -> isPrecise(bond)
                        || each.equals(tried.get(0))
                        || Objects.requireNonNullElse(each.frequency(), 2) <= 2)
                .map(each -> fitting(bond, stated, each, day))
                .filter(Objects::nonNull)
                .findFirst()
                .orElse(null);
    }

    /** The candidate, with the ex-dividend days that the figure's sign calls for; null where it does not fit. */
    private static @Nullable Conventions fitting(
            ListedBond bond, Conventions stated, Conventions candidate, @Nullable LocalDate on) {
        if (fits(bond, bond.schedule(stated.or(candidate)), on)) {
            return candidate;
        }
        IntStream exDays = bond.accrued < 0
                ? IntStream.rangeClosed(Conventions.GILT_EX_DIVIDEND_DAYS, Conventions.BUSINESS_DAYS_A_MONTH)
                : IntStream.of(0).filter(none -> bond.isin.startsWith("GB"));
        return exDays.mapToObj(days -> candidate.or(new Conventions(null, null, days, null)))
                .filter(each -> fits(bond, bond.schedule(stated.or(each)), on))
                .findFirst()
                .orElse(null);
    }

    private static boolean fits(ListedBond bond, Schedule schedule, @Nullable LocalDate on) {
        return Math.abs(bond.couponPercent * schedule.accruedYears(on) - bond.accrued) <= bond.accruedRounding;
    }

    /** Whether the figure tells one day's interest from the next, ten times over. */
    private static boolean isPrecise(ListedBond bond) {
        return 20 * bond.accruedRounding < bond.couponPercent / 365;
    }

    /** Looks for the first period that gives the figure: none, a long one, or one from an issue date that is not given. */
    private boolean findFirstPeriod(ListedBond bond, BondCount assumed) {
        LocalDate on = day;
        if (on == null || bond.firstCoupon != null || !(bond.schedule() instanceof DatedSchedule given)) {
            return false;
        }
        LocalDate next = given.regularDateAfter(on, 0);
        Stream<DatedSchedule> starts = Stream.empty();
        if (bond.issue != null) {
            starts = Stream.of(
                    given.starting(null, null), given.starting(bond.issue, given.regularDateAfter(bond.issue, 1)));
        } else if (isPrecise(bond) && bond.accrued > 0) {
            starts = given.regularDateAfter(on, -2).datesUntil(on).map(issue -> given.starting(issue, next));
        }
        DatedSchedule found =
                starts.filter(each -> fits(bond, each, on)).findFirst().orElse(null);
        if (found == null) {
            return false;
        }
        bond.issue = found.issue();
        bond.firstCoupon = found.firstCoupon();
        assumed.add(
                (bond.issue == null
                                ? "a regular"
                                : bond.issue.isBefore(given.regularDateAfter(on, -1)) ? "a long" : "a short")
                        + " first coupon (as the accrued interest shows)",
                bond.name);
        return true;
    }

    private String explanation(ListedBond bond) {
        Conventions other = search(bond, Conventions.NONE, CANDIDATES.stream());
        return other == null
                ? "another settlement date, coupon or first period might explain it"
                : Conventions.NONE.gapsIn(bond.schedule(other)) + " would explain it";
    }

    private void report(Place table, BondCount unexplained) {
        if (!Objects.equals(day, today)) {
            monitor.warn(Message.of(
                    table,
                    ": its accrued interest is that of " + day + ", not of " + today + ". Check ",
                    Setting.SETTLE,
                    ". A dirty price is used as it stands; to a clean one we add the interest of " + today + "."));
        }
        if (unexplained.count() > 0) {
            monitor.warn(Message.of(
                    table,
                    ": its accrued interest, or dirty less clean price, is not ours: "
                            + unexplained.forBonds(Integer.MAX_VALUE) + ". A dirty price is used as it stands. Check ",
                    Setting.SETTLE,
                    " and ",
                    Setting.MARKET,
                    ", or give the columns frequency, day_count, ex_dividend_days, issue_date and first_coupon_date."));
        }
    }
}
