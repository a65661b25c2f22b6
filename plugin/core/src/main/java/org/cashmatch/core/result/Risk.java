package org.cashmatch.core.result;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.cashmatch.core.job.Monitor;
import org.cashmatch.core.lp.LossModel;
import org.cashmatch.core.lp.Losses;
import org.cashmatch.core.lp.PeriodLosses;
import org.cashmatch.core.machine.ByScenario;
import org.cashmatch.core.machine.Parallel;
import org.cashmatch.core.result.chart.LossChart;
import org.cashmatch.core.risk.Confidence;
import org.cashmatch.core.risk.LossDistribution;
import org.cashmatch.core.text.Figures;

/** A plan's risk, computed from its own losses in every scenario and never from what a solver claims. */
public final class Risk {
    /** The keys of {@link LossDistribution#measures}. */
    public static final List<String> MEASURES = List.of("var", "cvar", "poe", "bpoe", "lower_bpoe");

    /** The keys of {@link Confidence#bounds}. */
    public static final List<String> BOUNDS = MEASURES.stream()
            .flatMap(measure -> Stream.of(measure + "_low", measure + "_high"))
            .toList();

    private final Levels levels;
    private final double tolerance;
    private final double[] probabilities;
    private final Losses losses;
    private final double[] totals;
    private final LossDistribution distribution;

    public Risk(Plan plan, Levels levels, Monitor monitor) {
        this(plan.model(), plan.decision(), levels, monitor);
    }

    public Risk(LossModel model, double[] decision, Levels levels, Monitor monitor) {
        this.levels = levels;
        tolerance = model.tolerance();
        probabilities = model.probabilities();
        losses = Losses.none(probabilities.length);
        totals = new double[probabilities.length];
        PeriodLosses shortfalls = new PeriodLosses(model, decision);
        Parallel.forEach(ByScenario.blockCount(totals.length), block -> {
            monitor.checkCancelled();
            double[] sums = new double[Math.min(ByScenario.BLOCK, totals.length - block * ByScenario.BLOCK)];
            shortfalls.walk(block, (period, amounts) -> {
                losses.raise(block, period, amounts);
                for (int k = 0; k < amounts.length; k++) {
                    sums[k] += Math.max(0, amounts[k]);
                }
            });
            for (int k = 0, scenario = block * ByScenario.BLOCK; k < sums.length; k++, scenario++) {
                double loss = losses.values()[scenario];
                totals[scenario] = loss <= tolerance ? 0 : model.accumulates() ? loss : sums[k];
            }
        });
        // Ties are made exact, so that whoever measures the table of losses finds the figures of the summary.
        double[] values = losses.values();
        Arrays.setAll(values, k -> snapped(values[k]));
        distribution = LossDistribution.of(values, probabilities, monitor);
        monitor.checkCancelled();
    }

    public Levels levels() {
        return levels;
    }

    /** A loss this near the threshold counts as equal to it. */
    public double tolerance() {
        return tolerance;
    }

    /** The threshold for a loss that ties with it, and otherwise the loss. */
    public double snapped(double loss) {
        return Math.abs(loss - levels.threshold()) <= tolerance ? levels.threshold() : loss;
    }

    public double[] probabilities() {
        return probabilities;
    }

    public Losses losses() {
        return losses;
    }

    /** By scenario, the sum of its shortfalls; with reinvested surplus, its loss if that is above 0. */
    public double[] totalShortfalls() {
        return totals;
    }

    /** The mean total shortfall of the scenarios that have one; NaN where none has. */
    double totalShortfallIfAny() {
        double sum = 0;
        double probability = 0;
        for (int k = 0; k < totals.length; k++) {
            sum += probabilities[k] * totals[k];
            probability += totals[k] > 0 ? probabilities[k] : 0;
        }
        return sum / probability;
    }

    public LossDistribution distribution() {
        return distribution;
    }

    public double poe() {
        return distribution.poe(levels.threshold(), tolerance);
    }

    public double bpoe() {
        return distribution.bpoe(levels.threshold(), tolerance);
    }

    /** Draws the distribution of the loss as a PNG. */
    public byte[] chart(LossChart.Meaning meaning) {
        double alpha = levels.alpha();
        LossChart.Marks marks = new LossChart.Marks(
                alpha, distribution.var(alpha), snapped(distribution.cvar(alpha)), levels.threshold());
        return LossChart.png(losses.values(), probabilities, marks, meaning);
    }

    /** Explains why upper and lower bPOE differ, where the largest losses tie at the threshold. */
    public Optional<String> tie() {
        if (poe() > 0 || bpoe() == 0) {
            return Optional.empty();
        }
        return Optional.of("No loss is above the threshold, but "
                + (bpoe() == 1
                        ? "every scenario lies"
                        : "scenarios with probability " + Figures.percent(bpoe()) + " lie")
                + " exactly on it (to within " + Figures.rounded(tolerance, 2) + "). bPOE counts such a tie and is "
                + Figures.rounded(bpoe(), 3) + "; POE and lower bPOE do not and are 0. A plan with a little to spare on"
                + " every date would have bPOE 0 in these scenarios.");
    }
}
