package org.cashmatch.core.api;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.NavigableMap;
import java.util.stream.IntStream;
import org.cashmatch.core.input.curve.CurveHistory;
import org.cashmatch.core.input.curve.CurveReader;
import org.cashmatch.core.job.Message;
import org.cashmatch.core.job.Monitor;
import org.cashmatch.core.job.Place;
import org.cashmatch.core.market.ModelTable;
import org.cashmatch.core.market.fit.ModelFit;
import org.cashmatch.core.market.fit.YearlyMoves;
import org.cashmatch.core.table.Column;
import org.cashmatch.core.table.Table;
import org.cashmatch.core.text.Figures;
import org.cashmatch.core.text.Words;

/** Fits the two-factor Hull-White model to how a history of curves moved from year to year. */
public final class Calibrator {
    /** With fewer years, a deviation is uncertain by more than a sixth. */
    private static final int ENOUGH_YEARS = 15;

    /** A deviation that the fit misses by more than this share is worth a warning. */
    private static final double POOR_FIT = 0.2;

    private Calibrator() {}

    /** The history has a curve for each of many days, such as the US Treasury's file. */
    public static Calibration run(Table history, CalibratorSettings settings, Monitor monitor) {
        settings.validate();
        NavigableMap<LocalDate, CurveHistory.QuotedCurve> curves = CurveReader.history(
                        history, settings.curves.choice(), monitor)
                .curves()
                .subMap(settings.from, true, settings.to, true);
        YearlyMoves moves = YearlyMoves.of(history.name(), curves);
        ModelFit fit = ModelFit.of(moves, monitor);
        String span = curves.firstKey() + " to " + curves.lastKey();
        monitor.note("The model is fitted to the yearly moves of par yields from " + span + ", at tenors of "
                + Words.number(moves.tenors()[0]) + " to " + Words.years(moves.tenors()[moves.tenors().length - 1])
                + ".");
        if (fit.unheld() != null) {
            monitor.note(Message.of("The fit is held to an average short rate in year " + ModelFit.FAR_YEAR
                            + " of at most " + Figures.percent(ModelFit.MOST_LIFT)
                            + " above the forward rate. The closest fit would put it "
                            + Figures.percent(fit.unheld().lift(ModelFit.FAR_YEAR)) + " above: " + fit.unheld() + ".")
                    .as(Message.Kind.ASSUMPTION));
        }
        warnIfWeak(fit, Place.of(history.name()), monitor);
        return new Calibration(fit, span);
    }

    /** Checks the settings, and gives the columns of {@link Calibration#model} and {@link Calibration#fit}. */
    public static List<List<Column>> columns(CalibratorSettings settings) {
        settings.validate();
        return List.of(ModelTable.COLUMNS, Calibration.FIT_COLUMNS);
    }

    private static void warnIfWeak(ModelFit fit, Place history, Monitor monitor) {
        YearlyMoves moves = fit.history();
        int years = Arrays.stream(moves.years()).max().orElseThrow();
        if (years < ENOUGH_YEARS) {
            monitor.warn(Message.of(
                    history,
                    " shows only " + years + " years of moves, so a volatility may be wrong by "
                            + Math.round(100 / Math.sqrt(2.0 * years))
                            + "% or more. Use a longer history if you have one."));
        }
        double[] fitted = fit.fitted().deviations();
        List<String> missed = IntStream.range(0, fitted.length)
                .filter(i -> Math.abs(fitted[i] / moves.deviations()[i] - 1) > POOR_FIT)
                .mapToObj(i -> Words.years(moves.tenors()[i]))
                .toList();
        if (!missed.isEmpty()) {
            monitor.warn(Message.of(
                    history,
                    ": the model's moves differ from history's by more than " + Figures.percent(POOR_FIT) + " at "
                            + String.join(", ", missed) + ". Look at the chart, and for a mistyped yield."));
        }
    }
}
