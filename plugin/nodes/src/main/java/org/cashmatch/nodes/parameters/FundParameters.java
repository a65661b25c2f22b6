package org.cashmatch.nodes.parameters;

import java.time.LocalDate;
import java.util.Optional;
import java.util.stream.Stream;
import org.cashmatch.core.api.MatchSettings;
import org.cashmatch.core.api.PaidAt;
import org.cashmatch.nodes.file.ReportExport;
import org.cashmatch.nodes.widget.Least;
import org.cashmatch.nodes.widget.Most;
import org.cashmatch.nodes.widget.Percent;
import org.cashmatch.nodes.widget.Ticked;
import org.knime.node.parameters.Advanced;
import org.knime.node.parameters.NodeParameters;
import org.knime.node.parameters.Widget;
import org.knime.node.parameters.array.ArrayWidget;
import org.knime.node.parameters.layout.Layout;
import org.knime.node.parameters.migration.LoadDefaultsForAbsentFields;
import org.knime.node.parameters.persistence.Persistor;
import org.knime.node.parameters.widget.OptionalWidget;
import org.knime.node.parameters.widget.choices.ChoicesProvider;
import org.knime.node.parameters.widget.choices.ValueSwitchWidget;
import org.knime.node.parameters.widget.number.NumberInputWidget;

/** The settings of every node that takes bonds and liabilities. */
public abstract class FundParameters extends TableParameters {
    @Layout(Sections.Fund.class)
    @Widget(title = Texts.SETTLE, description = Texts.SETTLE_HELP)
    Optional<LocalDate> settle = Optional.empty();

    @Layout(Sections.Mandate.class)
    @Widget(title = "Largest shares", description = """
            Spreads today's cost over the values of a column of the bond table, such as the issuer. Limits on single bonds
            are columns of that table: <tt>max_units</tt>, <tt>held_units</tt> and <tt>default_percent</tt>.""")
    @ArrayWidget(
            addButtonText = "Limit the share of a group",
            elementLayout = ArrayWidget.ElementLayout.HORIZONTAL_SINGLE_LINE)
    Share[] maxShares = {};

    @Layout(Sections.Mandate.class)
    @Advanced
    @Widget(title = "Most bonds (bought today)", description = "How many different bonds may be bought today.")
    @NumberInputWidget(minValidation = Least.Zero.class)
    @OptionalWidget(defaultProvider = Ticked.Ten.class)
    Optional<Integer> maxBonds = Optional.empty();

    @Layout(Sections.Mandate.class)
    @Advanced
    @Widget(
            title = "Minimum units (of a bond that is bought)",
            description = "Today a bond is bought in at least so many units, or not at all.")
    @NumberInputWidget(minValidation = Least.Zero.class)
    double minUnits;

    @Layout(Sections.Mandate.class)
    @Advanced
    @Widget(title = "Whole units", description = "Today's bonds are bought in whole numbers of units.")
    boolean wholeUnits;

    @Layout(Sections.SalesAndInflation.class)
    @Widget(title = "Sale cost (% of the price; allows sales)", description = """
    Lets the plan sell holdings today, and later those bonds that the scenarios price as they age, losing so much of the
    price. Unless it is set, nothing is sold. A bond's own <tt>bid_price</tt>, <tt>sale_cost_percent</tt> and
    <tt>may_sell</tt> come first.""")
    @NumberInputWidget(minValidation = Least.Zero.class, maxValidation = Most.Below100.class)
    @OptionalWidget(defaultProvider = Ticked.SaleCost.class)
    Optional<Double> saleCostPercent = Optional.empty();

    @Layout(Sections.Conventions.class)
    Quoting quoting = new Quoting();

    @Layout(Sections.Conventions.class)
    @Widget(title = Texts.PAID_AT, description = Texts.PAID_AT_HELP)
    @ValueSwitchWidget
    PaidAt paidAt = PaidAt.UNSTATED;

    @Layout(Sections.Columns.class)
    @Widget(title = "Bond columns", description = Texts.COLUMNS_HELP)
    @ArrayWidget(addButtonText = "Name a bond column", elementLayout = ArrayWidget.ElementLayout.HORIZONTAL_SINGLE_LINE)
    Mappings.Bond[] bondColumns = {};

    @Layout(Sections.Columns.class)
    @Widget(title = "Liability columns", description = Texts.COLUMNS_HELP)
    @ArrayWidget(
            addButtonText = "Name a liability column",
            elementLayout = ArrayWidget.ElementLayout.HORIZONTAL_SINGLE_LINE)
    Mappings.Liability[] liabilityColumns = {};

    @Layout(Sections.Output.class)
    ReportExport report = new ReportExport();

    public Optional<LocalDate> settle() {
        return settle;
    }

    public ReportExport report() {
        return report;
    }

    protected MatchSettings shared() {
        MatchSettings shared = new MatchSettings()
                .paidAt(paidAt)
                .bonds(quoting.settings())
                .settle(settle.orElse(null))
                .minUnits(minUnits)
                .wholeUnits(wholeUnits)
                .bondColumns(Mapping.names(bondColumns))
                .liabilityColumns(Mapping.names(liabilityColumns));

        saleCostPercent.ifPresent(shared::saleCostPercent);
        maxBonds.ifPresent(shared::maxBonds);
        Stream.of(maxShares).forEach(limit -> shared.maxShare(text(limit.column), Percent.fraction(limit.share)));
        return shared;
    }

    /** One row of "Largest shares". */
    @LoadDefaultsForAbsentFields
    static final class Share implements NodeParameters {
        @Widget(title = "Column", description = "Bonds with the same value in it form a group.")
        @ChoicesProvider(InputColumns.Required.class)
        String column = "";

        @Widget(
                title = "Largest share (%)",
                description = "The most that one group may take of the cost. As a flow variable it is a fraction.")
        @NumberInputWidget(minValidation = Least.Zero.class, maxValidation = Most.Hundred.class)
        @Persistor(Percent.Share.class)
        double share = 50;
    }
}
