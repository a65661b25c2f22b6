package org.cashmatch.nodes.parameters;

import java.util.Optional;
import org.cashmatch.core.table.ColumnNames;
import org.cashmatch.nodes.widget.Connected;
import org.cashmatch.nodes.widget.Least;
import org.cashmatch.nodes.widget.Most;
import org.knime.node.parameters.NodeParameters;
import org.knime.node.parameters.Widget;
import org.knime.node.parameters.array.ArrayWidget;
import org.knime.node.parameters.migration.LoadDefaultsForAbsentFields;
import org.knime.node.parameters.updates.Effect;
import org.knime.node.parameters.updates.EffectPredicate;
import org.knime.node.parameters.updates.EffectPredicateProvider;
import org.knime.node.parameters.updates.ParameterReference;
import org.knime.node.parameters.updates.ValueReference;
import org.knime.node.parameters.widget.number.NumberInputWidget;

/** The inflation that is expected. A node that has these settings takes the real curve at its last input. */
@LoadDefaultsForAbsentFields
public class Inflation implements NodeParameters {
    @Widget(title = "Follow inflation", description = """
    For liabilities and bonds that are linked to prices. Without this or a real curve, linked bonds are left out.""")
    @ValueReference(UsedField.class)
    @Effect(predicate = Connected.Last.class, type = Effect.EffectType.HIDE)
    boolean used;

    @Widget(title = "Expected inflation (% a year)", description = "One rate for all years.")
    @NumberInputWidget(minValidation = Least.MinusTen.class, maxValidation = Most.Fifty.class)
    @Effect(predicate = UsesRate.class, type = Effect.EffectType.SHOW)
    double percent = 2;

    @Widget(title = "Real curve columns", description = Texts.COLUMNS_HELP)
    @ArrayWidget(
            addButtonText = "Name a real curve column",
            elementLayout = ArrayWidget.ElementLayout.HORIZONTAL_SINGLE_LINE)
    @Effect(predicate = Connected.Last.class, type = Effect.EffectType.SHOW)
    Mappings.LastCurve[] realCurveColumns = {};

    public ColumnNames columns() {
        return Mapping.names(realCurveColumns);
    }

    /** Empty where a real curve gives it, or nothing is linked. */
    public Optional<Double> percent(boolean hasRealCurve) {
        return used && !hasRealCurve ? Optional.of(percent) : Optional.empty();
    }

    interface UsedField extends ParameterReference<Boolean> {}

    static final class UsesRate implements EffectPredicateProvider {
        @Override
        public EffectPredicate init(PredicateInitializer fields) {
            return fields.getBoolean(UsedField.class)
                    .isTrue()
                    .and(fields.getPredicate(Connected.Last.class).negate());
        }
    }

    public static final class IsFollowed implements EffectPredicateProvider {
        @Override
        public EffectPredicate init(PredicateInitializer fields) {
            return fields.getBoolean(UsedField.class).isTrue().or(fields.getPredicate(Connected.Last.class));
        }
    }
}
