package org.cashmatch.core.example;

import java.util.Locale;
import org.cashmatch.core.api.CaseStudy;
import org.cashmatch.core.api.DecisionResult;
import org.cashmatch.core.api.Evaluate;
import org.cashmatch.core.api.EvaluateSettings;
import org.cashmatch.core.api.Generator;
import org.cashmatch.core.api.GeneratorSettings;
import org.cashmatch.core.api.MatchSettings;
import org.cashmatch.core.api.MinCost;
import org.cashmatch.core.api.MinCostSettings;
import org.cashmatch.core.api.PlanResult;
import org.cashmatch.core.api.PlanRow;
import org.cashmatch.core.api.PricedScenarios;
import org.cashmatch.core.api.RiskMeasures;
import org.cashmatch.core.api.ScenarioOptimizer;
import org.cashmatch.core.api.ScenarioOptimizerSettings;
import org.cashmatch.core.job.Monitor;
import org.cashmatch.core.table.Column;
import org.cashmatch.core.table.Table;
import org.cashmatch.core.table.TableBuilder;

public final class Example {
    public static void main(String[] arguments) {
        Monitor monitor = warning -> System.err.println("warning: " + warning);

        // Ten years of payments, and a bill and a 5-year note to meet them with.
        Table bonds = new TableBuilder(
                        "bonds", Column.text("bond"), Column.number("maturity"), Column.number("coupon_percent"))
                .row("bill", 1, 0)
                .row("note", 5, 8)
                .build();
        TableBuilder owed = new TableBuilder("liabilities", Column.number("time"), Column.number("amount"));
        for (int year = 1; year <= 10; year++) {
            owed.row(year, 1000);
        }
        Table liabilities = owed.build();

        // The cheapest plan with a bPOE of at most 10%, in scenarios that fit today's curve.
        GeneratorSettings draw = new GeneratorSettings().step(1).horizon(10).count(5000);
        PricedScenarios fit = Generator.run(bonds, CaseStudy.curve(), draw.seed(1), monitor);
        MatchSettings fund = new MatchSettings().carryPercent(0);
        MinCostSettings goal = new MinCostSettings(fund).maxBpoe(0.1);
        PlanResult plan = MinCost.run(fit.bonds(), liabilities, fit.scenarios(), goal, monitor);
        print("%s: the plan costs %.0f", plan.status(), plan.cost());
        for (PlanRow row : plan.rows()) {
            if (row.time() == 0) {
                print("  buy %.1f of %s", row.units(), row.bond());
            }
        }

        // Its risk on scenarios that it has not seen.
        Table fresh =
                Generator.run(bonds, CaseStudy.curve(), draw.seed(2), monitor).scenarios();
        PlanResult test =
                Evaluate.run(fit.bonds(), liabilities, fresh, plan.plan(), new EvaluateSettings(fund), monitor);
        print("fresh bPOE %.3f, from %.3f to %.3f", test.bpoe(), test.figure("bpoe_low"), test.figure("bpoe_high"));

        // The risk measures of any array.
        RiskMeasures risk = RiskMeasures.of(new double[] {-4, -2, 0, 1, 3});
        print("CVaR %.1f, bPOE %.1f", risk.cvar(0.6), risk.bpoe(0));

        // The safest mix, for any table of returns.
        Table returns = new TableBuilder("returns", Column.number("shares"), Column.number("gold"))
                .row(-0.2, 0.1)
                .row(0.1, -0.1)
                .row(0.3, 0)
                .build();
        ScenarioOptimizerSettings weights =
                new ScenarioOptimizerSettings().returns(true).sum(1);
        DecisionResult mix = ScenarioOptimizer.run(returns, null, null, weights, Monitor.SILENT);
        print("%.0f%% in shares, CVaR %.2f", 100 * mix.variables().get("shares"), mix.cvar());
    }

    private static void print(String format, Object... figures) {
        System.out.println(String.format(Locale.ROOT, format, figures));
    }
}
