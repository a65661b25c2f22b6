package org.cashmatch.nodes.calibrator;

import java.time.LocalDate;
import java.util.Optional;
import org.cashmatch.core.api.CalibratorSettings;
import org.cashmatch.core.api.Compounding;
import org.cashmatch.core.api.CurveSettings;
import org.cashmatch.core.api.YieldKind;
import org.cashmatch.core.api.YieldUnit;
import org.cashmatch.nodes.parameters.Mapping;
import org.cashmatch.nodes.parameters.Mappings;
import org.cashmatch.nodes.parameters.Sections;
import org.cashmatch.nodes.parameters.TableParameters;
import org.cashmatch.nodes.parameters.Texts;
import org.cashmatch.nodes.widget.Ticked;
import org.knime.node.parameters.Advanced;
import org.knime.node.parameters.Widget;
import org.knime.node.parameters.array.ArrayWidget;
import org.knime.node.parameters.layout.Layout;
import org.knime.node.parameters.migration.LoadDefaultsForAbsentFields;
import org.knime.node.parameters.widget.OptionalWidget;
import org.knime.node.parameters.widget.choices.ValueSwitchWidget;

@LoadDefaultsForAbsentFields
final class CalibratorParameters extends TableParameters {
    @Widget(title = "From (first day that is used)", description = "Unless it is set, the first of the history.")
    @OptionalWidget(defaultProvider = TwentyYearsAgo.class)
    Optional<LocalDate> from = Optional.empty();

    @Widget(
            title = "To (last day that is used)",
            description = "Unless it is set, the last of the history. Set it to leave later years for a test.")
    Optional<LocalDate> to = Optional.empty();

    @Widget(title = "Yield kind", description = Texts.YIELD_KIND_HELP)
    @ValueSwitchWidget
    YieldKind kind = YieldKind.UNSTATED;

    @Widget(title = "Compounding", description = Texts.COMPOUNDING_HELP)
    Compounding compounding = Compounding.UNSTATED;

    @Advanced
    @Widget(title = "Yield unit", description = Texts.YIELD_UNIT_HELP)
    @ValueSwitchWidget
    YieldUnit unit = YieldUnit.UNSTATED;

    @Layout(Sections.Columns.class)
    @Widget(title = "History columns", description = Texts.COLUMNS_HELP)
    @ArrayWidget(
            addButtonText = "Name a history column",
            elementLayout = ArrayWidget.ElementLayout.HORIZONTAL_SINGLE_LINE)
    Mappings.History[] historyColumns = {};

    CalibratorSettings settings() {
        return new CalibratorSettings()
                .from(from.orElse(null))
                .to(to.orElse(null))
                .curves(new CurveSettings()
                        .columns(Mapping.names(historyColumns))
                        .kind(kind)
                        .compounding(compounding)
                        .unit(unit));
    }

    @Override
    protected void check() {
        settings().validate();
    }

    /** KNIME would tick it to today, after which there is no history. KNIME 5.8 cannot send a date here, only its text. */
    static final class TwentyYearsAgo extends Ticked<String> {
        TwentyYearsAgo() {
            super(LocalDate.now().minusYears(20).withDayOfYear(1).toString());
        }
    }
}
