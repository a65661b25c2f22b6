package org.cashmatch.workflows.api;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import org.cashmatch.workflows.knime.Installation;
import org.cashmatch.workflows.knime.NeedsKnime;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

@NeedsKnime
class KnimeApiTest {
    private static final Path DECLARATIONS = Path.of("../plugin/knime-api/target/classes");
    private static final Path NODES = Path.of("../plugin/nodes/target/classes");

    @Test
    void everyDeclarationHolds(@TempDir Path unpacked) throws IOException {
        assertThat(ClassFiles.under(DECLARATIONS)).isNotEmpty();
        assertThat(ClassFiles.under(NODES)).isNotEmpty();
        assertThat(ApiCheck.faults(DECLARATIONS, NODES, Installation.named().classPath(unpacked)))
                .isEmpty();
    }
}
