package org.cashmatch.core.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import org.cashmatch.core.job.Monitor;
import org.cashmatch.core.lp.Goal;
import org.cashmatch.core.lp.LossModel;
import org.cashmatch.core.lp.Lots;
import org.cashmatch.core.lp.Problem;
import org.cashmatch.core.machine.Deadline;
import org.cashmatch.core.solver.cvar.Prover;
import org.cashmatch.core.solver.simplex.StuckException;
import org.cashmatch.core.solver.simplex.Vertex;
import org.cashmatch.core.solver.space.Bounds;
import org.cashmatch.core.solver.space.HardLimits;
import org.cashmatch.core.solver.space.HardRows;
import org.cashmatch.core.solver.space.Sample;
import org.cashmatch.core.solver.space.Space;
import org.cashmatch.core.solver.space.Tail;
import org.cashmatch.core.solver.space.Tolerances;
import org.junit.jupiter.api.Test;

/** Over a century of yearly periods, purchases that pay for each other magnify rounding. The optima are from HiGHS 1.12.0. */
class IllConditionedTest {
    /** Only so that a solve which cycles fails the test. */
    private static final double PATIENCE = 120;

    private static Problem drawn(int seed, int mostScenarios) {
        return new RandomCase(seed, 200, mostScenarios, 1).problem.withLots(Lots.ANY);
    }

    private static Answer.Found proven(Problem problem, Goal goal) {
        Answer answer = new Optimiser(problem.model(), Monitor.SILENT).solve(goal, PATIENCE);
        assertThat(answer)
                .isInstanceOfSatisfying(
                        Answer.Found.class, found -> assertThat(found.proven()).isTrue());
        return (Answer.Found) answer;
    }

    private static double optimum(Problem problem, Goal goal) {
        return Audit.value(problem.model(), goal, proven(problem, goal).decision());
    }

    @Test
    void theBlurShrinksBeforeTheProofIsLoosened() {
        assertThat(optimum(drawn(8035, 300), new Goal.LeastBpoe(0, 3451.5368786643708)))
                .isCloseTo(0.3166894289, within(1e-7));
        assertThat(optimum(drawn(8092, 300), new Goal.LeastBpoe(0, 14852.9598410537)))
                .isCloseTo(0.7407756163, within(1e-7));
    }

    @Test
    void roundingInTheBasisDoesNotPassForNoPlan() {
        assertThat(optimum(drawn(21290, 200), new Goal.LeastCost(0.75, 1))).isCloseTo(16162.4927208, within(1e-3));
    }

    @Test
    void twinBondsAreNotSwappedForEver() {
        Goal goal = new Goal.LeastCvar(0.8485714285714285, 2467.4256490525736);
        assertThat(proven(drawn(8120, 300), goal).gap()).isLessThan(1e-7);
    }

    @Test
    void aPointThatIsNoNumberIsNoPlan() {
        LossModel model =
                new RandomCase(1557, 12, 60, 1).problem.withLots(Lots.ANY).model();
        Space space = new Space(model);
        Deadline deadline = new Deadline(Monitor.SILENT, Double.POSITIVE_INFINITY);
        Vertex vertex = new Vertex(space, deadline);
        Arrays.fill(vertex.point, Double.NaN);
        HardLimits limits = new HardLimits(space, new HardRows(space), Bounds.of(model), 100);
        Prover prover = new Prover(space, vertex, new Tail(space, deadline), deadline);
        assertThatThrownBy(() -> prover.asItIs(Sample.all(model), 0.1, limits, Tolerances.MEETING))
                .isInstanceOf(StuckException.class);
    }
}
