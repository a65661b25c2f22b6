package org.cashmatch.core.api;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.cashmatch.core.fund.Fund;
import org.cashmatch.core.input.fault.Transcript;
import org.cashmatch.core.job.Message;
import org.cashmatch.core.job.Monitor;
import org.cashmatch.core.job.Status;
import org.cashmatch.core.lp.Goal;
import org.cashmatch.core.lp.LossModel;
import org.cashmatch.core.lp.program.Mps;
import org.cashmatch.core.planning.Aim;
import org.cashmatch.core.planning.Planner;
import org.cashmatch.core.result.Ledger;
import org.cashmatch.core.result.Outcome;
import org.cashmatch.core.result.Plan;
import org.cashmatch.core.result.Summary;
import org.cashmatch.core.result.chart.LossChart;
import org.cashmatch.core.table.Column;
import org.cashmatch.core.table.Table;
import org.cashmatch.core.text.Words;
import org.jspecify.annotations.Nullable;

/**
 * What an optimiser or an evaluation gives. Where there is no plan, the summary holds the reason and the other tables
 * have no rows. A result points at the scenario prices, so they stay in memory as long as it does.
 */
public final class PlanResult implements PlanFigures {
    private final Outcome outcome;
    private final @Nullable Model model;
    private final List<Message> notes;
    private final List<Message> warnings;

    /** Kept once drawn, since the report holds them too. */
    private byte @Nullable [] incomeChart;

    private byte @Nullable [] lossChart;

    record Model(LossModel problem, Goal goal) {}

    PlanResult(Outcome outcome, @Nullable Model model, Transcript transcript) {
        this.outcome = outcome;
        this.model = model;
        notes = transcript.notes();
        warnings = transcript.warnings();
    }

    static PlanResult solve(
            Table bonds, Table liabilities, Table scenarios, MatchSettings shared, Aim aim, Monitor monitor) {
        Transcript transcript = new Transcript(monitor);
        Fund fund = new FundInputs(bonds, liabilities, shared, transcript).fund(scenarios);
        double seconds = shared.seconds(transcript);
        Planner planner = new Planner(fund, transcript);
        Outcome outcome = planner.solve(aim.goal(), aim.levels(), seconds);
        return new PlanResult(outcome, new Model(planner.model(), aim.goal()), transcript);
    }

    /** The columns of an optimiser's summary. An evaluation has {@link Evaluate#summaryColumns}. */
    public static List<Column> summaryColumns() {
        return Summary.COLUMNS;
    }

    public static List<Column> planColumns() {
        return Plan.COLUMNS;
    }

    public static List<Column> ledgerColumns() {
        return Ledger.COLUMNS;
    }

    public static List<Column> lossesColumns() {
        return Outcome.LOSS_COLUMNS;
    }

    @Override
    public Status status() {
        return outcome.status();
    }

    /** False where no plan exists, or the search stopped before it found one. */
    public boolean hasPlan() {
        return outcome.details() != null;
    }

    /** Why there is no plan; empty where there is one. */
    public String reason() {
        return reasonMessage().toString();
    }

    /** {@link #reason} as a value. */
    public Message reasonMessage() {
        return outcome.reason();
    }

    /** One row. */
    public Table summary() {
        return outcome.summary().table();
    }

    @Override
    public Map<String, @Nullable Object> values() {
        return outcome.summary().values();
    }

    @Override
    public List<PlanRow> rows() {
        return hasPlan() ? details().plan().rows().stream().map(PlanRow::new).toList() : List.of();
    }

    public Table plan() {
        return outcome.plan();
    }

    public Table ledger() {
        return outcome.ledger();
    }

    public Table losses() {
        return outcome.losses();
    }

    /** The notes that the monitor was given. */
    public List<String> notes() {
        return notes.stream().map(Message::toString).toList();
    }

    /** {@link #notes} as values. */
    public List<Message> noteMessages() {
        return notes;
    }

    /** The warnings that the monitor was given. */
    public List<String> warnings() {
        return warnings.stream().map(Message::toString).toList();
    }

    /** {@link #warnings} as values. */
    public List<Message> warningMessages() {
        return warnings;
    }

    /** Draws income against liabilities by date, as a PNG. There must be a plan. */
    public synchronized byte[] incomeChart() {
        if (incomeChart == null) {
            incomeChart = details().ledger().chart();
        }
        return incomeChart.clone();
    }

    /** Draws the distribution of the loss, with VaR, CVaR and the threshold marked, as a PNG. There must be a plan. */
    public synchronized byte[] lossChart() {
        if (lossChart == null) {
            boolean reinvests = details().plan().model().accumulates();
            lossChart = details().risk().chart(reinvests ? LossChart.Meaning.DEFICIT : LossChart.Meaning.SHORTFALL);
        }
        return lossChart.clone();
    }

    /**
     * Writes the whole problem in MPS format, also where it has no plan. Least bPOE with limits on lots is written as least
     * CVaR at 1 - bPOE. An evaluation has no problem to write.
     */
    public void writeMps(Appendable out, Monitor monitor) throws IOException {
        if (model == null) {
            throw new IllegalStateException("An evaluation solves no problem.");
        }
        Goal goal = model.goal();
        if (goal instanceof Goal.LeastBpoe bpoe && model.problem().lots().restrict()) {
            double alpha = hasPlan() ? 1 - outcome.summary().number("bpoe") : 0;
            goal = new Goal.LeastCvar(Math.min(alpha, Math.nextDown(1.0)), bpoe.budget());
            String remark =
                    "Least bPOE with limits on lots is no linear program. The MPS file holds least CVaR at alpha "
                            + Words.number(alpha)
                            + " instead: where the bPOE lies between 0 and 1, its optimum is the threshold.";
            monitor.warn(remark);
            out.append("* " + remark + "\n");
        }
        double knownCost = hasPlan() ? outcome.summary().number("cost") : Double.POSITIVE_INFINITY;
        Mps.write(model.problem(), goal, knownCost, out, monitor);
    }

    /** The coupon and the maturity of each bond that is on offer today, by its name. There must be a plan. */
    Map<String, String> terms() {
        return details().plan().terms();
    }

    private Outcome.Details details() {
        Outcome.Details details = outcome.details();
        if (details == null) {
            throw new IllegalStateException("There is no plan. " + reason());
        }
        return details;
    }
}
