package org.cashmatch.nodes.reader;

import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.cashmatch.core.api.InputReader;
import org.cashmatch.core.job.InputException;
import org.cashmatch.core.job.Monitor;
import org.cashmatch.core.table.Table;
import org.cashmatch.nodes.file.OpenFiles;
import org.cashmatch.nodes.model.Configuration;
import org.cashmatch.nodes.model.Execution;
import org.cashmatch.nodes.model.Model;
import org.cashmatch.nodes.port.Port;
import org.cashmatch.nodes.port.Ports;
import org.knime.core.node.NodeFactory;
import org.knime.node.DefaultNode;
import org.knime.node.DefaultNodeFactory;

/** Bond Scenario Reader. Saved workflows name this class, so it can be neither renamed nor moved. */
public final class ReaderNodeFactory extends DefaultNodeFactory {
    private static final String DESCRIPTION = """
            <p>Reads up to four files as people save them, checks them, and gives clean tables in the standard layouts. It
            detects the encoding, the delimiter, a title above the header, and how each column spells its numbers and
            dates. It reads bond lists, projections and curves as they are published, and checks its reading against the
            accrued interest and yields in the file. What it assumes is noted here, and in the reports of later nodes.</p>
            <p>Where a file could be read in two ways, the node fails and names the setting that decides it. Faults are
            reported together, each with its row and column. A file that is left empty gives a table with no rows.</p>""";

    /** In bytes. The layouts depend on the rows, and files up to this size are read at configure time to find them. */
    private static final long SMALL_FILE = 1_000_000;

    private static final Port CURVE = Port.table("Curve", "<tt>time</tt> (years) and <tt>discount_factor</tt>.");
    private static final Ports PORTS =
            new Ports(List.of(), List.of(Port.BONDS, Port.LIABILITIES, Port.SCENARIOS, CURVE));

    public ReaderNodeFactory() {
        super(new Model<>(ReaderParameters.class, PORTS, ReaderNodeFactory::configure, ReaderNodeFactory::execute)
                .of(DefaultNode.create()
                        .name("Bond Scenario Reader")
                        .icon("icon.png")
                        .shortDescription(
                                "Reads bonds, liabilities, price scenarios and a yield curve from CSV or Excel files.")
                        .fullDescription(DESCRIPTION))
                .nodeType(NodeFactory.NodeType.Source)
                .keywords(
                        "CSV",
                        "Excel",
                        "xlsx",
                        "bonds",
                        "liabilities",
                        "scenarios",
                        "yield curve",
                        "FedInvest",
                        "Treasury",
                        "EIOPA"));
    }

    private static void configure(ReaderParameters parameters, Configuration node) {
        Map<Port, Table> tables = new LinkedHashMap<>();
        Set<Port> unknown = new LinkedHashSet<>();
        try (OpenFiles files = new OpenFiles()) {
            chosen(parameters).forEach((port, file) -> {
                if (file.isLargerThan(SMALL_FILE, files)) {
                    unknown.add(port);
                } else {
                    tables.put(port, file.open(files, node.monitor()));
                }
            });
            read(tables, parameters, node.monitor()).forEach((port, table) -> {
                if (!unknown.contains(port)) {
                    node.output(port, table);
                }
            });
        }
    }

    private static void execute(ReaderParameters parameters, Execution node) {
        Map<Port, Table> tables = new LinkedHashMap<>();
        try (OpenFiles files = new OpenFiles()) {
            chosen(parameters).forEach((port, file) -> tables.put(port, file.open(files, node.monitor())));
            read(tables, parameters, node.monitor()).forEach(node::source);
        }
    }

    private static Map<Port, FileParameters> chosen(ReaderParameters parameters) {
        Map<Port, FileParameters> files =
                byPort(parameters.bonds, parameters.liabilities, parameters.scenarios, parameters.curveFile);
        files.values().removeIf(file -> file.location().isEmpty());
        if (files.isEmpty()) {
            throw new InputException("No file is chosen. Choose at least one in the dialog.");
        }
        return files;
    }

    private static Map<Port, Table> read(Map<Port, Table> tables, ReaderParameters parameters, Monitor monitor) {
        InputReader.Result clean = InputReader.run(
                tables.get(Port.BONDS),
                tables.get(Port.LIABILITIES),
                tables.get(Port.SCENARIOS),
                tables.get(CURVE),
                parameters.settings(),
                monitor);
        return byPort(clean.bonds(), clean.liabilities(), clean.scenarios(), clean.curve());
    }

    private static <T> Map<Port, T> byPort(T bonds, T liabilities, T scenarios, T curve) {
        Map<Port, T> byPort = new LinkedHashMap<>();
        byPort.put(Port.BONDS, bonds);
        byPort.put(Port.LIABILITIES, liabilities);
        byPort.put(Port.SCENARIOS, scenarios);
        byPort.put(CURVE, curve);
        return byPort;
    }
}
