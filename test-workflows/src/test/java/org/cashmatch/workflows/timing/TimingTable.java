package org.cashmatch.workflows.timing;

import static org.cashmatch.workflows.report.TimingReport.EVALUATOR;
import static org.cashmatch.workflows.report.TimingReport.FIRST_READING;
import static org.cashmatch.workflows.report.TimingReport.GENERATOR;
import static org.cashmatch.workflows.report.TimingReport.KNIME_READS;
import static org.cashmatch.workflows.report.TimingReport.KNIME_READS_OWN;
import static org.cashmatch.workflows.report.TimingReport.KNIME_WRITES;
import static org.cashmatch.workflows.report.TimingReport.MEASURES;
import static org.cashmatch.workflows.report.TimingReport.OPTIMISER;
import static org.cashmatch.workflows.report.TimingReport.PRICER;
import static org.cashmatch.workflows.report.TimingReport.SECOND_READING;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import org.cashmatch.workflows.report.TimingReport;
import org.cashmatch.workflows.report.TimingReport.Cancel;
import org.cashmatch.workflows.report.TimingReport.Lap;

/** The reports as Markdown, with a column for each case. Times are medians, and waits the longest seen. */
final class TimingTable {
    private static final String SOLVING = "Solving";

    private final List<Timing.Case> cases;
    private final List<TimingReport> reports;
    private final StringBuilder text = new StringBuilder();

    TimingTable(List<Timing.Case> cases, List<TimingReport> reports) {
        this.cases = cases;
        this.reports = reports;
    }

    String markdown() {
        header();
        time("**" + KNIME_WRITES + "**", KNIME_WRITES, Lap::seconds);
        time(GENERATOR, GENERATOR, Lap::seconds);
        time("- generating", GENERATOR, lap -> lap.seconds("Generating"));
        time("- writing", GENERATOR, lap -> lap.seconds("Writing"));
        ratio("- ratio to KNIME alone", GENERATOR, KNIME_WRITES);
        time("**" + KNIME_READS + "**", KNIME_READS, Lap::seconds);
        for (String node : List.of(OPTIMISER, EVALUATOR)) {
            time(node, node, Lap::seconds);
            time("- reading and checking", node, lap -> lap.seconds("Reading"));
            if (node.equals(OPTIMISER)) {
                time("- solving", node, lap -> lap.seconds(SOLVING));
            }
            time(
                    "- assembling, risk and ledger",
                    node,
                    lap -> lap.seconds("Assembling") + lap.seconds("Measuring") + lap.seconds("Drawing up"));
            time("- writing its tables", node, lap -> lap.seconds("Writing"));
            time("- chart", node, lap -> lap.seconds("Drawing the chart"));
            ratio("- ratio to KNIME alone" + (node.equals(OPTIMISER) ? ", without the solve" : ""), node, KNIME_READS);
        }
        time(MEASURES + ", on one column of it", MEASURES, Lap::seconds);
        ratio("- ratio to KNIME alone", MEASURES, KNIME_READS);
        time("**" + KNIME_READS_OWN + "**", KNIME_READS_OWN, Lap::seconds);
        time(FIRST_READING, FIRST_READING, Lap::seconds);
        time("- reading and checking", FIRST_READING, lap -> lap.seconds("Reading"));
        ratio("- ratio to KNIME alone", FIRST_READING, KNIME_READS_OWN);
        time(SECOND_READING, SECOND_READING, Lap::seconds);
        ratio("- ratio to KNIME alone", SECOND_READING, KNIME_READS_OWN);
        text.append("\nThe longest wait for a cancel / the longest stretch with no look for one:\n\n");
        header();
        row("Yield paths", cases, each -> String.format(Locale.ROOT, "%,d", each.yieldPaths()));
        for (String node : List.of(GENERATOR, OPTIMISER, EVALUATOR, FIRST_READING, MEASURES, PRICER)) {
            row(
                    node,
                    reports,
                    report ->
                            longest(cancels(report, node)) + " / " + longest(laps(report, node, Lap::longestStretch)));
        }
        row("The longest wait was in", reports, TimingTable::slowestCancel);
        return text.toString();
    }

    private void header() {
        row("Scenarios", cases, each -> String.format(Locale.ROOT, "%,d", each.scenarios()));
        row("---", cases, each -> "---:");
        row("Heap", cases, each -> each.heap().replace("g", " GB").replace("m", " MB"));
    }

    private void time(String label, String node, ToDoubleFunction<Lap> seconds) {
        row(label, reports, report -> figure(median(laps(report, node, seconds))));
    }

    private void ratio(String label, String node, String baseline) {
        row(
                label,
                reports,
                report -> figure(median(laps(report, node, lap -> lap.seconds() - lap.seconds(SOLVING)))
                        / median(laps(report, baseline, Lap::seconds))));
    }

    private <T> void row(String label, List<T> columns, Function<T, String> cell) {
        text.append(columns.stream().map(cell).collect(Collectors.joining(" | ", "| " + label + " | ", " |\n")));
    }

    private static DoubleStream laps(TimingReport report, String node, ToDoubleFunction<Lap> seconds) {
        return report.laps().stream().filter(lap -> lap.node().equals(node)).mapToDouble(seconds);
    }

    private static DoubleStream cancels(TimingReport report, String node) {
        return report.cancels().stream()
                .filter(each -> each.node().equals(node))
                .mapToDouble(Cancel::seconds);
    }

    private static String slowestCancel(TimingReport report) {
        return report.cancels().stream()
                .max(Comparator.comparingDouble(Cancel::seconds))
                .map(Cancel::phase)
                .orElse("none");
    }

    private static double median(DoubleStream values) {
        double[] sorted = values.sorted().toArray();
        return (sorted[(sorted.length - 1) / 2] + sorted[sorted.length / 2]) / 2;
    }

    private static String longest(DoubleStream seconds) {
        return seconds.max().stream().mapToObj(TimingTable::figure).findAny().orElse("none");
    }

    private static String figure(double value) {
        return String.format(Locale.ROOT, value < 10 ? "%.2f" : "%.1f", value);
    }
}
