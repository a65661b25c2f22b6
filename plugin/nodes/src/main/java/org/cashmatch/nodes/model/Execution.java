package org.cashmatch.nodes.model;

import java.math.BigDecimal;
import java.math.MathContext;
import java.time.LocalDate;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.cashmatch.core.api.Report;
import org.cashmatch.core.job.Message;
import org.cashmatch.core.job.Monitor;
import org.cashmatch.core.table.Column;
import org.cashmatch.core.table.Table;
import org.cashmatch.core.table.TableBuilder;
import org.cashmatch.nodes.file.ReportExport;
import org.cashmatch.nodes.parameters.CommonParameters;
import org.cashmatch.nodes.parameters.Wording;
import org.cashmatch.nodes.port.InputTable;
import org.cashmatch.nodes.port.OutputTables;
import org.cashmatch.nodes.port.Port;
import org.cashmatch.nodes.port.Ports;
import org.cashmatch.nodes.port.Provenance;
import org.cashmatch.nodes.widget.Option;
import org.jspecify.annotations.Nullable;
import org.knime.core.data.image.png.PNGImageContent;
import org.knime.core.node.BufferedDataTable;
import org.knime.core.node.port.image.ImagePortObject;
import org.knime.node.DefaultModel;

/** A node being executed. */
public final class Execution extends Inputs {
    /** Cents in tens of billions, but not the last digits of a sum from a flow variable. */
    private static final MathContext SHOWN_DIGITS = new MathContext(13);

    private final DefaultModel.ExecuteInput in;
    private final DefaultModel.ExecuteOutput out;
    private final Messages messages;

    Execution(
            Ports ports,
            CommonParameters parameters,
            DefaultModel.ExecuteInput in,
            DefaultModel.ExecuteOutput out,
            Messages messages) {
        super(ports, parameters, new NodeMonitor(in.getExecutionContext(), messages));
        this.in = in;
        this.out = out;
        this.messages = messages;
    }

    @Override
    @Nullable
    Table table(int port, String name) {
        BufferedDataTable data = in.getInTables()[port];
        return data == null ? null : new InputTable(name, data);
    }

    /** Shows progress and can cancel, but drops messages: for work whose result the user does not get. */
    Monitor quietMonitor() {
        return new NodeMonitor(in.getExecutionContext(), new Messages(new Wording(parameters)));
    }

    public void output(Port port, Table table) {
        output(port, table, List.of());
    }

    /** An output that plans are made from. It carries what was assumed, here and before, to their reports. */
    public void source(Port port, Table table) {
        output(
                port,
                table,
                Stream.concat(assumedBefore(), messages.assumptions().stream())
                        .distinct()
                        .toList());
    }

    private Stream<String> assumedBefore() {
        return Stream.of(in.getInTables())
                .filter(Objects::nonNull)
                .flatMap(table -> Provenance.of(table.getDataTableSpec()).assumptions().stream())
                .distinct();
    }

    private void output(Port port, Table table, List<String> assumptions) {
        String phase = "Writing " + port.name().toLowerCase(Locale.ROOT);
        out.setOutData(
                ports.outputs().indexOf(port),
                OutputTables.write(table, assumptions, in.getExecutionContext(), phase, monitor()));
    }

    /** An output of one row, whose cells are flow variables too. */
    public void summary(Port port, Table table) {
        output(port, table);
        FlowVariables.pushFirstRow(parameters, table);
    }

    /** Makes the report the node's view, and saves it where a file is chosen. */
    public void report(ReportExport file, Function<Report, String> page) {
        monitor().checkCancelled();
        monitor().progress("Writing the report", 0);
        String html = page.apply(basis());
        file.write(text -> text.append(html), monitor());
        Table kept = new TableBuilder("report", Column.text("html")).row(html).build();
        out.setInternalData(
                OutputTables.write(kept, List.of(), in.getExecutionContext(), "Writing the report", monitor()));
    }

    /** Lists the input tables, the main figures of the dialog, and the options that are ticked. */
    private Report basis() {
        Report report = new Report().settingNames(Wording::name);
        assumedBefore().forEach(assumption -> report.note(Message.of(assumption).as(Message.Kind.ASSUMPTION)));
        for (Port port : ports.inputs()) {
            Optional.ofNullable(optionalInput(port))
                    .ifPresent(table ->
                            report.input(port.tableName(), rows(table.rowCount().orElse(0))));
        }
        for (Option option : Option.of(parameters)) {
            Object value = option.value() instanceof Optional<?> ticked ? ticked.orElse(null) : option.value();
            boolean atWork = !option.conditional() || parameters.uses(option.title());
            if (atWork && !(option.advanced() && value == option.value())) {
                if (value instanceof Number number) {
                    report.input(
                            option.title(),
                            new BigDecimal(number.toString(), SHOWN_DIGITS)
                                    .stripTrailingZeros()
                                    .toPlainString());
                } else if (value instanceof LocalDate) {
                    report.input(option.title(), value.toString());
                }
            }
        }
        return report;
    }

    private static String rows(long count) {
        return String.format(Locale.ROOT, count == 1 ? "%,d row" : "%,d rows", count);
    }

    public void chart(Port port, Supplier<byte[]> png) {
        monitor().checkCancelled();
        monitor().progress("Drawing the chart", 0);
        out.setOutData(
                ports.outputs().indexOf(port),
                new ImagePortObject(new PNGImageContent(png.get()), Configuration.pngSpec()));
    }
}
