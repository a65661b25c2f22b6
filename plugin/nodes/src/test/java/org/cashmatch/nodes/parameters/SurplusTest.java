package org.cashmatch.nodes.parameters;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.cashmatch.core.api.MatchSettings;
import org.cashmatch.core.job.InputException;
import org.cashmatch.core.job.Setting;
import org.cashmatch.nodes.widget.SavedKeys;
import org.junit.jupiter.api.Test;

class SurplusTest {
    private static final Surplus.Saved KEYS = new Surplus.Saved();

    private static Map<String, Object> saved(boolean carries, String bill) {
        return Map.of("carryPercent", 2.0, "carryPercent_is_present", carries, "reinvestIn", bill);
    }

    @Test
    void theSwitchFollowsFromTheKeysOfTheFirstRelease() throws Exception {
        assertThat(KEYS.load(new SavedKeys(saved(false, ""))).rule).isEqualTo(Surplus.Rule.LOST);
        assertThat(KEYS.load(new SavedKeys(saved(true, ""))).rule).isEqualTo(Surplus.Rule.CASH);
        assertThat(KEYS.load(new SavedKeys(saved(false, "6M"))).rule).isEqualTo(Surplus.Rule.BILL);
    }

    @Test
    void theRuleThatIsSwitchedOffIsNotSaved() throws Exception {
        assertThat(SavedKeys.resaved(KEYS, saved(false, "6M"), shown -> shown.rule = Surplus.Rule.CASH))
                .containsEntry("reinvestIn", "")
                .containsEntry("carryPercent_is_present", true);
    }

    @Test
    void variablesThatSetBothRulesAreRefused() throws Exception {
        MatchSettings both = KEYS.load(new SavedKeys(saved(true, "6M"))).applyTo(new MatchSettings());

        assertThatThrownBy(both::validate)
                .isInstanceOfSatisfying(
                        InputException.class,
                        e -> assertThat(e.refusal().settings()).contains(Setting.CARRY_PERCENT, Setting.REINVEST_IN));
    }

    @Test
    void aBillThatWasNeverChosenGivesAWarning() throws Exception {
        Map<String, Object> unfinished =
                SavedKeys.resaved(KEYS, saved(false, ""), shown -> shown.rule = Surplus.Rule.BILL);
        List<String> warnings = new ArrayList<>();

        KEYS.load(new SavedKeys(unfinished)).remind(warnings::add);

        assertThat(warnings).singleElement().asString().contains("Reinvest in", "lost");
    }
}
