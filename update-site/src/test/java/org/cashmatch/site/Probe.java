package org.cashmatch.site;

import java.nio.file.Path;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Function;
import org.cashmatch.core.api.Dedicate;
import org.cashmatch.core.api.DedicateSettings;
import org.cashmatch.core.api.MatchSettings;
import org.cashmatch.core.api.PlanResult;
import org.cashmatch.core.api.TableFiles;
import org.cashmatch.core.job.Monitor;
import org.cashmatch.core.table.ReadOptions;
import org.cashmatch.core.table.Table;
import org.jspecify.annotations.Nullable;

/** Runs inside Equinox, in a bundle of its own, and so sees core as the nodes do. Given a folder, it solves its files. */
public final class Probe implements Function<Path, Map<String, @Nullable Object>> {
    @Override
    public Map<String, @Nullable Object> apply(Path folder) {
        Table bonds = TableFiles.open(folder.resolve("bonds.xlsx"), new ReadOptions(), Monitor.SILENT);
        Table liabilities = TableFiles.open(folder.resolve("liabilities.csv"), new ReadOptions(), Monitor.SILENT);
        DedicateSettings settings = new DedicateSettings(new MatchSettings().settle(LocalDate.of(2026, 8, 25)));
        PlanResult result = Dedicate.run(bonds, liabilities, settings, Monitor.SILENT);
        Map<String, @Nullable Object> found = new HashMap<>(result.values());
        found.put("chart", result.incomeChart());
        return found;
    }
}
