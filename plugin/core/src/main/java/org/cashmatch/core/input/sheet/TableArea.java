package org.cashmatch.core.input.sheet;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cashmatch.core.input.cell.Header;
import org.cashmatch.core.input.fault.InputLimits;
import org.cashmatch.core.input.spelling.Spelling;
import org.cashmatch.core.input.spelling.Units;
import org.cashmatch.core.job.InputException;
import org.cashmatch.core.job.Monitor;
import org.cashmatch.core.table.Column;
import org.cashmatch.core.text.Words;

/**
 * Where the table lies in a file, judged by its first rows. The data start at the first rows that have numbers or dates
 * where most rows do. The header is the row above them that looks most like one; without such a row the columns are
 * called "column 1" and so on.
 *
 * @param firstRow the number of the first row after the header
 * @param titles the lines above the header
 */
public record TableArea(List<Column> columns, long firstRow, List<String> titles) {
    private static final int SAMPLE_ROWS = 60;
    private static final int SAMPLE_CELLS = 50_000;
    private static final Pattern USUAL_NAME = Pattern.compile(
            "bond|maturity|coupon(percent)?|(clean)?price|time|dates?|amount|scenario|probability|loss|units|country");

    private static final SampledLine NO_NAMES = new SampledLine(0, List.of(), 0);
    private static final Pattern THOUSANDS = Pattern.compile("\\d{3}(\\.\\d+)?\\)?");

    /** Units that scale nothing. */
    private static final Pattern UNIT =
            Pattern.compile("(?i)[(\\[]?(|-+|%|percent|\\p{Sc}|usd|eur|gbp|chf|years?|yrs|date)[)\\]]?");

    /** A row that holds something, with its cells up to the last that is filled, and the room it has for cells. */
    public record SampledLine(long number, List<String> cells, int room) {
        public String cell(int column) {
            return column < cells.size() ? cells.get(column) : "";
        }

        String text() {
            return String.join(" ", cells).strip();
        }

        public long values() {
            return cells.stream().filter(Spelling::isValue).count();
        }

        public long usualNames() {
            return cells.stream()
                    .map(Header::key)
                    .filter(USUAL_NAME.asMatchPredicate())
                    .count();
        }

        /** How much it looks like a header: its cells that are words, with our own column names counting double. */
        long score() {
            return usualNames() + cells.stream().filter(cell -> !cell.isEmpty()).count() - values();
        }
    }

    /** Adds the first rows to the list, where they remain if a later one is refused. */
    public static void sample(SheetRows rows, List<SampledLine> lines) {
        int cells = 0;
        while (lines.size() < SAMPLE_ROWS && (cells < SAMPLE_CELLS || lines.size() < 4) && rows.next()) {
            lines.add(new SampledLine(rows.rowNumber(), rows.texts(), rows.room()));
            cells += lines.get(lines.size() - 1).cells().size();
        }
    }

    public static TableArea of(SheetRows rows, Monitor monitor) {
        List<SampledLine> lines = new ArrayList<>();
        sample(rows, lines);
        if (lines.isEmpty()) {
            throw new InputException(rows.name + " is empty. It needs a header row and rows of data.");
        }
        int header = header(lines);
        int titles = titles(lines);
        if (titles > Math.max(0, header)) {
            monitor.note(rows.name + " has no header. What stands above row "
                    + lines.get(titles).number() + " is left out, from "
                    + Words.quote(lines.get(0).text()) + " on.");
            return new TableArea(
                    columns(NO_NAMES, widest(lines)), lines.get(titles).number(), texts(lines.subList(0, titles)));
        }
        if (header < 0) {
            return new TableArea(columns(NO_NAMES, widest(lines)), 1, List.of());
        }
        SampledLine names = lines.get(header);
        if (header > 0) {
            monitor.note(rows.name + ": the header is taken from row " + names.number()
                    + ", and what stands above it is left out, from "
                    + Words.quote(lines.get(0).text()) + " on.");
        }
        List<SampledLine> below = lines.subList(header + 1, lines.size());
        int width = rows.cutsAtCommas() && spills(below, names.cells().size())
                ? names.cells().size()
                : Math.max(names.cells().size(), Math.min(names.room(), widest(lines.subList(header, lines.size()))));
        if (!below.isEmpty()
                && below.get(0).cells().size() <= width
                && below.get(0).cells().stream()
                        .allMatch(cell -> UNIT.matcher(cell).matches() || scales(cell))) {
            monitor.warn(
                    rows.name + ", row " + below.get(0).number() + " is taken for a row of units, and is no data.");
            names = withUnits(names, below.get(0));
        }
        return new TableArea(columns(names, width), names.number() + 1, texts(lines.subList(0, header)));
    }

    /** Whether the cell is just a unit such as "months" or "$ millions". */
    private static boolean scales(String cell) {
        return !cell.isEmpty()
                && Stream.of(Units.withoutTime(cell), Units.withoutMoney(cell))
                        .anyMatch(rest -> rest.matches("[(\\[]?[)\\]]?"));
    }

    /** The header with the units that scale a column added to its name. */
    private static SampledLine withUnits(SampledLine names, SampledLine units) {
        return new SampledLine(
                units.number(),
                IntStream.range(0, names.cells().size())
                        .mapToObj(i -> scales(units.cell(i))
                                ? names.cell(i) + " (" + units.cell(i).replaceAll("[()\\[\\]]", "") + ")"
                                : names.cell(i))
                        .toList(),
                names.room());
    }

    private static List<String> texts(List<SampledLine> lines) {
        return lines.stream().map(SampledLine::text).toList();
    }

    private static List<Column> columns(SampledLine names, int width) {
        return IntStream.range(0, width)
                .mapToObj(i -> Column.text(names.cell(i).isEmpty() ? Header.unnamed(i) : names.cell(i)))
                .toList();
    }

    /** The lines at the top that hold one cell of words, and so can be no header of a table of three columns or more. */
    private static int titles(List<SampledLine> lines) {
        int count = (int) lines.stream()
                .takeWhile(line ->
                        line.cells().stream().filter(cell -> !cell.isEmpty()).count() == 1 && line.values() == 0)
                .count();
        return count < lines.size() && lines.get(count).cells().size() > 2 ? count : 0;
    }

    /**
     * Whether the first column without a name holds the end of a number such as 1,200. Its rows are then refused as too
     * long, as they are where the header has no empty cells at its end.
     */
    private static boolean spills(List<SampledLine> data, int column) {
        List<String> cells = data.stream().map(line -> line.cell(column)).toList();
        return cells.stream().anyMatch(Spelling::isValue)
                && (cells.contains("") || cells.stream().allMatch(THOUSANDS.asMatchPredicate()));
    }

    private static int widest(List<SampledLine> lines) {
        return lines.stream().mapToInt(line -> line.cells().size()).max().orElseThrow();
    }

    /** The index of the header among the lines; -1 where there is none. */
    private static int header(List<SampledLine> lines) {
        int[] valued = IntStream.range(0, widest(lines))
                .filter(column -> holdsValues(lines, column))
                .toArray();
        int data = 0;
        while (data < lines.size()
                && !(isData(lines.get(data), valued)
                        && isData(lines.get(Math.min(data + 1, lines.size() - 1)), valued))) {
            data++;
        }
        int best = -1;
        long bestScore = 0;
        for (int i = 0; i < data; i++) {
            SampledLine line = lines.get(i);
            long score = isData(line, valued) ? 0 : line.score();
            score += score > 0 && spans(line, valued) ? InputLimits.COLUMNS : 0;
            if (score > bestScore
                    || score == bestScore && score > 0 && best == i - 1 && isTitle(lines.get(best), line)) {
                best = i;
                bestScore = score;
            }
        }
        boolean amidData = best > 0
                && hasFigures(lines.get(best), valued)
                && isData(lines.get(best - 1), valued)
                && lines.get(best - 1).cells().size() == lines.get(best).cells().size();
        return amidData ? -1 : best; // A table on its side has names such as "amount" beside its figures.
    }

    /** Whether the line names most of the columns of values. One that does beats a title, however many words that has. */
    private static boolean spans(SampledLine line, int[] valued) {
        return 2
                        * IntStream.of(valued)
                                .filter(column -> !line.cell(column).isEmpty())
                                .count()
                > valued.length;
    }

    /** Whether a row that looks as much like a header as the next is a title: it is narrower, or a gap follows it. */
    private static boolean isTitle(SampledLine line, SampledLine next) {
        return line.cells().size() < next.cells().size() || line.number() + 1 < next.number();
    }

    /** Whether at least half of what the column holds below the first line is numbers or dates. */
    private static boolean holdsValues(List<SampledLine> lines, int column) {
        List<String> cells = lines.stream()
                .skip(lines.size() > 1 ? 1 : 0)
                .map(line -> line.cell(column))
                .filter(cell -> !cell.isEmpty())
                .toList();
        return !cells.isEmpty() && 2 * cells.stream().filter(Spelling::isValue).count() >= cells.size();
    }

    private static boolean isData(SampledLine line, int[] valued) {
        return line.usualNames() == 0 && hasFigures(line, valued);
    }

    private static boolean hasFigures(SampledLine line, int[] valued) {
        int values = 0;
        for (int column : valued) {
            if (Spelling.isValue(line.cell(column))) {
                values++;
            } else if (!line.cell(column).isEmpty()) {
                return false;
            }
        }
        return values > 0 && 2 * values >= valued.length;
    }
}
