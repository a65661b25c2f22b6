package org.cashmatch.benchmarks;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Function;
import org.cashmatch.core.api.CaseStudy;
import org.cashmatch.core.api.MatchSettings;
import org.cashmatch.core.api.MinCost;
import org.cashmatch.core.api.MinCostSettings;
import org.cashmatch.core.api.TableFiles;
import org.cashmatch.core.job.Monitor;
import org.cashmatch.core.table.ReadOptions;
import org.cashmatch.core.table.Table;

/** What a user waits for beside the solve. */
final class WholeJob {
    private static final Path FOLDER = Path.of("benchmarks/target/job");

    /** Notes the longest time for which nobody asked whether to stop: the most that cancelling can take. */
    private static final class Silences implements Monitor {
        private final AtomicLong last = new AtomicLong(System.nanoTime());
        private final AtomicLong longest = new AtomicLong();

        @Override
        public void warn(String message) {}

        @Override
        public boolean isCancelled() {
            long now = System.nanoTime();
            longest.accumulateAndGet(now - last.getAndSet(now), Math::max);
            return false;
        }
    }

    private WholeJob() {}

    static void phases() {
        Sheet.header("scenarios", "phase", "s", "longest wait to cancel, s");
        for (int count : List.of(10_000, 100_000)) {
            Path file = write(count);
            Table read = phase(
                    count,
                    "read that file",
                    monitor -> Study.scenarios(open(file), monitor).asTable());
            phase(
                    count,
                    "solve (5), with all result tables",
                    monitor -> MinCost.run(
                            CaseStudy.bonds(),
                            CaseStudy.liabilities(),
                            read,
                            new MinCostSettings(new MatchSettings()),
                            monitor));
            try {
                Files.delete(file);
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }
    }

    private static Path write(int count) {
        Table scenarios = phase(count, "generate", new Study(count)::generate).scenarios();
        return phase(
                        count,
                        "write scenarios.csv",
                        TableFiles.outputs(FOLDER, List.of()).table("scenarios.csv", scenarios)::write)
                .get(0);
    }

    private static <T> T phase(int count, String name, Function<Monitor, T> work) {
        long start = System.nanoTime();
        Silences silences = new Silences();
        T result = work.apply(silences);
        silences.isCancelled();
        Sheet.row(count, name, (System.nanoTime() - start) * 1e-9, silences.longest.get() * 1e-9);
        return result;
    }

    static Table open(Path file) {
        return TableFiles.open(file, new ReadOptions(), Monitor.SILENT);
    }
}
