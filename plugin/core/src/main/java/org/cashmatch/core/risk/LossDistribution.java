package org.cashmatch.core.risk;

import java.util.Arrays;
import java.util.List;
import org.cashmatch.core.job.Monitor;

/**
 * Losses with their probabilities; a larger loss is worse. Every measure is a walk down from the largest loss, so the
 * losses are sorted once, and the small probabilities of a tail are never found by subtracting from 1. Scenarios of
 * probability zero are dropped. Immutable.
 *
 * <p>Where a method takes a {@code tolerance}, a loss that near the threshold counts as equal to it.
 */
public final class LossDistribution {
    /** Two sums of probabilities that differ by less than this share of either are the same sum, rounded twice. */
    public static final double SUM_ROUNDING = 1e-12;

    private final double[] losses;
    private final double[] probabilities;
    private final double[] cumulative;

    /** Takes over losses in falling order and their positive weights. */
    private LossDistribution(double[] losses, double[] weights) {
        this.losses = losses;
        probabilities = weights;
        cumulative = new double[losses.length];
        double sum = 0;
        double lost = 0;
        for (int k = 0; k < losses.length; k++) {
            double term = weights[k] - lost;
            cumulative[k] = sum + term;
            lost = cumulative[k] - sum - term;
            sum = cumulative[k];
        }
        for (int k = 0; k < losses.length; k++) {
            probabilities[k] /= sum;
            cumulative[k] /= sum;
        }
    }

    /** Equally likely losses. */
    public static LossDistribution of(double[] losses) {
        double[] weights = new double[losses.length];
        Arrays.fill(weights, 1);
        return of(losses, weights);
    }

    /** Finite losses with weights that are not negative, nor all zero. They need not sum to 1. The arrays are copied. */
    public static LossDistribution of(double[] losses, double[] weights) {
        return of(losses, weights, Monitor.SILENT);
    }

    /** As {@link #of(double[], double[])}, and it can be cancelled. */
    public static LossDistribution of(double[] losses, double[] weights, Monitor monitor) {
        require(losses.length == weights.length, "Each loss needs one weight.");
        double[] sorted = new double[losses.length];
        int count = 0;
        double lightest = Double.POSITIVE_INFINITY;
        double heaviest = 0;
        for (int k = 0; k < losses.length; k++) {
            require(weights[k] >= 0 && Double.isFinite(weights[k]), "Weights must be finite and not negative.");
            if (weights[k] > 0) {
                require(Double.isFinite(losses[k]), "Losses must be finite.");
                sorted[count++] = 0 - losses[k];
                lightest = Math.min(lightest, weights[k]);
                heaviest = Math.max(heaviest, weights[k]);
            }
        }
        require(count > 0, "Some loss must have a positive weight.");
        sorted = Sorting.rising(count < sorted.length ? Arrays.copyOf(sorted, count) : sorted, monitor);
        double[] sortedWeights = new double[count];
        if (lightest == heaviest) {
            Arrays.fill(sortedWeights, 1);
        } else {
            int[] placed = new int[count];
            for (int k = 0; k < losses.length; k++) {
                if (k % Sorting.RUN == 0) {
                    monitor.checkCancelled();
                }
                if (weights[k] > 0) {
                    int first = firstNotBelow(sorted, 0 - losses[k]);
                    sortedWeights[first + placed[first]++] = weights[k] / heaviest;
                }
            }
        }
        for (int k = 0; k < count; k++) {
            sorted[k] = 0 - sorted[k];
        }
        return new LossDistribution(sorted, sortedWeights);
    }

    /** The number of scenarios whose probability is not zero. */
    public int size() {
        return losses.length;
    }

    /** The number of equally likely scenarios that would hold as much information: {@code 1 / sum of q^2}. */
    public double effectiveSize() {
        return 1 / Arrays.stream(probabilities).map(q -> q * q).sum();
    }

    public double largest() {
        return losses[0];
    }

    public double mean() {
        return cvar(0);
    }

    /** {@code inf {z : F(z) > alpha}}, for {@code 0 <= alpha < 1}. */
    public double var(double alpha) {
        return losses[varRank(alpha)];
    }

    /** The mean of the worst {@code 1 - alpha} of the probability, for {@code 0 <= alpha < 1}. */
    public double cvar(double alpha) {
        int rank = varRank(alpha);
        double excess = 0;
        for (int k = 0; k < rank; k++) {
            excess += probabilities[k] * (losses[k] - losses[rank]);
        }
        return Math.min(largest(), losses[rank] + excess / (1 - alpha));
    }

    /** The probability of a loss above the threshold. */
    public double poe(double threshold, double tolerance) {
        return massOfFirst(countAbove(threshold, tolerance));
    }

    /** Upper bPOE: 1 up to the mean, the probability of the largest loss at that loss, and 0 above it. */
    public double bpoe(double threshold, double tolerance) {
        int above = countAbove(threshold, tolerance);
        int reaching = countReaching(threshold, tolerance);
        if (above == 0) {
            return massOfFirst(reaching);
        }
        double excess = 0;
        for (int k = 0; k < above; k++) {
            excess += probabilities[k] * (losses[k] - threshold);
        }
        // Smaller losses join the tail until they have drawn its mean down to the threshold.
        for (int k = reaching; k < losses.length; k++) {
            double room = threshold - losses[k];
            if (excess <= probabilities[k] * room) {
                return Math.min(cumulative[k], massOfFirst(k) + excess / room);
            }
            excess -= probabilities[k] * room;
        }
        return 1;
    }

    /** Lower bPOE: the same as {@link #bpoe}, but 0 at the largest loss. */
    public double lowerBpoe(double threshold, double tolerance) {
        return countAbove(threshold, tolerance) == 0 ? 0 : bpoe(threshold, tolerance);
    }

    /** VaR and CVaR at alpha, then POE, bPOE and lower bPOE of the threshold. */
    public List<Double> measures(double alpha, double threshold, double tolerance) {
        return List.of(
                var(alpha),
                cvar(alpha),
                poe(threshold, tolerance),
                bpoe(threshold, tolerance),
                lowerBpoe(threshold, tolerance));
    }

    /** The loss of a rank, where rank 0 is the largest. */
    double loss(int rank) {
        return losses[rank];
    }

    double probability(int rank) {
        return probabilities[rank];
    }

    /** The probability of the {@code count} largest losses. */
    double massOfFirst(int count) {
        return count == 0 ? 0 : cumulative[count - 1];
    }

    int varRank(double alpha) {
        require(alpha >= 0 && alpha < 1, "Alpha must be from 0 to below 1.");
        if (alpha == 0) {
            return losses.length - 1;
        }
        double rounding = SUM_ROUNDING * Math.min(alpha, 1 - alpha) + 2 * Math.ulp(1.0);
        return Math.min(losses.length - 1, firstNotBelow(cumulative, 1 - alpha - rounding));
    }

    int countAbove(double threshold, double tolerance) {
        require(Double.isFinite(threshold) && tolerance >= 0, "A threshold is finite, a tolerance not negative.");
        int count = 0;
        while (count < losses.length && losses[count] - threshold > tolerance) {
            count++;
        }
        return count;
    }

    /** The number of losses above the threshold or equal to it. */
    int countReaching(double threshold, double tolerance) {
        int count = countAbove(threshold, tolerance);
        while (count < losses.length && threshold - losses[count] <= tolerance) {
            count++;
        }
        return count;
    }

    private static int firstNotBelow(double[] rising, double value) {
        int low = 0;
        int high = rising.length;
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (rising[middle] < value) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low;
    }

    private static void require(boolean condition, String message) {
        if (!condition) {
            throw new IllegalArgumentException(message);
        }
    }
}
