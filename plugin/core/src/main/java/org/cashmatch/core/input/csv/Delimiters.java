package org.cashmatch.core.input.csv;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.cashmatch.core.input.sheet.SheetRows;
import org.cashmatch.core.input.sheet.TableArea;
import org.cashmatch.core.input.spelling.Spelling;
import org.cashmatch.core.job.InputException;

/** Finds the mark between the cells of a text file. */
public final class Delimiters {
    /** The comma is last, so it loses a tie: it also occurs in numbers, dates and names. */
    private static final String CANDIDATES = "\t;|,";

    private Delimiters() {}

    /** Of the marks that split most of the first rows, the one that yields most numbers, dates and known column names. */
    public static char detect(Function<Character, SheetRows> reader) {
        char best = ',';
        long bestScore = 0;
        for (char mark : CANDIDATES.toCharArray()) {
            List<TableArea.SampledLine> lines = sample(reader, mark);
            if (!lines.isEmpty()
                    && lines.get(0).cells().get(0).matches("(?i)sep=")
                    && lines.get(0).room() == 2) {
                return mark; // Excel's way to declare it.
            }
            long split = lines.stream().filter(line -> line.room() > 1).count();
            boolean splits = split
                    > lines.stream()
                            .filter(line -> line.room() == 1 && !(split > 1 && isNote(line)))
                            .count();
            long score = splits
                    ? 1
                            + lines.stream()
                                    .mapToLong(line -> line.values() + lines.size() * line.usualNames())
                                    .sum()
                    : 0;
            if (score > bestScore) {
                best = mark;
                bestScore = score;
            }
        }
        return best == ',' && isOneColumn(sample(reader, ';')) ? ';' : best;
    }

    /** Whether a line that the mark does not split is words, and not figures that another mark would split. */
    private static boolean isNote(TableArea.SampledLine line) {
        return Spelling.isProse(line.cell(0))
                && 4 * line.cell(0).chars().filter(Character::isDigit).count()
                        < line.cell(0).length();
    }

    /** Whether the file is one column of numbers under a name, with commas in the numbers alone. */
    private static boolean isOneColumn(List<TableArea.SampledLine> lines) {
        List<String> cells = lines.stream().map(line -> line.cell(0)).toList();
        return cells.size() > 1
                && !Spelling.isValue(cells.get(0))
                && cells.stream().anyMatch(cell -> cell.contains(","))
                && cells.stream().allMatch(cell -> !cell.contains(",") || Spelling.isValue(cell));
    }

    private static List<TableArea.SampledLine> sample(Function<Character, SheetRows> reader, char mark) {
        List<TableArea.SampledLine> lines = new ArrayList<>();
        try (SheetRows rows = reader.apply(mark)) {
            TableArea.sample(rows, lines);
            return lines;
        } catch (InputException e) {
            return lines; // A wrong mark can make a file look broken. With the right one, reading reports the fault.
        }
    }
}
