package org.cashmatch.nodes.frontier;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;

import java.util.Map;
import org.cashmatch.core.api.FrontierSettings;
import org.cashmatch.nodes.parameters.Figure;
import org.cashmatch.nodes.widget.SavedKeys;
import org.junit.jupiter.api.Test;

class RangeTest {
    private static final Map<String, Object> ALPHAS =
            Map.of("sweep", "ALPHA", "from", 0.995, "from_is_present", true, "to", 0.0, "to_is_present", false);

    @Test
    void theEndsOfAlphaAreShownInPercentAndSavedAsFractions() throws Exception {
        assertThat(SavedKeys.resaved(
                        new Range.Saved(),
                        ALPHAS,
                        shown -> assertThat(shown.fromPercent).hasValue(99.5)))
                .isEqualTo(ALPHAS);
    }

    @Test
    void anAlphaDoesNotBecomeABudget() throws Exception {
        assertThat(SavedKeys.resaved(
                        new Range.Saved(), ALPHAS, shown -> shown.sweep = FrontierSettings.Parameter.BUDGET))
                .containsEntry("from_is_present", false);
    }

    @Test
    void coreAcceptsEveryPairThatIsOffered() {
        for (Figure figure : Figure.values()) {
            assertThat(Range.sweepable(figure)).hasSize(2).allSatisfy(swept -> {
                FrontierSweepParameters dialog = new FrontierSweepParameters();
                dialog.minimize = figure;
                dialog.range.sweep = swept;
                assertThatCode(dialog::validate).doesNotThrowAnyException();
            });
        }
    }
}
