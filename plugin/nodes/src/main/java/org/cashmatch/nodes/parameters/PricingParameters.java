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
import org.knime.node.parameters.widget.text.TextInputWidget;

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
    @Widget(title = Texts.DATED_LATER, description = Texts.DATED_LATER_HELP)
    boolean datedLater;

    @Layout(Sections.RareCurve.class)
    @Widget(title = Texts.EXTENSION, description = Texts.EXTENSION_HELP)
    @ValueSwitchWidget
    CurveExtension extension = CurveExtension.FORWARD;

    @Layout(Sections.SalesAndInflation.class)
    @Widget(title = "Sell after (years)", description = """
    The holding periods, such as <tt>1, 2, 5</tt>, after which the longest bonds can be sold; empty for none. Each is a
    whole number of steps, and adds bonds and columns of prices. An optimiser uses them once it has a <i>Sale cost</i>.""")
    @TextInputWidget(placeholder = "None; or such as 1, 2, 5")
    String sellAfter = "";

    @Layout(Sections.Conventions.class)
    Quoting quoting = new Quoting();

    @Layout(Sections.Columns.class)
    @Widget(title = "Bond columns", description = Texts.COLUMNS_HELP)
    @ArrayWidget(addButtonText = "Name a bond column", elementLayout = ArrayWidget.ElementLayout.HORIZONTAL_SINGLE_LINE)
    Mappings.Bond[] bondColumns = {};

    public boolean sells() {
        return years(sellAfter).length > 0;
    }

    public Optional<LocalDate> settle() {
        return settle;
    }

    protected final <S extends PricingSettings<S>> S applyTo(S settings) {
        return settings.bonds(quoting.settings())
                .settle(settle.orElse(null))
                .laterBonds(laterBonds)
                .datedLater(datedLater)
                .sellAfter(years(sellAfter))
                .extension(extension)
                .bondColumns(Mapping.names(bondColumns));
    }
}
