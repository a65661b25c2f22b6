package org.cashmatch.core.input.curve;

import java.time.LocalDate;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Predicate;
import org.cashmatch.core.input.cell.Cells;
import org.cashmatch.core.input.cell.Field;
import org.cashmatch.core.input.cell.Header;
import org.cashmatch.core.input.cell.Header.Content;
import org.cashmatch.core.input.curve.CurveWords.RateKind;
import org.cashmatch.core.input.fault.InputLimits;
import org.cashmatch.core.input.sheet.CellGrid;
import org.cashmatch.core.job.InputException;
import org.cashmatch.core.job.Message;
import org.cashmatch.core.job.Monitor;
import org.cashmatch.core.job.Setting;
import org.cashmatch.core.table.ComputedTable;
import org.cashmatch.core.table.Table;
import org.cashmatch.core.text.Words;
import org.jspecify.annotations.Nullable;

/**
 * Reads a curve: {@code time} with discount factors, zero yields or par yields; or any {@linkplain CurveSheet published
 * table} of tenors.
 */
public final class CurveReader {
    static final String PHASE = "Reading the curve";

    /** Our columns of figures: each name, and then its aliases. */
    private static final Map<RateKind, List<String>> COLUMNS = new EnumMap<>(Map.of(
            RateKind.DISCOUNT, List.of("discount_factor", "discount", "df"),
            RateKind.ZERO,
                    List.of(
                            "zero_percent",
                            "zero rate %",
                            "zero rate",
                            "zero yield",
                            "spot %",
                            "spot rate %",
                            "spot rate"),
            RateKind.PAR, List.of("par_percent", "par yield %", "par yield", "par rate %", "par rate")));

    private final Header header;
    private final Field time;
    private final Field values;
    private final Quotes quotes;

    private CurveReader(Header header, RateKind kind, CurveChoice choice, Monitor monitor) {
        this.header = header;
        choice.refuseIfSet(choice.date(), Setting.CURVE_DATE, header.place(), "has no curve for each day");
        choice.refuseIfSet(choice.country(), Setting.COUNTRY, header.place(), "has no curve for each country");
        List<String> names = names(kind);
        time = header.require(
                "time", Content.YEARS, "maturity", "tenor", "term", "years", "year", "t", "months", "month");
        values = header.require(
                names.get(0), Content.NUMBER, names.stream().skip(1).toArray(String[]::new));
        header.check();
        quotes = new Quotes(
                header.place(),
                choice,
                new CurveWords(kind, null, CurveWords.in(values.name()).inPercent(), false),
                monitor);
    }

    /** Checks the columns, without reading a row. A published table shows its layout only in its rows. */
    public static void checkColumns(Table table, CurveChoice choice, Monitor monitor) {
        if (standard(table, choice, monitor) == null) {
            CurveSheet.chosenColumns(new Header(table, choice.names(), monitor));
        }
    }

    /** Reads the curve. Among those of several days, unless one is chosen, it is the last up to the settlement date. */
    public static Curve read(Table table, CurveChoice choice, @Nullable LocalDate settle, Monitor monitor) {
        CurveReader standard = standard(table, choice, monitor);
        return standard != null ? standard.read() : new CurveSheet(table, choice, monitor).curve(settle);
    }

    /** Reads the curve of every day. The choice's date plays no part. */
    public static CurveHistory history(Table table, CurveChoice choice, Monitor monitor) {
        return new CurveSheet(table, choice, monitor).history();
    }

    /** Whether the first rows show tenors against dates. */
    public static boolean isHistory(Table table) {
        return Axes.find(CellGrid.first(Axes.MARGIN, table, Monitor.SILENT), false, -1, -1)
                .filter(axes -> axes.dates() >= 0)
                .isPresent();
    }

    /** The names among which {@link CurveChoice#country} chooses; none where the table is of another kind. */
    public static List<String> countries(Table table) {
        try {
            List<String> names = standard(table, CurveChoice.NONE, Monitor.SILENT) != null || isHistory(table)
                    ? List.of()
                    : new CurveSheet(table, CurveChoice.NONE, Monitor.SILENT).names();
            return names.size() > 1 ? names : List.of();
        } catch (InputException e) {
            return List.of(); // Reading the curve reports it.
        }
    }

    /** The table of {@code time} and {@code discount_factor} from which the same curve is read again. */
    public static Table asTable(String name, @Nullable Curve curve) {
        double[] times = curve == null ? new double[0] : curve.times();
        return new ComputedTable(name, times.length)
                .number("time", row -> times[row])
                .number("discount_factor", row -> Objects.requireNonNull(curve).discount(times[row]));
    }

    /** Null where the table has none of our columns. One that the user chose beats one with our name, which beats an alias. */
    private static @Nullable CurveReader standard(Table table, CurveChoice choice, Monitor monitor) {
        Header header = new Header(table, choice.names(), monitor);
        List<Predicate<List<String>>> tests = List.of(
                names -> header.isChosen(names.get(0)),
                names -> header.has(names.get(0)),
                names -> !header.isOff(names.get(0)) && names.stream().anyMatch(header::has));
        for (Predicate<List<String>> test : tests) {
            List<RateKind> found = COLUMNS.keySet().stream()
                    .filter(kind -> test.test(names(kind)))
                    .toList();
            RateKind stated = choice.kind();
            found = stated != null && found.contains(stated) ? List.of(stated) : found;
            if (found.size() > 1 && test != tests.get(2)) {
                throw new InputException(Message.of(
                        header.place(),
                        " gives its curve in several ways: "
                                + Words.list(found.stream()
                                        .map(kind -> names(kind).get(0))
                                        .toList()) + ". Keep one, or choose one under ",
                        Setting.MAP,
                        "."));
            }
            if (!found.isEmpty()) {
                COLUMNS.values().stream()
                        .map(names -> names.get(0))
                        .filter(header::isOff)
                        .forEach(name -> header.chosen(name, Content.NUMBER));
                return new CurveReader(header, found.get(0), choice, monitor);
            }
        }
        return null;
    }

    private static List<String> names(RateKind kind) {
        return Objects.requireNonNull(COLUMNS.get(kind));
    }

    private Curve read() {
        NavigableMap<Double, Double> points = points();
        points = quotes.turnToFractions() ? points() : points;
        quotes.announce(points.navigableKeySet());
        return quotes.curve(points, header.place());
    }

    private NavigableMap<Double, Double> points() {
        NavigableMap<Double, Double> points = new TreeMap<>();
        try (Cells cells = header.open(PHASE)) {
            while (cells.next()) {
                double years = cells.years(time);
                double number = quotes.read(cells, values, years);
                if (years > 0 && points.put(years, number) != null) {
                    cells.fault(
                            time,
                            "is there twice. Give each time one row; for several days, give each a column headed by its date.");
                }
                if (points.size() > InputLimits.LIABILITY_DATES) {
                    throw new InputException(Message.of(
                            cells.place(),
                            ": the curve has more points than the limit of " + Words.count(InputLimits.LIABILITY_DATES)
                                    + ". Keep one a month."));
                }
            }
        }
        header.faults().throwIfAny();
        if (points.isEmpty()) {
            throw new InputException(
                    Message.of(header.place(), " has no row after time 0. Give at least one point of the curve."));
        }
        return points;
    }
}
