package org.cashmatch.benchmarks;

import java.util.List;
import org.cashmatch.core.api.PricedScenarios;
import org.cashmatch.core.input.scenario.Scenarios;
import org.cashmatch.core.job.Monitor;
import org.cashmatch.core.lp.Goal;
import org.cashmatch.core.lp.LossModel;
import org.cashmatch.core.machine.ByScenario;

/** How our own time grows: with scenarios, and away from the case study. */
final class Scaling {
    private static final int USUAL = 10_000;
    private static final int MANY = 100_000;

    private Scaling() {}

    static void scenarios() {
        Sheet.header("scenarios", "problem", "warm, s", "one thread, s", "plain passes", "times 10,000");
        TimeChart chart = new TimeChart();
        double[] usual = new double[3];
        // A pass over few scenarios ends before the JIT has compiled it.
        plainPass(Study.scenarios(new Study(USUAL).generate(Monitor.SILENT).scenarios(), Monitor.SILENT));
        for (int count : List.of(200, 1000, 3000, USUAL, 30_000, MANY)) {
            Study study = new Study(count);
            PricedScenarios priced = study.generate(Monitor.SILENT);
            LossModel model = study.model(priced);
            double pass = plainPass(Study.scenarios(priced.scenarios(), Monitor.SILENT));
            chart.add("one plain pass over the prices", count, pass);
            List<Goal> goals = Timing.goals(model, Timing.ALPHA);
            for (int i = 0; i < goals.size(); i++) {
                Goal goal = goals.get(i);
                double seconds = Timing.seconds(model, goal);
                chart.add("problem " + Timing.name(goal), count, seconds);
                usual[i] = count == USUAL ? seconds : usual[i];
                if (count == USUAL || count == MANY) {
                    Sheet.row(
                            count,
                            Timing.name(goal),
                            seconds,
                            Timing.secondsOnOneThread(model, goal),
                            count == MANY ? Sheet.atMost(seconds / pass, 60) : "",
                            count == MANY ? Sheet.atMost(seconds / usual[i], 12) : "");
                }
            }
        }
        System.out.println("\nChart: " + chart.write());
    }

    /** The time in which one thread adds every price into a sum for its scenario. */
    private static double plainPass(Scenarios scenarios) {
        ByScenario sums = ByScenario.zeros(scenarios.count());
        return Timing.median(() -> Timing.once(() -> {
            for (int period = 1; period <= scenarios.periods(); period++) {
                for (int bond = 0; bond < scenarios.bonds().size(); bond++) {
                    for (int block = 0; block < ByScenario.blockCount(scenarios.count()); block++) {
                        add(sums.block(block), scenarios.price(period, bond).block(block));
                    }
                }
            }
        }));
    }

    private static void add(double[] sums, double[] prices) {
        for (int i = 0; i < sums.length; i++) {
            sums[i] += prices[i];
        }
    }

    static void variants() {
        Sheet.header("10,000 scenarios", "periods", "purchases", "(5), s", "(7), s", "(8), s");
        LossModel plain = new Study(USUAL).model();
        variant("the case study", plain, Timing.ALPHA);
        variant("alpha 0.5", plain, 0.5);
        variant("alpha 0.995", plain, 0.995);
        variant("unequal probabilities", new Study(USUAL).unequallyLikely(), Timing.ALPHA);
        variant("rates near zero", new Study(USUAL).nearZeroRates().model(), Timing.ALPHA);
        variant("50 bonds on sale later", new Study(USUAL).withBonds(50).model(), Timing.ALPHA);
        variant("monthly steps over 50 years", new Study(USUAL).stepping(12, 50).model(), Timing.ALPHA);
        variant("ten times the periods", new Study(USUAL).stepping(20, 60).model(), Timing.ALPHA);
    }

    private static void variant(String name, LossModel model, double alpha) {
        double[] seconds = Timing.goals(model, alpha).stream()
                .mapToDouble(goal -> Timing.seconds(model, goal))
                .toArray();
        Sheet.row(name, model.periods().size(), model.variables().size(), seconds[0], seconds[1], seconds[2]);
    }
}
