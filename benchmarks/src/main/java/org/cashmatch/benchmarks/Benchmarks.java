package org.cashmatch.benchmarks;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * Runs the named sections, or all, and prints their tables as Markdown. A wrong or unproven answer ends the run; a
 * missed target is only marked.
 */
public final class Benchmarks {
    private Benchmarks() {}

    public static void main(String[] arguments) {
        Map<String, Runnable> sections = new LinkedHashMap<>();
        sections.put("highs", AgainstHighs::caseStudy);
        sections.put("mandates", AgainstHighs::mandates);
        sections.put("lots", LotsAgainstHighs::compare);
        sections.put("scale", Scaling::scenarios);
        sections.put("frontier", Frontiers::compare);
        sections.put("variants", Scaling::variants);
        sections.put("heap", FreshJvm::heaps);
        sections.put("job", WholeJob::phases);
        sections.put("csv", CsvAgainstLibrary::compare);
        sections.put("pension", Pension::compare);
        sections.put("features", Pension::features);
        sections.put("optimizer", Portfolios::againstHighs);
        sections.put("optimizer-scale", Portfolios::scaling);
        sections.put("tails", ThinTailStudy::run);
        sections.put("intervals", ValidationStudy::intervals);
        sections.put("confidence", ValidationStudy::promises);
        sections.put("plan", OneStep::compare);
        List<String> chosen = arguments.length == 0 ? new ArrayList<>(sections.keySet()) : List.of(arguments);
        if (!sections.keySet().containsAll(chosen)) {
            System.err.println("The sections are " + String.join(", ", sections.keySet()) + ".");
            System.exit(2);
        }
        System.out.println(
                "Java " + Runtime.version() + ", " + Runtime.getRuntime().availableProcessors() + " cores");
        Timing.warmUp();
        for (String name : chosen) {
            System.out.println("\n## " + name);
            sections.getOrDefault(name, () -> {}).run();
        }
    }
}
