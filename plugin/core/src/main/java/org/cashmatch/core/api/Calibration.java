package org.cashmatch.core.api;

import java.util.List;
import java.util.stream.Stream;
import org.cashmatch.core.market.ModelTable;
import org.cashmatch.core.market.fit.ModelFit;
import org.cashmatch.core.market.fit.YearlyMoves;
import org.cashmatch.core.result.chart.FitChart;
import org.cashmatch.core.table.Column;
import org.cashmatch.core.table.Table;
import org.cashmatch.core.table.TableBuilder;

/** A rate model that was fitted to a history, and how well it fits. */
public final class Calibration {
    static final List<Column> FIT_COLUMNS = Stream.of(
                    "tenor",
                    "history_move_percent",
                    "model_move_percent",
                    "history_correlation",
                    "model_correlation",
                    "years")
            .map(Column::number)
            .toList();

    private final ModelFit fit;
    private final String span;

    Calibration(ModelFit fit, String span) {
        this.fit = fit;
        this.span = span;
    }

    /** {@code parameter} and {@code value}, as {@link Generator} takes them. */
    public Table model() {
        return ModelTable.of(fit.model());
    }

    /**
     * A row for each {@code tenor}: a year's move in its par yield, and that move's correlation with the longest
     * tenor's, each in history and in the model; and the {@code years} of history behind them.
     */
    public Table fit() {
        TableBuilder table = new TableBuilder("fit", FIT_COLUMNS);
        YearlyMoves history = fit.history();
        YearlyMoves model = fit.fitted();
        for (int i = 0; i < history.tenors().length; i++) {
            table.row(
                    history.tenors()[i],
                    100 * history.deviations()[i],
                    100 * model.deviations()[i],
                    history.withLongest()[i],
                    model.withLongest()[i],
                    history.years()[i]);
        }
        return table.build();
    }

    /** Draws {@link #fit} as a PNG. */
    public byte[] chart() {
        return FitChart.png(fit.history(), fit.fitted(), span);
    }
}
