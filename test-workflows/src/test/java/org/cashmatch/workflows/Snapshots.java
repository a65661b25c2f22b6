package org.cashmatch.workflows;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

final class Snapshots {
    private Snapshots() {}

    /** Leaves the present text under {@code target}, to be copied over the snapshot where a change is meant. */
    static void assertUnchanged(Path snapshot, String present) throws IOException {
        Path copy = Path.of("target").resolve(snapshot);
        Files.createDirectories(copy.getParent());
        Files.writeString(copy, present);
        assertThat(present)
                .as("%s against %s", copy, snapshot)
                .isEqualToNormalizingNewlines(Files.exists(snapshot) ? Files.readString(snapshot) : "");
    }
}
