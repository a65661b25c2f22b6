package org.cashmatch.core.input.curve;

import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What the words of a table say about its figures. Null is "they do not say".
 *
 * @param timesAYear how often the yields compound
 * @param inPercent whether a yield without a percent sign is percent, as opposed to a fraction
 */
record CurveWords(
        @Nullable RateKind kind,
        @Nullable Integer timesAYear,
        @Nullable Boolean inPercent,
        boolean real) {
    /** What a figure is, with the words and the publishers' codes that say so. */
    enum RateKind {
        /** Forward rates and implied inflation, of which no curve is made. */
        OTHER(
                "forward|\\bfwds?\\b|^(sven|tips)1?f\\d|^bkeven|break.?even|implied inflation|inflation (spot )?curve|\\bif \\d"),
        DISCOUNT("discount factor|^df$"),
        PAR("\\bpar\\b|^(sven|tips)py|\\bpy \\d|constant maturity|\\bcmt|^w?d?(gs|fii)\\d|riflgfc|^[bt]c \\d"),
        ZERO("zero|\\bspot|^(sven|tips)y\\d|\\bsr \\d|^zc\\d");

        private final Pattern words;

        RateKind(String words) {
            this.words = Pattern.compile(words);
        }
    }

    static final CurveWords UNSAID = new CurveWords(null, null, null, false);

    private static final Pattern REAL =
            Pattern.compile("\\breal\\b|\\btips|fii\\d|\\bxii\\b|^tc \\d|inflation.(indexed|linked)|index.linked");

    /** The Fed's fitted zero yields, and the titles of the Bank of England's. */
    private static final Pattern CONTINUOUS =
            Pattern.compile("continuous|^(sven|tips)y\\d|\\buk (nominal|implied real|real|ois) spot curve");

    private static final Pattern TWICE_A_YEAR =
            Pattern.compile("semi.?annual|^(sven|tips)py|constant maturity|\\bcmt|^w?d?(gs|fii)\\d|riflgfc|^[bt]c \\d");
    private static final Pattern EIOPA = Pattern.compile("(?m)^(country|llp|ufr|coupon freq)$|eiopa|\\brfr spot");
    private static final Pattern TREASURY = Pattern.compile("(?i)[\\d.]+ *(mo|month|yr)");

    /** What one name says. */
    static CurveWords in(String text) {
        String words = plain(text);
        List<RateKind> said = Stream.of(RateKind.values())
                .filter(each -> each.words.matcher(words).find())
                .toList();
        RateKind kind = said.size() == 1 || said.size() == 2 && said.get(0) == RateKind.OTHER && !words.contains("\n")
                ? said.get(0)
                : null;
        Integer timesAYear = null;
        if (said.size() < 2 && CONTINUOUS.matcher(words).find()) {
            timesAYear = Quotation.CONTINUOUS;
        } else if (said.size() < 2 && TWICE_A_YEAR.matcher(words).find()) {
            timesAYear = 2;
        }
        return new CurveWords(
                kind,
                timesAYear,
                words.contains("%") || words.contains("percent") ? Boolean.TRUE : null,
                REAL.matcher(words).find() && !words.contains("nominal"));
    }

    /**
     * What a whole table says: the curve's own name first, then the words around it, then a publisher's layout.
     *
     * @param around the table's titles and labels, one a line
     */
    static CurveWords in(String name, String around, List<Tenor> tenors, boolean dated) {
        CurveWords layout = UNSAID;
        if (dated && tenors.stream().map(Tenor::name).allMatch(TREASURY.asMatchPredicate())) {
            layout = new CurveWords(RateKind.PAR, 2, true, false);
        } else if (!dated && EIOPA.matcher(plain(around)).find()) {
            layout = new CurveWords(RateKind.ZERO, 1, false, false);
        }
        return in(name).or(in(tenors.get(0).name())).or(in(around)).or(layout);
    }

    /** Fills in what this does not say, unless the other speaks of another kind. */
    private CurveWords or(CurveWords other) {
        if (kind != null && other.kind != null && kind != other.kind) {
            return new CurveWords(kind, timesAYear, inPercent, real || other.real);
        }
        return new CurveWords(
                kind != null ? kind : other.kind,
                timesAYear != null ? timesAYear : other.timesAYear,
                inPercent != null ? inPercent : other.inPercent,
                real || other.real);
    }

    private static String plain(String text) {
        return text.toLowerCase(Locale.ROOT).replace('_', ' ');
    }
}
