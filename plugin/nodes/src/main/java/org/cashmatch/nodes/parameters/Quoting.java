package org.cashmatch.nodes.parameters;

import org.cashmatch.core.api.BondSettings;
import org.knime.node.parameters.Advanced;
import org.knime.node.parameters.NodeParameters;
import org.knime.node.parameters.Widget;
import org.knime.node.parameters.migration.LoadDefaultsForAbsentFields;
import org.knime.node.parameters.widget.choices.Label;
import org.knime.node.parameters.widget.choices.ValueSwitchWidget;

/** How a list of bonds is quoted, where the list does not show it. */
@LoadDefaultsForAbsentFields
public final class Quoting implements NodeParameters {
    /** {@link BondSettings.Market}, with labels. */
    enum Market {
        @Label(value = "Detect", description = "The list's own figures decide, and then each bond's ISIN.")
        UNSTATED,
        @Label("US Treasury")
        US_TREASURY,
        @Label("US corporate")
        US_CORPORATE,
        @Label("UK gilt")
        UK_GILT,
        @Label("Euro government")
        EURO_GOVERNMENT
    }

    /** {@link BondSettings.PriceKind}, with labels. */
    enum PriceKind {
        @Label(value = "Detect", description = "The list's other columns decide; failing that it is dirty.")
        UNSTATED,
        @Label(value = "Clean", description = "Accrued interest is still to be added.")
        CLEAN,
        @Label(value = "Dirty", description = "Accrued interest is included.")
        DIRTY
    }

    @Widget(title = "Market", description = """
    Whose conventions hold for coupons, accrued interest and ex-dividend days. A column of the list comes first.""")
    Market market = Market.UNSTATED;

    @Widget(title = "Price kind", description = "What a column <tt>price</tt> holds.")
    @ValueSwitchWidget
    PriceKind priceKind = PriceKind.UNSTATED;

    @Advanced
    @Widget(title = "Prices in 32nds", description = """
    Reads 98.314 as 98 and 31.5/32. A price such as <tt>98-31+</tt> needs no setting.""")
    boolean in32nds;

    public BondSettings settings() {
        return new BondSettings()
                .market(BondSettings.Market.valueOf(market.name()))
                .priceKind(BondSettings.PriceKind.valueOf(priceKind.name()))
                .in32nds(in32nds);
    }
}
