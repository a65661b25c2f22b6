package org.cashmatch.core.lp.program;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import org.cashmatch.core.job.Monitor;
import org.cashmatch.core.lp.Amount;
import org.cashmatch.core.lp.Constraint;
import org.cashmatch.core.lp.Exposure;
import org.cashmatch.core.lp.Goal;
import org.cashmatch.core.lp.LossModel;
import org.cashmatch.core.lp.Lots;
import org.cashmatch.core.lp.Period;
import org.cashmatch.core.lp.RandomModel;
import org.cashmatch.core.lp.Terms;
import org.cashmatch.core.lp.Variable;
import org.junit.jupiter.api.Test;

/** That the files mean what they should is checked by HiGHS, in the benchmarks' tests. */
class MpsTest {
    private static final double INFINITE = Double.POSITIVE_INFINITY;
    private static final Goal DEDICATION = new Goal.LeastCost(0, 0);

    /** 250 million are owed, and a bond that costs 96 pays 100. */
    private static LossModel oneBond(String name, Lots lots) {
        return new LossModel(
                new double[] {1},
                List.of(new Variable(name, 96, 0, INFINITE, true)),
                List.of(new Period(Amount.of(250e6), List.of(new Exposure(Terms.of(0, 100), Amount.of(-1))))),
                List.of(),
                List.of(new Constraint(name, Terms.of(0, 1), -INFINITE, 4e6)),
                lots,
                0,
                250e6);
    }

    private static String export(LossModel model, double knownCost) throws IOException {
        StringBuilder out = new StringBuilder();
        Mps.write(model, DEDICATION, knownCost, out, Monitor.SILENT);
        return out.toString();
    }

    @Test
    void statesItsUnitsAndKeepsPricesAsTheyAre() throws IOException {
        assertThat(export(oneBond("1Y", Lots.ANY), INFINITE).lines())
                .contains(
                        "* The optimum times 1000000 is the least cost.",
                        "* A column x, times 1000000, is that variable's value.",
                        " x1_1Y objective 96.0",
                        " x1_1Y loss_1_1 -100.0",
                        " limit loss_1_1 -250.0",
                        " limit c1_1Y 4.0");
    }

    @Test
    void aKnownCostBoundsWhatASwitchLetsThrough() throws IOException {
        LossModel model = oneBond("1Y", new Lots(1, 10, false));
        assertThat(export(model, 240e6)).contains(" used_1 most_1 -2.525\n").doesNotContain("must bound");
        assertThat(export(model, INFINITE)).contains(" used_1 most_1 -52.08", "must bound");
    }

    @Test
    void aNameCannotAddALineOrAField() throws IOException {
        String text = export(oneBond("a b\nENDATA\n* \u00e9$" + "x".repeat(300), Lots.ANY), INFINITE);
        assertThat(text.lines())
                .hasSameSizeAs(export(oneBond("a", Lots.ANY), INFINITE).lines().toList());
        assertThat(text).contains(" x1_a_b_ENDATA_xxx").doesNotContain("$", "\u00e9", "x".repeat(64));
    }

    @Test
    void theFileIsTheSameHoweverLittleIsHeldAtATime() {
        for (int seed = 0; seed < 40; seed++) {
            RandomModel drawn = RandomModel.plain(seed, 6, 8);
            LinearProgram program = new Formulation(drawn.model.withLots(Lots.ANY), drawn.goal).program();
            assertThat(written(program, 0)).isEqualTo(written(program, 17)).isEqualTo(written(program, 1 << 20));
        }
    }

    private static String written(LinearProgram program, int room) {
        StringBuilder out = new StringBuilder();
        new Mps(program, out, Monitor.SILENT).write(List.of(), room);
        return out.toString();
    }
}
