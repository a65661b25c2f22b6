package org.knime.core.webui.node.view;

import java.util.Optional;
import org.knime.core.webui.data.InitialDataService;

public interface NodeView {
    <D> Optional<InitialDataService<D>> createInitialDataService();
}
