package org.cashmatch.core.api;

import java.io.IOException;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.cashmatch.core.decision.Decision;
import org.cashmatch.core.input.fault.Transcript;
import org.cashmatch.core.job.Message;
import org.cashmatch.core.job.Monitor;
import org.cashmatch.core.job.Status;
import org.cashmatch.core.lp.program.Mps;
import org.cashmatch.core.result.chart.LossChart;
import org.cashmatch.core.table.Column;
import org.cashmatch.core.table.Table;
import org.jspecify.annotations.Nullable;

/**
 * What {@link ScenarioOptimizer} gives. Where there is no decision, the summary holds the reason, the other tables have
 * no rows, and the methods that give its figures throw an {@link IllegalStateException}.
 */
public final class DecisionResult {
    private final Decision decision;
    private final List<Message> notes;
    private final List<Message> warnings;

    /** Kept once drawn, since the report holds it too. */
    private byte @Nullable [] lossChart;

    DecisionResult(Decision decision, Transcript transcript) {
        this.decision = decision;
        notes = transcript.notes();
        warnings = transcript.warnings();
    }

    public static List<Column> decisionColumns() {
        return Decision.COLUMNS;
    }

    public static List<Column> summaryColumns() {
        return Decision.SUMMARY_COLUMNS;
    }

    public static List<Column> lossesColumns() {
        return Decision.LOSS_COLUMNS;
    }

    public Status status() {
        return decision.status();
    }

    /** False where the problem is infeasible or unbounded, or the search stopped before it found a decision. */
    public boolean hasDecision() {
        return decision.chosen() != null;
    }

    /** Why there is no decision; empty where there is one. */
    public String reason() {
        return decision.reason().toString();
    }

    public Message reasonMessage() {
        return decision.reason();
    }

    /** The value of each variable by its name, in the order of the table. */
    public Map<String, Double> variables() {
        double[] values = chosen().values();
        Map<String, Double> byName = new LinkedHashMap<>();
        for (int j = 0; j < values.length; j++) {
            byName.put(decision.model().variables().get(j).name(), values[j] + 0.0);
        }
        return Collections.unmodifiableMap(byName);
    }

    public double cost() {
        return decision.model().cost(chosen().values());
    }

    /** At the settings' alpha. */
    public double cvar() {
        return chosen().risk().distribution().cvar(decision.aim().levels().alpha());
    }

    /** Of the settings' threshold. */
    public double bpoe() {
        return chosen().risk().bpoe();
    }

    /** A row for each variable. */
    public Table decision() {
        return decision.table();
    }

    /** One row. */
    public Table summary() {
        return decision.summary().table();
    }

    /** The summary by key, in the order of its columns: Strings, Integers and finite Doubles, and null for no value. */
    public Map<String, @Nullable Object> values() {
        return decision.summary().values();
    }

    /** A row for each scenario. */
    public Table losses() {
        return decision.losses();
    }

    /** The notes that the monitor was given. */
    public List<Message> noteMessages() {
        return notes;
    }

    /** The warnings that the monitor was given. */
    public List<Message> warningMessages() {
        return warnings;
    }

    /** Draws the distribution of the loss, with VaR, CVaR and the threshold marked, as a PNG. */
    public synchronized byte[] lossChart() {
        if (lossChart == null) {
            lossChart = chosen().risk().chart(LossChart.Meaning.OWN);
        }
        return lossChart.clone();
    }

    /** Writes the whole problem in MPS format, also where it has no decision. */
    public void writeMps(Appendable out, Monitor monitor) throws IOException {
        Mps.write(decision.model(), decision.aim().goal(), Double.POSITIVE_INFINITY, out, monitor);
    }

    private Decision.Chosen chosen() {
        Decision.Chosen chosen = decision.chosen();
        if (chosen == null) {
            throw new IllegalStateException("There is no decision. " + reason());
        }
        return chosen;
    }
}
