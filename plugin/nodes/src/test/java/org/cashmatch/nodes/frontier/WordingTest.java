package org.cashmatch.nodes.frontier;

import static org.assertj.core.api.Assertions.assertThat;

import org.cashmatch.core.job.Message;
import org.cashmatch.core.job.Setting;
import org.cashmatch.nodes.parameters.Wording;
import org.junit.jupiter.api.Test;

class WordingTest {
    private final Wording wording = new Wording(new FrontierSweepParameters());

    @Test
    void aPlainSettingNeedsNoHint() {
        assertThat(wording.of(Message.of("Raise ", Setting.POINTS, "."))).isEqualTo("Raise \"Points\".");
    }

    @Test
    void saysWhereTheDialogHidesOrScalesASetting() {
        assertThat(wording.of(Message.of("Raise ", Setting.TIME_LIMIT, ", or lower ", Setting.ALPHA, " to 0.8.")))
                .endsWith("to 0.8. The advanced settings have \"Time limit\". The dialog shows \"Alpha\" in percent.");
    }
}
