package org.cashmatch.nodes.model;

import java.util.function.BiConsumer;
import org.cashmatch.core.job.CancelledException;
import org.cashmatch.core.job.InputException;
import org.cashmatch.nodes.parameters.CommonParameters;
import org.cashmatch.nodes.parameters.Wording;
import org.cashmatch.nodes.port.Host;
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
                .dynamicPorts(ports::addTo)
                .model(model -> model.parametersClass(parameters)
                        .configure(this::configure)
                        .execute(this::execute));
    }

    private void configure(DefaultModel.ConfigureInput in, DefaultModel.ConfigureOutput out)
            throws InvalidSettingsException {
        P given = in.getParameters();
        Wording wording = new Wording(given);
        Messages messages = new Messages(wording);
        try {
            Host.run(() -> {
                configure.accept(
                        given, new Configuration(ports.with(in.getOutPortTypes().length), given, in, out, messages));
                return messages;
            });
        } catch (InputException e) {
            throw new InvalidSettingsException(wording.of(e), e);
        }
        FlowVariables.pushNotes(given, messages);
        messages.forNode(given.showsNotes()).ifPresent(out::setWarningMessage);
    }

    private void execute(DefaultModel.ExecuteInput in, DefaultModel.ExecuteOutput out)
            throws CanceledExecutionException, KNIMEException {
        P given = in.getParameters();
        Wording wording = new Wording(given);
        Messages messages;
        try {
            messages = Host.runMakingRoom(() -> {
                Messages said = new Messages(wording);
                execute.accept(given, new Execution(ports.with(in.getOutPortTypes().length), given, in, out, said));
                return said;
            });
        } catch (CancelledException e) {
            throw new CanceledExecutionException();
        } catch (InputException e) {
            // KNIME cancels by interrupting too, and to a reader that looks like a broken file.
            in.getExecutionContext().checkCanceled();
            throw new KNIMEException(wording.of(e), e);
        }
        messages.notes().forEach(NodeLogger.getLogger(parameters)::info);
        FlowVariables.pushNotes(given, messages);
        messages.forNode(given.showsNotes()).ifPresent(out::setWarningMessage);
    }
}
