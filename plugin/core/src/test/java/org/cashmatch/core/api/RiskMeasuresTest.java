package org.cashmatch.core.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;

class RiskMeasuresTest {
    @Test
    void givesTheMeasuresThatArePlainFromFiveLosses() {
        double[] losses = {1, -4, 3, 0, -2};
        RiskMeasures risk = RiskMeasures.of(losses);
        assertThat(new double[] {risk.mean(), risk.var(0.6), risk.cvar(0.6), risk.poe(0), risk.bpoe(0), risk.bpoe(3)})
                .containsExactly(new double[] {-0.4, 1, 2, 0.4, 0.9, 0.2}, within(1e-12));
        assertThat(risk.lowerBpoe(3)).isZero();
        assertThat(losses).containsExactly(1, -4, 3, 0, -2);
    }

    @Test
    void aWeightCountsAsSoManyCopies() {
        RiskMeasures risk = RiskMeasures.of(new double[] {0, 10}, new double[] {3, 1});
        assertThat(risk.cvar(0.5)).isCloseTo(5, within(1e-12));
    }

    @Test
    void refusesWhatIsNoDistribution() {
        assertThatIllegalArgumentException().isThrownBy(() -> RiskMeasures.of(new double[0]));
        assertThatIllegalArgumentException().isThrownBy(() -> RiskMeasures.of(new double[] {Double.NaN}));
        assertThatIllegalArgumentException()
                .isThrownBy(() -> RiskMeasures.of(new double[] {1}).cvar(1));
    }
}
