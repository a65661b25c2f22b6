package org.cashmatch.core.result.report;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;

/** A table of rounded figures for a reader, in the report or on a terminal. A column with nothing in it is left out. */
public final class Listing<T> {
    private final List<T> items;
    private final List<Strip> strips = new ArrayList<>();

    /** One column. Figures are set flush right. */
    record Strip(String title, boolean isFigure, List<String> cells) {}

    /** A table with a row for each item. */
    public Listing(List<T> items) {
        this.items = items;
    }

    public Listing<T> text(String title, Function<T, String> cell) {
        return add(new Strip(title, false, items.stream().map(cell).toList()));
    }

    public Listing<T> figure(String title, Function<T, String> cell) {
        return add(new Strip(title, true, items.stream().map(cell).toList()));
    }

    private Listing<T> add(Strip strip) {
        if (strip.cells().stream().anyMatch(cell -> !cell.isEmpty())) {
            strips.add(strip);
        }
        return this;
    }

    List<Strip> strips() {
        return strips;
    }

    List<T> items() {
        return items;
    }

    public int size() {
        return items.size();
    }

    /** The titles and rows as indented lines of aligned text, with no control characters. */
    public List<String> lines() {
        List<StringBuilder> lines = IntStream.rangeClosed(0, size())
                .mapToObj(row -> new StringBuilder())
                .toList();
        for (Strip strip : strips) {
            int longest = strip.cells().stream().mapToInt(String::length).max().orElse(0);
            int width = Math.max(strip.title().length(), longest);
            for (int row = 0; row <= size(); row++) {
                String cell =
                        row == 0 ? strip.title() : strip.cells().get(row - 1).replaceAll("\\p{Cc}", " ");
                String padding = " ".repeat(width - cell.length());
                lines.get(row).append("  ").append(strip.isFigure() ? padding + cell : cell + padding);
            }
        }
        return lines.stream()
                .map(line -> line.toString().stripTrailing())
                .filter(line -> !line.isEmpty())
                .toList();
    }
}
