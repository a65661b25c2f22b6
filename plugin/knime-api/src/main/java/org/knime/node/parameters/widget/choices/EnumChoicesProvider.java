package org.knime.node.parameters.widget.choices;

import java.util.List;
import org.knime.node.parameters.NodeParametersInput;

public interface EnumChoicesProvider<E extends Enum<E>> extends ChoicesStateProvider<EnumChoice<E>> {
    @Override
    default void init(StateProviderInitializer initializer) {
        throw new UnsupportedOperationException();
    }

    default List<E> choices(NodeParametersInput input) {
        throw new UnsupportedOperationException();
    }

    @Override
    default List<EnumChoice<E>> computeState(NodeParametersInput input) {
        throw new UnsupportedOperationException();
    }
}
