package org.cashmatch.core.solver.workingset;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.cashmatch.core.lp.Amount;
import org.cashmatch.core.lp.Exposure;
import org.cashmatch.core.lp.LossModel;
import org.cashmatch.core.lp.Period;
import org.cashmatch.core.lp.Terms;
import org.cashmatch.core.machine.Deadline;
import org.cashmatch.core.machine.Parallel;
import org.cashmatch.core.machine.Vectors;
import org.cashmatch.core.solver.space.Sample;

/**
 * The scenarios that are always watched in a period whose exposures can offset each other. There all losses lie close
 * together, so nearness says little: a step that spoils the hedge may be stopped by a scenario of any kind. So these are
 * spread over all kinds, each as far from the earlier ones as can be, in the few directions in which the coefficients vary.
 */
public final class Landmarks {
    private static final int COUNT = 30;
    private static final int MOST_DIRECTIONS = 4;

    /** A coefficient is a new direction where the earlier ones leave this share of its variance. */
    private static final double UNEXPLAINED = 1e-3;

    /** With fewer hedged periods than this, the nearest scenarios soon cover them. */
    private static final int LEAST_PERIODS = 5;

    private Landmarks() {}

    /** Whether a model has many periods that can be hedged. */
    public static boolean areNeeded(LossModel model) {
        return model.scenarios() > 1
                && model.periods().stream()
                                .filter(period -> canOffset(model, period))
                                .count()
                        >= LEAST_PERIODS;
    }

    /** By piece. */
    public static int[][] of(LossModel model, Sample sample, Deadline deadline) {
        int[][] landmarks = new int[model.periods().size() + 1][0];
        if (areNeeded(model)) {
            IntStream.Builder members = IntStream.builder();
            sample.forEach(members);
            int[] scenarios =
                    members.build().filter(k -> sample.probabilities[k] > 0).toArray();
            Parallel.forEach(model.periods().size(), t -> {
                deadline.checkCancelled();
                Period period = model.periods().get(t);
                if (canOffset(model, period)) {
                    landmarks[t + 1] = spread(directions(period, scenarios), scenarios);
                }
            });
        }
        return landmarks;
    }

    private static boolean canOffset(LossModel model, Period period) {
        boolean positive = period.constant().uncertain() != null;
        boolean negative = false;
        for (Exposure exposure : period.exposures()) {
            Terms terms = exposure.quantity();
            for (int i = 0; exposure.coefficient().uncertain() != null && i < terms.size(); i++) {
                boolean isFree = model.variables().get(terms.variables()[i]).lower() < 0;
                positive |= isFree || terms.coefficients()[i] > 0;
                negative |= isFree || terms.coefficients()[i] < 0;
            }
        }
        return positive && negative;
    }

    /** Uncorrelated and of equal variance, by Gram and Schmidt's method; each has a value for each scenario. */
    private static List<double[]> directions(Period period, int[] scenarios) {
        List<Amount> amounts = new ArrayList<>(List.of(period.constant()));
        period.exposures().forEach(exposure -> amounts.add(exposure.coefficient()));
        amounts.removeIf(amount -> amount.uncertain() == null);
        List<double[]> directions = new ArrayList<>();
        int count = scenarios.length;
        for (int i = 0; i < amounts.size() && directions.size() < MOST_DIRECTIONS; i++) {
            double[] rest =
                    Arrays.stream(scenarios).mapToDouble(amounts.get(i)::in).toArray();
            double mean = Arrays.stream(rest).sum() / count;
            Arrays.setAll(rest, k -> rest[k] - mean);
            double variance = Vectors.dot(rest, rest, count);
            directions.forEach(known -> Vectors.addMultiple(rest, -Vectors.dot(known, rest, count), known, count));
            double left = Vectors.dot(rest, rest, count);
            if (left > UNEXPLAINED * variance) {
                double[] direction = new double[count];
                Vectors.addMultiple(direction, 1 / Math.sqrt(left), rest, count);
                directions.add(direction);
            }
        }
        return directions;
    }

    /** The first is the farthest from the centre. */
    private static int[] spread(List<double[]> directions, int[] scenarios) {
        double[] nearest = new double[scenarios.length];
        directions.forEach(direction -> Vectors.addProducts(nearest, direction, direction, nearest.length));
        int[] chosen = new int[Math.min(COUNT, scenarios.length)];
        double[] squares = new double[scenarios.length];
        for (int n = 0; n < chosen.length; n++) {
            int far = 0;
            for (int k = 1; k < scenarios.length; k++) {
                far = nearest[k] > nearest[far] ? k : far;
            }
            chosen[n] = scenarios[far];
            Arrays.fill(squares, 0);
            for (double[] direction : directions) {
                double at = direction[far];
                for (int k = 0; k < squares.length; k++) {
                    squares[k] += (direction[k] - at) * (direction[k] - at);
                }
            }
            for (int k = 0; k < squares.length; k++) {
                nearest[k] = n == 0 || squares[k] < nearest[k] ? squares[k] : nearest[k];
            }
        }
        return chosen;
    }
}
