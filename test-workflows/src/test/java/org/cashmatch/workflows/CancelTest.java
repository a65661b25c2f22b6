package org.cashmatch.workflows;

import static org.assertj.core.api.Assertions.assertThat;

import org.cashmatch.workflows.knime.Knime;
import org.cashmatch.workflows.knime.NeedsKnime;
import org.cashmatch.workflows.report.CancelReport;
import org.junit.jupiter.api.Test;

@NeedsKnime
class CancelTest {
    @Test
    void aCancelledSolveLeavesTheNodeResettable(Knime knime) throws Exception {
        CancelReport cancelled = knime.cancel("Cancel", "Long solve", "Solving");
        System.out.println("The cancelled node stopped after " + cancelled.millis() + " ms");

        assertThat(cancelled.stopped().executed()).isFalse();
        assertThat(cancelled.stopped().message()).isEqualTo("Execution canceled");
        assertThat(cancelled.stopped().tables()).isEmpty();
        assertThat(cancelled.resettable()).isTrue();
        assertThat(cancelled.restarted()).isTrue();
    }
}
