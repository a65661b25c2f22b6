package org.cashmatch.benchmarks;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.SplittableRandom;
import org.cashmatch.core.api.CaseStudy;
import org.cashmatch.core.api.Generator;
import org.cashmatch.core.api.GeneratorSettings;
import org.cashmatch.core.api.PricedScenarios;
import org.cashmatch.core.fund.Fund;
import org.cashmatch.core.fund.Rules;
import org.cashmatch.core.fund.flows.Outlook;
import org.cashmatch.core.input.bond.list.BondChoice;
import org.cashmatch.core.input.bond.list.BondReader;
import org.cashmatch.core.input.liability.LiabilityReader;
import org.cashmatch.core.input.scenario.ScenarioReader;
import org.cashmatch.core.input.scenario.Scenarios;
import org.cashmatch.core.job.Monitor;
import org.cashmatch.core.job.Solver;
import org.cashmatch.core.lp.LossModel;
import org.cashmatch.core.lp.Lots;
import org.cashmatch.core.planning.Planner;
import org.cashmatch.core.table.ColumnNames;
import org.cashmatch.core.table.ComputedTable;
import org.cashmatch.core.table.Table;
import org.jspecify.annotations.Nullable;

/** The paper's case study with scenarios of seed 1, and ways to vary it. */
final class Study {
    private final GeneratorSettings generator;
    private Table bonds = CaseStudy.bonds();
    private Table liabilities = CaseStudy.liabilities();
    private Table curve = CaseStudy.curve();
    private @Nullable String bill;
    private Lots lots = Lots.ANY;

    Study(int scenarios) {
        generator = CaseStudy.generatorSettings().count(scenarios).seed(1);
    }

    Study inLots(Lots limits) {
        lots = limits;
        return this;
    }

    Study reinvested() {
        bill = "6M";
        return this;
    }

    /** The same stream of liabilities, paid at every step, and a bill that runs for one step. */
    Study stepping(int perYear, int years) {
        double[] maturities = {1.0 / perYear, 1, 2, 3, 4, 5, 10, 15, 20, 25, 30};
        generator.step(1.0 / perYear).horizon(years);
        liabilities = new ComputedTable("liabilities", perYear * years)
                .number("time", row -> (row + 1.0) / perYear)
                .number("amount", row -> yearlyLiability((row + 1.0) / perYear) / perYear);
        return withBonds(maturities);
    }

    private static double yearlyLiability(double year) {
        return Math.min(100 + year, 2.2 * (60 - year));
    }

    /** Bonds with maturities spread from half a year to 30 years. */
    Study withBonds(int count) {
        double[] maturities = new double[count];
        Arrays.setAll(maturities, bond -> (1 + Math.round(59.0 * bond / (count - 1))) / 2.0);
        return withBonds(maturities);
    }

    private Study withBonds(double[] maturities) {
        bonds = new ComputedTable("bonds", maturities.length)
                .text("bond", bond -> "B" + bond)
                .number("maturity", bond -> maturities[bond])
                .number("coupon_percent", bond -> bond == 0 ? 0 : maturities[bond] < 10 ? 4.5 : 5);
        return this;
    }

    /** A flat curve at 0.1%, with half the volatility. */
    Study nearZeroRates() {
        curve = new ComputedTable("curve", 90)
                .number("time", row -> row + 1)
                .number("discount_factor", row -> Math.exp(-0.001 * (row + 1)));
        generator.volatility(0.01);
        return withBonds(new double[] {0.5, 1, 2, 3, 4, 5, 10, 15, 20, 25, 30});
    }

    PricedScenarios generate(Monitor monitor) {
        return Generator.run(bonds, curve, generator, monitor);
    }

    static Scenarios scenarios(Table table, Monitor monitor) {
        return ScenarioReader.read(table, ColumnNames.NONE, null, List.of(), monitor);
    }

    LossModel model() {
        return model(generate(Monitor.SILENT));
    }

    LossModel model(PricedScenarios priced) {
        return new Planner(fund(priced), Monitor.SILENT).model();
    }

    Fund fund() {
        return fund(generate(Monitor.SILENT));
    }

    private Fund fund(PricedScenarios priced) {
        return Fund.withScenarios(
                BondReader.read(priced.bonds(), BondChoice.of(ColumnNames.NONE, null), Monitor.SILENT),
                LiabilityReader.read(liabilities, ColumnNames.NONE, null, Monitor.SILENT),
                scenarios(priced.scenarios(), Monitor.SILENT),
                new Rules(OptionalDouble.empty(), bill, OptionalDouble.empty(), false, Map.of(), lots, Solver.AUTO),
                Outlook.NONE,
                Monitor.SILENT);
    }

    /** The problem with lognormal probabilities, whose logarithms have a standard deviation of 1. */
    LossModel unequallyLikely() {
        LossModel equal = model();
        SplittableRandom random = new SplittableRandom(1);
        double[] weights = new double[equal.scenarios()];
        Arrays.setAll(weights, scenario -> Math.exp(random.nextGaussian()));
        double total = Arrays.stream(weights).sum();
        Arrays.setAll(equal.probabilities(), scenario -> weights[scenario] / total);
        return equal;
    }
}
