package org.cashmatch.core.market.yields;

import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.cashmatch.core.input.bond.Bond;
import org.cashmatch.core.input.bond.Bonds;
import org.cashmatch.core.input.curve.Curve;
import org.cashmatch.core.input.curve.CurveHistory;
import org.cashmatch.core.input.scenario.Scenarios;
import org.cashmatch.core.input.scenario.TimeGrid;
import org.cashmatch.core.job.InputException;
import org.cashmatch.core.job.Message;
import org.cashmatch.core.job.Monitor;
import org.cashmatch.core.job.Place;
import org.cashmatch.core.job.Setting;
import org.cashmatch.core.machine.ByScenario;
import org.cashmatch.core.market.bonds.CashFlows;
import org.cashmatch.core.market.bonds.TodaysPrices;
import org.cashmatch.core.text.Words;
import org.jspecify.annotations.Nullable;

/** A history of curves from the settlement date on, as one scenario. Each date takes the last curve up to it. */
public final class Replay implements YieldSource {
    private static final double USUAL_STEP = 0.5;

    /** A curve may be so many days old without a warning, as over a holiday. */
    private static final int HOLIDAY = 7;

    /** And so many at most, as in a monthly history. */
    private static final int MONTH = 35;

    private final CurveHistory history;
    private final LocalDate settle;
    private final double step;
    private final boolean flatZeroRate;
    private final Monitor monitor;

    /** Today's, and then one for each period. */
    private final List<Curve> curves = new ArrayList<>();

    /** The step is in years and whole months; null for half a year. */
    public Replay(
            CurveHistory history,
            @Nullable LocalDate settle,
            @Nullable Double step,
            boolean flatZeroRate,
            Monitor monitor) {
        if (settle == null) {
            throw new InputException(Message.of(
                    Place.of(history.name()),
                    " is a history of curves. Set ",
                    Setting.SETTLE,
                    " to the day from which to replay it."));
        }
        this.history = history;
        this.settle = settle;
        this.step = Objects.requireNonNullElse(step, USUAL_STEP);
        this.flatZeroRate = flatZeroRate;
        this.monitor = monitor;
        LocalDate last = history.curves().lastKey();
        if (history.curves().firstKey().isAfter(settle) || day(1).isAfter(last.plusDays(HOLIDAY))) {
            throw new InputException(Message.of(
                    Place.of(history.name()),
                    " runs from " + history.curves().firstKey() + " to " + last + ". Set ",
                    Setting.SETTLE,
                    " to a day within that, and at least " + Words.years(this.step) + " before its end."));
        }
        long oldest = 0;
        for (int period = 0; !day(period).isAfter(last.plusDays(HOLIDAY)); period++) {
            oldest = Math.max(oldest, add(day(period)));
        }
        if (oldest > HOLIDAY) {
            monitor.warn(Message.of(
                            Place.of(history.name()),
                            ": a date without a curve takes the last one before it, which is up to " + oldest
                                    + " days old.")
                    .as(Message.Kind.ASSUMPTION));
        }
        monitor.note(history.name() + " is replayed as one scenario, from " + settle + " to " + day(curves.size() - 1)
                + " in steps of " + Words.years(this.step) + ".");
    }

    private LocalDate day(int period) {
        return settle.plusMonths(period * Math.round(12 * step));
    }

    /** Adds the curve of a day, and gives its age in days. */
    private long add(LocalDate day) {
        Map.Entry<LocalDate, CurveHistory.QuotedCurve> found = history.curves().floorEntry(day);
        long age = ChronoUnit.DAYS.between(found.getKey(), day);
        if (age > MONTH) {
            throw new InputException(Message.of(
                    Place.of(history.name()),
                    " has no curve for " + day + ": the last before it is of " + found.getKey()
                            + ". Fill the gap, or choose a ",
                    Setting.STEP,
                    " and a ",
                    Setting.SETTLE,
                    " that suit its dates."));
        }
        Curve curve = found.getValue().curve();
        curves.add(flatZeroRate ? curve.withFlatZeroRate() : curve);
        return age;
    }

    @Override
    public double step() {
        return step;
    }

    @Override
    public Set<String> indices() {
        return Set.of();
    }

    @Override
    public boolean hasRealYields() {
        return false;
    }

    @Override
    public Scenarios price(Bonds bonds, List<Bond> later) {
        TodaysPrices.compare(bonds, curves.get(0), null, "the curve of " + settle + " in " + history.name(), monitor);
        List<List<ByScenario>> prices = new ArrayList<>();
        int extended = 0;
        for (int period = 1; period < curves.size(); period++) {
            monitor.checkCancelled();
            Curve curve = curves.get(period);
            double time = TimeGrid.time(step, period);
            List<CashFlows> flows =
                    later.stream().map(bond -> CashFlows.of(bond, settle, time)).toList();
            prices.add(
                    flows.stream().map(each -> ByScenario.of(each.value(curve))).toList());
            extended += flows.stream().anyMatch(each -> each.end() > curve.end()) ? 1 : 0;
        }
        if (extended > 0) {
            monitor.note(Message.of(
                            Place.of(history.name()),
                            ": on " + Words.counted(extended, "date")
                                    + " a bond is longer than the curve, which is extended at "
                                    + Curve.describeExtension(flatZeroRate) + ". ",
                            Setting.EXTENSION,
                            " changes that.")
                    .as(Message.Kind.ASSUMPTION));
        }
        return Scenarios.equallyLikely(step, later.stream().map(Bond::name).toList(), prices);
    }
}
