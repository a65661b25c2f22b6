package org.cashmatch.nodes.port;

import java.util.List;
import org.knime.node.RequirePorts;

/** A node's ports, in the order that saved workflows rely on. No two may have one name, input or output. */
public record Ports(List<Port> inputs, List<Port> outputs) {
    public void addTo(RequirePorts.PortsAdder node) {
        inputs.forEach(port -> node.addInputPort(port.name(), port.description(), port.type()));
        outputs.forEach(port -> node.addOutputPort(port.name(), port.description(), port.type()));
    }
}
