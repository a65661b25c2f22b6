package org.cashmatch.nodes.widget;

import org.knime.node.parameters.updates.EffectPredicate;
import org.knime.node.parameters.updates.EffectPredicateProvider;

/** Whether a table is at an input port. The settings of an optional port have no effect without one. */
public abstract class Connected implements EffectPredicateProvider {
    /** Counted from the end where it is negative. */
    private final int port;

    Connected(int port) {
        this.port = port;
    }

    @Override
    public EffectPredicate init(PredicateInitializer fields) {
        return fields.getConstant(input -> input.getInTableSpec(Math.floorMod(port, input.getInPortTypes().length))
                .isPresent());
    }

    public static final class Second extends Connected {
        public Second() {
            super(1);
        }
    }

    public static final class Third extends Connected {
        public Third() {
            super(2);
        }
    }

    public static final class Fourth extends Connected {
        public Fourth() {
            super(3);
        }
    }

    public static final class Last extends Connected {
        public Last() {
            super(-1);
        }
    }
}
