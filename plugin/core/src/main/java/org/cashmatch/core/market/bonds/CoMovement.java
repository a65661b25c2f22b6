package org.cashmatch.core.market.bonds;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.cashmatch.core.input.bond.Bonds;
import org.cashmatch.core.input.scenario.Scenarios;
import org.cashmatch.core.machine.ByScenario;
import org.cashmatch.core.machine.Vectors;
import org.jspecify.annotations.Nullable;

/**
 * Tells whether scenarios move with one factor, whoever made them. A plan that sells later can hedge one bond with
 * another in such scenarios, as it cannot in any market.
 *
 * <p>Under one factor every price at a date falls as that factor rises, so all bonds put the scenarios in one order.
 * The measure is therefore the lowest rank correlation of two bonds, over a few dates. It is 1 under any one-factor
 * model, however its prices curve. Linked bonds are compared only with those of their index, in today's money.
 */
public final class CoMovement {
    /** Rounded prices stay above this; under the Treasury fit, 10- and 30-year yields correlate at 0.98. */
    private static final double ONE_FACTOR = 0.995;

    private static final int MOST_SCENARIOS = 512;
    private static final int MOST_BONDS = 24;

    private CoMovement() {}

    /**
     * Whether the fixed bonds, or those of any one index, move as one. False where fewer than two of them move at all.
     */
    public static boolean isOneFactor(Scenarios scenarios, Bonds bonds) {
        Map<Optional<String>, List<Integer>> byIndex = bonds.byName().stream()
                .filter(bond -> scenarios.bonds().contains(bond.name()))
                .collect(Collectors.groupingBy(
                        bond -> Optional.ofNullable(bond.index()),
                        Collectors.mapping(bond -> scenarios.bonds().indexOf(bond.name()), Collectors.toList())));
        return byIndex.entrySet().stream()
                .anyMatch(group -> lowestCorrelation(
                                scenarios,
                                group.getValue(),
                                group.getKey().filter(scenarios::hasIndex).orElse(null))
                        > ONE_FACTOR);
    }

    /** The measure for these columns; NaN where no two of them vary. */
    private static double lowestCorrelation(Scenarios scenarios, List<Integer> columns, @Nullable String index) {
        int[] sample = spread(scenarios.count(), MOST_SCENARIOS);
        DoubleStream.Builder correlations = DoubleStream.builder();
        int periods = scenarios.periods();
        for (int period :
                IntStream.of(1, (periods + 7) / 8, (periods + 1) / 2).distinct().toArray()) {
            List<double[]> earlier = new ArrayList<>();
            for (int position : spread(columns.size(), MOST_BONDS)) {
                ByScenario prices = scenarios.price(period, columns.get(position));
                ByScenario levels = index == null ? null : scenarios.index(index, period);
                double[] ranks = centredRanks(IntStream.of(sample)
                        .mapToDouble(k -> prices.get(k) / (levels == null ? 1 : levels.get(k)))
                        .toArray());
                double size = Vectors.dot(ranks, ranks, ranks.length);
                if (size > 0) {
                    for (double[] other : earlier) {
                        double shared = Vectors.dot(ranks, other, ranks.length);
                        correlations.add(Math.abs(shared) / Math.sqrt(size * Vectors.dot(other, other, other.length)));
                    }
                    earlier.add(ranks);
                }
            }
        }
        return correlations.build().min().orElse(Double.NaN);
    }

    /** At most so many positions below {@code count}, evenly spaced, with the first and the last. */
    private static int[] spread(int count, int most) {
        return count <= most
                ? IntStream.range(0, count).toArray()
                : IntStream.range(0, most)
                        .map(i -> (int) ((count - 1L) * i / (most - 1)))
                        .toArray();
    }

    /** How many values are below each, less how many are above. Those that differ only by rounding are equal. */
    private static double[] centredRanks(double[] values) {
        double[] sorted = values.clone();
        Arrays.sort(sorted);
        return Arrays.stream(values)
                .map(value -> below(sorted, value * (1 - 1e-9))
                        + below(sorted, value * (1 + 1e-9) + Double.MIN_VALUE)
                        - values.length)
                .toArray();
    }

    private static int below(double[] sorted, double bound) {
        int found = Arrays.binarySearch(sorted, bound);
        while (found > 0 && sorted[found - 1] == bound) {
            found--;
        }
        return found < 0 ? -found - 1 : found;
    }
}
