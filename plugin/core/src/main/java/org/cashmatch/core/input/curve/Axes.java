package org.cashmatch.core.input.curve;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cashmatch.core.input.curve.CurveWords.RateKind;
import org.cashmatch.core.input.sheet.CellGrid;
import org.cashmatch.core.input.spelling.NumberText;
import org.cashmatch.core.input.spelling.Units;
import org.cashmatch.core.job.InputException;
import org.cashmatch.core.job.Message;
import org.cashmatch.core.text.Words;

/**
 * Where the curves lie in a published table, turned so that each is a line under a line of tenors. With dates, that is
 * the line with most tenors before the first date. Without, it is the first line of tenors, in the direction that has more.
 *
 * @param dates the column of dates; -1 where the curves have names instead
 * @param series the tenors of that line, by series
 */
record Axes(CellGrid grid, int tenorLine, int dates, List<List<Tenor>> series) {
    /** Titles and parameters end within so many lines, and labels within so many columns. */
    static final int MARGIN = 60;

    private static final Pattern TIME_LABEL = Pattern.compile(
            "(?i)\\W*(time|maturit(y|ies)|tenors?|terms?|years?|months?|days|t|country)(?![a-z]).{0,25}");

    /** In months: 0.08 years is a month. */
    private static final double ROUNDING = 0.06;

    /** A tenor without a unit that is longer is not in years. */
    private static final double LONGEST = 200;

    /** Looks for dates unless {@code undated}. The user's columns, where not -1, say where the dates or the tenors are. */
    static Optional<Axes> find(CellGrid grid, boolean undated, int dateColumn, int tenorColumn) {
        if (dateColumn >= 0) {
            return dated(grid, dateColumn, dateColumn + 1, 0);
        }
        CellGrid turned = grid.turned();
        Optional<Axes> dated = undated || tenorColumn >= 0 ? Optional.empty() : dated(grid, 0, MARGIN, 0);
        return dated.or(() -> undated ? Optional.empty() : dated(turned, 0, MARGIN, Math.max(0, tenorColumn)))
                .or(() -> tenorColumn >= 0
                        ? at(turned, tenorColumn, false)
                        : Stream.of(named(turned), named(grid))
                                .flatMap(Optional::stream)
                                .max(Comparator.comparing(Axes::count).thenComparing(axes -> -axes.tenorLine)));
    }

    private static Optional<Axes> dated(CellGrid grid, int fromColumn, int toColumn, int fromLine) {
        Axes best = null;
        for (int line = fromLine; line < Math.min(MARGIN, grid.lines()); line++) {
            for (int column = fromColumn; best != null && column < Math.min(toColumn, grid.width()); column++) {
                if (Tenor.isDate(grid.text(line, column)) && !Tenor.isDate(grid.text(best.tenorLine, column))) {
                    return Optional.of(new Axes(grid, best.tenorLine, column, best.series));
                }
            }
            Axes here = at(grid, line, true).orElse(null);
            best = here != null && (best == null || here.count() > best.count()) ? here : best;
        }
        return Optional.empty();
    }

    /** A line that is labelled as time comes before one that only counts, as the row numbers of an export do. */
    private static Optional<Axes> named(CellGrid grid) {
        IntStream lines = IntStream.range(0, Math.min(MARGIN, grid.lines()));
        return IntStream.concat(
                        lines.filter(line -> !label(grid.line(line), false).isEmpty()),
                        IntStream.range(0, Math.min(MARGIN, grid.lines() - 1)))
                .mapToObj(line -> at(grid, line, false))
                .filter(Optional::isPresent)
                .map(Optional::get)
                .findFirst();
    }

    private static Optional<Axes> at(CellGrid grid, int line, boolean dated) {
        List<String> cells = grid.line(line);
        String label = label(cells, dated);
        List<List<Tenor>> series = Tenor.series(cells, Units.perYear(label)).stream()
                .filter(tenors -> !label.isEmpty() || !tenors.get(0).series().isEmpty() || areNoYields(tenors))
                .map(Axes::inYears)
                .toList();
        return series.isEmpty() ? Optional.empty() : Optional.of(new Axes(grid, line, -1, series));
    }

    /** The last cell before the figures that names time. Above dates, "Month" names those and no unit. */
    private static String label(List<String> cells, boolean dated) {
        return cells.stream()
                .takeWhile(cell -> NumberText.parse(cell) == null)
                .filter(cell -> TIME_LABEL.matcher(cell).matches()
                        && !cell.matches(".*\\d.*")
                        && !(dated && cell.matches("(?i)month(?!s).*")))
                .reduce("", (before, last) -> last);
    }

    /** Whether plain numbers rise, or are whole months. */
    private static boolean areNoYields(List<Tenor> tenors) {
        return IntStream.range(1, tenors.size())
                        .allMatch(i -> tenors.get(i - 1).years() < tenors.get(i).years())
                || tenors.stream()
                        .allMatch(tenor ->
                                !tenor.bare() || Math.abs(Math.IEEEremainder(12 * tenor.years(), 1)) < ROUNDING);
    }

    /** Names such as ZC025YR to ZC3000YR leave out the decimal point. */
    private static List<Tenor> inYears(List<Tenor> tenors) {
        boolean hundredths = !tenors.get(0).series().isEmpty()
                && tenors.stream().allMatch(tenor -> tenor.years() % 25 == 0)
                && tenors.stream()
                        .anyMatch(
                                tenor -> tenor.years() > LONGEST || tenor.name().contains("025"));
        return tenors.stream()
                .map(tenor -> hundredths
                        ? new Tenor(tenor.position(), tenor.name(), tenor.series(), tenor.years() / 100, false)
                        : tenor)
                .toList();
    }

    private long count() {
        return series.stream()
                .mapToLong(
                        tenors -> tenors.stream().map(Tenor::years).distinct().count())
                .max()
                .orElse(0);
    }

    /** The series that best suits what is asked for; among equals the largest, and zero yields before par yields. */
    List<Tenor> choose(CurveChoice choice, int column) {
        Function<List<Tenor>, CurveWords> said =
                tenors -> CurveWords.in(tenors.get(0).name());
        List<Tenor> best = Collections.max(
                series,
                Comparator.<List<Tenor>, Boolean>comparing(
                                tenors -> tenors.stream().anyMatch(tenor -> tenor.position() == column))
                        .thenComparing(said.andThen(quoted -> quoted.kind() != RateKind.OTHER))
                        .thenComparing(tenors ->
                                tenors.size() > 2 && said.apply(tenors).real() == choice.real())
                        .thenComparing(said.andThen(quoted -> choice.par() != null && quoted.kind() == choice.kind()))
                        .thenComparing(List::size)
                        .thenComparing(said.andThen(quoted -> quoted.kind() == RateKind.ZERO)));
        for (Tenor tenor : best) {
            if (tenor.years() > LONGEST) {
                throw new InputException(
                        Message.of(
                                grid.place(tenorLine, tenor.position()),
                                ": " + Words.quote(tenor.name())
                                        + " is too long for a tenor in years. Write the tenors with their unit, as 6M and 10Y, or head them \"months\"."));
            }
        }
        return best;
    }
}
