package org.knime.node;

import org.knime.core.node.NodeModel;
import org.knime.core.webui.node.view.NodeView;

public abstract class DefaultNodeFactory {
    protected DefaultNodeFactory(DefaultNode node) {}

    public final native NodeView createNodeView(NodeModel model);
}
