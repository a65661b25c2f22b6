package org.cashmatch.nodes.frontier;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.cashmatch.core.api.FrontierSettings.Parameter;
import org.cashmatch.nodes.parameters.Budget;
import org.cashmatch.nodes.parameters.Figure;
import org.cashmatch.nodes.widget.Keys;
import org.cashmatch.nodes.widget.Least;
import org.cashmatch.nodes.widget.Most;
import org.cashmatch.nodes.widget.Percent;
import org.cashmatch.nodes.widget.Ticked;
import org.knime.core.node.InvalidSettingsException;
import org.knime.core.node.NodeSettingsRO;
import org.knime.core.node.NodeSettingsWO;
import org.knime.node.parameters.NodeParameters;
import org.knime.node.parameters.NodeParametersInput;
import org.knime.node.parameters.Widget;
import org.knime.node.parameters.persistence.NodeParametersPersistor;
import org.knime.node.parameters.updates.Effect;
import org.knime.node.parameters.updates.EffectPredicate;
import org.knime.node.parameters.updates.EffectPredicateProvider;
import org.knime.node.parameters.updates.ParameterReference;
import org.knime.node.parameters.updates.StateProvider;
import org.knime.node.parameters.updates.ValueProvider;
import org.knime.node.parameters.updates.ValueReference;
import org.knime.node.parameters.widget.OptionalWidget;
import org.knime.node.parameters.widget.choices.ChoicesProvider;
import org.knime.node.parameters.widget.choices.EnumChoicesProvider;
import org.knime.node.parameters.widget.number.NumberInputWidget;

/** The parameter that is swept, and its ends. Those of alpha have fields of their own, which are in percent. */
final class Range implements NodeParameters {
    private static final String FOUND = " Unless it is set, it is found from the range in which the risk moves.";
    private static final String FRACTION = " As a flow variable it is a fraction.";

    @Widget(
            title = "Sweep",
            description = "The parameter that differs from point to point: one that the plan depends on.")
    @ChoicesProvider(Sweepable.class)
    @ValueProvider(StillSweepable.class)
    @ValueReference(SweepField.class)
    Parameter sweep = Parameter.BUDGET;

    @Widget(title = "From (money)", description = "The first budget or threshold." + FOUND)
    @OptionalWidget(defaultProvider = Ticked.Zero.class)
    @Effect(predicate = SweepsAlpha.class, type = Effect.EffectType.HIDE)
    Optional<Double> from = Optional.empty();

    @Widget(title = "To (money)", description = "The last budget or threshold." + FOUND)
    @OptionalWidget(defaultProvider = Budget.Suggested.class)
    @Effect(predicate = SweepsAlpha.class, type = Effect.EffectType.HIDE)
    Optional<Double> to = Optional.empty();

    @Widget(title = "From (%)", description = "The first alpha." + FOUND + FRACTION)
    @NumberInputWidget(minValidation = Least.Zero.class, maxValidation = Most.Below100.class)
    @OptionalWidget(defaultProvider = FirstAlpha.class)
    @Effect(predicate = SweepsAlpha.class, type = Effect.EffectType.SHOW)
    Optional<Double> fromPercent = Optional.empty();

    @Widget(title = "To (%)", description = "The last alpha." + FOUND + FRACTION)
    @NumberInputWidget(minValidation = Least.Zero.class, maxValidation = Most.Below100.class)
    @OptionalWidget(defaultProvider = LastAlpha.class)
    @Effect(predicate = SweepsAlpha.class, type = Effect.EffectType.SHOW)
    Optional<Double> toPercent = Optional.empty();

    Optional<Double> first() {
        return sweep == Parameter.ALPHA ? fromPercent.map(Percent::fraction) : from;
    }

    Optional<Double> last() {
        return sweep == Parameter.ALPHA ? toPercent.map(Percent::fraction) : to;
    }

    /** The parameters on which the plan that makes the figure least depends. */
    static List<Parameter> sweepable(Figure least) {
        return switch (least) {
            case COST -> List.of(Parameter.ALPHA, Parameter.THRESHOLD);
            case CVAR -> List.of(Parameter.BUDGET, Parameter.ALPHA);
            case BPOE -> List.of(Parameter.BUDGET, Parameter.THRESHOLD);
        };
    }

    /** Saves one pair of ends, in core's unit. */
    static final class Saved implements NodeParametersPersistor<Range> {
        @Override
        public Range load(NodeSettingsRO settings) throws InvalidSettingsException {
            Range range = new Range();
            try {
                range.sweep = Parameter.valueOf(String.valueOf(settings.getString("sweep")));
            } catch (IllegalArgumentException e) {
                throw new InvalidSettingsException("\"Sweep\" must be BUDGET, ALPHA or THRESHOLD.", e);
            }
            if (range.sweep == Parameter.ALPHA) {
                range.fromPercent = Keys.load(settings, "from").map(Percent::of);
                range.toPercent = Keys.load(settings, "to").map(Percent::of);
            } else {
                range.from = Keys.load(settings, "from");
                range.to = Keys.load(settings, "to");
            }
            return range;
        }

        @Override
        public void save(Range range, NodeSettingsWO settings) {
            settings.addString("sweep", range.sweep.name());
            Keys.save(settings, "from", range.first());
            Keys.save(settings, "to", range.last());
        }

        @Override
        public String[][] getConfigPaths() {
            return Keys.paths("sweep", "from", Keys.tick("from"), "to", Keys.tick("to"));
        }
    }

    interface SweepField extends ParameterReference<Parameter> {}

    static final class FirstAlpha extends Ticked<Double> {
        FirstAlpha() {
            super(50.0);
        }
    }

    static final class LastAlpha extends Ticked<Double> {
        LastAlpha() {
            super(99.0);
        }
    }

    static final class SweepsAlpha implements EffectPredicateProvider {
        @Override
        public EffectPredicate init(PredicateInitializer fields) {
            return fields.getEnum(SweepField.class).isOneOf(Parameter.ALPHA);
        }
    }

    static final class Sweepable implements EnumChoicesProvider<Parameter> {
        private Supplier<Figure> least = () -> Figure.BPOE;

        @Override
        public void init(StateProviderInitializer fields) {
            fields.computeBeforeOpenDialog();
            least = fields.computeFromValueSupplier(Figure.Switch.class);
        }

        @Override
        public List<Parameter> choices(NodeParametersInput input) {
            return sweepable(least.get());
        }
    }

    /** Changes the parameter where another figure is chosen, whose plan does not depend on it. */
    static final class StillSweepable implements StateProvider<Parameter> {
        private Supplier<Figure> least = () -> Figure.BPOE;
        private Supplier<Parameter> swept = () -> Parameter.BUDGET;

        @Override
        public void init(StateProviderInitializer fields) {
            least = fields.computeFromValueSupplier(Figure.Switch.class);
            swept = fields.getValueSupplier(SweepField.class);
        }

        @Override
        public Parameter computeState(NodeParametersInput input) {
            List<Parameter> possible = sweepable(least.get());
            return possible.contains(swept.get()) ? swept.get() : possible.get(0);
        }
    }
}
