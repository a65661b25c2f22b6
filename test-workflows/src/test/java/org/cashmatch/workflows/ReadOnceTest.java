package org.cashmatch.workflows;

import static org.assertj.core.api.Assertions.assertThat;

import org.cashmatch.workflows.knime.Knime;
import org.cashmatch.workflows.knime.NeedsKnime;
import org.cashmatch.workflows.report.TimingReport;
import org.cashmatch.workflows.report.TimingReport.Lap;
import org.junit.jupiter.api.Test;

@NeedsKnime
class ReadOnceTest {
    /** Looks at the phases that the benchmark's nodes go through, not at their times. */
    @Test
    void scenariosAreReadOnlyFromANewTableThatWeDidNotWrite(Knime knime) throws Exception {
        TimingReport twoRuns = knime.time(50, 5, 2);

        assertThat(twoRuns.laps())
                .filteredOn(lap -> !lap.node().equals(TimingReport.PRICER))
                .filteredOn(lap -> lap.phases().containsKey("Reading scenarios"))
                .extracting(Lap::node)
                .containsExactly(TimingReport.FIRST_READING, TimingReport.FIRST_READING);
    }
}
