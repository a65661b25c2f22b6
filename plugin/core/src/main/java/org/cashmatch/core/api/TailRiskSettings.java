package org.cashmatch.core.api;

import java.util.List;
import java.util.Set;
import org.cashmatch.core.job.InputException;
import org.cashmatch.core.job.Message;
import org.cashmatch.core.job.Setting;

/** The settings of {@link TailRisk}. */
public final class TailRiskSettings {
    String column = "";
    String weights = "";
    boolean equalWeights;
    List<String> groups = List.of();
    double alpha = 0.9;
    double threshold;
    double tolerance;
    boolean skipMissing;

    /** "Loss column" (--column): the numbers to measure, where larger is worse. Empty for the column {@code loss}. */
    public TailRiskSettings column(String name) {
        column = name;
        return this;
    }

    /**
     * "Weight column" (--weights): probabilities or counts, which are scaled to sum to 1 in each group. Empty for the
     * column {@code probability} where there is one, and otherwise for equal weights.
     */
    public TailRiskSettings weights(String name) {
        weights = name;
        return this;
    }

    /** "Equal weights" (--equal-weights): every row counts the same, even beside a column {@code probability}. */
    public TailRiskSettings equalWeights(boolean equal) {
        equalWeights = equal;
        return this;
    }

    /** "Group columns" (--group): rows that agree in all of these are measured together. */
    public TailRiskSettings groups(List<String> names) {
        groups = List.copyOf(names);
        return this;
    }

    /** "Alpha" (--alpha): the level of VaR and CVaR, from 0 to below 1. The default is 0.9. */
    public TailRiskSettings alpha(double level) {
        alpha = level;
        return this;
    }

    /** "Threshold" (--threshold): the loss whose POE and bPOE are measured. The default is 0. */
    public TailRiskSettings threshold(double loss) {
        threshold = loss;
        return this;
    }

    /** "Tie tolerance" (--tolerance): a loss this near the threshold counts as equal to it. The default is 0. */
    public TailRiskSettings tolerance(double distance) {
        tolerance = distance;
        return this;
    }

    /** "Skip missing cells" (--skip-missing): leaves out, with a warning, rows with no loss or no weight. */
    public TailRiskSettings skipMissing(boolean skip) {
        skipMissing = skip;
        return this;
    }

    /** Throws an {@link InputException} where a setting cannot be used. */
    public void validate() {
        Ranges.belowOne(Setting.ALPHA, alpha);
        Ranges.amount(Setting.THRESHOLD, threshold);
        Ranges.require(
                tolerance >= 0 && Double.isFinite(tolerance),
                Setting.TOLERANCE,
                tolerance,
                "a finite amount, 0 or more");
        if (equalWeights && !weights.isBlank()) {
            throw new InputException(
                    Message.of(Setting.EQUAL_WEIGHTS, " and ", Setting.WEIGHTS, " exclude each other. Drop one."));
        }
        if (Set.copyOf(groups).size() < groups.size() || groups.stream().anyMatch(String::isBlank)) {
            throw new InputException(Message.of(Setting.GROUP, " has an empty name, or one name twice. Remove it."));
        }
    }
}
