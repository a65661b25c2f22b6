package org.cashmatch.core.validation;

import org.cashmatch.core.fund.Fund;
import org.cashmatch.core.fund.GridChoice;
import org.cashmatch.core.fund.Rules;
import org.cashmatch.core.fund.flows.Outlook;
import org.cashmatch.core.input.fault.InputLimits;
import org.cashmatch.core.input.liability.Liabilities;
import org.cashmatch.core.job.Monitor;
import org.cashmatch.core.market.RateModel;
import org.cashmatch.core.market.Simulation;
import org.cashmatch.core.market.TodaysMarket;
import org.cashmatch.core.market.bonds.ExpectedInflation;

/** Sets one fund in scenarios that are drawn in memory. A set lives only as long as its fund. */
public record Draws(TodaysMarket market, Liabilities liabilities, Rules rules, GridChoice grid) {
    private static final int USUAL_COUNT = 10_000;

    /** The prices of one set take no more than this where we pick their number, and a run holds 2.5 sets at most. */
    private static final long BYTES_A_SET = 400_000_000;

    /** Enough scenarios for an ample tail, as far as memory allows, and never too few for the confidence. */
    public int usualCount(RateModel model, double tail, double confidence) {
        double ample = Math.max(USUAL_COUNT, Promise.AMPLE_TAIL / tail);
        double affordable =
                1000.0 * BYTES_A_SET / simulation(model, Monitor.SILENT).bytes(1000);
        double count = Math.max(Promise.fewestInTail(confidence) / tail, Math.min(ample, affordable));
        return (int) Math.min(InputLimits.SCENARIOS, 1000 * Math.ceil(count / 1000 - 1e-9));
    }

    Simulation simulation(RateModel model, Monitor monitor) {
        return market.simulation(model, grid.step(), grid.periods(), monitor);
    }

    Fund fund(Simulation simulation, int count, long seed, Monitor monitor) {
        ExpectedInflation inflation = market.inflation();
        Outlook outlook = new Outlook(market.curve(), inflation == null ? null : inflation::level);
        return Fund.withScenarios(
                market.bonds(), liabilities, simulation.draw(count, seed, monitor), rules, outlook, monitor);
    }
}
