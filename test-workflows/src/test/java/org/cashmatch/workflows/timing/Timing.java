package org.cashmatch.workflows.timing;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.cashmatch.workflows.knime.Installation;
import org.cashmatch.workflows.knime.Knime;
import org.cashmatch.workflows.report.TimingReport;

/** Times the nodes in the KNIME of {@code -Dknime.home}, and writes the table of docs/nodes.md. */
public final class Timing {
    private static final String USUAL_CASES = "10000:4g:3,10000:2g:3,100000:4g:1";
    private static final Pattern CASE =
            Pattern.compile("([1-9]\\d{1,6}):([1-9]\\d*[mg]):([1-9]\\d?)(?::([1-9]\\d{0,6}))?");
    private static final Path RESULT = Path.of("target/timing.md");
    private static final int WARM_UP_SCENARIOS = 2000;

    /** A column of the table. Each has a KNIME of its own. */
    record Case(int scenarios, String heap, int runs, int yieldPaths) {
        static Case parse(String text) {
            Matcher parts = CASE.matcher(text);
            if (!parts.matches()) {
                throw new IllegalArgumentException("-Dtiming has \"" + text + "\". Give SCENARIOS:HEAP:RUNS or"
                        + " SCENARIOS:HEAP:RUNS:PATHS for each case, as in " + USUAL_CASES + ".");
            }
            int scenarios = Integer.parseInt(parts.group(1));
            return new Case(
                    scenarios,
                    parts.group(2),
                    Integer.parseInt(parts.group(3)),
                    parts.group(4) == null ? scenarios / 10 : Integer.parseInt(parts.group(4)));
        }
    }

    private Timing() {}

    /** Takes the value of {@code -Dtiming}, which Maven makes "true" where none is given. */
    public static void main(String[] arguments) throws IOException, InterruptedException {
        List<Case> cases = Pattern.compile(",")
                .splitAsStream(arguments[0].equals("true") ? USUAL_CASES : arguments[0])
                .map(Case::parse)
                .toList();
        List<TimingReport> reports = new ArrayList<>();
        for (Case each : cases) {
            System.out.println("Timing " + each);
            try (Knime knime = new Knime(Installation.named(), javaOptions(each))) {
                knime.time(WARM_UP_SCENARIOS, WARM_UP_SCENARIOS / 10, 1);
                reports.add(knime.time(each.scenarios(), each.yieldPaths(), each.runs()));
            }
        }
        String table = new TimingTable(cases, reports).markdown();
        Files.writeString(RESULT, table);
        System.out.println(table + "\nThis is also in " + RESULT.toAbsolutePath());
    }

    /** A heap that is taken whole at the start spares the first node that grows it the system's page faults. */
    private static List<String> javaOptions(Case each) {
        return Boolean.getBoolean("knime.pretouch")
                ? List.of("-Xmx" + each.heap(), "-Xms" + each.heap(), "-XX:+AlwaysPreTouch")
                : List.of("-Xmx" + each.heap());
    }
}
