package org.cashmatch.workflows;

import static org.assertj.core.api.Assertions.assertThat;

import org.cashmatch.workflows.knime.Knime;
import org.cashmatch.workflows.knime.NeedsKnime;
import org.cashmatch.workflows.report.NewNodeReport;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Each node as KNIME makes it when it is dropped on an empty workflow. */
@NeedsKnime
class NewNodesTest {
    @ParameterizedTest
    @MethodSource("org.cashmatch.workflows.OurNode#all")
    void hasADialogAndADescriptionOfEveryOption(OurNode node, Knime knime) throws Exception {
        NewNodeReport made = knime.add(node.factory(), node.snapshot());

        assertThat(made.faults()).isEmpty();
        assertThat(made.hasIcon()).isTrue();
        assertThat(made.options()).contains("Flow variable prefix");
        assertThat(made.described()).containsAll(made.options());
    }

    @ParameterizedTest
    @MethodSource("org.cashmatch.workflows.OurNode#all")
    void savesAndLoadsItsSnapshot(OurNode node, Knime knime) throws Exception {
        NewNodeReport made = knime.add(node.factory(), node.snapshot());

        Snapshots.assertUnchanged(node.snapshot(), made.defaults());
        assertThat(made.reloaded()).isEqualTo(made.defaults());
    }
}
