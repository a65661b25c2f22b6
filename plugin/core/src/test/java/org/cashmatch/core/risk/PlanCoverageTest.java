package org.cashmatch.core.risk;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import org.cashmatch.core.api.CaseStudy;
import org.cashmatch.core.api.Evaluate;
import org.cashmatch.core.api.EvaluateSettings;
import org.cashmatch.core.api.Generator;
import org.cashmatch.core.api.MatchSettings;
import org.cashmatch.core.api.MinCost;
import org.cashmatch.core.api.MinCostSettings;
import org.cashmatch.core.api.TailRisk;
import org.cashmatch.core.api.TailRiskSettings;
import org.cashmatch.core.job.Monitor;
import org.cashmatch.core.table.ComputedTable;
import org.cashmatch.core.table.Rows;
import org.cashmatch.core.table.Table;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Takes a plan's losses in many scenarios as the truth, and counts how often the intervals of 2,000 of them hold it. */
class PlanCoverageTest {
    private static final int SAMPLES = 400;
    private static final Table FRESH = scenarios(30_000, 99);

    @ParameterizedTest
    @ValueSource(ints = {1000, 5000})
    void theIntervalsOfCvarAndBpoeHoldThoseOfTheCaseStudysPlans(int fitted) {
        double[] all = freshLosses(fitted);
        double cvar = LossDistribution.of(all).cvar(0.9);
        SplittableRandom random = new SplittableRandom(1);
        int cvarHeld = 0;
        int bpoeHeld = 0;
        for (int sample = 0; sample < SAMPLES; sample++) {
            double[] drawn =
                    random.ints(2000, 0, all.length).mapToDouble(k -> all[k]).toArray();
            Confidence confidence = new Confidence(LossDistribution.of(drawn), Monitor.SILENT);
            cvarHeld += holds(confidence.cvar(0.9), cvar) ? 1 : 0;
            bpoeHeld += holds(confidence.bpoe(cvar, 0), 0.1) ? 1 : 0;
        }
        assertThat(List.of(cvarHeld, bpoeHeld))
                .allSatisfy(held -> assertThat((double) held / SAMPLES).isBetween(0.93, 0.995));
    }

    @Test
    void warnsWhereOneLossCarriesTheVariance() {
        for (int largest : new int[] {1000, 3000}) {
            List<String> warnings = new ArrayList<>();
            Table losses = new ComputedTable("losses", 1000).number("loss", row -> row == 0 ? largest : row);
            TailRisk.run(losses, new TailRiskSettings(), warnings::add);
            assertThat(warnings).hasSize(largest > 1000 ? 1 : 0).allMatch(text -> text.contains("carry most"));
        }
    }

    private static boolean holds(Interval interval, double truth) {
        return interval.low() <= truth && truth <= interval.high();
    }

    private static double[] freshLosses(int fitted) {
        MatchSettings shared = new MatchSettings();
        Table bonds = CaseStudy.bonds();
        Table owed = CaseStudy.liabilities();
        Table plan = MinCost.run(bonds, owed, scenarios(fitted, 1), new MinCostSettings(shared), Monitor.SILENT)
                .plan();
        DoubleStream.Builder losses = DoubleStream.builder();
        try (Rows rows = Evaluate.run(bonds, owed, FRESH, plan, new EvaluateSettings(shared), Monitor.SILENT)
                .losses()
                .open()) {
            while (rows.next()) {
                losses.add(rows.number(2));
            }
        }
        return losses.build().toArray();
    }

    private static Table scenarios(int count, long seed) {
        var settings = CaseStudy.generatorSettings().step(1).count(count).seed(seed);
        return Generator.run(CaseStudy.bonds(), CaseStudy.curve(), settings, Monitor.SILENT)
                .scenarios();
    }
}
