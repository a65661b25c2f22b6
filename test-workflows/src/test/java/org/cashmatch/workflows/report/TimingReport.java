package org.cashmatch.workflows.report;

import java.io.Serializable;
import java.util.List;
import java.util.Map;

/** Seconds on the clock, for one number of scenarios. */
public record TimingReport(List<Lap> laps, List<Cancel> cancels) implements Serializable {
    public static final String KNIME_WRITES = "KNIME alone writes such a table";
    public static final String KNIME_READS = "KNIME alone reads our table";
    public static final String KNIME_READS_OWN = "KNIME alone reads a table that it wrote";
    public static final String FIRST_READING = "Plan Evaluator on KNIME's table";
    public static final String SECOND_READING = "Plan Evaluator on it again";
    public static final String GENERATOR = "Hull-White Scenarios";
    public static final String OPTIMISER = "CVaR Constraint";
    public static final String EVALUATOR = "Plan Evaluator";
    public static final String MEASURES = "Tail Risk Measures";
    public static final String PRICER = "Yield Scenario Pricer";

    /**
     * One execution of a node.
     *
     * @param phases the time under each progress message, in the order of their first showing
     * @param longestStretch the longest time in which it did not look for a cancel
     */
    public record Lap(String node, Map<String, Double> phases, double longestStretch) implements Serializable {
        /** The time in the phases whose names start with this text. */
        public double seconds(String phase) {
            return phases.entrySet().stream()
                    .filter(each -> each.getKey().startsWith(phase))
                    .mapToDouble(Map.Entry::getValue)
                    .sum();
        }

        public double seconds() {
            return seconds("");
        }
    }

    /** How long a node took to stop. */
    public record Cancel(String node, String phase, double seconds) implements Serializable {}
}
