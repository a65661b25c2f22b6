package org.cashmatch.nodes.validated;

import java.util.Optional;
import org.cashmatch.core.api.CurveExtension;
import org.cashmatch.core.api.GeneratorSettings;
import org.cashmatch.core.api.LaterBondSet;
import org.cashmatch.core.api.MatchSettings;
import org.cashmatch.core.api.ValidatedPlanSettings;
import org.cashmatch.core.job.Monitor;
import org.cashmatch.nodes.parameters.CurveParameters;
import org.cashmatch.nodes.parameters.FundParameters;
import org.cashmatch.nodes.parameters.InflationModel;
import org.cashmatch.nodes.parameters.Limit;
import org.cashmatch.nodes.parameters.Mappings;
import org.cashmatch.nodes.parameters.SecondFactor;
import org.cashmatch.nodes.parameters.Sections;
import org.cashmatch.nodes.parameters.SolverParameters;
import org.cashmatch.nodes.parameters.Surplus;
import org.cashmatch.nodes.parameters.Texts;
import org.cashmatch.nodes.widget.Connected;
import org.cashmatch.nodes.widget.Least;
import org.cashmatch.nodes.widget.Most;
import org.cashmatch.nodes.widget.Percent;
import org.cashmatch.nodes.widget.Ticked;
import org.knime.node.parameters.Advanced;
import org.knime.node.parameters.Widget;
import org.knime.node.parameters.array.ArrayWidget;
import org.knime.node.parameters.layout.After;
import org.knime.node.parameters.layout.Before;
import org.knime.node.parameters.layout.Layout;
import org.knime.node.parameters.layout.Section;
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
import org.knime.node.parameters.widget.text.TextInputWidget;

@LoadDefaultsForAbsentFields
final class ValidatedPlanParameters extends FundParameters {
    enum Rates {
        @Label(value = "US Treasury's history", description = "Two factors, fitted to its curves of 1990 to 2024.")
        TREASURY,
        @Label(value = "Own", description = "The parameters below.")
        OWN
    }

    @Widget(title = "Limit", description = "How the risk is held.")
    @ValueSwitchWidget
    @ValueReference(Limit.Switch.class)
    Limit limit = Limit.BPOE;

    @Widget(title = Texts.ALPHA, description = Texts.ALPHA_HELP)
    @NumberInputWidget(minValidation = Least.Zero.class, maxValidation = Most.Below100.class)
    @Persistor(Percent.Alpha.class)
    @Effect(predicate = Limit.OnCvar.class, type = Effect.EffectType.SHOW)
    double alpha = 90;

    @Widget(title = Texts.MAX_BPOE, description = Texts.MAX_BPOE_HELP)
    @NumberInputWidget(minValidation = Least.AboveZero.class, maxValidation = Most.Below100.class)
    @Persistor(Percent.MaxBpoe.class)
    @Effect(predicate = Limit.OnBpoe.class, type = Effect.EffectType.SHOW)
    double maxBpoe = 10;

    @Widget(title = Texts.THRESHOLD, description = Texts.THRESHOLD_HELP)
    double threshold;

    @Widget(title = Texts.CONFIDENCE, description = Texts.CONFIDENCE_HELP)
    @NumberInputWidget(minValidation = Least.Fifty.class, maxValidation = Most.Confidence.class)
    @Persistor(Percent.Confidence.class)
    double confidence = 95;

    @Widget(title = "Try other models", description = """
    Also tries the plan with the volatility up a quarter, the mean reversion halved, and a drift of -1 point, and finds
    the cost of keeping the limit in each. That takes most of the time.""")
    boolean stress = true;

    @Layout(Sections.Fund.class)
    @Persistor(Surplus.Saved.class)
    Surplus surplus = new Surplus();

    @Layout(Drawing.class)
    @Widget(
            title = "Scenarios (to fit to, and as many to test on)",
            description = "Unless it is set, as many as the limit and the confidence need.")
    @NumberInputWidget(minValidation = Least.One.class, maxValidation = Most.TenMillion.class)
    @OptionalWidget(defaultProvider = Ticked.TenThousand.class)
    Optional<Integer> count = Optional.empty();

    @Layout(Drawing.class)
    @Widget(title = "Horizon (years)", description = "The years to cover. Unless it is set, to the last liability.")
    @NumberInputWidget(minValidation = Least.AboveZero.class, maxValidation = Most.Thousand.class)
    @OptionalWidget(defaultProvider = Ticked.Sixty.class)
    Optional<Double> horizon = Optional.empty();

    @Layout(Drawing.class)
    @Widget(
            title = Texts.STEP,
            description = "The years between dates. Unless it is set, it suits the liabilities and the bonds.")
    @NumberInputWidget(minValidation = Least.AboveZero.class, maxValidation = Most.Thousand.class)
    @OptionalWidget(defaultProvider = Ticked.HalfYear.class)
    Optional<Double> step = Optional.empty();

    @Layout(Drawing.class)
    @Widget(title = "Seed", description = "Any whole number. The next one draws the scenarios of the test.")
    long seed = 1;

    @Layout(Drawing.class)
    @Widget(title = Texts.LATER_BONDS, description = Texts.LATER_BONDS_HELP)
    @ValueSwitchWidget
    LaterBondSet laterBonds = LaterBondSet.IF_NEEDED;

    @Layout(Drawing.class)
    @Widget(title = Texts.DATED_LATER, description = Texts.DATED_LATER_HELP)
    boolean datedLater;

    @Layout(Drawing.class)
    @Widget(title = Texts.DRIFT, description = Texts.DRIFT_HELP)
    @NumberInputWidget(minValidation = Least.MinusTen.class, maxValidation = Most.Ten.class)
    double rateDriftPercent;

    @Layout(Drawing.class)
    @Widget(
            title = "Source of the rate model",
            description = "How interest rates move. For another market, connect the Rate Model Calibrator.")
    @ValueSwitchWidget
    @ValueReference(RatesField.class)
    @Effect(predicate = Connected.Fourth.class, type = Effect.EffectType.HIDE)
    Rates rates = Rates.TREASURY;

    @Layout(OwnModel.class)
    @Widget(title = Texts.MEAN_REVERSION, description = Texts.MEAN_REVERSION_HELP)
    @NumberInputWidget(minValidation = Least.Zero.class, maxValidation = Most.Thousand.class)
    @Persistor(Percent.MeanReversion.class)
    double meanReversion = 10;

    @Layout(OwnModel.class)
    @Widget(title = Texts.VOLATILITY, description = Texts.VOLATILITY_HELP)
    @NumberInputWidget(minValidation = Least.Zero.class, maxValidation = Most.Twenty.class)
    @Persistor(Percent.Volatility.class)
    double volatility = 1;

    @Layout(OwnModel.class)
    SecondFactor secondFactor = new SecondFactor();

    @Layout(Sections.RareCurve.class)
    CurveParameters.AtPort curve = new CurveParameters.AtPort();

    @Layout(Sections.RareCurve.class)
    @Widget(title = Texts.EXTENSION, description = Texts.EXTENSION_HELP)
    @ValueSwitchWidget
    CurveExtension extension = CurveExtension.FORWARD;

    @Layout(Sections.SalesAndInflation.class)
    @Widget(title = "Sell after (years)", description = """
    With a <i>Sale cost</i>: the holding periods, such as <tt>1, 2, 5</tt>, after which the longest bonds can be sold.
    Empty to let the node pick them.""")
    @TextInputWidget(placeholder = "Picked; or such as 1, 2, 5")
    String sellAfter = "";

    @Layout(Sections.SalesAndInflation.class)
    InflationModel inflation = new InflationModel();

    @Layout(Sections.Columns.class)
    @Widget(title = "Curve columns", description = Texts.COLUMNS_HELP)
    @ArrayWidget(
            addButtonText = "Name a curve column",
            elementLayout = ArrayWidget.ElementLayout.HORIZONTAL_SINGLE_LINE)
    Mappings.ThirdCurve[] curveColumns = {};

    @Layout(Sections.Solver.class)
    SolverParameters solver = new SolverParameters();

    ValidatedPlanParameters() {
        showNotes = false;
    }

    ValidatedPlanSettings settings(boolean hasModel, boolean hasRealCurve) {
        MatchSettings shared = surplus.applyTo(solver.applyTo(shared()))
                .curve(null, curve.settings(curveColumns))
                .extension(extension);
        ValidatedPlanSettings settings = new ValidatedPlanSettings(shared, generator(hasModel, hasRealCurve))
                .threshold(threshold)
                .confidence(Percent.fraction(confidence))
                .stress(stress);
        return limit == Limit.CVAR
                ? settings.alpha(Percent.fraction(alpha))
                : settings.maxBpoe(Percent.fraction(maxBpoe));
    }

    /** What is left unset here, core picks. */
    private GeneratorSettings generator(boolean hasModel, boolean hasRealCurve) {
        GeneratorSettings generator = new GeneratorSettings()
                .seed(seed)
                .laterBonds(laterBonds)
                .datedLater(datedLater)
                .sellAfter(years(sellAfter));
        count.ifPresent(generator::count);
        horizon.ifPresent(generator::horizon);
        step.ifPresent(generator::step);
        inflation.applyTo(generator, hasRealCurve);
        if (rates == Rates.OWN && !hasModel) {
            secondFactor.applyTo(
                    generator.meanReversion(Percent.fraction(meanReversion)).volatility(Percent.fraction(volatility)));
        }
        return rateDriftPercent == 0 ? generator : generator.rateDriftPercent(rateDriftPercent);
    }

    @Override
    public void remind(Monitor monitor) {
        surplus.remind(monitor);
    }

    @Override
    public boolean uses(String title) {
        return limit.uses(title) || surplus.uses(title);
    }

    @Override
    protected void check() {
        settings(false, false).validate();
    }

    @Section(title = "Scenarios")
    @After(Sections.Fund.class)
    @Advanced
    interface Drawing {}

    @Section(title = "Own rate model")
    @After(Drawing.class)
    @Before(Sections.RareCurve.class)
    @Advanced
    @Effect(predicate = UsesOwnModel.class, type = Effect.EffectType.SHOW)
    interface OwnModel {}

    interface RatesField extends ParameterReference<Rates> {}

    static final class UsesOwnModel implements EffectPredicateProvider {
        @Override
        public EffectPredicate init(PredicateInitializer fields) {
            return fields.getEnum(RatesField.class)
                    .isOneOf(Rates.OWN)
                    .and(fields.getPredicate(Connected.Fourth.class).negate());
        }
    }
}
