package org.cashmatch.nodes.reader;

import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import org.cashmatch.core.api.InputSettings;
import org.cashmatch.core.api.LaterBondSet;
import org.cashmatch.core.api.PaidAt;
import org.cashmatch.nodes.parameters.CommonParameters;
import org.cashmatch.nodes.parameters.Mapping;
import org.cashmatch.nodes.parameters.Quoting;
import org.cashmatch.nodes.parameters.Sections;
import org.cashmatch.nodes.parameters.Texts;
import org.knime.node.parameters.Advanced;
import org.knime.node.parameters.Widget;
import org.knime.node.parameters.array.ArrayWidget;
import org.knime.node.parameters.layout.Layout;
import org.knime.node.parameters.migration.LoadDefaultsForAbsentFields;
import org.knime.node.parameters.updates.ValueReference;
import org.knime.node.parameters.widget.choices.ValueSwitchWidget;

@LoadDefaultsForAbsentFields
final class ReaderParameters extends CommonParameters {
    @Layout(Sections.Bonds.class)
    @ValueReference(BondFile.Reference.class)
    BondFile bonds = new BondFile();

    @Layout(Sections.Bonds.class)
    @Widget(title = "Settlement date", description = """
    The day on which today's purchases are paid for. Bonds that mature on a date need it, and so do liabilities with
    dates. It travels with the bond table, so no later node needs it again. Bonds that have matured are left out. As a
    flow variable it is a string such as <tt>2026-03-31</tt>.""")
    Optional<LocalDate> settle = Optional.empty();

    @Layout(Sections.Bonds.class)
    Quoting quoting = new Quoting();

    @Layout(Sections.Bonds.class)
    @Advanced
    @Widget(title = Texts.LATER_BONDS, description = Texts.LATER_BONDS_HELP)
    @ValueSwitchWidget
    LaterBondSet laterBonds = LaterBondSet.NEVER;

    @Layout(Sections.Liabilities.class)
    @ValueReference(LiabilityFile.Reference.class)
    LiabilityFile liabilities = new LiabilityFile();

    @Layout(Sections.Liabilities.class)
    @Widget(title = Texts.PAID_AT, description = Texts.PAID_AT_HELP)
    @ValueSwitchWidget
    PaidAt paidAt = PaidAt.UNSTATED;

    @Layout(Sections.Scenarios.class)
    @ValueReference(ScenarioFile.Reference.class)
    ScenarioFile scenarios = new ScenarioFile();

    @Layout(Sections.Curve.class)
    @ValueReference(CurveFile.Reference.class)
    CurveFile curveFile = new CurveFile();

    @Layout(Sections.Curve.class)
    CurveFile.Choice curve = new CurveFile.Choice();

    @Layout(Sections.RareColumns.class)
    @Widget(title = "Bond columns", description = Texts.COLUMNS_HELP)
    @ArrayWidget(addButtonText = "Name a bond column", elementLayout = ArrayWidget.ElementLayout.HORIZONTAL_SINGLE_LINE)
    BondFile.Named[] bondColumns = {};

    @Layout(Sections.RareColumns.class)
    @Widget(title = "Liability columns", description = Texts.COLUMNS_HELP)
    @ArrayWidget(
            addButtonText = "Name a liability column",
            elementLayout = ArrayWidget.ElementLayout.HORIZONTAL_SINGLE_LINE)
    LiabilityFile.Named[] liabilityColumns = {};

    @Layout(Sections.RareColumns.class)
    @Widget(title = "Scenario columns", description = Texts.COLUMNS_HELP)
    @ArrayWidget(
            addButtonText = "Name a scenario column",
            elementLayout = ArrayWidget.ElementLayout.HORIZONTAL_SINGLE_LINE)
    ScenarioFile.Named[] scenarioColumns = {};

    @Layout(Sections.RareColumns.class)
    @Widget(title = "Curve columns", description = Texts.COLUMNS_HELP)
    @ArrayWidget(
            addButtonText = "Name a curve column",
            elementLayout = ArrayWidget.ElementLayout.HORIZONTAL_SINGLE_LINE)
    CurveFile.Named[] curveColumns = {};

    InputSettings settings() {
        return new InputSettings()
                .paidAt(paidAt)
                .bonds(quoting.settings())
                .settle(settle.orElse(null))
                .laterBonds(laterBonds)
                .bondColumns(Mapping.names(bondColumns))
                .liabilityColumns(Mapping.names(liabilityColumns))
                .scenarioColumns(Mapping.names(scenarioColumns))
                .curve(curve.settings(curveColumns));
    }

    /** Building the settings and the options is what checks them. */
    @Override
    protected void check() {
        settings();
        List.of(bonds, liabilities, scenarios, curveFile).forEach(FileParameters::options);
    }
}
