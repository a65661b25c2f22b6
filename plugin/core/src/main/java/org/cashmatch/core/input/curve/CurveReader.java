package org.cashmatch.core.input.curve;

import java.time.LocalDate;
import java.util.List;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.Stream;
import org.cashmatch.core.input.cell.Cells;
import org.cashmatch.core.input.cell.Field;
import org.cashmatch.core.input.cell.Header;
import org.cashmatch.core.input.cell.Header.Content;
import org.cashmatch.core.input.fault.InputLimits;
import org.cashmatch.core.job.InputException;
import org.cashmatch.core.job.Monitor;
import org.cashmatch.core.table.ComputedTable;
import org.cashmatch.core.table.Table;
import org.cashmatch.core.text.Words;
import org.jspecify.annotations.Nullable;

/** Reads a curve: {@code time} with discount factors, zero yields or par yields, or a file of EIOPA or the Treasury. */
public final class CurveReader {
    static final String PHASE = "Reading the curve";

    private static final String DISCOUNT = "discount_factor";
    private static final String ZERO = "zero_percent";
    private static final String PAR = "par_percent";

    /** Yields that are all smaller than this may be fractions. */
    private static final double LARGEST_FRACTION = 0.25;

    /** A discount factor that grows faster than this, a year, is a mistake and no negative rate. */
    private static final double LOWEST_RATE = -0.2;

    private final String name;
    private final CurveChoice choice;
    private final Monitor monitor;
    private final Header header;
    private final TreeMap<Double, Double> points = new TreeMap<>();
    private double largestUnsigned;

    private CurveReader(Table table, CurveChoice choice, Monitor monitor) {
        this.name = table.name();
        this.choice = choice;
        this.monitor = monitor;
        header = new Header(table, choice.names(), monitor);
    }

    /** Checks the columns, without reading a row. */
    public static void checkColumns(Table table, CurveChoice choice, Monitor monitor) {
        new CurveReader(table, choice, monitor).findLayout(table, null);
    }

    /** Reads the curve. Unless a day is chosen, the Treasury's is the last one up to the settlement date. */
    public static Curve read(Table table, CurveChoice choice, @Nullable LocalDate settle, Monitor monitor) {
        return new CurveReader(table, choice, monitor).findLayout(table, settle).get();
    }

    /** The table of {@code time} and {@code discount_factor} from which the same curve is read again. */
    public static Table asTable(String name, @Nullable Curve curve) {
        double[] times = curve == null ? new double[0] : curve.times();
        return new ComputedTable(name, times.length)
                .number("time", row -> times[row])
                .number(DISCOUNT, row -> Objects.requireNonNull(curve).discount(times[row]));
    }

    /** Finds the columns, and gives the step that reads the rows. */
    private Supplier<Curve> findLayout(Table table, @Nullable LocalDate settle) {
        List<String> kinds = Stream.of(DISCOUNT, ZERO, PAR).filter(header::has).toList();
        boolean published = kinds.isEmpty() && !header.has("time");
        boolean eiopa = published && header.has("country");
        boolean treasury = published && !eiopa && TreasuryFile.fits(header);
        refuseUnless(treasury, choice.date(), "\"Curve date\" (--curve-date)", "has no row for each day");
        refuseUnless(eiopa, choice.country(), "\"Country\" (--country)", "has no column for each country");
        if (treasury) {
            TreasuryFile file = new TreasuryFile(table, choice.names(), monitor);
            header.faults().throwIfAny();
            return () -> {
                points.putAll(file.read(choice.date(), settle, (cells, field) -> readYield(cells, field, true)));
                return fromYields(true, 2, true);
            };
        }
        Supplier<Curve> rows = eiopa ? eiopa() : standard(kinds);
        header.check();
        return rows;
    }

    private Supplier<Curve> eiopa() {
        Field time = header.require("country", Content.NUMBER);
        List<Field> countries = header.others();
        String wanted = choice.country();
        List<Field> chosen = countries.stream()
                .filter(field -> wanted == null || Header.key(field.name()).equals(Header.key(wanted)))
                .toList();
        if (chosen.size() != 1) {
            throw new InputException(name
                    + (wanted == null
                            ? " has a curve for each country."
                            : " has no one column " + Words.quote(wanted) + ".")
                    + " Set \"Country\" (--country) to one of "
                    + Words.list(countries.stream().map(Field::name).toList()) + ".");
        }
        Field rates = header.take(chosen.get(0), Content.NUMBER);
        return () -> {
            monitor.note(name + " is read as a file of EIOPA: the curve of " + Words.quote(rates.name()) + ".");
            readPoints(time, (cells, years) -> readYield(cells, rates, false));
            return fromYields(false, 1, true);
        };
    }

    private Supplier<Curve> standard(List<String> kinds) {
        Field time = header.require("time", Content.NUMBER, "maturity", "tenor", "term", "years", "year", "t");
        List<String> chosen =
                kinds.stream().filter(choice.names().asMap()::containsKey).toList();
        List<String> usable = chosen.isEmpty() ? kinds : chosen;
        if (usable.size() > 1) {
            throw new InputException(name + " gives its curve in several ways: " + Words.list(usable)
                    + ". Keep one, or choose one under \"Columns\" (--map).");
        }
        String kind = usable.isEmpty() ? kindByAlias() : usable.get(0);
        Field values = header.require(kind, Content.NUMBER, aliases(kind));
        if (kind.equals(DISCOUNT)) {
            refuseUnless(false, choice.timesAYear(), "\"Compounding\" (--compounding)", "holds discount factors");
            refuseUnless(false, choice.inPercent(), "\"Yield unit\" (--yield-unit)", "holds discount factors");
            return () -> {
                readPoints(time, (cells, years) -> readDiscount(cells, years, values));
                return new Curve(times(), values());
            };
        }
        return () -> {
            readPoints(time, (cells, years) -> readYield(cells, values, true));
            return fromYields(kind.equals(PAR), kind.equals(PAR) ? 2 : 1, false);
        };
    }

    private String kindByAlias() {
        for (String kind : List.of(DISCOUNT, ZERO, PAR)) {
            if (Stream.of(aliases(kind)).anyMatch(header::has)) {
                return kind;
            }
        }
        header.missing(Words.list(List.of(DISCOUNT, ZERO)) + " or " + Words.quote(PAR), "one of these");
        header.faults().throwIfAny();
        return DISCOUNT;
    }

    private static String[] aliases(String kind) {
        return switch (kind) {
            case DISCOUNT -> new String[] {"discount", "df"};
            case ZERO -> new String[] {"zero rate %", "zero rate", "zero yield", "spot %", "spot rate %", "spot rate"};
            default -> new String[] {"par yield %", "par yield", "par rate %", "par rate"};
        };
    }

    private void refuseUnless(boolean applies, @Nullable Object value, String setting, String reason) {
        if (!applies && value != null) {
            header.faults().add(setting + " is set, but " + name + " " + reason + ". Leave the setting out.");
        }
    }

    private void readPoints(Field time, ToDoubleBiFunction<Cells, Double> value) {
        try (Cells cells = header.open(PHASE)) {
            while (cells.next()) {
                double years = cells.years(time);
                double number = value.applyAsDouble(cells, years);
                if (years > 0 && points.put(years, number) != null) {
                    cells.fault(time, "is there twice. Give each time one row.");
                }
                if (points.size() > InputLimits.LIABILITY_DATES) {
                    throw new InputException(cells.place() + ": the curve has more points than the limit of "
                            + Words.count(InputLimits.LIABILITY_DATES) + ". Keep one a month.");
                }
            }
        }
        header.faults().throwIfAny();
        if (points.isEmpty()) {
            throw new InputException(name + " has no row after time 0. Give at least one point of the curve.");
        }
    }

    private static double readDiscount(Cells cells, double years, Field field) {
        double discount = cells.fraction(field);
        if (discount <= 0
                || Math.log(discount) > -LOWEST_RATE * Math.max(1, years)
                || years == 0 && Math.abs(discount - 1) > 1e-9) {
            cells.fault(field, "is not a discount factor. Give today's price of 1 paid at that time, such as 0.96.");
        }
        return discount;
    }

    /** As a fraction. */
    private double readYield(Cells cells, Field field, boolean usuallyPercent) {
        boolean percent = Objects.requireNonNullElse(choice.inPercent(), usuallyPercent);
        double value = percent ? cells.percent(field) / 100 : cells.fraction(field);
        if (Math.abs(value) >= 1) {
            cells.fault(field, "is a yield of 100% or more in size. Correct it, or set \"Yield unit\" (--yield-unit).");
        }
        if (percent && !cells.hasPercentSign(field)) {
            largestUnsigned = Math.max(largestUnsigned, 100 * Math.abs(value));
        }
        return value;
    }

    private Curve fromYields(boolean par, int usualTimesAYear, boolean published) {
        Quotation quotation =
                new Quotation(par, Objects.requireNonNullElse(choice.timesAYear(), usualTimesAYear), times());
        quotation.announce(name, published || choice.timesAYear() != null, monitor);
        if (choice.inPercent() == null && largestUnsigned > 0 && largestUnsigned < LARGEST_FRACTION) {
            monitor.warn(name + ": the yields are read as percent, but are all so small that they look like fractions."
                    + " Set \"Yield unit\" (--yield-unit) to percent or fraction.");
        }
        return quotation
                .curve(values())
                .orElseThrow(() -> new InputException(name + ": no curve has these " + quotation + ", since a discount"
                        + " factor would not be above zero. Look for a mistyped yield."));
    }

    private double[] times() {
        return points.keySet().stream().mapToDouble(Double::doubleValue).toArray();
    }

    private double[] values() {
        return points.values().stream().mapToDouble(Double::doubleValue).toArray();
    }
}
