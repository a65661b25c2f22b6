package org.cashmatch.benchmarks;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cashmatch.benchmarks.Referee.Twins;
import org.cashmatch.core.fund.RandomFund;
import org.cashmatch.core.job.Monitor;
import org.cashmatch.core.lp.Goal;
import org.cashmatch.core.lp.LossModel;
import org.cashmatch.core.lp.Lots;
import org.cashmatch.core.lp.RandomModel;
import org.cashmatch.core.lp.program.Mps;
import org.cashmatch.core.solver.Audit;
import org.cashmatch.core.solver.RandomCase;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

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

    @Test
    void agreesOnFundsWithSalesAndIndices() {
        agrees("funds with sales and indices", SoundnessTest::fund);
    }

    /** In this case the smallest purchase dwarfs the liabilities, and a share limit calls for more than it. */
    @Test
    void theExportLeavesRoomToBalanceShares() {
        assertThat(new Referee().judge(bondProblem(2392))).isEqualTo("same optimum");
    }

    /** These cost more than the bound that an export assumes where it knows of no plan. */
    @ParameterizedTest
    @ValueSource(ints = {701336, 702359})
    void theExportLeavesRoomForThePlanThatWasFound(int seed) {
        Twins twins = bondProblem(seed);
        LossModel model = twins.plain();
        double cost = Audit.value(model, twins.plainGoal(), Timing.solve(model, twins.plainGoal()));
        Highs.Result theirs = new Highs()
                .solve(out -> Mps.write(model, twins.plainGoal(), cost, out, Monitor.SILENT), "mip_rel_gap=1e-8");
        assertThat(theirs.optimum()).isCloseTo(cost, withinPercentage(100 * Referee.AGREEMENT));
    }

    /** In these a variable's unit is far from its size, or the best decision lies on a ray or at the least budget. */
    @ParameterizedTest
    @ValueSource(ints = {2995, 6437, 4741, 11709, 110844})
    void keepsTheRowsOfAwkwardProblems(int seed) {
        assertThat(new Referee().judge(generalProblem(seed))).isEqualTo("same optimum");
    }

    /** In the first all scenarios tie along the ray. In the others it starts where only the perturbation keeps a row. */
    @ParameterizedTest
    @ValueSource(ints = {11380, 1640, 211550})
    void findsACostThatFallsForEver(int seed) {
        assertThat(new Referee().judge(generalProblem(seed))).isEqualTo("unbounded");
    }

    /** Here each ray lowers the bPOE by very little. */
    @Test
    void findsTheLeastBpoeBeyondManyRays() {
        assertThat(new Referee().judge(generalProblem(206380))).isEqualTo("same optimum");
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
                ? IntStream.range(first, first + Integer.getInteger("soundness.cases", 100))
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
        boolean manyLots = seed % 20 == 3;
        RandomCase ours = new RandomCase(seed, periods, scenarios, money, manyLots);
        RandomCase plain = new RandomCase(seed, periods, scenarios, 1, manyLots);
        double unit = ours.goal instanceof Goal.LeastBpoe ? 1 : money;
        return new Twins(ours.problem.model(), ours.goal, plain.problem.model(), plain.goal, unit);
    }

    /** These come from tables, through the readers and the assembly. A budget may ask for money to be released. */
    private static Twins fund(int seed) {
        SplittableRandom random = new SplittableRandom(~seed);
        Lots lots = seed % 8 == 0 ? new Lots(1 + random.nextInt(4), 0.3 * random.nextInt(2), seed % 32 == 0) : Lots.ANY;
        LossModel model = new RandomFund(seed).model(lots);
        double alpha = random.nextBoolean() ? 0.6 : random.nextDouble();
        double threshold = random.nextBoolean() ? 0 : random.nextDouble(-2, 10);
        double budget = model.scale() * model.periods().size() * random.nextDouble(-0.5, 1);
        Goal goal =
                switch (random.nextInt(6)) {
                    case 0, 1 -> new Goal.LeastCost(alpha, threshold);
                    case 2 -> new Goal.LeastCostWithinBpoe(1 - alpha, threshold);
                    case 3, 4 -> new Goal.LeastCvar(alpha, budget);
                    default -> new Goal.LeastBpoe(threshold, budget);
                };
        return new Twins(model, goal, model, goal, 1);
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
