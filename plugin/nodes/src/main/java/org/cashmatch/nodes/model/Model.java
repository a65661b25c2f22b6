package org.cashmatch.nodes.model;

import java.util.function.BiConsumer;
import org.cashmatch.core.job.CancelledException;
import org.cashmatch.core.job.InputException;
import org.cashmatch.core.table.Table;
import org.cashmatch.nodes.parameters.CommonParameters;
import org.cashmatch.nodes.parameters.Wording;
import org.cashmatch.nodes.port.Ports;
import org.knime.core.node.CanceledExecutionException;
import org.knime.core.node.InvalidSettingsException;
import org.knime.core.node.KNIMEException;
import org.knime.core.node.NodeLogger;
import org.knime.node.DefaultModel;
import org.knime.node.DefaultNode;

/**
 * What a node does in KNIME's two steps. Either may throw core's {@link InputException}, which fails the node with
 * that message.
 *
 * @param configure checks the input columns and states the output's
 */
public record Model<P extends CommonParameters>(
        Class<P> parameters, Ports ports, BiConsumer<P, Configuration> configure, BiConsumer<P, Execution> execute) {

    /** Completes a node's definition, given its name and descriptions. */
    public DefaultNode of(DefaultNode.RequireSinceVersion described) {
        return described
                .sinceVersion(5, 8, 0)
                .ports(ports::addTo)
                .model(model -> model.parametersClass(parameters)
                        .configure(this::configure)
                        .execute(this::execute));
    }

    private void configure(DefaultModel.ConfigureInput in, DefaultModel.ConfigureOutput out)
            throws InvalidSettingsException {
        P given = in.getParameters();
        Messages messages = new Messages();
        try {
            inOurLoader(() -> configure.accept(given, new Configuration(ports, given, in, out, messages)));
        } catch (InputException e) {
            throw new InvalidSettingsException(Wording.forDialog(e), e);
        }
        FlowVariables.pushNotes(given, messages);
        messages.forNode(given.showsNotes()).ifPresent(out::setWarningMessage);
    }

    private void execute(DefaultModel.ExecuteInput in, DefaultModel.ExecuteOutput out)
            throws CanceledExecutionException, KNIMEException {
        P given = in.getParameters();
        Messages messages;
        try {
            messages = TableCache.givingWayTo(() -> {
                Messages said = new Messages();
                inOurLoader(() -> execute.accept(given, new Execution(ports, given, in, out, said)));
                return said;
            });
        } catch (CancelledException e) {
            throw new CanceledExecutionException();
        } catch (InputException e) {
            // KNIME cancels by interrupting too, and to a reader that looks like a broken file.
            in.getExecutionContext().checkCanceled();
            throw new KNIMEException(Wording.forDialog(e), e);
        }
        messages.notes().forEach(NodeLogger.getLogger(parameters)::info);
        FlowVariables.pushNotes(given, messages);
        messages.forNode(given.showsNotes()).ifPresent(out::setWarningMessage);
    }

    /** Strata finds its calendars through the context class loader, and KNIME's threads may have any. */
    private static void inOurLoader(Runnable step) {
        Thread thread = Thread.currentThread();
        ClassLoader before = thread.getContextClassLoader();
        thread.setContextClassLoader(Table.class.getClassLoader());
        try {
            step.run();
        } finally {
            thread.setContextClassLoader(before);
        }
    }
}
