package org.cashmatch.nodes.parameters;

import org.knime.node.parameters.updates.EffectPredicate;
import org.knime.node.parameters.updates.EffectPredicateProvider;
import org.knime.node.parameters.updates.ParameterReference;
import org.knime.node.parameters.widget.choices.Label;

/** How the risk is held. */
public enum Limit {
    @Label(value = "CVaR", description = "The CVaR at level alpha is at most the threshold.")
    CVAR,
    @Label(value = "bPOE", description = "The threshold's bPOE is at most the largest bPOE.")
    BPOE;

    /** Whether that is the title of the field that states this limit. */
    public boolean uses(String title) {
        return title.equals(this == CVAR ? Texts.ALPHA : Texts.MAX_BPOE);
    }

    public interface Switch extends ParameterReference<Limit> {}

    public static final class OnCvar implements EffectPredicateProvider {
        @Override
        public EffectPredicate init(PredicateInitializer fields) {
            return fields.getEnum(Switch.class).isOneOf(CVAR);
        }
    }

    public static final class OnBpoe implements EffectPredicateProvider {
        @Override
        public EffectPredicate init(PredicateInitializer fields) {
            return fields.getEnum(Switch.class).isOneOf(BPOE);
        }
    }
}
