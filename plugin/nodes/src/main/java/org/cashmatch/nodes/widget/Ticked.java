package org.cashmatch.nodes.widget;

import org.knime.node.parameters.NodeParametersInput;
import org.knime.node.parameters.widget.OptionalWidget;

/** The value that an option gets when it is ticked. KNIME's own is 0, which most of them refuse. */
public abstract class Ticked<T> implements OptionalWidget.DefaultValueProvider<T> {
    private final T value;

    protected Ticked(T value) {
        this.value = value;
    }

    @Override
    public T computeState(NodeParametersInput input) {
        return value;
    }

    public static final class Zero extends Ticked<Double> {
        public Zero() {
            super(0.0);
        }
    }

    public static final class HalfYear extends Ticked<Double> {
        public HalfYear() {
            super(0.5);
        }
    }

    public static final class Ten extends Ticked<Integer> {
        public Ten() {
            super(10);
        }
    }

    public static final class SaleCost extends Ticked<Double> {
        public SaleCost() {
            super(0.2);
        }
    }

    public static final class One extends Ticked<Double> {
        public One() {
            super(1.0);
        }
    }

    public static final class Confidence extends Ticked<Double> {
        public Confidence() {
            super(95.0);
        }
    }

    public static final class Sixty extends Ticked<Double> {
        public Sixty() {
            super(60.0);
        }
    }

    public static final class TenThousand extends Ticked<Integer> {
        public TenThousand() {
            super(10_000);
        }
    }
}
