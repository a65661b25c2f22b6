package org.cashmatch.core.input.bond.check;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.cashmatch.core.input.bond.Bond;
import org.cashmatch.core.input.bond.Payment;
import org.cashmatch.core.input.bond.PriceChecks;
import org.cashmatch.core.input.bond.Schedule;
import org.cashmatch.core.input.bond.column.QuoteText;
import org.cashmatch.core.job.Message;
import org.cashmatch.core.job.Monitor;
import org.cashmatch.core.job.Place;
import org.cashmatch.core.job.Setting;
import org.cashmatch.core.text.Words;
import org.jspecify.annotations.Nullable;

/**
 * Prices the bonds at the list's own yields, to learn how it is to be read. Publishers differ by basis points in how
 * they work out a yield, so a point is taken as shown only where the other answer misses the prices by far more.
 */
final class YieldCheck {
    /** A question about the list, with yes or no for an answer. */
    enum Question {
        CLEAN,
        IN_32NDS,
        ANNUAL,
        FRACTIONS
    }

    private static final int SAMPLE = 100;

    /** So many times as far off. */
    private static final double CLEARLY = 3;

    /** For 100 of face: a few days' interest, within which yields tell nothing. */
    private static final double SLACK = 0.02;

    /** No one bond counts for more than this, in the same unit. */
    private static final double WORST = 5;

    /** A yield, as a fraction, that is further off than this has another cause than its convention. */
    private static final double YIELD_SLACK = 0.001;

    private final List<ListedBond> bonds;
    private final @Nullable LocalDate today;
    private final boolean perHundred;

    /** How far the prices are missed on average, by the questions that are answered with yes. */
    private final Map<Set<Question>, Double> misses = new LinkedHashMap<>();

    YieldCheck(List<ListedBond> all, @Nullable LocalDate today, boolean perHundred, Monitor monitor) {
        this.today = today;
        this.perHundred = perHundred;
        bonds = all.stream()
                .filter(bond -> !Double.isNaN(bond.yield) && (today != null || !bond.isDated()))
                .filter(bond -> bond.dirty > 0 || bond.clean > 0 || bond.quote > 0)
                .toList();
        List<ListedBond> sample = AccruedCheck.sample(bonds, SAMPLE);
        for (int answers = 0; answers < 1 << Question.values().length; answers++) {
            monitor.checkCancelled();
            int bits = answers;
            Set<Question> yes = Arrays.stream(Question.values())
                    .filter(each -> (bits >> each.ordinal() & 1) == 1)
                    .collect(Collectors.toSet());
            misses.put(
                    yes,
                    sample.stream()
                            .mapToDouble(bond -> miss(bond, yes))
                            .map(miss -> miss < WORST ? miss : WORST)
                            .average()
                            .orElse(0));
        }
    }

    /** The answer that the yields show; null where they show none. */
    @Nullable
    Boolean answer(Question question) {
        double yes = leastMiss(question, true);
        double no = leastMiss(question, false);
        return Math.max(yes, no) > Math.max(SLACK, CLEARLY * Math.min(yes, no)) ? yes < no : null;
    }

    private double leastMiss(Question question, boolean yes) {
        return misses.entrySet().stream()
                .filter(each -> each.getKey().contains(question) == yes)
                .mapToDouble(Map.Entry::getValue)
                .min()
                .orElseThrow();
    }

    /** Whether only yields can tell how often the bond pays. */
    static boolean isFrequencyOpen(ListedBond bond) {
        return !bond.reproduced
                && bond.firstCoupon == null
                && bond.stated.or(bond.shown).or(bond.suggested).frequency() == null;
    }

    private double miss(ListedBond listed, Set<Question> yes) {
        Schedule schedule = yes.contains(Question.ANNUAL) && isFrequencyOpen(listed)
                ? listed.schedule(listed.stated.or(Conventions.ANNUAL))
                : listed.schedule();
        Bond bond = listed.bond(schedule, today);
        double price = listed.dirty;
        if (Double.isNaN(price)) {
            boolean labelled = Double.isNaN(listed.quote);
            double written = labelled ? listed.clean : listed.quote;
            price = (yes.contains(Question.IN_32NDS) ? QuoteText.from32nds(written) : written)
                            * (labelled || perHundred ? listed.face / 100 : 1)
                    + (labelled || yes.contains(Question.CLEAN) ? bond.accrued() : 0);
        }
        return miss(bond, price, listed.yield / (yes.contains(Question.FRACTIONS) ? 1 : 100), 0);
    }

    /** For 100 of face, how far a price is from that at a yield, give or take. It may compound yearly, or with the coupons. */
    private double miss(Bond bond, double price, double yield, double giveOrTake) {
        List<Payment> payments = bond.promisedPayments(today);
        return IntStream.of(1, bond.schedule().frequency())
                        .mapToDouble(times -> Math.max(
                                PriceChecks.value(payments, yield + giveOrTake, times) - price,
                                price - PriceChecks.value(payments, yield - giveOrTake, times)))
                        .min()
                        .orElseThrow()
                * 100
                / bond.face();
    }

    /** Once the prices are settled: the names of the bonds whose yields are ours. A warning names the others. */
    Set<String> confirmed(Place column, Monitor monitor) {
        double scale = leastMiss(Question.FRACTIONS, true) < leastMiss(Question.FRACTIONS, false) ? 1 : 100;
        Set<String> confirmed = new HashSet<>();
        List<String> others = new ArrayList<>();
        for (ListedBond listed : bonds) {
            monitor.checkCancelled();
            Bond bond = listed.bond(today);
            boolean ours = miss(bond, bond.price().orElseThrow(), listed.yield / scale, YIELD_SLACK) <= CLEARLY * SLACK;
            (ours ? confirmed : others).add(listed.name);
        }
        if (!others.isEmpty()) {
            monitor.warn(Message.of(
                    column,
                    " is over 0.1 points from our yield for " + Words.count(others.size()) + " of "
                            + Words.counted(bonds.size(), "bond") + ": "
                            + Words.list(others.stream().sorted().toList())
                            + ". A call, a coupon that changes or a stale figure would explain a few. If it is many, check ",
                    Setting.SETTLE,
                    ", ",
                    Setting.PRICE_KIND,
                    ", ",
                    Setting.IN_32NDS,
                    " and ",
                    Setting.MARKET,
                    "."));
        }
        return confirmed;
    }
}
