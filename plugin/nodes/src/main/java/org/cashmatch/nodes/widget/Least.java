package org.cashmatch.nodes.widget;

import org.knime.node.parameters.widget.number.NumberInputWidgetValidation;

/** The lower limits of number fields. They guide the typing; core checks a setting wherever it comes from. */
public abstract class Least extends NumberInputWidgetValidation.MinValidation {
    private final double limit;
    private final boolean excluded;

    Least(double limit, boolean excluded) {
        this.limit = limit;
        this.excluded = excluded;
    }

    @Override
    protected double getMin() {
        return limit;
    }

    @Override
    public boolean isExclusive() {
        return excluded;
    }

    public static final class AboveMinus100 extends Least {
        public AboveMinus100() {
            super(-100, true);
        }
    }

    public static final class Zero extends Least {
        public Zero() {
            super(0, false);
        }
    }

    public static final class AboveZero extends Least {
        public AboveZero() {
            super(0, true);
        }
    }

    public static final class One extends Least {
        public One() {
            super(1, false);
        }
    }

    public static final class Minus100 extends Least {
        public Minus100() {
            super(-100, false);
        }
    }

    public static final class MinusTen extends Least {
        public MinusTen() {
            super(-10, false);
        }
    }

    public static final class Fifty extends Least {
        public Fifty() {
            super(50, false);
        }
    }
}
