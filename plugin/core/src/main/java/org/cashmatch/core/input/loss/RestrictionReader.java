package org.cashmatch.core.input.loss;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.cashmatch.core.input.cell.Cells;
import org.cashmatch.core.input.cell.Field;
import org.cashmatch.core.input.cell.Header;
import org.cashmatch.core.input.cell.Header.Content;
import org.cashmatch.core.input.loss.Restrictions.Bounded;
import org.cashmatch.core.input.loss.Restrictions.Rule;
import org.cashmatch.core.job.Message;
import org.cashmatch.core.job.Monitor;
import org.cashmatch.core.table.ColumnNames;
import org.cashmatch.core.table.Table;
import org.cashmatch.core.text.Words;
import org.jspecify.annotations.Nullable;

/**
 * Reads the tables of variables and of constraints, either of which may be absent. A name that the table of losses
 * lacks is taken for a slip, unless both of these have it.
 */
public final class RestrictionReader {
    private static final Span NOT_NEGATIVE = new Span(0, Double.POSITIVE_INFINITY);

    private final Monitor monitor;
    private @Nullable VariableFields variables;
    private @Nullable ConstraintFields constraints;

    private record VariableFields(
            Header header,
            Field name,
            Span.Fields span,
            @Nullable Field cost) {}

    private record ConstraintFields(Header header, @Nullable Field name, Span.Fields span) {}

    public RestrictionReader(Monitor monitor) {
        this.monitor = monitor;
    }

    /** Checks the columns of the variables, without reading a row. */
    public void variables(Table table, ColumnNames names) {
        Header header = new Header(table, names, monitor);
        Field name = header.require("variable", Content.TEXT, "name", "asset");
        variables = new VariableFields(header, name, Span.Fields.of(header), header.find("cost", Content.NUMBER));
        header.check();
        List<String> unread = header.others().stream()
                .filter(field -> !Header.isAside(field))
                .map(Field::name)
                .toList();
        if (!unread.isEmpty()) {
            monitor.warn(Message.of(
                    header.place(),
                    ": only variable, lower, upper and cost are read, and not " + Words.list(unread) + "."));
        }
    }

    /** Checks the columns of the constraints, without reading a row. */
    public void constraints(Table table, ColumnNames names) {
        Header header = new Header(table, names, monitor);
        Field name = header.find("constraint", Content.TEXT, "name");
        Span.Fields span = Span.Fields.of(header);
        if (span.lower() == null && span.upper() == null) {
            header.missing("\"lower\" or \"upper\"", "a bound");
        }
        header.check();
        constraints = new ConstraintFields(header, name, span);
    }

    public Restrictions read(LossTable losses) {
        VariableNames names = new VariableNames(losses.variables());
        String remedy = "Name one of the variables of " + losses.name() + ": " + Words.list(losses.variables()) + ".";
        Map<Integer, Bounded> given = variables == null ? Map.of() : readVariables(variables, names, remedy);
        return new Restrictions(
                IntStream.range(0, names.size())
                        .mapToObj(j -> given.getOrDefault(j, new Bounded(names.get(j), NOT_NEGATIVE, 0)))
                        .toList(),
                constraints == null ? List.of() : readConstraints(constraints, names, remedy));
    }

    private Map<Integer, Bounded> readVariables(VariableFields fields, VariableNames names, String remedy) {
        Map<Integer, Bounded> given = new HashMap<>();
        VariableNames constrained = new VariableNames(
                constraints == null
                        ? List.of()
                        : Field.names(constraints.header().others()));
        try (Cells cells = fields.header().open("Reading variables").naming("variable", fields.name())) {
            while (cells.next()) {
                String name = cells.text(fields.name());
                int j = names.positionOf(name);
                if (j == VariableNames.UNKNOWN && constrained.positionOf(name) != VariableNames.UNKNOWN) {
                    j = names.add(name);
                    monitor.warn(cells.describe(fields.name(), "has no column of losses, so it makes no loss."));
                }
                Span span = fields.span().read(cells, 0);
                double cost = cells.fraction(fields.cost(), 0);
                if (j == VariableNames.UNKNOWN) {
                    if (!name.isEmpty()) {
                        cells.fault(fields.name(), "is no variable. " + remedy);
                    }
                } else if (given.put(j, new Bounded(names.get(j), span, cost)) != null) {
                    cells.fault(fields.name(), "has an earlier row too. Give each variable one row.");
                }
            }
        }
        fields.header().faults().throwIfAny();
        List<String> unlisted = IntStream.range(0, names.size())
                .filter(j -> !given.containsKey(j))
                .mapToObj(names::get)
                .toList();
        if (!unlisted.isEmpty()) {
            monitor.note(Message.of(
                            fields.header().place(),
                            " has no row for " + Words.list(unlisted) + ". Each is 0 or more, and costs nothing.")
                    .as(Message.Kind.ASSUMPTION));
        }
        return given;
    }

    private List<Rule> readConstraints(ConstraintFields fields, VariableNames names, String remedy) {
        Header header = fields.header();
        Map<Integer, Field> columns = columns(header, names, remedy);
        List<Rule> rules = new ArrayList<>();
        try (Cells cells = header.open("Reading constraints")) {
            while (cells.next()) {
                Map<Integer, Double> coefficients = new TreeMap<>();
                columns.forEach((j, field) -> coefficients.put(j, cells.fraction(field, 0)));
                coefficients.values().removeIf(coefficient -> coefficient == 0);
                Span span = fields.span().read(cells, Double.NEGATIVE_INFINITY);
                if (Double.isInfinite(span.lower()) && Double.isInfinite(span.upper())) {
                    monitor.warn(Message.of(cells.place(), " has neither bound, so it limits nothing."));
                }
                String name = cells.text(fields.name(), "row " + cells.rowNumber());
                rules.add(new Rule(name, cells.place(), span, coefficients));
            }
        }
        header.faults().throwIfAny();
        return rules;
    }

    private static Map<Integer, Field> columns(Header header, VariableNames names, String remedy) {
        Map<Integer, Field> columns = new LinkedHashMap<>();
        for (Field field : header.others()) {
            int j = names.positionOf(field.name());
            Message place = Message.of(header.place().inColumn(field.name()));
            if (j == VariableNames.UNKNOWN) {
                if (!Header.isAside(field)) {
                    header.faults().add("unknown", () -> Message.of(place, " is no variable. " + remedy));
                }
            } else if (columns.put(j, header.take(field, Content.NUMBER)) != null) {
                header.fault(place, " is there twice. Give each variable one column.");
            }
        }
        return columns;
    }
}
