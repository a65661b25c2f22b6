package org.cashmatch.nodes.model;

import java.util.List;
import org.cashmatch.core.table.Column;
import org.cashmatch.core.table.Rows;
import org.cashmatch.core.table.Table;
import org.cashmatch.nodes.parameters.CommonParameters;
import org.knime.core.node.Node;
import org.knime.core.node.workflow.FlowVariable;
import org.knime.core.node.workflow.NativeNodeContainer;
import org.knime.core.node.workflow.NodeContext;

/** Exports flow variables from the running node. KNIME's default model has no call for that, so they go in directly. */
final class FlowVariables {
    private FlowVariables() {}

    static void pushNotes(CommonParameters parameters, Messages messages) {
        push(new FlowVariable(parameters.variable("notes"), String.join("\n", messages.notes())));
    }

    /** Zeros and empty strings, by which later nodes can be set up before this one has run. */
    static void pushPlaceholders(CommonParameters parameters, List<Column> columns) {
        for (Column column : columns) {
            String name = parameters.variable(column.name());
            push(
                    switch (column.type()) {
                        case TEXT, DATE -> new FlowVariable(name, "");
                        case NUMBER -> new FlowVariable(name, 0.0);
                        case INTEGER -> new FlowVariable(name, 0);
                    });
        }
    }

    /** A variable cannot be missing, so a missing number is NaN, a missing count 0, and missing text is empty. */
    static void pushFirstRow(CommonParameters parameters, Table table) {
        try (Rows row = table.open()) {
            boolean hasRow = row.next();
            for (int at = 0; at < table.columns().size(); at++) {
                Column column = table.columns().get(at);
                String name = parameters.variable(column.name());
                boolean present = hasRow && !row.isMissing(at);
                push(
                        switch (column.type()) {
                            case TEXT -> new FlowVariable(name, present ? row.text(at) : "");
                            case DATE ->
                                new FlowVariable(name, present ? row.date(at).toString() : "");
                            case NUMBER -> new FlowVariable(name, present ? row.number(at) : Double.NaN);
                            case INTEGER -> new FlowVariable(name, present ? (int) row.number(at) : 0);
                        });
            }
        }
    }

    private static void push(FlowVariable variable) {
        NativeNodeContainer node =
                (NativeNodeContainer) NodeContext.getContext().getNodeContainer();
        Node.invokePushFlowVariable(node.getNodeModel(), variable);
    }
}
