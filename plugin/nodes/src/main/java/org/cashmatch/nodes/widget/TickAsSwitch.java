package org.cashmatch.nodes.widget;

import org.knime.core.node.InvalidSettingsException;
import org.knime.core.node.NodeSettingsRO;
import org.knime.core.node.NodeSettingsWO;
import org.knime.node.parameters.persistence.NodeParametersPersistor;

/** Shows as a switch between two choices what is saved as the tick box of an option. */
public abstract class TickAsSwitch<E extends Enum<E>> implements NodeParametersPersistor<E> {
    private final String key;
    private final E ticked;
    private final E unticked;

    protected TickAsSwitch(String option, E ticked, E unticked) {
        key = Keys.tick(option);
        this.ticked = ticked;
        this.unticked = unticked;
    }

    @Override
    public E load(NodeSettingsRO settings) throws InvalidSettingsException {
        return settings.getBoolean(key) ? ticked : unticked;
    }

    @Override
    public void save(E choice, NodeSettingsWO settings) {
        settings.addBoolean(key, choice == ticked);
    }

    @Override
    public String[][] getConfigPaths() {
        return Keys.paths(key);
    }
}
