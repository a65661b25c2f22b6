package org.cashmatch.core.input.curve;

import java.time.LocalDate;
import java.time.Year;
import java.time.YearMonth;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cashmatch.core.input.cell.Cells;
import org.cashmatch.core.input.cell.Field;
import org.cashmatch.core.input.cell.Header;
import org.cashmatch.core.input.cell.Header.Content;
import org.cashmatch.core.input.curve.CurveHistory.QuotedCurve;
import org.cashmatch.core.input.fault.Faults;
import org.cashmatch.core.input.sheet.CellGrid;
import org.cashmatch.core.input.spelling.DateText;
import org.cashmatch.core.input.spelling.NumberText;
import org.cashmatch.core.job.InputException;
import org.cashmatch.core.job.Message;
import org.cashmatch.core.job.Monitor;
import org.cashmatch.core.job.Place;
import org.cashmatch.core.job.Setting;
import org.cashmatch.core.machine.Heap;
import org.cashmatch.core.table.ColumnNames;
import org.cashmatch.core.table.Table;
import org.cashmatch.core.text.Words;
import org.jspecify.annotations.Nullable;

/** A table of curves as it is published: tenors against dates or against names, either way round. */
final class CurveSheet {
    private static final int DAYS_UNTIL_STALE = 7;

    /** A yield and its tenor in a map, and about two discount factors. */
    private static final long BYTES_A_QUOTE = 104;

    private static final Pattern NO_YIELD = Pattern.compile("(?i)|#?n/?a|n\\.a\\.|nd|nan|null|[.-]");
    private static final Pattern LIKE_A_DATE = Pattern.compile("(?s)(\\p{L}+[ ,./-]+){0,2}\\d.{0,40}");
    private static final String UNNAMED = "(no name)";
    private static final String BY_TIME =
            "a row for each tenor under the header \"time,zero_percent\" (or par_percent, or discount_factor), as in \"0.5,4.25\"";
    private static final String BY_DATE =
            "a row for each day under a header such as \"date,6M,1Y,10Y\", as in \"2024-09-09,4.68,4.12,3.70\"";

    private final Place table;
    private final CurveChoice choice;
    private final Monitor monitor;
    private final Axes axes;
    private final CellGrid grid;
    private final List<Tenor> tenors;

    /** The lines that hold a curve. */
    private final List<Integer> lines;

    CurveSheet(Table source, CurveChoice choice, Monitor monitor) {
        table = Place.of(source.name());
        this.choice = choice;
        this.monitor = monitor;
        int[] chosen = chosenColumns(new Header(source, choice.names(), monitor));
        axes = Axes.find(
                        CellGrid.of(source, monitor),
                        choice.country() != null && choice.date() == null && !choice.real(),
                        chosen[0],
                        chosen[1])
                .orElseThrow(() -> refusal(" shows no curve. Give " + BY_TIME + "; or " + BY_DATE));
        grid = axes.grid();
        tenors = axes.choose(choice, chosen[2]);
        if (chosen[2] >= 0
                && tenors.stream()
                        .noneMatch(tenor -> grid.place(axes.tenorLine(), tenor.position())
                                .equals(table.inColumn(
                                        source.columns().get(chosen[2]).name())))) {
            throw refusal(": the column that was chosen for tenors is not named for one. Correct ", Setting.MAP);
        }
        lines = IntStream.range(0, grid.lines())
                .filter(line -> line > axes.tenorLine() || line < axes.tenorLine() && isNamedCurve(line))
                .filter(this::holdsCurve)
                .boxed()
                .toList();
        if (lines.isEmpty()) {
            throw refusal(" has no rows of yields. Give " + BY_TIME + "; or " + BY_DATE);
        }
    }

    /** Where the user says that the dates are, the tenors, and one of the wanted series; each -1 where nothing is said. */
    static int[] chosenColumns(Header header) {
        int[] chosen = Stream.of("date", header.isChosen("country") ? "country" : "time", "tenors")
                .mapToInt(name -> header.chosen(name, Content.TEXT).stream()
                        .mapToInt(Field::index)
                        .findFirst()
                        .orElse(-1))
                .toArray();
        header.check();
        return chosen;
    }

    private InputException refusal(Object... problem) {
        return new InputException(Message.of(table, Message.of(problem), "."));
    }

    /** Whether the curves go by dates. */
    boolean isDated() {
        return axes.dates() >= 0;
    }

    /** A date or a figure that is mistyped counts, so that it is reported. */
    private boolean holdsCurve(int line) {
        if (!isDated()) {
            return hasNumber(line);
        }
        String label = grid.text(line, axes.dates());
        if (LIKE_A_DATE.matcher(label).matches() && hasNumber(line)) {
            return true;
        }
        return Tenor.isDate(label)
                && tenors.stream()
                        .anyMatch(tenor -> !NO_YIELD.matcher(grid.text(line, tenor.position()))
                                .matches());
    }

    /** Whether a line has a name and then a number at every tenor. Such a curve may stand before the tenors. */
    private boolean isNamedCurve(int line) {
        return !isDated()
                && grid.line(line).stream()
                        .limit(tenors.get(0).position())
                        .anyMatch(cell -> !cell.isEmpty() && NumberText.parse(cell) == null)
                && tenors.stream().allMatch(tenor -> NumberText.parse(grid.text(line, tenor.position())) != null);
    }

    private boolean hasNumber(int line) {
        return tenors.stream().anyMatch(tenor -> NumberText.parse(grid.text(line, tenor.position())) != null);
    }

    /** The one curve that is meant. The figures of the others are not read, so a fault among them does not matter. */
    Curve curve(@Nullable LocalDate settle) {
        int line = isDated() ? lineOfDay(settle) : lineOfName();
        return read(List.of(line), isDated() ? "" : names().get(lines.indexOf(line)))
                .get(0)
                .curve();
    }

    CurveHistory history() {
        if (!isDated()) {
            throw refusal(" is no history of curves, since it has no dates. Give " + BY_DATE);
        }
        NavigableMap<LocalDate, Integer> days = days();
        Iterator<QuotedCurve> read = read(List.copyOf(days.values()), "").iterator();
        NavigableMap<LocalDate, QuotedCurve> curves = new TreeMap<>();
        days.keySet().forEach(day -> curves.put(day, read.next()));
        return new CurveHistory(table.table(), Collections.unmodifiableNavigableMap(curves));
    }

    /** The name of each curve, from the first column of words before the tenors; none where they go by dates. */
    List<String> names() {
        int labels = IntStream.range(0, tenors.get(0).position())
                .filter(column -> lines.stream()
                        .map(line -> grid.text(line, column))
                        .anyMatch(cell -> !cell.isEmpty() && NumberText.parse(cell) == null))
                .findFirst()
                .orElse(-1);
        return isDated()
                ? List.of()
                : lines.stream()
                        .map(line ->
                                labels < 0 || grid.text(line, labels).isEmpty() ? UNNAMED : grid.text(line, labels))
                        .toList();
    }

    private int lineOfName() {
        choice.refuseIfSet(choice.date(), Setting.CURVE_DATE, table, "has no curve for each day");
        List<String> names = names();
        String wanted = choice.real() && names.size() == 1 ? null : choice.country();
        int[] found = IntStream.range(0, names.size())
                .filter(i -> wanted == null || Header.key(names.get(i)).equals(Header.key(wanted)))
                .toArray();
        if (found.length > 1 && names.stream().allMatch(UNNAMED::equals)) {
            throw refusal(
                    " has several curves, with neither dates nor names. If its dates are a spreadsheet's serial numbers, format them as dates. Give "
                            + BY_DATE);
        }
        if (found.length != 1) {
            throw refusal(
                    wanted == null ? " has several curves." : " has no one curve " + Words.quote(wanted) + ".",
                    " Set ",
                    Setting.COUNTRY,
                    " to one of " + Words.choices(names));
        }
        if (!names.get(found[0]).equals(UNNAMED)) {
            monitor.note(Message.of(table, ": the curve is that of " + Words.quote(names.get(found[0])) + "."));
        }
        return lines.get(found[0]);
    }

    private int lineOfDay(@Nullable LocalDate settle) {
        NavigableMap<LocalDate, Integer> days = days();
        LocalDate chosen = choice.date();
        LocalDate wanted = chosen != null ? chosen : settle != null ? settle : days.lastKey();
        Map.Entry<LocalDate, Integer> found = days.floorEntry(wanted);
        if (found == null || chosen != null && !found.getKey().equals(chosen)) {
            String nearest = Stream.of(days.floorKey(wanted), days.higherKey(wanted))
                    .filter(Objects::nonNull)
                    .map(String::valueOf)
                    .collect(Collectors.joining(" or "));
            throw refusal(
                    " has no yields for " + wanted + (chosen == null ? " or before" : "") + ". Set ",
                    Setting.CURVE_DATE,
                    " to one of its days, such as " + nearest);
        }
        LocalDate day = found.getKey();
        Message which = Message.of(table, ": the curve is that of " + day + ".");
        monitor.note(
                chosen == null && days.size() > 1
                        ? Message.of(which, " ", Setting.CURVE_DATE, " chooses another day.")
                                .as(Message.Kind.ASSUMPTION)
                        : which);
        if (settle != null && Math.abs(ChronoUnit.DAYS.between(day, settle)) > DAYS_UNTIL_STALE) {
            monitor.warn(Message.of(
                    table,
                    ": the curve of " + day + " is used for settlement on " + settle
                            + ". Use a curve of the day on which the bonds were priced."));
        }
        return found.getValue();
    }

    private NavigableMap<LocalDate, Integer> days() {
        choice.refuseIfSet(choice.country(), Setting.COUNTRY, table, "has no curve for each country");
        NavigableMap<LocalDate, Integer> days = new TreeMap<>();
        walk(lines, (cells, fields) -> {
            Field date = fields.get(axes.dates());
            LocalDate day = day(cells, date);
            if (day != null && days.put(day, (int) cells.rowNumber() - 1) != null) {
                cells.fault(date, "is there twice. Give each day one curve.");
            }
        });
        return days;
    }

    /** A month stands for its last day. Its year, if of two digits, is not in the future. */
    private static @Nullable LocalDate day(Cells cells, Field date) {
        String text = cells.text(date, "");
        YearMonth month = DateText.parseMonth(text);
        if (month == null) {
            return cells.pastDate(date);
        }
        boolean lastCentury =
                text.matches("\\D+\\d\\d") && month.getYear() > Year.now().getValue();
        return month.minusYears(lastCentury ? 100 : 0).atEndOfMonth();
    }

    private List<QuotedCurve> read(List<Integer> wanted, String name) {
        CurveWords said = CurveWords.in(name, words(), tenors, isDated());
        if (!isDated() && said.kind() == null && choice.par() == null) {
            throw refusal(
                    " does not show whether it holds par or zero yields. Set ",
                    Setting.YIELD_KIND,
                    ", or give " + BY_TIME);
        }
        Quotes quotes = new Quotes(table, choice, said, monitor);
        Faults faults = new Faults();
        NavigableMap<Double, Tenor> byYears = Tenor.byYears(tenors, table, faults);
        faults.throwIfAny();
        List<NavigableMap<Double, Double>> points = points(wanted, quotes);
        points = quotes.turnToFractions() ? points(wanted, quotes) : points;
        quotes.announce(wanted.size() == 1 ? points.get(0).navigableKeySet() : byYears.navigableKeySet());
        reportLeftOut(wanted.get(wanted.size() - 1));
        List<QuotedCurve> curves = new ArrayList<>();
        for (int i = 0; i < wanted.size(); i++) {
            monitor.checkCancelled();
            NavigableMap<Double, Double> quoted = points.get(i);
            curves.add(new QuotedCurve(
                    quotes.curve(quoted, grid.place(wanted.get(i), Math.max(0, axes.dates()))),
                    quoted.firstKey(),
                    quoted.lastKey()));
        }
        return curves;
    }

    private List<NavigableMap<Double, Double>> points(List<Integer> wanted, Quotes quotes) {
        Heap.require(BYTES_A_QUOTE * wanted.size() * tenors.size(), "Making the curves of " + table);
        List<NavigableMap<Double, Double>> all = new ArrayList<>();
        walk(wanted, (cells, fields) -> {
            NavigableMap<Double, Double> points = new TreeMap<>();
            for (Tenor tenor : tenors) {
                Field field = fields.get(tenor.position());
                if (!NO_YIELD.matcher(cells.text(field, "")).matches()) {
                    points.put(tenor.years(), quotes.read(cells, field, tenor.years()));
                }
            }
            all.add(points);
        });
        return all;
    }

    private void walk(List<Integer> wanted, BiConsumer<Cells, List<Field>> reader) {
        Header header = new Header(grid.table(grid.line(axes.tenorLine()), wanted), ColumnNames.NONE, monitor);
        List<Field> fields = header.fields();
        try (Cells cells = header.open(CurveReader.PHASE)) {
            while (cells.next()) {
                reader.accept(cells, fields);
            }
        }
        header.faults().throwIfAny();
    }

    /** The sheet's name, the titles, and the labels before the first tenor, one a line. A file's name counts for nothing. */
    private String words() {
        String name = table.table();
        Stream<String> sheet = Stream.of(name.contains(", sheet ") ? name.substring(name.indexOf(", sheet ")) : "");
        Stream<String> labels = IntStream.rangeClosed(0, axes.tenorLine())
                .boxed()
                .flatMap(line -> grid.line(line).stream()
                        .limit(
                                line < axes.tenorLine()
                                        ? grid.width()
                                        : tenors.get(0).position()));
        return Stream.of(sheet, grid.titles().stream(), labels)
                .flatMap(words -> words)
                .filter(words -> !words.isEmpty())
                .collect(Collectors.joining("\n"));
    }

    /** Names what has a figure in the line and was not read. Between two tenors, that may be a mistyped one. */
    private void reportLeftOut(int line) {
        Set<Integer> read = tenors.stream().map(Tenor::position).collect(Collectors.toSet());
        List<Integer> others = IntStream.range(0, grid.width())
                .filter(column -> !read.contains(column)
                        && column != axes.dates()
                        && !grid.text(axes.tenorLine(), column).matches("0?")
                        && NumberText.parse(grid.text(line, column)) != null)
                .boxed()
                .toList();
        if (others.isEmpty()) {
            return;
        }
        Message said = Message.of(
                table,
                ": the tenors " + Words.quote(tenors.get(0).name()) + " to "
                        + Words.quote(tenors.get(tenors.size() - 1).name()) + " are read, and not "
                        + Words.list(others.stream()
                                .map(column -> grid.text(axes.tenorLine(), column))
                                .toList()) + ".");
        if (axes.series().size() > 1) {
            monitor.note(Message.of(
                            said, " For another series, choose one of its columns for tenors under ", Setting.MAP, ".")
                    .as(Message.Kind.ASSUMPTION));
        } else if (others.stream()
                .anyMatch(column -> column > Collections.min(read) && column < Collections.max(read))) {
            monitor.warn(said);
        } else {
            monitor.note(said);
        }
    }
}
