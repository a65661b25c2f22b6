package org.cashmatch.core.input.sheet;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.cashmatch.core.input.cell.Header;
import org.cashmatch.core.input.spelling.Spelling;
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
 */
public record TableArea(List<Column> columns, long firstRow) {
    private static final int SAMPLE_ROWS = 60;
    private static final int SAMPLE_CELLS = 50_000;
    private static final Pattern USUAL_NAME = Pattern.compile(
            "bond|maturity|coupon(percent)?|(clean)?price|time|dates?|amount|scenario|probability|loss|units|country");

    private static final Line NO_NAMES = new Line(0, List.of(), 0);
    private static final Pattern THOUSANDS = Pattern.compile("\\d{3}(\\.\\d+)?\\)?");

    /** Units that scale nothing. A row that says "millions" or "months" is left in, and so refused. */
    private static final Pattern UNIT =
            Pattern.compile("(?i)[(\\[]?(|-+|%|percent|\\p{Sc}|usd|eur|gbp|chf|years?|yrs|date)[)\\]]?");

    /** A row that holds something, with its cells up to the last that is filled, and the room it has for cells. */
    public record Line(long number, List<String> cells, int room) {
        public String cell(int column) {
            return column < cells.size() ? cells.get(column) : "";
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
    public static void sample(SheetRows rows, List<Line> lines) {
        int cells = 0;
        while (lines.size() < SAMPLE_ROWS && (cells < SAMPLE_CELLS || lines.size() < 4) && rows.next()) {
            lines.add(new Line(rows.rowNumber(), rows.texts(), rows.room()));
            cells += lines.get(lines.size() - 1).cells().size();
        }
    }

    public static TableArea of(SheetRows rows, Monitor monitor) {
        List<Line> lines = new ArrayList<>();
        sample(rows, lines);
        if (lines.isEmpty()) {
            throw new InputException(rows.name + " is empty. It needs a header row and rows of data.");
        }
        int header = header(lines);
        int titles = titles(lines);
        if (titles > Math.max(0, header)) {
            monitor.note(rows.name + " has no header. What stands above row "
                    + lines.get(titles).number() + " is left out, from "
                    + Words.quote(lines.get(0).cell(0)) + " on.");
            return new TableArea(
                    columns(NO_NAMES, widest(lines)), lines.get(titles).number());
        }
        if (header > 0) {
            monitor.note(rows.name + ": the header is taken from row "
                    + lines.get(header).number() + ", and what stands" + " above it is left out, from "
                    + Words.quote(String.join(" ", lines.get(0).cells()).strip()) + " on.");
        }
        Line names = header < 0 ? NO_NAMES : lines.get(header);
        int width = header < 0
                ? widest(lines)
                : Math.max(names.cells().size(), Math.min(names.room(), widest(lines.subList(header, lines.size()))));
        if (header >= 0
                && rows.cutsAtCommas()
                && spills(lines.subList(header + 1, lines.size()), names.cells().size())) {
            width = names.cells().size();
        }
        List<Column> columns = columns(names, width);
        if (header >= 0
                && header + 1 < lines.size()
                && lines.get(header + 1).cells().stream().allMatch(UNIT.asMatchPredicate())) {
            long units = lines.get(header + 1).number();
            monitor.warn(rows.name + ", row " + units + " is taken for a row of units, and is left out.");
            return new TableArea(columns, units + 1);
        }
        return new TableArea(columns, names.number() + 1);
    }

    private static List<Column> columns(Line names, int width) {
        return IntStream.range(0, width)
                .mapToObj(i -> Column.text(names.cell(i).isEmpty() ? Header.unnamed(i) : names.cell(i)))
                .toList();
    }

    /** The lines at the top that hold one cell of words, and so can be no header of a table of three columns or more. */
    private static int titles(List<Line> lines) {
        int count = (int) lines.stream()
                .takeWhile(line -> line.cells().size() == 1 && line.values() + line.usualNames() == 0)
                .count();
        return count < lines.size() && lines.get(count).cells().size() > 2 ? count : 0;
    }

    /**
     * Whether the first column without a name holds the end of a number such as 1,200. Its rows are then refused as too
     * long, as they are where the header has no empty cells at its end.
     */
    private static boolean spills(List<Line> data, int column) {
        List<String> cells = data.stream().map(line -> line.cell(column)).toList();
        return cells.stream().anyMatch(Spelling::isValue)
                && (cells.contains("") || cells.stream().allMatch(THOUSANDS.asMatchPredicate()));
    }

    private static int widest(List<Line> lines) {
        return lines.stream().mapToInt(line -> line.cells().size()).max().orElseThrow();
    }

    /** The index of the header among the lines; -1 where there is none. */
    private static int header(List<Line> lines) {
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
            Line line = lines.get(i);
            long score = isData(line, valued) ? 0 : line.score();
            if (score > bestScore
                    || score == bestScore && score > 0 && best == i - 1 && isTitle(lines.get(best), line)) {
                best = i;
                bestScore = score;
            }
        }
        return best;
    }

    /** Whether a row that looks as much like a header as the next is a title: it is narrower, or a gap follows it. */
    private static boolean isTitle(Line line, Line next) {
        return line.cells().size() < next.cells().size() || line.number() + 1 < next.number();
    }

    /** Whether at least half of what the column holds below the first line is numbers or dates. */
    private static boolean holdsValues(List<Line> lines, int column) {
        List<String> cells = lines.stream()
                .skip(lines.size() > 1 ? 1 : 0)
                .map(line -> line.cell(column))
                .filter(cell -> !cell.isEmpty())
                .toList();
        return !cells.isEmpty() && 2 * cells.stream().filter(Spelling::isValue).count() >= cells.size();
    }

    private static boolean isData(Line line, int[] valued) {
        int values = 0;
        for (int column : valued) {
            if (Spelling.isValue(line.cell(column))) {
                values++;
            } else if (!line.cell(column).isEmpty()) {
                return false;
            }
        }
        return values > 0 && 2 * values >= valued.length && line.usualNames() == 0;
    }
}
