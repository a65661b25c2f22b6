package org.cashmatch.workflows.probe;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.cashmatch.workflows.report.NodeReport;
import org.cashmatch.workflows.report.TableReport;
import org.knime.core.data.DataCell;
import org.knime.core.data.DataRow;
import org.knime.core.data.DoubleValue;
import org.knime.core.data.container.CloseableRowIterator;
import org.knime.core.data.image.png.PNGImageValue;
import org.knime.core.node.BufferedDataTable;
import org.knime.core.node.NodeSettings;
import org.knime.core.node.port.PortObject;
import org.knime.core.node.port.image.ImagePortObject;
import org.knime.core.node.workflow.NativeNodeContainer;
import org.knime.core.node.workflow.NodeContext;
import org.knime.core.node.workflow.NodePort;
import org.knime.core.webui.node.NodeWrapper;
import org.knime.core.webui.node.view.NodeViewManager;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;

/** Turns KNIME's objects into plain ones. */
final class Reports {
    private static final int MOST_ROWS = 1000;

    private Reports() {}

    static NodeReport of(NativeNodeContainer node) {
        Map<String, TableReport> tables = new LinkedHashMap<>();
        List<byte[]> images = new ArrayList<>();
        for (int port = 0; port < node.getNrOutPorts(); port++) {
            PortObject content = node.getOutPort(port).getPortObject();
            if (content instanceof BufferedDataTable table) {
                tables.put(node.getOutPort(port).getPortName(), of(table));
            } else if (content instanceof ImagePortObject image) {
                images.add(
                        ((PNGImageValue) image.toDataCell()).getImageContent().getByteArray());
            }
        }
        Map<String, String> variables = new LinkedHashMap<>();
        node.getOutgoingFlowObjectStack()
                .getAllAvailableFlowVariables()
                .forEach((name, variable) -> variables.put(name, variable.getValueAsString()));
        return new NodeReport(
                label(node),
                node.getNodeContainerState().isExecuted(),
                node.getNodeMessage().getMessage(),
                ports(node.getNrInPorts(), node::getInPort),
                ports(node.getNrOutPorts(), node::getOutPort),
                tables,
                images,
                variables,
                view(node));
    }

    /** The page that KNIME serves as the view of one of our nodes. */
    private static String view(NativeNodeContainer node) {
        if (!NodeViewManager.hasNodeView(node) || !node.getNodeContainerState().isExecuted()) {
            return "";
        }
        var pages = NodeViewManager.getInstance().getPageResourceManager();
        try (InputStream page = pages.getPageResource(pages.getPagePath(NodeWrapper.of(node)))
                .orElseThrow()
                .getInputStream()) {
            return new String(page.readAllBytes(), UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** The first port of every node is for flow variables, and is left out. */
    private static List<String> ports(int count, IntFunction<NodePort> port) {
        return IntStream.range(1, count)
                .mapToObj(
                        at -> port.apply(at).getPortType().getPortObjectClass().getSimpleName())
                .toList();
    }

    static String label(NativeNodeContainer node) {
        return node.getNodeAnnotation().getText().replace('\n', ' ');
    }

    /** The settings that the node now works with, as the XML that a workflow would hold. */
    static String settings(NativeNodeContainer node) throws IOException {
        ByteArrayOutputStream xml = new ByteArrayOutputStream();
        model(node).saveToXML(xml);
        return xml.toString(UTF_8);
    }

    static NodeSettings model(NativeNodeContainer node) {
        NodeSettings model = new NodeSettings("model");
        NodeContext.pushContext(node);
        try {
            node.getNode().saveModelSettingsTo(model);
        } finally {
            NodeContext.removeLastContext();
        }
        return model;
    }

    /** The names of the options that a description explains. */
    static List<String> options(Element description) {
        NodeList options = description.getElementsByTagName("option");
        return IntStream.range(0, options.getLength())
                .mapToObj(at -> (Element) options.item(at))
                .filter(Element::hasChildNodes)
                .map(option -> option.getAttribute("name"))
                .toList();
    }

    private static TableReport of(BufferedDataTable table) {
        String[] names = table.getDataTableSpec().getColumnNames();
        Map<String, List<Object>> columns = new LinkedHashMap<>();
        for (String name : names) {
            columns.put(name, new ArrayList<>());
        }
        try (CloseableRowIterator rows = table.iterator()) {
            for (int count = 0; count < MOST_ROWS && rows.hasNext(); count++) {
                DataRow row = rows.next();
                for (int at = 0; at < names.length; at++) {
                    columns.get(names[at]).add(of(row.getCell(at)));
                }
            }
        }
        List<String> layout = table.getDataTableSpec().stream()
                .map(column -> column.getName() + ":"
                        + column.getType().getPreferredValueClass().getSimpleName())
                .toList();
        return new TableReport(table.size(), layout, columns);
    }

    private static Object of(DataCell cell) {
        if (cell.isMissing()) {
            return null;
        }
        return cell instanceof DoubleValue number ? (Object) number.getDoubleValue() : cell.toString();
    }
}
