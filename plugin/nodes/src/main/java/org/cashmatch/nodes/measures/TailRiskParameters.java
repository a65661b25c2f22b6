package org.cashmatch.nodes.measures;

import java.util.List;
import java.util.Optional;
import org.cashmatch.core.api.TailRiskSettings;
import org.cashmatch.nodes.parameters.InputColumns;
import org.cashmatch.nodes.parameters.TableParameters;
import org.cashmatch.nodes.parameters.Texts;
import org.cashmatch.nodes.widget.Least;
import org.cashmatch.nodes.widget.Most;
import org.cashmatch.nodes.widget.Percent;
import org.knime.core.data.DataColumnSpec;
import org.knime.core.data.DoubleValue;
import org.knime.node.parameters.Advanced;
import org.knime.node.parameters.NodeParametersInput;
import org.knime.node.parameters.Widget;
import org.knime.node.parameters.migration.LoadDefaultsForAbsentFields;
import org.knime.node.parameters.persistence.Persistor;
import org.knime.node.parameters.updates.Effect;
import org.knime.node.parameters.updates.EffectPredicate;
import org.knime.node.parameters.updates.EffectPredicateProvider;
import org.knime.node.parameters.updates.ParameterReference;
import org.knime.node.parameters.updates.ValueReference;
import org.knime.node.parameters.widget.OptionalWidget;
import org.knime.node.parameters.widget.choices.ChoicesProvider;
import org.knime.node.parameters.widget.number.NumberInputWidget;

@LoadDefaultsForAbsentFields
final class TailRiskParameters extends TableParameters {
    @Widget(title = "Loss column", description = "The numbers to measure. Unless it is set, the column <tt>loss</tt>.")
    @OptionalWidget(defaultProvider = LikelyLosses.class)
    @ChoicesProvider(InputColumns.Required.class)
    Optional<String> column = Optional.empty();

    @Widget(
            title = "Equal weights",
            description = "Every row counts the same, even beside a column <tt>probability</tt>.")
    @ValueReference(EqualField.class)
    boolean equalWeights;

    @Widget(title = "Weight column", description = """
            Probabilities or counts, which are scaled to sum to 1 in each group. Unless it is set, the column
            <tt>probability</tt> where there is one, and otherwise equal weights.""")
    @OptionalWidget(defaultProvider = LikelyWeights.class)
    @Effect(predicate = WeighsEqually.class, type = Effect.EffectType.HIDE)
    @ChoicesProvider(InputColumns.Required.class)
    Optional<String> weights = Optional.empty();

    @Widget(title = Texts.ALPHA, description = Texts.ALPHA_HELP)
    @NumberInputWidget(minValidation = Least.Zero.class, maxValidation = Most.Below100.class)
    @Persistor(Percent.Alpha.class)
    double alpha = 90;

    @Widget(title = Texts.ANY_THRESHOLD, description = Texts.THRESHOLD_HELP)
    double threshold;

    @Advanced
    @Widget(title = "Tie tolerance (in the unit of the losses)", description = """
            A loss this near the threshold counts as equal to it, in the unit of the losses. An optimal plan leaves many
            losses at the threshold but for rounding.""")
    @NumberInputWidget(minValidation = Least.Zero.class)
    double tolerance;

    @Widget(title = "Skip missing cells", description = """
            Leaves out rows with no loss or no weight, with a warning. Without this they fail the node.""")
    boolean skipMissing;

    @Widget(title = "Group columns", description = "Rows that agree in all of these are measured together.")
    @ChoicesProvider(InputColumns.Required.class)
    String[] groups = {};

    TailRiskSettings settings() {
        return new TailRiskSettings()
                .column(column.orElse(""))
                .weights(equalWeights ? "" : weights.orElse(""))
                .equalWeights(equalWeights)
                .alpha(Percent.fraction(alpha))
                .threshold(threshold)
                .tolerance(tolerance)
                .skipMissing(skipMissing)
                .groups(List.of(groups));
    }

    @Override
    protected void check() {
        settings().validate();
    }

    interface EqualField extends ParameterReference<Boolean> {}

    static final class WeighsEqually implements EffectPredicateProvider {
        @Override
        public EffectPredicate init(PredicateInitializer fields) {
            return fields.getBoolean(EqualField.class).isTrue();
        }
    }

    /** The column of that name, or else the last of numbers. */
    private static String likely(NodeParametersInput input, String name) {
        List<String> numbers = InputColumns.of(input, 0)
                .filter(column -> column.getType().isCompatible(DoubleValue.class))
                .map(DataColumnSpec::getName)
                .toList();
        return numbers.isEmpty() || numbers.contains(name) ? name : numbers.get(numbers.size() - 1);
    }

    static final class LikelyLosses implements OptionalWidget.DefaultValueProvider<String> {
        @Override
        public String computeState(NodeParametersInput input) {
            return likely(input, "loss");
        }
    }

    static final class LikelyWeights implements OptionalWidget.DefaultValueProvider<String> {
        @Override
        public String computeState(NodeParametersInput input) {
            return likely(input, "probability");
        }
    }
}
