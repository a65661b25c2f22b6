package org.cashmatch.nodes.parameters;

import java.time.LocalDate;
import java.util.Optional;
import java.util.stream.Stream;
import org.cashmatch.core.api.MatchSettings;
import org.knime.node.parameters.Advanced;
import org.knime.node.parameters.NodeParameters;
import org.knime.node.parameters.Widget;
import org.knime.node.parameters.array.ArrayWidget;
import org.knime.node.parameters.layout.Layout;
import org.knime.node.parameters.migration.LoadDefaultsForAbsentFields;
import org.knime.node.parameters.widget.choices.ChoicesProvider;

/** The settings of every node that takes bonds and liabilities. */
public abstract class FundParameters extends TableParameters {
    @Layout(Sections.Fund.class)
    @Widget(title = Texts.SETTLE, description = Texts.SETTLE_HELP)
    Optional<LocalDate> settle = Optional.empty();

    @Layout(Sections.Fund.class)
    @Widget(title = "Carry percent", description = """
            Lets the plan keep cash from one date to the next, earning this many percent a year. It appears in the plan
            as the bond <tt>cash</tt>. With no rule for it, surplus cash is lost.""")
    Optional<Double> carryPercent = Optional.empty();

    @Layout(Sections.Mandate.class)
    @Widget(title = "Largest shares", description = """
            Spreads today's cost over the values of a column of the bond table, such as the issuer. Limits on single bonds
            are columns of that table: <tt>max_units</tt>, <tt>held_units</tt> and <tt>default_percent</tt>.""")
    @ArrayWidget(addButtonText = "Limit a share", elementLayout = ArrayWidget.ElementLayout.HORIZONTAL_SINGLE_LINE)
    Share[] maxShares = {};

    @Layout(Sections.Mandate.class)
    @Advanced
    @Widget(title = "Most bonds", description = "How many different bonds may be bought today.")
    Optional<Integer> maxBonds = Optional.empty();

    @Layout(Sections.Mandate.class)
    @Advanced
    @Widget(title = "Minimum units", description = "Today a bond is bought in at least so many units, or not at all.")
    double minUnits;

    @Layout(Sections.Mandate.class)
    @Advanced
    @Widget(title = "Whole units", description = "Today's bonds are bought in whole numbers of units.")
    boolean wholeUnits;

    @Layout(Sections.Columns.class)
    @Widget(title = "Bond columns", description = Texts.COLUMNS_HELP)
    @ArrayWidget(addButtonText = Texts.ADD_COLUMN, elementLayout = ArrayWidget.ElementLayout.HORIZONTAL_SINGLE_LINE)
    Mappings.Bond[] bondColumns = {};

    @Layout(Sections.Columns.class)
    @Widget(title = "Liability columns", description = Texts.COLUMNS_HELP)
    @ArrayWidget(addButtonText = Texts.ADD_COLUMN, elementLayout = ArrayWidget.ElementLayout.HORIZONTAL_SINGLE_LINE)
    Mappings.Liability[] liabilityColumns = {};

    protected MatchSettings shared() {
        MatchSettings shared = new MatchSettings()
                .settle(settle.orElse(null))
                .minUnits(minUnits)
                .wholeUnits(wholeUnits)
                .bondColumns(Mapping.names(bondColumns))
                .liabilityColumns(Mapping.names(liabilityColumns));
        carryPercent.ifPresent(shared::carryPercent);
        maxBonds.ifPresent(shared::maxBonds);
        Stream.of(maxShares).forEach(limit -> shared.maxShare(text(limit.column), limit.share));
        return shared;
    }

    /** One row of "Largest shares". */
    @LoadDefaultsForAbsentFields
    static final class Share implements NodeParameters {
        @Widget(title = "Column", description = "Bonds with the same value in it form a group.")
        @ChoicesProvider(InputColumns.First.class)
        String column = "";

        @Widget(title = "Share", description = "The most that one group may take of the cost, from 0 to 1.")
        double share = 0.5;
    }
}
