package org.cashmatch.nodes.parameters;

import java.time.LocalDate;
import java.util.Optional;
import org.cashmatch.core.api.CurveExtension;
import org.cashmatch.core.api.LaterBondSet;
import org.cashmatch.core.api.PricingSettings;
import org.knime.node.parameters.Advanced;
import org.knime.node.parameters.Widget;
import org.knime.node.parameters.array.ArrayWidget;
import org.knime.node.parameters.layout.Layout;
import org.knime.node.parameters.widget.choices.ValueSwitchWidget;

/** The settings of the nodes that make scenarios of bond prices. */
public abstract class PricingParameters extends TableParameters {
    @Layout(Sections.Bonds.class)
    @Widget(title = Texts.SETTLE, description = Texts.SETTLE_HELP)
    Optional<LocalDate> settle = Optional.empty();

    @Layout(Sections.Bonds.class)
    @Widget(title = Texts.LATER_BONDS, description = Texts.LATER_BONDS_HELP)
    @ValueSwitchWidget
    LaterBondSet laterBonds = LaterBondSet.IF_NEEDED;

    @Layout(Sections.Bonds.class)
    @Advanced
    @Widget(title = "Buy dated bonds later", description = """
            Gives each bond that matures on a date a column of prices too, unless its <tt>buy_later</tt> says no. Every
            column takes memory and solving time.""")
    boolean datedLater;

    @Layout(Sections.Curve.class)
    @Advanced
    @Widget(title = "Curve extension", description = """
            How a curve goes on past its last tenor: at the average forward rate of its last third, or at its last zero
            rate.""")
    @ValueSwitchWidget
    CurveExtension extension = CurveExtension.FORWARD;

    @Layout(Sections.Columns.class)
    @Widget(title = "Bond columns", description = Texts.COLUMNS_HELP)
    @ArrayWidget(addButtonText = Texts.ADD_COLUMN, elementLayout = ArrayWidget.ElementLayout.HORIZONTAL_SINGLE_LINE)
    Mappings.Bond[] bondColumns = {};

    protected final <S extends PricingSettings<S>> S applyTo(S settings) {
        return settings.settle(settle.orElse(null))
                .laterBonds(laterBonds)
                .datedLater(datedLater)
                .extension(extension)
                .bondColumns(Mapping.names(bondColumns));
    }
}
