package org.cashmatch.benchmarks;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cashmatch.benchmarks.Referee.Twins;
import org.cashmatch.core.lp.Goal;
import org.cashmatch.core.lp.LossModel;
import org.cashmatch.core.lp.RandomModel;
import org.cashmatch.core.solver.Audit;
import org.cashmatch.core.solver.RandomCase;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/**
 * Compares the optimiser with HiGHS on seeded random problems. {@code -Dsoundness.cases} says how many of each kind,
 * from the seed {@code -Dsoundness.first} on; or {@code -Dsoundness.seeds} lists them, with commas.
 */
class SoundnessTest {
    /** Currency units that make liabilities from 1e-3 to 1e12. */
    private static final double[] MONEY = {1, 1e-5, 1e10, 1, 1e7, 0.01, 12345.678};

    @BeforeAll
    static void needsHighs() {
        assumeTrue(Highs.isAvailable(), "HiGHS is loaded on Linux only");
    }

    @Test
    void agreesOnBondProblems() {
        agrees("bond problems", SoundnessTest::bondProblem);
    }

    @Test
    void agreesOnGeneralProblems() {
        agrees("general problems", SoundnessTest::generalProblem);
    }

    /** In this case the smallest purchase dwarfs the liabilities, and a share limit calls for more than it. */
    @Test
    void theExportLeavesRoomToBalanceShares() {
        assertThat(new Referee().judge(bondProblem(2392))).isEqualTo("same optimum");
    }

    /** Far more periods than any random case has, so the basis is factored again many times on the way. */
    @Test
    void agreesOnAMonthlyGrid() {
        LossModel model = new Study(12).stepping(12, 35).model();
        Goal goal = new Goal.LeastCost(0.5, 0);
        assertThat(Audit.value(model, goal, Timing.solve(model, goal)))
                .isCloseTo(new Referee().optimum(model, goal), withinPercentage(100 * Referee.AGREEMENT));
    }

    private static void agrees(String kind, IntFunction<Twins> draw) {
        Referee referee = new Referee();
        Map<String, Integer> counts = new TreeMap<>();
        List<String> faults = new ArrayList<>();
        for (int seed : seeds()) {
            Twins twins = draw.apply(seed);
            try {
                counts.merge(referee.judge(twins), 1, Integer::sum);
            } catch (AssertionError | RuntimeException e) {
                faults.add("seed " + seed + ", " + describe(twins) + ": "
                        + e.toString().replaceAll("\\s+", " "));
            }
        }
        System.out.println("Against HiGHS, " + kind + ": " + counts);
        assertThat(String.join("\n", faults)).isEmpty();
    }

    private static int[] seeds() {
        int first = Integer.getInteger("soundness.first", 0);
        String listed = System.getProperty("soundness.seeds");
        return listed == null
                ? IntStream.range(first, first + Integer.getInteger("soundness.cases", 150))
                        .toArray()
                : Stream.of(listed.split(",")).mapToInt(Integer::parseInt).toArray();
    }

    private static String describe(Twins twins) {
        LossModel model = twins.model();
        return model.variables().size() + " variables, " + model.constraints().size() + " rows, "
                + model.periods().size() + " periods, " + model.scenarios() + " scenarios, " + twins.plainGoal();
    }

    private static Twins bondProblem(int seed) {
        double money = MONEY[seed % MONEY.length];
        int periods = seed % 10 == 0 ? 30 : 12;
        int scenarios = seed % 10 == 0 ? 150 : 40;
        RandomCase ours = new RandomCase(seed, periods, scenarios, money);
        RandomCase plain = new RandomCase(seed, periods, scenarios, 1);
        double unit = ours.goal instanceof Goal.LeastBpoe ? 1 : money;
        return new Twins(ours.problem.model(), ours.goal, plain.problem.model(), plain.goal, unit);
    }

    /** A third of them are plain for us too. */
    private static Twins generalProblem(int seed) {
        int variables = seed % 10 == 0 ? 40 : seed % 2 == 0 ? 4 : 12;
        int scenarios = seed % 10 == 0 ? 400 : seed % 2 == 0 ? 10 : 60;
        RandomModel plain = RandomModel.plain(seed, variables, scenarios);
        RandomModel ours = seed % 3 == 0 ? plain : RandomModel.rescaled(seed, variables, scenarios);
        return new Twins(ours.model, ours.goal, plain.model, plain.goal, ours.objectiveUnit());
    }
}
