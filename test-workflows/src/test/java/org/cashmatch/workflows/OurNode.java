package org.cashmatch.workflows;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;

/** A node that the extension registers. */
record OurNode(String factory) {
    private static final Path PLUGIN = Path.of("../plugin/nodes/src/main/resources/plugin.xml");

    static List<OurNode> all() throws IOException {
        return Pattern.compile("factory-class=\"(.*?)\"")
                .matcher(Files.readString(PLUGIN))
                .results()
                .map(match -> new OurNode(match.group(1)))
                .toList();
    }

    /** Loaded, but not initialised. */
    Class<?> parameters() throws ClassNotFoundException {
        return Class.forName(factory.replace("NodeFactory", "Parameters"), false, OurNode.class.getClassLoader());
    }

    /** A new node's settings, as KNIME 5.8 saved them. */
    Path snapshot() {
        return Path.of("settings", this + ".xml");
    }

    @Override
    public String toString() {
        return factory.replaceAll(".*\\.|NodeFactory", "");
    }
}
