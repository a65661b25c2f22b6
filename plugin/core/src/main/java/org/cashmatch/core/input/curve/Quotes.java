package org.cashmatch.core.input.curve;

import java.util.Collection;
import java.util.HashMap;
import java.util.Map;
import java.util.NavigableMap;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.Set;
import org.cashmatch.core.input.cell.Cells;
import org.cashmatch.core.input.cell.Field;
import org.cashmatch.core.input.curve.CurveWords.RateKind;
import org.cashmatch.core.job.InputException;
import org.cashmatch.core.job.Message;
import org.cashmatch.core.job.Monitor;
import org.cashmatch.core.job.Place;
import org.cashmatch.core.job.Setting;
import org.jspecify.annotations.Nullable;

/** Turns the figures of a table into curves, by what the user and the table say of them, and tells what was assumed. */
final class Quotes {
    /** Yields that are all smaller than this, in percent, may be fractions. */
    private static final double LARGEST_FRACTION = 0.25;

    /** A discount factor that grows faster than this, a year, is a mistake and no negative rate. */
    private static final double LOWEST_RATE = -0.2;

    /** In years. The US Treasury's real yields start here, and are otherwise laid out as its nominal ones. */
    private static final double FIRST_REAL_TENOR = 5;

    private final Place table;
    private final CurveChoice choice;
    private final CurveWords said;
    private final RateKind kind;
    private final Monitor monitor;
    private final @Nullable Integer timesAYear;
    private final Map<Set<Double>, Quotation> quotations = new HashMap<>();
    private boolean inPercent;
    private double largestUnsigned;

    /** Refuses settings that do not suit the figures. Yields of which nothing is said are taken as par yields. */
    Quotes(Place table, CurveChoice settings, CurveWords said, Monitor monitor) {
        this.table = table;
        choice = settings.suiting(said);
        this.said = said;
        this.monitor = monitor;
        RateKind stated = choice.kind();
        kind = stated != null ? stated : Objects.requireNonNullElse(said.kind(), RateKind.PAR);
        boolean agree = said.kind() == null || said.kind() == kind;
        timesAYear = choice.timesAYear() != null || !agree ? choice.timesAYear() : said.timesAYear();
        inPercent = Objects.requireNonNullElse(choice.inPercent(), !Boolean.FALSE.equals(said.inPercent()));
        if (said.kind() == RateKind.DISCOUNT) {
            choice.refuseIfSet(choice.par(), Setting.YIELD_KIND, table, "holds discount factors");
            choice.refuseIfSet(choice.timesAYear(), Setting.COMPOUNDING, table, "holds discount factors");
            choice.refuseIfSet(choice.inPercent(), Setting.YIELD_UNIT, table, "holds discount factors");
        }
        if (kind == RateKind.OTHER) {
            throw new InputException(Message.of(
                    table,
                    " holds forward rates or inflation, by its own words. Give spot or par yields; if these are such, set ",
                    Setting.YIELD_KIND,
                    "."));
        }
        if (!agree) {
            monitor.warn(Message.of(
                            table,
                            " is read as ",
                            Setting.YIELD_KIND,
                            " says, though its own words point to other rates. Check that setting.")
                    .as(Message.Kind.ASSUMPTION));
        }
    }

    /** A discount factor, or a yield as a fraction. */
    double read(Cells cells, Field field, double years) {
        if (kind == RateKind.DISCOUNT) {
            double discount = cells.fraction(field);
            if (discount <= 0
                    || Math.log(discount) > -LOWEST_RATE * Math.max(1, years)
                    || years == 0 && Math.abs(discount - 1) > 1e-9) {
                cells.fault(
                        field, "is not a discount factor. Give today's price of 1 paid at that time, such as 0.96.");
            }
            return discount;
        }
        double value = inPercent ? cells.percent(field) / 100 : cells.fraction(field);
        if (Math.abs(value) >= 1) {
            cells.fault(field, "is a yield of 100% or more in size. Correct it, or set ", Setting.YIELD_UNIT, ".");
        }
        if (inPercent && 100 * Math.abs(value) > largestUnsigned && !cells.hasPercentSign(field)) {
            largestUnsigned = 100 * Math.abs(value);
        }
        return value;
    }

    /** Once all is read: whether the yields turn out to be fractions, and so must be read again. */
    boolean turnToFractions() {
        if (choice.inPercent() != null || largestUnsigned == 0 || largestUnsigned >= LARGEST_FRACTION) {
            return false;
        }
        inPercent = said.inPercent() != null;
        largestUnsigned = 0;
        monitor.warn(Message.of(
                        table,
                        inPercent
                                ? ": the yields are read as percent, but are all so small that they look like fractions. Set "
                                : ": the yields are all so small that they are read as fractions. To confirm or change that, set ",
                        Setting.YIELD_UNIT,
                        " to percent or fraction.")
                .as(Message.Kind.ASSUMPTION));
        return !inPercent;
    }

    /** The curve of figures by their years, which stand at that place. */
    Curve curve(NavigableMap<Double, Double> points, Place place) {
        double[] values = numbers(points.values());
        if (kind == RateKind.DISCOUNT) {
            return new Curve(numbers(points.keySet()), values);
        }
        Quotation quotation = quotations.computeIfAbsent(points.keySet(), this::quotation);
        return quotation
                .curve(values)
                .orElseThrow(() -> new InputException(Message.of(
                        place,
                        ": no curve has these " + quotation
                                + ", since a discount factor would not be above zero. Look for a mistyped yield.")));
    }

    /** Says how yields at these tenors were read. */
    void announce(NavigableSet<Double> tenors) {
        if (kind == RateKind.DISCOUNT) {
            return;
        }
        Quotation quotation = quotation(tenors);
        if (choice.par() == null && said.kind() == null) {
            monitor.warn(Message.of(
                            table,
                            " is taken to hold " + quotation + ", as the US Treasury's do. Set ",
                            Setting.YIELD_KIND,
                            " and ",
                            Setting.COMPOUNDING,
                            " to confirm or change that.")
                    .as(Message.Kind.ASSUMPTION));
        } else {
            quotation.announce(table.table(), timesAYear != null, monitor);
        }
        boolean startsLate = tenors.size() > 1 && tenors.first() == FIRST_REAL_TENOR;
        if (!choice.real() && (said.real() || startsLate)) {
            monitor.warn(Message.of(
                            table,
                            " may hold real yields, since "
                                    + (said.real() ? "its words say so" : "it starts at five years")
                                    + ", but is read as the nominal curve. Real yields belong under ",
                            Setting.REAL_CURVE,
                            ".")
                    .as(Message.Kind.ASSUMPTION));
        } else if (choice.real() && !said.real() && tenors.first() < 0.5) {
            monitor.warn(Message.of(
                            table,
                            " may hold nominal yields, since it has tenors of under six months, but is read as the real curve. Check ",
                            Setting.REAL_CURVE,
                            ".")
                    .as(Message.Kind.ASSUMPTION));
        }
    }

    private Quotation quotation(Set<Double> tenors) {
        boolean par = kind == RateKind.PAR;
        return new Quotation(par, Objects.requireNonNullElse(timesAYear, par ? 2 : 1), numbers(tenors));
    }

    private static double[] numbers(Collection<Double> boxed) {
        return boxed.stream().mapToDouble(Double::doubleValue).toArray();
    }
}
