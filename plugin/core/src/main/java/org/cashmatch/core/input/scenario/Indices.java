package org.cashmatch.core.input.scenario;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cashmatch.core.job.InputException;
import org.cashmatch.core.job.Message;
import org.cashmatch.core.job.Place;
import org.cashmatch.core.machine.ByScenario;
import org.cashmatch.core.text.Figures;
import org.cashmatch.core.text.Words;

/** In a table an index is one more column of positive numbers. It is read and written as a price, and set apart here. */
final class Indices {
    /** An index that doubles or halves in a year, on average, is a published level or a rate and no ratio. */
    private static final double MOST_GROWTH = Math.log(2);

    private Indices() {}

    /** The scenarios with their indices after their bonds, as the columns of their table. */
    static Scenarios amongPrices(Scenarios all) {
        List<List<ByScenario>> prices = IntStream.range(0, all.periods())
                .mapToObj(at -> Stream.concat(
                                all.prices().get(at).stream(),
                                all.indices().values().stream().map(levels -> levels.get(at)))
                        .toList())
                .toList();
        List<String> names = Stream.concat(all.bonds().stream(), all.indices().keySet().stream())
                .toList();
        return new Scenarios(
                all.name(), all.ids(), all.probabilities(), all.step(), names, prices, all.today(), Map.of());
    }

    /** Undoes {@link #amongPrices} for those of the names that are there. Their case does not matter. */
    static Scenarios apart(Scenarios read, Collection<String> names) {
        Map<String, List<ByScenario>> indices = new LinkedHashMap<>();
        Map<String, Scenarios.PriceRange> today = new HashMap<>(read.today());
        List<Integer> bonds = new ArrayList<>();
        for (int i = 0; i < read.bonds().size(); i++) {
            int column = i;
            String header = read.bonds().get(column);
            List<String> spellings =
                    names.stream().filter(header::equalsIgnoreCase).toList();
            if (spellings.isEmpty()) {
                bonds.add(column);
            } else {
                check(read, column);
                today.remove(header);
                spellings.forEach(name -> indices.put(
                        name, read.prices().stream().map(all -> all.get(column)).toList()));
            }
        }
        return indices.isEmpty()
                ? read
                : new Scenarios(
                        read.name(),
                        read.ids(),
                        read.probabilities(),
                        read.step(),
                        bonds.stream().map(read.bonds()::get).toList(),
                        read.prices().stream()
                                .map(all -> bonds.stream().map(all::get).toList())
                                .toList(),
                        Map.copyOf(today),
                        Collections.unmodifiableMap(indices));
    }

    private static void check(Scenarios read, int column) {
        Place place = Place.of(read.name()).inColumn(read.bonds().get(column));
        if (!read.isPriced(read.periods(), column)) {
            throw new InputException(Message.of(
                    place,
                    ": the index ends before time " + Words.number(read.time(read.periods()))
                            + ". Give its level at every time."));
        }
        double first = IntStream.range(0, read.count())
                .mapToDouble(read.price(1, column)::get)
                .average()
                .orElseThrow();
        if (Math.abs(Math.log(first)) > MOST_GROWTH * Math.max(1, read.step())) {
            throw new InputException(Message.of(
                    place,
                    ": the index averages " + Figures.rounded(first, 4) + " at time " + Words.number(read.time(1))
                            + ". Give its level divided by today's, such as 1.025 after a rise of 2.5%."));
        }
    }
}
