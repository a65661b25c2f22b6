package org.cashmatch.core.api;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.cashmatch.core.frontier.Frontier;
import org.cashmatch.core.input.fault.Transcript;
import org.cashmatch.core.job.Message;
import org.cashmatch.core.job.Status;
import org.cashmatch.core.planning.Aim;
import org.cashmatch.core.result.Summary;
import org.cashmatch.core.result.chart.FrontierChart;
import org.cashmatch.core.result.chart.Quantity;
import org.cashmatch.core.table.Table;
import org.jspecify.annotations.Nullable;

/** What {@link FrontierSweep} gives. A point that has no plan keeps its row, with its status and reason. */
public final class FrontierResult {
    private final Frontier frontier;
    private final Aim aim;
    private final Aim.Swept swept;
    private final List<Message> notes;
    private final List<Message> warnings;

    FrontierResult(Frontier frontier, Aim aim, Aim.Swept swept, Transcript transcript) {
        this.frontier = frontier;
        this.aim = aim;
        this.swept = swept;
        notes = transcript.notes();
        warnings = transcript.warnings();
    }

    /** Unfinished if any point is; otherwise optimal if any point has a plan, and infeasible if none has. */
    public Status status() {
        return frontier.status();
    }

    /** Whether any point has a plan. */
    public boolean hasPlan() {
        return reason().isEmpty();
    }

    /** Why no point has a plan; empty where one has. */
    public String reason() {
        return reasonMessage().toString();
    }

    /** {@link #reason} as a value. */
    public Message reasonMessage() {
        return frontier.reason();
    }

    /** One row for each point, numbered from 1. */
    public Table frontier() {
        return frontier(Message::toString);
    }

    /** The same, with the {@code reason} of a point that has no plan in the caller's words. */
    public Table frontier(Function<Message, String> wording) {
        return frontier.table(wording);
    }

    /** The rows of {@link #frontier}, each as {@link PlanResult#values} gives a summary. */
    public List<Map<String, @Nullable Object>> points() {
        return frontier.points().stream().map(Summary::values).toList();
    }

    /** The points with typed figures and plans. */
    public List<PlanFigures> results() {
        return IntStream.range(0, frontier.points().size())
                .<PlanFigures>mapToObj(point -> new PointFigures(
                        frontier.points().get(point).values(),
                        frontier.rows(point).stream().map(PlanRow::new).toList()))
                .toList();
    }

    private record PointFigures(Map<String, @Nullable Object> values, List<PlanRow> rows) implements PlanFigures {
        @Override
        public Status status() {
            return Status.valueOf(String.valueOf(values.get("status")).toUpperCase(Locale.ROOT));
        }
    }

    /** The purchases of every point. */
    public Table plans() {
        return frontier.plans();
    }

    /** The notes that the monitor was given. */
    public List<String> notes() {
        return notes.stream().map(Message::toString).toList();
    }

    /** {@link #notes} as values. */
    public List<Message> noteMessages() {
        return notes;
    }

    /** The warnings that the monitor was given. */
    public List<String> warnings() {
        return warnings.stream().map(Message::toString).toList();
    }

    /** {@link #warnings} as values. */
    public List<Message> warningMessages() {
        return warnings;
    }

    /**
     * Draws the minimised figure against the swept one, as a PNG. A cost is the same on fresh scenarios, so with them a
     * frontier of least cost shows the limited risk against the cost.
     */
    public byte[] chart() {
        String across = swept.name().toLowerCase(Locale.ROOT);
        String up = aim.minimized().name().toLowerCase(Locale.ROOT);
        if (frontier.hasFresh() && aim.minimized() == Aim.Figure.COST) {
            across = "cost";
            up = swept == Aim.Swept.THRESHOLD && Double.isNaN(aim.maxBpoe()) ? "cvar" : "bpoe";
        }
        return FrontierChart.png(
                quantity(across),
                quantity(up),
                curve("Promised: on the fitted scenarios", across, up),
                frontier.hasFresh() ? curve("Delivered: on fresh scenarios", across, "fresh_" + up) : null);
    }

    private FrontierChart.Series curve(String label, String across, String up) {
        return new FrontierChart.Series(label, column(across), column(up));
    }

    private double[] column(String key) {
        return frontier.points().stream()
                .mapToDouble(point -> point.number(key))
                .toArray();
    }

    private static Quantity quantity(String key) {
        return switch (key) {
            case "alpha" -> Quantity.probability("Alpha");
            case "bpoe" -> Quantity.probability("bPOE");
            case "cvar" -> Quantity.money("CVaR");
            default -> Quantity.money(key.substring(0, 1).toUpperCase(Locale.ROOT) + key.substring(1));
        };
    }
}
