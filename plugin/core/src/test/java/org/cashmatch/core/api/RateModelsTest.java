package org.cashmatch.core.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.cashmatch.core.api.Sheets.numbers;
import static org.cashmatch.core.api.Sheets.table;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.util.Arrays;
import org.cashmatch.core.input.cell.Messages;
import org.cashmatch.core.table.Table;
import org.junit.jupiter.api.Test;

class RateModelsTest {
    private static final Table BONDS = table("bonds", "bond,maturity,coupon_percent", "Z,0.5,0", "L,30,5");
    private static final Table CURVE = table("curve", "time,discount_factor", "1,1.004", "5,0.9", "12,0.62", "30,0.35");

    private final Messages said = new Messages();

    private static GeneratorSettings few() {
        return new GeneratorSettings().count(3).horizon(14).step(2);
    }

    private double[] prices(String bond, GeneratorSettings settings, String... model) {
        Table table = model.length == 0 ? null : Sheets.withHeader("model.csv", "parameter,value", model);
        return numbers(Generator.run(BONDS, CURVE, null, table, settings, said).scenarios(), bond);
    }

    /** The figures are those that the first release wrote. */
    @Test
    void oneFactorGivesTheScenariosOfEarlierReleases() {
        double[] prices = prices(
                "L", new GeneratorSettings().count(3000).horizon(40).step(2).seed(5));
        assertThat(new double[] {prices[0], prices[19], prices[20_480], prices[59_999]})
                .containsExactly(
                        new double[] {106.15990995519329, 125.71842659074416, 123.51623882596411, 134.46024358454886},
                        within(1e-12));
        assumeTrue(System.getProperty("os.arch").equals("amd64"), "The last bit of Math.exp depends on the processor");
        assertThat(Arrays.hashCode(prices)).isEqualTo(251_299_502);
    }

    @Test
    void aSecondFactorKeepsTheFirstOnesRandomNumbers() {
        double[] one = prices("L", few());
        assertThat(prices("L", few().volatility2(1e-9)))
                .containsExactly(one, within(1e-4))
                .isNotEqualTo(one);
        assertThat(said.warnings).isEmpty();
        assertThat(prices("L", few().correlation(0.5))).isEqualTo(one);
        assertThat(said.warnings).singleElement().asString().contains("--correlation", "no effect");
    }

    @Test
    void aDriftMovesYieldsEvenlyForTenYearsAndLeavesThemThere() {
        double[] without = prices("Z", few().volatility2(0.01));
        double[] with = prices("Z", few().volatility2(0.01).rateDriftPercent(-1));
        double[] moves = new double[7];
        Arrays.setAll(moves, i -> 100 * Math.log(without[i] / with[i]) / 0.5);
        assertThat(moves).containsExactly(new double[] {-0.2, -0.4, -0.6, -0.8, -1, -1, -1}, within(1e-9));
    }

    @Test
    void aTableGivesTheModelAndASettingReplacesOneOfItsRows() {
        String[] model = {
            "Mean reversion,0.03", "volatility,0.6%", "mean_reversion_2,0.5", "volatility_2,0.009", "correlation,-0.2"
        };
        GeneratorSettings same = few().meanReversion(0.03)
                .volatility(0.006)
                .meanReversion2(0.5)
                .volatility2(0.009)
                .correlation(-0.2);
        assertThat(prices("L", few(), model)).containsExactly(prices("L", same), within(1e-10));
        assertThat(prices("L", few().volatility(0.01), model)).isEqualTo(prices("L", same.volatility(0.01)));
        assertThat(said.notes).anyMatch(note -> note.contains("replaces the 0.006 of model.csv"));
    }

    @Test
    void refusesAModelThatIsWrongOrNotWhole() {
        assertThatThrownBy(() -> prices("L", few(), "volatility,1.2", "sigma,1", "correlation,0", "correlation,0"))
                .hasMessageContainingAll("column \"value\"", "from 0 to 0.2", "\"sigma\" is no parameter", "twice");
        assertThatThrownBy(() -> prices("L", few(), "mean_reversion,0.1", "volatility,0.01", "volatility_2,0.01"))
                .hasMessageContaining("lacks \"mean_reversion_2\", \"correlation\"");
        assertThatThrownBy(() ->
                        few().correlation(1.1).rateDriftPercent(Double.NaN).validate())
                .hasMessageContainingAll("--correlation", "--rate-drift-percent");
    }
}
