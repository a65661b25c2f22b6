package org.cashmatch.core.input.scenario;

import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.cashmatch.core.machine.ByScenario;
import org.cashmatch.core.table.Table;

/**
 * What one unit of each bond costs at the ends of periods 1 to {@link #periods}, by scenario. Nothing is copied or
 * changed after it is made. {@link ScenarioReader} reads it from a table.
 *
 * @param name what messages call the table
 * @param ids one for each scenario, in natural order
 * @param probabilities one for each scenario; they sum to 1, and some may be zero
 * @param step the length of a period, in years
 * @param prices by period, with period {@code t} at position {@code t - 1}; then in the order of {@code bonds}
 * @param today what rows at time 0 gave, by bond, for checking against today's prices; empty without such rows
 * @param indices by name, each index's level over today's, by period as the prices are
 */
public record Scenarios(
        String name,
        List<String> ids,
        double[] probabilities,
        double step,
        List<String> bonds,
        List<List<ByScenario>> prices,
        Map<String, PriceRange> today,
        Map<String, List<ByScenario>> indices) {

    /** The lowest and the highest price over the scenarios. */
    public record PriceRange(double low, double high) {}

    /** Equally likely scenarios named 1, 2, 3 and so on, with prices for at least one period and one bond. */
    public static Scenarios equallyLikely(double step, List<String> bonds, List<List<ByScenario>> prices) {
        int count = prices.get(0).get(0).size();
        List<String> ids =
                IntStream.rangeClosed(1, count).mapToObj(Integer::toString).toList();
        double[] probabilities = new double[count];
        Arrays.fill(probabilities, 1.0 / count);
        return new Scenarios("scenarios", ids, probabilities, step, List.copyOf(bonds), prices, Map.of(), Map.of());
    }

    /** The bytes of heap that so many scenarios take. */
    public static long bytes(long scenarios, long periods, long bonds) {
        int idAndProbability = 64;
        int arrayHeaders = 64;
        return (long) (scenarios * (1.01 * Double.BYTES * periods * bonds + idAndProbability))
                + periods * bonds * arrayHeaders;
    }

    /** The number of scenarios. */
    public int count() {
        return ids.size();
    }

    public int periods() {
        return prices.size();
    }

    /** The prices at the end of a period, from 1, of the bond at this index of {@link #bonds}. */
    public ByScenario price(int period, int bond) {
        return prices.get(period - 1).get(bond);
    }

    /**
     * Whether the bond has prices at the end of this period. Where it has none they are zero in every scenario, and
     * stay so to the end. That is right only for a bond that has matured: the caller refuses it for any other.
     */
    public boolean isPriced(int period, int bond) {
        return price(period, bond).get(0) > 0;
    }

    /** Whether there is an index of this name, spelled as it was asked for when the table was read. */
    public boolean hasIndex(String index) {
        return indices.containsKey(index);
    }

    /** The level over today's, at the end of a period from 1, of an index that {@linkplain #hasIndex is there}. */
    public ByScenario index(String index, int period) {
        return Objects.requireNonNull(indices.get(index), index).get(period - 1);
    }

    /** The same scenarios with one more index, whose levels are given for each period. */
    public Scenarios withIndex(String index, List<ByScenario> levels) {
        Map<String, List<ByScenario>> more = new LinkedHashMap<>(indices);
        more.put(index, List.copyOf(levels));
        return new Scenarios(name, ids, probabilities, step, bonds, prices, today, Collections.unmodifiableMap(more));
    }

    /** The end of a period in years, free of rounding error where the step is whole months or a short decimal. */
    public double time(int period) {
        return TimeGrid.time(step, period);
    }

    /** Whether all scenarios have the same probability. */
    public boolean isEquallyLikely() {
        return Arrays.stream(probabilities).allMatch(probability -> probability == probabilities[0]);
    }

    /** The wide table, as a view. {@link ScenarioReader} recognises it and takes the prices without a copy. */
    public Table asTable() {
        return new ScenarioTable(this);
    }
}
