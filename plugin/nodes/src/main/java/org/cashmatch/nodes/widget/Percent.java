package org.cashmatch.nodes.widget;

import java.math.BigDecimal;
import java.util.Optional;
import org.knime.core.node.InvalidSettingsException;
import org.knime.core.node.NodeSettingsRO;
import org.knime.core.node.NodeSettingsWO;
import org.knime.node.parameters.persistence.NodeParametersPersistor;

/**
 * Shows in percent what is saved, and set by flow variables, as a fraction. A spinner of KNIME 5.8 steps by 0.1 and rounds
 * to one decimal, so that one click would take a fraction of 0.0125 to 0.1.
 */
public abstract class Percent implements NodeParametersPersistor<Double> {
    private final String key;

    protected Percent(String key) {
        this.key = key;
    }

    public static double of(double fraction) {
        return shifted(fraction, 2);
    }

    public static double fraction(double percent) {
        return shifted(percent, -2);
    }

    /** Moves the decimal point, since 100 times 0.07 is not 7. */
    private static double shifted(double value, int places) {
        return Double.isFinite(value)
                ? BigDecimal.valueOf(value).movePointRight(places).doubleValue()
                : value;
    }

    @Override
    public Double load(NodeSettingsRO settings) throws InvalidSettingsException {
        return of(settings.getDouble(key));
    }

    @Override
    public void save(Double percent, NodeSettingsWO settings) {
        settings.addDouble(key, fraction(percent));
    }

    @Override
    public String[][] getConfigPaths() {
        return new String[][] {{key}};
    }

    public static final class Alpha extends Percent {
        public Alpha() {
            super("alpha");
        }
    }

    public static final class MaxBpoe extends Percent {
        public MaxBpoe() {
            super("maxBpoe");
        }
    }

    public static final class Share extends Percent {
        public Share() {
            super("share");
        }
    }

    public static final class MeanReversion extends Percent {
        public MeanReversion() {
            super("meanReversion");
        }
    }

    public static final class Volatility extends Percent {
        public Volatility() {
            super("volatility");
        }
    }

    public static final class Correlation extends Percent {
        public Correlation() {
            super("correlation");
        }
    }

    public static final class IndexVolatility extends Percent {
        public IndexVolatility() {
            super("indexVolatility");
        }
    }

    public static final class Confidence extends Percent {
        public Confidence() {
            super("confidence");
        }
    }

    /** The same, with a tick box. */
    public static final class OptionalConfidence implements NodeParametersPersistor<Optional<Double>> {
        private static final String KEY = "confidence";

        @Override
        public Optional<Double> load(NodeSettingsRO settings) throws InvalidSettingsException {
            return Keys.load(settings, KEY).map(Percent::of);
        }

        @Override
        public void save(Optional<Double> percent, NodeSettingsWO settings) {
            Keys.save(settings, KEY, percent.map(Percent::fraction));
        }

        @Override
        public String[][] getConfigPaths() {
            return Keys.paths(KEY, Keys.tick(KEY));
        }
    }
}
