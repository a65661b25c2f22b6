package org.cashmatch.nodes.widget;

import org.knime.node.parameters.widget.number.NumberInputWidgetValidation;

/** The upper limits of number fields. They guide the typing; core checks a setting wherever it comes from. */
public abstract class Most extends NumberInputWidgetValidation.MaxValidation {
    private final double limit;
    private final boolean excluded;

    Most(double limit, boolean excluded) {
        this.limit = limit;
        this.excluded = excluded;
    }

    @Override
    protected double getMax() {
        return limit;
    }

    @Override
    public boolean isExclusive() {
        return excluded;
    }

    public static final class Twenty extends Most {
        public Twenty() {
            super(20, false);
        }
    }

    public static final class Below100 extends Most {
        public Below100() {
            super(100, true);
        }
    }

    public static final class Hundred extends Most {
        public Hundred() {
            super(100, false);
        }
    }

    public static final class Thousand extends Most {
        public Thousand() {
            super(1000, false);
        }
    }

    public static final class TenMillion extends Most {
        public TenMillion() {
            super(1e7, false);
        }
    }

    public static final class Ten extends Most {
        public Ten() {
            super(10, false);
        }
    }

    public static final class Fifty extends Most {
        public Fifty() {
            super(50, false);
        }
    }

    public static final class Confidence extends Most {
        public Confidence() {
            super(99.9, false);
        }
    }
}
