package org.knime.node.parameters.updates;

import java.util.function.Predicate;
import org.knime.node.parameters.NodeParametersInput;

public interface EffectPredicateProvider {
    EffectPredicate init(PredicateInitializer fields);

    interface PredicateInitializer {
        <E extends Enum<E>> EnumReference<E> getEnum(Class<? extends ParameterReference<E>> field);

        BooleanReference getBoolean(Class<? extends ParameterReference<Boolean>> field);

        EffectPredicate getPredicate(Class<? extends EffectPredicateProvider> other);

        EffectPredicate getConstant(Predicate<NodeParametersInput> test);

        interface BooleanReference {
            EffectPredicate isTrue();
        }

        interface EnumReference<E extends Enum<E>> {
            @SuppressWarnings("unchecked")
            EffectPredicate isOneOf(E... values);
        }
    }
}
