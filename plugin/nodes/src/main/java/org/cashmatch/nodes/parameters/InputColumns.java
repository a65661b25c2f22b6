package org.cashmatch.nodes.parameters;

import java.util.List;
import org.knime.core.data.DataColumnSpec;
import org.knime.core.data.DataTableSpec;
import org.knime.node.parameters.NodeParametersInput;
import org.knime.node.parameters.widget.choices.ColumnChoicesProvider;

/** Offers the columns of one input port to a drop-down. KNIME needs a class for each. */
public abstract class InputColumns implements ColumnChoicesProvider {
    private final int port;

    InputColumns(int port) {
        this.port = port;
    }

    @Override
    public List<DataColumnSpec> columnChoices(NodeParametersInput input) {
        return input.getInTableSpec(port).stream()
                .flatMap(DataTableSpec::stream)
                .toList();
    }

    public static final class First extends InputColumns {
        public First() {
            super(0);
        }
    }

    public static final class Second extends InputColumns {
        public Second() {
            super(1);
        }
    }

    public static final class Third extends InputColumns {
        public Third() {
            super(2);
        }
    }

    public static final class Fourth extends InputColumns {
        public Fourth() {
            super(3);
        }
    }
}
