package org.cashmatch.nodes.parameters;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Optional;
import org.cashmatch.core.job.Message;
import org.cashmatch.core.job.Monitor;
import org.cashmatch.core.job.Setting;
import org.cashmatch.core.table.Table;
import org.cashmatch.nodes.widget.Keys;
import org.knime.core.node.InvalidSettingsException;
import org.knime.core.node.NodeSettingsRO;
import org.knime.core.node.NodeSettingsWO;
import org.knime.node.parameters.NodeParametersInput;
import org.knime.node.parameters.persistence.NodeParametersPersistor;
import org.knime.node.parameters.widget.OptionalWidget;

/** A budget has no sensible default, so a new node has none. It then takes the one at which the plan breaks even. */
public final class Budget {
    private static final String KEY = "budget";

    private Budget() {}

    public static void remind(Optional<Double> budget, Monitor monitor) {
        if (budget.isEmpty()) {
            monitor.warn(Message.of(
                    Setting.BUDGET, " is not set, so it will be the least that keeps CVaR within the threshold."));
        } else if (budget.get() == 0) {
            monitor.warn(Message.of(Setting.BUDGET, " is 0, so no money is put in today. Set it in the dialog."));
        }
    }

    /** Saves no budget as NaN, so that one flow variable is enough to set it. */
    public static final class Saved implements NodeParametersPersistor<Optional<Double>> {
        @Override
        public Optional<Double> load(NodeSettingsRO settings) throws InvalidSettingsException {
            return Optional.of(settings.getDouble(KEY)).filter(budget -> !budget.isNaN());
        }

        @Override
        public void save(Optional<Double> budget, NodeSettingsWO settings) {
            settings.addDouble(KEY, budget.orElse(Double.NaN));
        }

        @Override
        public String[][] getConfigPaths() {
            return Keys.paths(KEY);
        }
    }

    /** A first value of the right size: the sum of the liabilities, to two digits. */
    public static final class Suggested implements OptionalWidget.DefaultValueProvider<Double> {
        private static final double UNKNOWN = 1_000_000;

        @Override
        public Double computeState(NodeParametersInput input) {
            return Preview.liabilities(input)
                    .map(Suggested::sum)
                    .filter(sum -> sum > 0)
                    .map(sum -> new BigDecimal(sum, new MathContext(2)).doubleValue())
                    .orElse(UNKNOWN);
        }

        private static double sum(Table liabilities) {
            long scenarios =
                    Preview.cells(liabilities, "scenario").stream().distinct().count();
            return Preview.cells(liabilities, "amount").stream()
                            .mapToDouble(Double::parseDouble)
                            .sum()
                    / Math.max(1, scenarios);
        }
    }
}
