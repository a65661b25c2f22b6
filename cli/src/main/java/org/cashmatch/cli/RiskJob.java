package org.cashmatch.cli;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** A command that solves for one plan on scenarios. */
abstract class RiskJob extends SolveJob {
    @Option(names = "--scenarios", required = true, paramLabel = "FILE", order = 3, description = SCENARIOS)
    private @Nullable Path scenarios;

    @Option(names = "--alpha", paramLabel = "A", order = 11, description = ALPHA)
    @Nullable
    Double alpha;

    @Option(names = "--threshold", paramLabel = "Z", order = 13, description = THRESHOLD)
    @Nullable
    Double threshold;

    @Override
    final void addFiles(Sources files) {
        files.add("scenarios", scenarios);
    }
}
