package org.cashmatch.nodes.pricer;

import java.util.List;
import java.util.Optional;
import org.cashmatch.core.api.Compounding;
import org.cashmatch.core.api.PricerSettings;
import org.cashmatch.core.api.YieldKind;
import org.cashmatch.core.api.YieldUnit;
import org.cashmatch.nodes.parameters.InputColumns;
import org.cashmatch.nodes.parameters.Mapping;
import org.cashmatch.nodes.parameters.Mappings;
import org.cashmatch.nodes.parameters.PricingParameters;
import org.cashmatch.nodes.parameters.Sections;
import org.cashmatch.nodes.parameters.Texts;
import org.cashmatch.nodes.widget.Least;
import org.cashmatch.nodes.widget.Most;
import org.cashmatch.nodes.widget.Ticked;
import org.knime.node.parameters.NodeParametersInput;
import org.knime.node.parameters.Widget;
import org.knime.node.parameters.array.ArrayWidget;
import org.knime.node.parameters.layout.Layout;
import org.knime.node.parameters.migration.LoadDefaultsForAbsentFields;
import org.knime.node.parameters.widget.OptionalWidget;
import org.knime.node.parameters.widget.choices.ChoicesProvider;
import org.knime.node.parameters.widget.choices.TypedStringChoice;
import org.knime.node.parameters.widget.choices.TypedStringChoicesProvider;
import org.knime.node.parameters.widget.choices.ValueSwitchWidget;
import org.knime.node.parameters.widget.number.NumberInputWidget;

@LoadDefaultsForAbsentFields
final class YieldPricerParameters extends PricingParameters {
    @Widget(title = "Yield kind", description = """
            A par yield is the coupon at which a bond of that tenor costs its face. A zero yield is that of one payment.
            It must be stated, except for a history, or the layout of the Academy's generator.""")
    @ValueSwitchWidget
    YieldKind kind = YieldKind.UNSTATED;

    @Widget(title = "Yield unit", description = """
            Whether 4.5% is written 4.5 or 0.045. It must be stated where the size of the yields does not show it.""")
    @ValueSwitchWidget
    YieldUnit unit = YieldUnit.UNSTATED;

    @Widget(title = "Compounding", description = """
            How often the yields compound. It must be stated for zero yields; par yields are otherwise taken as
            semiannual.""")
    Compounding compounding = Compounding.UNSTATED;

    @Widget(title = Texts.STEP, description = """
            The years between the dates that are kept. Unless it is set, monthly paths are thinned to half a year, and
            others keep their step.""")
    @NumberInputWidget(minValidation = Least.AboveZero.class, maxValidation = Most.Thousand.class)
    @OptionalWidget(defaultProvider = Ticked.HalfYear.class)
    Optional<Double> step = Optional.empty();

    @Layout(Sections.SalesAndInflation.class)
    @Widget(title = "Index columns", description = """
    Further columns of the yield table to keep as price indices, rebased to 1 today. <tt>inflation</tt>, and those to
    which bonds are linked, are kept anyway.""")
    @ChoicesProvider(YieldColumns.class)
    String[] indices = {};

    @Layout(Sections.Columns.class)
    @Widget(title = "Yield columns", description = Texts.COLUMNS_HELP)
    @ArrayWidget(
            addButtonText = "Name a yield column",
            elementLayout = ArrayWidget.ElementLayout.HORIZONTAL_SINGLE_LINE)
    Mappings.Yield[] yieldColumns = {};

    PricerSettings settings() {
        return applyTo(new PricerSettings())
                .kind(kind)
                .indices(indices)
                .unit(unit)
                .compounding(compounding)
                .step(step.orElse(null))
                .yieldColumns(Mapping.names(yieldColumns));
    }

    @Override
    protected void check() {
        settings().validate();
    }

    static final class YieldColumns implements TypedStringChoicesProvider {
        @Override
        public List<TypedStringChoice> computeState(NodeParametersInput input) {
            return InputColumns.of(input, 1).map(TypedStringChoice::fromColSpec).toList();
        }
    }
}
