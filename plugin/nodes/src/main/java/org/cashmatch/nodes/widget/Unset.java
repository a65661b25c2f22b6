package org.cashmatch.nodes.widget;

import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.knime.core.node.InvalidSettingsException;
import org.knime.core.node.NodeSettingsRO;
import org.knime.core.node.NodeSettingsWO;
import org.knime.node.parameters.persistence.NodeParametersPersistor;
import org.knime.node.parameters.widget.choices.StringChoice;

/** Saves as empty text the first entry of a list, which leaves the setting unset. KNIME cannot show an empty entry. */
public abstract class Unset implements NodeParametersPersistor<String> {
    /** No sheet of a workbook can have this name. */
    public static final String ENTRY = "[unset]";

    private final String key;

    Unset(String key) {
        this.key = key;
    }

    public static List<StringChoice> before(String label, List<String> names) {
        return Stream.concat(
                        Stream.of(new StringChoice(ENTRY, label)),
                        names.stream().map(name -> new StringChoice(name, name)))
                .toList();
    }

    public static String text(@Nullable String chosen) {
        return chosen == null || chosen.equals(ENTRY) ? "" : chosen;
    }

    @Override
    public String load(NodeSettingsRO settings) throws InvalidSettingsException {
        String saved = text(settings.getString(key));
        return saved.isBlank() ? ENTRY : saved;
    }

    @Override
    public void save(String chosen, NodeSettingsWO settings) {
        settings.addString(key, text(chosen));
    }

    @Override
    public String[][] getConfigPaths() {
        return Keys.paths(key);
    }

    public static final class Sheet extends Unset {
        public Sheet() {
            super("sheet");
        }
    }

    public static final class Country extends Unset {
        public Country() {
            super("country");
        }
    }
}
