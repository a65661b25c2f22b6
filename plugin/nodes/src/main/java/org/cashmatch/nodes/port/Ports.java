package org.cashmatch.nodes.port;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.knime.node.RequirePorts;

/**
 * A node's ports, in the order that saved workflows rely on. No two may have one name, input or output.
 *
 * @param addable a last output that the user may add; saved results would lack a new fixed one
 */
public record Ports(
        List<Port> inputs, List<Port> outputs, @Nullable Port addable) {
    public Ports(List<Port> inputs, List<Port> outputs) {
        this(inputs, outputs, null);
    }

    public void addTo(RequirePorts.DynamicPortsAdder node) {
        inputs.forEach(port -> node.addInputPortGroup(
                port.name(), group -> describe(group, port).fixed(port.type())));
        outputs.forEach(port -> node.addOutputPortGroup(
                port.name(), group -> describe(group, port).fixed(port.type())));
        Optional.ofNullable(addable)
                .ifPresent(port -> node.addOutputPortGroup(
                        port.name(), group -> describe(group, port).optional().supportedTypes(port.type())));
    }

    private static RequirePorts.RequireConfigurablePortMode describe(RequirePorts.RequirePortName group, Port port) {
        return group.name(port.name()).description(port.description());
    }

    /** Those of a node that has so many outputs. */
    public Ports with(int outputCount) {
        return addable == null || outputCount == outputs.size()
                ? this
                : new Ports(
                        inputs,
                        Stream.concat(outputs.stream(), Stream.of(addable)).toList());
    }
}
