package org.cashmatch.core.decision;

import java.util.List;
import org.cashmatch.core.input.loss.LossTable;
import org.cashmatch.core.job.Message;
import org.cashmatch.core.job.Status;
import org.cashmatch.core.lp.LossModel;
import org.cashmatch.core.lp.Losses;
import org.cashmatch.core.lp.Variable;
import org.cashmatch.core.planning.Aim;
import org.cashmatch.core.result.Risk;
import org.cashmatch.core.result.Summary;
import org.cashmatch.core.table.Column;
import org.cashmatch.core.table.ComputedTable;
import org.cashmatch.core.table.Table;
import org.cashmatch.core.table.TableBuilder;
import org.jspecify.annotations.Nullable;

/**
 * What came of a user's own problem, and its tables.
 *
 * @param reason why nothing was chosen; empty where something was
 */
public record Decision(
        LossTable source,
        LossModel model,
        Aim aim,
        Status status,
        Message reason,
        double seconds,
        @Nullable Chosen chosen) {
    public static final List<Column> COLUMNS = List.of(Column.text("variable"), Column.number("value"));

    public static final List<Column> SUMMARY_COLUMNS = Summary.join(
            List.of(Column.text("status")),
            Summary.numbers("", List.of("cost", "budget", "alpha", "threshold", "max_bpoe")),
            Summary.numbers("", Risk.MEASURES),
            Summary.numbers("", List.of("mean_loss", "worst_loss", "gap")),
            List.of(
                    Column.integer("variables"),
                    Column.integer("scenarios"),
                    Column.number("seconds"),
                    Column.text("reason")));

    public static final List<Column> LOSS_COLUMNS = List.of(
            Column.text("scenario"),
            Column.number("probability"),
            Column.number("loss"),
            Column.integer("worst_row"),
            Column.text("label"));

    /** A value for each variable, and what follows from them. */
    public record Chosen(double[] values, double gap, Risk risk) {}

    public Summary summary() {
        Summary summary = new Summary(SUMMARY_COLUMNS)
                .put("status", status.key())
                .put("budget", aim.budget())
                .put(aim.levels())
                .put("max_bpoe", aim.maxBpoe())
                .put("variables", Integer.valueOf(model.variables().size()))
                .put("scenarios", Integer.valueOf(model.scenarios()))
                .put("seconds", seconds);
        if (chosen == null) {
            return summary.put("reason", reason.toString());
        }
        return summary.put("cost", model.cost(chosen.values()))
                .putMeasures("", chosen.risk())
                .put("mean_loss", chosen.risk().distribution().mean())
                .put("worst_loss", chosen.risk().distribution().largest())
                .put("gap", chosen.gap());
    }

    public Table table() {
        TableBuilder table = new TableBuilder("decision", COLUMNS);
        List<Variable> variables = model.variables();
        for (int j = 0; chosen != null && j < variables.size(); j++) {
            table.row(variables.get(j).name(), chosen.values()[j] + 0.0);
        }
        return table.build();
    }

    /** A view: it copies nothing. */
    public Table losses() {
        if (chosen == null) {
            return new TableBuilder("losses", LOSS_COLUMNS).build();
        }
        Losses losses = chosen.risk().losses();
        return new ComputedTable("losses", model.scenarios())
                .text("scenario", source.scenarios()::apply)
                .number("probability", k -> model.probabilities()[k])
                .number("loss", k -> losses.values()[k])
                .integer("worst_row", k -> worst(losses, k).rowNumbers().get(k))
                .text("label", k -> {
                    String label = worst(losses, k).labels().apply(k);
                    return label.isEmpty() ? null : label;
                });
    }

    private LossTable.Layer worst(Losses losses, int scenario) {
        return source.layers().get(losses.worstPeriods()[scenario] - 1);
    }
}
