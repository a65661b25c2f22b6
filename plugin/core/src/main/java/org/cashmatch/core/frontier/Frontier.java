package org.cashmatch.core.frontier;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.cashmatch.core.fund.Fund;
import org.cashmatch.core.job.Message;
import org.cashmatch.core.job.Monitor;
import org.cashmatch.core.job.Status;
import org.cashmatch.core.planning.Attempt;
import org.cashmatch.core.planning.ThinTail;
import org.cashmatch.core.result.Plan;
import org.cashmatch.core.result.Risk;
import org.cashmatch.core.result.Summary;
import org.cashmatch.core.table.Column;
import org.cashmatch.core.table.Table;
import org.cashmatch.core.table.TableBuilder;
import org.jspecify.annotations.Nullable;

/** The points of a frontier. Of each point only the summary and the plan are kept. */
public final class Frontier {
    /** @param plan its rows; null where there is none */
    record Point(
            Summary summary,
            Status status,
            Message reason,
            List<Message> notes,
            @Nullable List<List<@Nullable Object>> plan,
            Optional<Message> oneFactor,
            Optional<ThinTail> thinTail) {}

    private static final List<Column> POINT = List.of(Column.integer("point"));
    public static final List<Column> PLAN_COLUMNS = Summary.join(POINT, Plan.COLUMNS);

    private final @Nullable Fund fresh;
    private final List<Column> columns;
    private final List<Point> points = new ArrayList<>();
    private final List<Status> statuses = new ArrayList<>();
    private final Map<Message, List<Integer>> notes = new LinkedHashMap<>();
    private final Map<Message, List<Integer>> warnings = new LinkedHashMap<>();
    private final Map<Integer, ThinTail> thinTails = new LinkedHashMap<>();

    private Message reason = Message.NONE;

    Frontier(@Nullable Fund fresh) {
        this.fresh = fresh;
        columns = columns(fresh != null);
    }

    public static List<Column> columns(boolean withFresh) {
        List<Column> onFresh =
                Summary.join(Summary.numbers("fresh_", Risk.MEASURES), List.of(Column.integer("fresh_scenarios")));
        return Summary.join(POINT, Summary.layout(withFresh ? onFresh : List.of()));
    }

    /** Takes from a solve what a point keeps, and tries its plan on the fresh scenarios. Any thread may call it. */
    Point measure(Attempt attempt, Monitor monitor) {
        Summary summary = attempt.summary(columns);
        Attempt.Measured found = attempt.found();
        if (found != null && fresh != null) {
            summary.putMeasures("fresh_", new Risk(found.plan().in(fresh, monitor), attempt.levels(), monitor))
                    .put("fresh_scenarios", Integer.valueOf(fresh.probabilities().length));
        }
        return new Point(
                summary,
                attempt.status(),
                attempt.reason(),
                attempt.notes(),
                found == null ? null : found.plan().rows(),
                attempt.oneFactor(),
                ThinTail.of(attempt));
    }

    /** Adds the next point. */
    void add(Point point) {
        Integer number = points.size() + 1;
        point.summary.put("point", number);
        points.add(point);
        statuses.add(point.status);

        point.notes.forEach(note -> mark(notes, note, number));
        if (point.plan == null) {
            reason = point.reason;

            mark(warnings, Message.of("No plan. ", reason), number);
            return;
        }

        if (point.status != Status.OPTIMAL) {
            mark(warnings, "The plan keeps every limit, but is not proven to be the best: see its gap.", number);
        }
        point.oneFactor.ifPresent(warning -> mark(warnings, warning, number));
        point.thinTail.ifPresent(thin -> {
            if (thin.isEmpty()) {
                mark(warnings, thin.warning(), number);
            } else {
                thinTails.put(number, thin);
            }
        });
    }

    /** Ends a frontier that has no range, since the solve that should have found an end of it has no plan. */
    void giveUp(Attempt attempt) {
        statuses.add(attempt.status());
        reason = Message.of("The range of the frontier cannot be found. ", attempt.reason());
    }

    private static void mark(Map<Message, List<Integer>> messages, Object message, int point) {
        messages.computeIfAbsent(Message.of(message), key -> new ArrayList<>()).add(point);
    }

    /** Gives each message once, with the points that it is about. */
    void report(Monitor monitor) {
        notes.forEach((note, where) -> monitor.note(Message.of(name(where), note)));
        warnings.forEach((warning, where) -> monitor.warn(Message.of(name(where), warning)));
        thinTails.values().stream()
                .max(Comparator.comparingDouble(ThinTail::scenariosWanted))
                .ifPresent(thinnest -> monitor.warn(name(List.copyOf(thinTails.keySet()))
                        + "The tail holds too few scenarios, so the true risk is likely to be well above the promised one. "
                        + thinnest.advice()));
    }

    private static String name(List<Integer> where) {
        int first = where.get(0);
        int last = where.get(where.size() - 1);
        if (where.size() > 2 && last - first == where.size() - 1) {
            return "Points " + first + " to " + last + ": ";
        }
        return where.stream()
                .map(String::valueOf)
                .collect(Collectors.joining(", ", first == last ? "Point " : "Points ", ": "));
    }

    /** Unfinished if any point is; otherwise optimal if any point has a plan. */
    public Status status() {
        return Stream.of(Status.TIME_LIMIT, Status.UNPROVEN, Status.OPTIMAL)
                .filter(statuses::contains)
                .findFirst()
                .orElse(Status.INFEASIBLE);
    }

    /** Why no point has a plan; empty where one has. */
    public Message reason() {
        return points.stream().anyMatch(point -> point.plan != null) ? Message.NONE : reason;
    }

    public boolean hasFresh() {
        return fresh != null;
    }

    public List<Summary> points() {
        return points.stream().map(Point::summary).toList();
    }

    public Table table(Function<Message, String> wording) {
        List<Summary> worded = new ArrayList<>();
        for (Point point : points) {
            Summary copy = new Summary(columns);
            point.summary.values().forEach(copy::put);
            worded.add(point.plan == null ? copy.put("reason", wording.apply(point.reason)) : copy);
        }
        return Summary.table("frontier", columns, worded);
    }

    public Table plans() {
        TableBuilder plans = new TableBuilder("plans", PLAN_COLUMNS);
        for (int point = 0; point < points.size(); point++) {
            for (List<@Nullable Object> row : rows(point)) {
                plans.row(Stream.concat(Stream.of(point + 1), row.stream()).toArray());
            }
        }
        return plans.build();
    }

    /** The rows of the plan of a point, from 0; none where it has no plan. */
    public List<List<@Nullable Object>> rows(int point) {
        return Objects.requireNonNullElse(points.get(point).plan, List.of());
    }
}
