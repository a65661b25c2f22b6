package org.cashmatch.nodes.roll;

import java.time.LocalDate;
import java.util.Optional;
import org.cashmatch.core.api.RollSettings;
import org.cashmatch.nodes.parameters.Mapping;
import org.cashmatch.nodes.parameters.Mappings;
import org.cashmatch.nodes.parameters.Sections;
import org.cashmatch.nodes.parameters.TableParameters;
import org.cashmatch.nodes.parameters.Texts;
import org.knime.node.parameters.Widget;
import org.knime.node.parameters.array.ArrayWidget;
import org.knime.node.parameters.layout.Layout;
import org.knime.node.parameters.migration.LoadDefaultsForAbsentFields;

@LoadDefaultsForAbsentFields
final class RollForwardParameters extends TableParameters {
    @Widget(title = "Years elapsed", description = "The time from one run to the next, where they have no dates.")
    Optional<Double> elapsed = Optional.of(0.5);

    @Widget(title = Texts.SETTLE, description = "That of the run which made the plan.")
    Optional<LocalDate> settle = Optional.empty();

    @Widget(title = "Next settlement date", description = "That of the next run.")
    Optional<LocalDate> nextSettle = Optional.empty();

    @Layout(Sections.Columns.class)
    @Widget(title = "Bond columns", description = Texts.COLUMNS_HELP)
    @ArrayWidget(addButtonText = Texts.ADD_COLUMN, elementLayout = ArrayWidget.ElementLayout.HORIZONTAL_SINGLE_LINE)
    Mappings.Bond[] bondColumns = {};

    @Layout(Sections.Columns.class)
    @Widget(title = "Plan columns", description = Texts.COLUMNS_HELP)
    @ArrayWidget(addButtonText = Texts.ADD_COLUMN, elementLayout = ArrayWidget.ElementLayout.HORIZONTAL_SINGLE_LINE)
    Mappings.RolledPlan[] planColumns = {};

    @Layout(Sections.Columns.class)
    @Widget(title = "Next bond columns", description = Texts.COLUMNS_HELP)
    @ArrayWidget(addButtonText = Texts.ADD_COLUMN, elementLayout = ArrayWidget.ElementLayout.HORIZONTAL_SINGLE_LINE)
    Mappings.NextBond[] nextBondColumns = {};

    RollSettings settings() {
        RollSettings settings = new RollSettings()
                .settle(settle.orElse(null))
                .nextSettle(nextSettle.orElse(null))
                .bondColumns(Mapping.names(bondColumns))
                .planColumns(Mapping.names(planColumns))
                .nextBondColumns(Mapping.names(nextBondColumns));
        elapsed.ifPresent(settings::elapsed);
        return settings;
    }

    @Override
    protected void check() {
        settings().validate();
    }
}
