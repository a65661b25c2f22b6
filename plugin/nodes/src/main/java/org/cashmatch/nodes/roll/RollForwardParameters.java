package org.cashmatch.nodes.roll;

import java.time.LocalDate;
import java.util.Optional;
import org.cashmatch.core.api.RollSettings;
import org.cashmatch.nodes.parameters.Mapping;
import org.cashmatch.nodes.parameters.Mappings;
import org.cashmatch.nodes.parameters.Quoting;
import org.cashmatch.nodes.parameters.Sections;
import org.cashmatch.nodes.parameters.TableParameters;
import org.cashmatch.nodes.parameters.Texts;
import org.cashmatch.nodes.widget.Least;
import org.cashmatch.nodes.widget.Most;
import org.cashmatch.nodes.widget.TickAsSwitch;
import org.cashmatch.nodes.widget.Ticked;
import org.knime.node.parameters.Advanced;
import org.knime.node.parameters.Widget;
import org.knime.node.parameters.array.ArrayWidget;
import org.knime.node.parameters.layout.Layout;
import org.knime.node.parameters.migration.LoadDefaultsForAbsentFields;
import org.knime.node.parameters.persistence.Persistor;
import org.knime.node.parameters.updates.Effect;
import org.knime.node.parameters.updates.EffectPredicate;
import org.knime.node.parameters.updates.EffectPredicateProvider;
import org.knime.node.parameters.updates.ParameterReference;
import org.knime.node.parameters.updates.ValueReference;
import org.knime.node.parameters.widget.OptionalWidget;
import org.knime.node.parameters.widget.choices.Label;
import org.knime.node.parameters.widget.choices.ValueSwitchWidget;
import org.knime.node.parameters.widget.number.NumberInputWidget;

@LoadDefaultsForAbsentFields
final class RollForwardParameters extends TableParameters {
    enum Span {
        @Label(value = "In years", description = "For runs that have no dates.")
        YEARS,
        @Label(value = "By dates", description = "From one settlement date to the next.")
        DATES
    }

    @Widget(title = "Time between the runs", description = "How it is given.")
    @ValueSwitchWidget
    @ValueReference(SpanField.class)
    @Persistor(SavedSpan.class)
    Span span = Span.YEARS;

    @Widget(title = "Years elapsed", description = "The time from one run to the next.")
    @NumberInputWidget(minValidation = Least.Zero.class, maxValidation = Most.Thousand.class)
    @Effect(predicate = ByDates.class, type = Effect.EffectType.HIDE)
    double elapsed = 0.5;

    @Widget(
            title = Texts.SETTLE,
            description = "That of the run which made the plan. Unless it is set, that of the bond table.")
    @Effect(predicate = ByDates.class, type = Effect.EffectType.SHOW)
    Optional<LocalDate> settle = Optional.empty();

    @Widget(
            title = "Next settlement date (if not the next bonds')",
            description = "That of the next run. Unless it is set, that of the next bonds.")
    @Effect(predicate = ByDates.class, type = Effect.EffectType.SHOW)
    Optional<LocalDate> nextSettle = Optional.empty();

    @Advanced
    @Widget(title = "Rise of the index (%, from one run to the next)", description = """
    The units of linked bonds grow by it, unless both bond tables give their <tt>index_ratio</tt>.""")
    @NumberInputWidget(minValidation = Least.AboveMinus100.class)
    @OptionalWidget(defaultProvider = Ticked.Zero.class)
    Optional<Double> indexRisePercent = Optional.empty();

    @Layout(Sections.Conventions.class)
    Quoting quoting = new Quoting();

    @Layout(Sections.Columns.class)
    @Widget(title = "Bond columns", description = Texts.COLUMNS_HELP)
    @ArrayWidget(addButtonText = "Name a bond column", elementLayout = ArrayWidget.ElementLayout.HORIZONTAL_SINGLE_LINE)
    Mappings.Bond[] bondColumns = {};

    @Layout(Sections.Columns.class)
    @Widget(title = "Plan columns", description = Texts.COLUMNS_HELP)
    @ArrayWidget(addButtonText = "Name a plan column", elementLayout = ArrayWidget.ElementLayout.HORIZONTAL_SINGLE_LINE)
    Mappings.RolledPlan[] planColumns = {};

    @Layout(Sections.Columns.class)
    @Widget(title = "Next bond columns", description = Texts.COLUMNS_HELP)
    @ArrayWidget(
            addButtonText = "Name a column of the next bonds",
            elementLayout = ArrayWidget.ElementLayout.HORIZONTAL_SINGLE_LINE)
    Mappings.NextBond[] nextBondColumns = {};

    RollSettings settings() {
        RollSettings settings = new RollSettings()
                .indexRisePercent(indexRisePercent.orElse(null))
                .bonds(quoting.settings())
                .bondColumns(Mapping.names(bondColumns))
                .planColumns(Mapping.names(planColumns))
                .nextBondColumns(Mapping.names(nextBondColumns));
        return span == Span.YEARS
                ? settings.elapsed(elapsed)
                : settings.settle(settle.orElse(null)).nextSettle(nextSettle.orElse(null));
    }

    /** A date that is not set may come with a table, so it is missed only once the node has those. */
    @Override
    protected void check() {
        RollSettings settings = settings();
        if (span == Span.YEARS || settle.isPresent() && nextSettle.isPresent()) {
            settings.validate();
        }
    }

    interface SpanField extends ParameterReference<Span> {}

    static final class SavedSpan extends TickAsSwitch<Span> {
        SavedSpan() {
            super("elapsed", Span.YEARS, Span.DATES);
        }
    }

    static final class ByDates implements EffectPredicateProvider {
        @Override
        public EffectPredicate init(PredicateInitializer fields) {
            return fields.getEnum(SpanField.class).isOneOf(Span.DATES);
        }
    }
}
