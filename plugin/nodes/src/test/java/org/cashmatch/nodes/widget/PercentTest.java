package org.cashmatch.nodes.widget;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import org.junit.jupiter.api.Test;

class PercentTest {
    @Test
    void showsASavedFractionInPercent() throws Exception {
        assertThat(new Percent.Alpha().load(new SavedKeys(Map.of("alpha", 0.995))))
                .isEqualTo(99.5);
        assertThat(Percent.of(0.07)).isEqualTo(7);
    }

    @Test
    void everyFractionOfFourDecimalsIsSavedAgainToTheBit() throws Exception {
        for (int i = 0; i <= 10_000; i++) {
            Map<String, Object> saved = Map.of("volatility", i / 10_000.0);
            assertThat(SavedKeys.resaved(new Percent.Volatility(), saved, shown -> {}))
                    .isEqualTo(saved);
        }
    }

    @Test
    void leavesItToCoreToRefuseWhatIsNoNumber() {
        assertThat(Percent.fraction(Percent.of(Double.NaN))).isNaN();
    }
}
