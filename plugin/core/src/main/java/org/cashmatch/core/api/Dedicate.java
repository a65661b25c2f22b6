package org.cashmatch.core.api;

import org.cashmatch.core.input.curve.CurveReader;
import org.cashmatch.core.input.fault.Faults;
import org.cashmatch.core.input.fault.Transcript;
import org.cashmatch.core.job.Message;
import org.cashmatch.core.job.Monitor;
import org.cashmatch.core.job.Setting;
import org.cashmatch.core.market.bonds.ExpectedInflation;
import org.cashmatch.core.planning.Aim;
import org.cashmatch.core.planning.InflationStress;
import org.cashmatch.core.planning.Planner;
import org.cashmatch.core.result.Levels;
import org.cashmatch.core.result.Outcome;
import org.cashmatch.core.table.Table;

/** Cash Flow Dedication, or {@code dedicate}: the cheapest of today's bonds that leave no shortfall at any date. */
public final class Dedicate {
    /** With one scenario, a CVaR of at most 0 is no shortfall. */
    private static final Aim NO_SHORTFALL = new Aim(Aim.Figure.COST, new Levels(0, 0), Double.NaN, Double.NaN);

    private Dedicate() {}

    /** Checks the settings and the columns, without reading a row. {@link PlanResult} has the output columns. */
    public static void check(Table bonds, Table liabilities, DedicateSettings settings, Monitor monitor) {
        settings.validate();
        Faults faults = FundInputs.checkColumns(bonds, liabilities, null, settings.shared, monitor);
        Table real = settings.realCurve;
        if (real != null) {
            faults.collect(() -> CurveReader.checkColumns(real, settings.realCurveSettings.choice(), monitor));
        }
        faults.throwIfAny();
    }

    public static PlanResult run(Table bonds, Table liabilities, DedicateSettings settings, Monitor monitor) {
        settings.validate();
        Transcript transcript = new Transcript(monitor);
        FundInputs inputs = new FundInputs(bonds, liabilities, settings.shared, settings.statesInflation(), transcript);
        ExpectedInflation inflation = inputs.inflation(settings);
        Planner planner = new Planner(
                inputs.fundOfToday(settings, inflation == null ? null : inflation::level, transcript), transcript);
        Outcome outcome =
                planner.solve(NO_SHORTFALL.goal(), NO_SHORTFALL.levels(), settings.shared.seconds(transcript));
        if (inflation != null && !inputs.isLinked()) {
            transcript.warn(Message.of(
                    settings.realCurve == null ? Setting.INFLATION_PERCENT : Setting.REAL_CURVE,
                    " has no effect, as no bond and no liability names an index under linked_to."));
        } else if (inflation != null) {
            transcript.note(
                    Message.of("Inflation is taken as certain, the same for every index. It is " + inflation + ".")
                            .as(Message.Kind.ASSUMPTION));
            if (outcome.details() != null) {
                InflationStress.warn(
                        outcome.details().plan(),
                        inflation::level,
                        other -> inputs.fundOfToday(settings, other, Monitor.SILENT),
                        transcript);
            }
        }
        return new PlanResult(outcome, new PlanResult.Model(planner.model(), NO_SHORTFALL.goal()), transcript);
    }
}
