package org.cashmatch.nodes.parameters;

import org.cashmatch.core.api.FrontierSettings;
import org.knime.node.parameters.updates.EffectPredicate;
import org.knime.node.parameters.updates.EffectPredicateProvider;
import org.knime.node.parameters.updates.ParameterReference;
import org.knime.node.parameters.widget.choices.Label;

/** {@link FrontierSettings.Minimize}, with labels. */
public enum Figure {
    @Label(value = "Cost", description = "With the risk within a limit.")
    COST,
    @Label(value = "CVaR", description = "The mean of the worst losses, at level alpha.")
    CVAR,
    @Label(value = "bPOE", description = "The probability of the worst losses whose mean is the threshold.")
    BPOE;

    public FrontierSettings.Minimize setting() {
        return FrontierSettings.Minimize.valueOf(name());
    }

    public interface Switch extends ParameterReference<Figure> {}

    /** The tick box that shows the settings on which the solution does not depend. */
    public interface ShowsReported extends ParameterReference<Boolean> {}

    public static final class IsCost implements EffectPredicateProvider {
        @Override
        public EffectPredicate init(PredicateInitializer fields) {
            return fields.getEnum(Switch.class).isOneOf(COST);
        }
    }

    public static final class WantsAlpha implements EffectPredicateProvider {
        @Override
        public EffectPredicate init(PredicateInitializer fields) {
            return fields.getEnum(Switch.class)
                    .isOneOf(COST, CVAR)
                    .or(fields.getBoolean(ShowsReported.class).isTrue());
        }
    }

    public static final class WantsThreshold implements EffectPredicateProvider {
        @Override
        public EffectPredicate init(PredicateInitializer fields) {
            return fields.getEnum(Switch.class)
                    .isOneOf(COST, BPOE)
                    .or(fields.getBoolean(ShowsReported.class).isTrue());
        }
    }
}
