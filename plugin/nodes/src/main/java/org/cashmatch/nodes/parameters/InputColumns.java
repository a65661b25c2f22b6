package org.cashmatch.nodes.parameters;

import java.util.List;
import java.util.stream.Stream;
import org.knime.core.data.DataColumnSpec;
import org.knime.core.data.DataTableSpec;
import org.knime.node.parameters.NodeParametersInput;
import org.knime.node.parameters.widget.choices.TypedStringChoice;
import org.knime.node.parameters.widget.choices.TypedStringChoicesProvider;

/** Offers the columns of one input port to a drop-down, and then none. KNIME needs a class for each. */
public abstract class InputColumns implements TypedStringChoicesProvider {
    private final int port;

    InputColumns(int port) {
        this.port = port;
    }

    public static Stream<DataColumnSpec> of(NodeParametersInput input, int port) {
        return input.getInTableSpec(port).stream().flatMap(DataTableSpec::stream);
    }

    @Override
    public List<TypedStringChoice> computeState(NodeParametersInput input) {
        return Stream.concat(
                        of(input, Math.floorMod(port, input.getInPortTypes().length))
                                .map(TypedStringChoice::fromColSpec),
                        Stream.of(new TypedStringChoice(Mapping.NONE, Mapping.NONE, null)))
                .toList();
    }

    /** Those of the first input, where one must be chosen. */
    public static final class Required implements TypedStringChoicesProvider {
        @Override
        public List<TypedStringChoice> computeState(NodeParametersInput input) {
            return of(input, 0).map(TypedStringChoice::fromColSpec).toList();
        }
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

    public static final class Last extends InputColumns {
        public Last() {
            super(-1);
        }
    }
}
