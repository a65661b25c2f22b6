package org.cashmatch.cli;

import java.util.List;
import org.cashmatch.core.api.CaseStudy;
import org.cashmatch.core.api.Evaluate;
import org.cashmatch.core.api.EvaluateSettings;
import org.cashmatch.core.api.FrontierResult;
import org.cashmatch.core.api.FrontierSettings;
import org.cashmatch.core.api.FrontierSweep;
import org.cashmatch.core.api.Generator;
import org.cashmatch.core.api.GeneratorSettings;
import org.cashmatch.core.api.MatchSettings;
import org.cashmatch.core.api.MinBpoe;
import org.cashmatch.core.api.MinBpoeSettings;
import org.cashmatch.core.api.MinCost;
import org.cashmatch.core.api.MinCostSettings;
import org.cashmatch.core.api.MinCvar;
import org.cashmatch.core.api.MinCvarSettings;
import org.cashmatch.core.api.PlanResult;
import org.cashmatch.core.job.Monitor;
import org.cashmatch.core.job.Status;
import org.cashmatch.core.result.report.Row;
import org.cashmatch.core.table.Table;

/** The paper's case study on one draw of scenarios, at alpha 0.9 and threshold 0. */
record Study(Table scenarios, Monitor monitor) {
    static Study draw(int count, long seed, Monitor monitor) {
        GeneratorSettings settings = CaseStudy.generatorSettings().count(count).seed(seed);
        return new Study(
                Generator.run(CaseStudy.bonds(), CaseStudy.curve(), settings, monitor)
                        .scenarios(),
                monitor);
    }

    PlanResult leastCost() {
        return proven(MinCost.run(
                CaseStudy.bonds(),
                CaseStudy.liabilities(),
                scenarios,
                new MinCostSettings(new MatchSettings()),
                monitor));
    }

    PlanResult leastCvar(double budget) {
        MinCvarSettings settings = new MinCvarSettings(new MatchSettings()).budget(budget);
        return proven(MinCvar.run(CaseStudy.bonds(), CaseStudy.liabilities(), scenarios, settings, monitor));
    }

    PlanResult leastBpoe(double budget) {
        MinBpoeSettings settings = new MinBpoeSettings(new MatchSettings()).budget(budget);
        return proven(MinBpoe.run(CaseStudy.bonds(), CaseStudy.liabilities(), scenarios, settings, monitor));
    }

    /** Least bPOE at rising budgets. A sweep, whose points start from one another, serves those a whole step apart. */
    List<Double> leastBpoes(List<Double> budgets) {
        double from = budgets.get(0);
        double to = budgets.get(budgets.size() - 1);
        FrontierSettings settings =
                new FrontierSettings(new MatchSettings()).from(from).to(to).points((int) (to - from) + 1);
        List<Row> swept = Row.all(
                FrontierSweep.run(CaseStudy.bonds(), CaseStudy.liabilities(), scenarios, null, settings, monitor)
                        .frontier());
        return budgets.stream()
                .map(budget -> swept.stream()
                        .filter(point -> point.number("budget") == budget
                                && point.text("status").equals(Status.OPTIMAL.key()))
                        .findFirst()
                        .orElseGet(() -> Row.first(leastBpoe(budget).summary()))
                        .number("bpoe"))
                .toList();
    }

    PlanResult evaluate(Table plan) {
        return Evaluate.run(
                CaseStudy.bonds(),
                CaseStudy.liabilities(),
                scenarios,
                plan,
                new EvaluateSettings(new MatchSettings()),
                monitor);
    }

    /** Least bPOE over the budgets at which it moves, with each plan tried on the other draw too. */
    FrontierResult frontier(Study fresh) {
        return FrontierSweep.run(
                CaseStudy.bonds(),
                CaseStudy.liabilities(),
                scenarios,
                fresh.scenarios,
                new FrontierSettings(new MatchSettings()),
                monitor);
    }

    static double figure(PlanResult result, String key) {
        return Row.first(result.summary()).number(key);
    }

    /** The case study always has an optimum, so a solve that proves none is a fault of ours. */
    private static PlanResult proven(PlanResult result) {
        if (result.status() != Status.OPTIMAL) {
            throw new IllegalStateException(
                    "A solve of the case study ended " + result.status().key() + ". " + result.reason());
        }
        return result;
    }
}
