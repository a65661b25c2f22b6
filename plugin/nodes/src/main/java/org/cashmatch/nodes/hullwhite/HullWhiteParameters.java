package org.cashmatch.nodes.hullwhite;

import org.cashmatch.core.api.GeneratorSettings;
import org.cashmatch.nodes.parameters.CurveParameters;
import org.cashmatch.nodes.parameters.InflationModel;
import org.cashmatch.nodes.parameters.Mappings;
import org.cashmatch.nodes.parameters.PricingParameters;
import org.cashmatch.nodes.parameters.SecondFactor;
import org.cashmatch.nodes.parameters.Sections;
import org.cashmatch.nodes.parameters.Texts;
import org.cashmatch.nodes.widget.Connected;
import org.cashmatch.nodes.widget.Least;
import org.cashmatch.nodes.widget.Most;
import org.cashmatch.nodes.widget.Percent;
import org.knime.node.parameters.Advanced;
import org.knime.node.parameters.Widget;
import org.knime.node.parameters.array.ArrayWidget;
import org.knime.node.parameters.layout.Before;
import org.knime.node.parameters.layout.Layout;
import org.knime.node.parameters.layout.Section;
import org.knime.node.parameters.migration.LoadDefaultsForAbsentFields;
import org.knime.node.parameters.persistence.Persistor;
import org.knime.node.parameters.updates.Effect;
import org.knime.node.parameters.widget.number.NumberInputWidget;

@LoadDefaultsForAbsentFields
final class HullWhiteParameters extends PricingParameters {
    @Widget(title = "Scenarios", description = """
            How many to draw. Risk figures hold on fresh scenarios only from about 10,000 up. The table has a row for each
            scenario and step.""")
    @NumberInputWidget(minValidation = Least.One.class, maxValidation = Most.TenMillion.class)
    int count = 10_000;

    @Widget(title = "Horizon (years)", description = "The years to cover. It must reach the last liability.")
    @NumberInputWidget(minValidation = Least.AboveZero.class, maxValidation = Most.Thousand.class)
    double horizon = 60;

    @Widget(
            title = Texts.STEP,
            description = "The years between dates. With a settlement date it must be whole months.")
    @NumberInputWidget(minValidation = Least.AboveZero.class, maxValidation = Most.Thousand.class)
    double step = 0.5;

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

    @Advanced
    @Widget(title = Texts.DRIFT, description = Texts.DRIFT_HELP)
    @NumberInputWidget(minValidation = Least.MinusTen.class, maxValidation = Most.Ten.class)
    double rateDriftPercent;

    @Widget(title = "Seed", description = "Any whole number. Another seed gives fresh scenarios.")
    long seed = 1;

    @Layout(Sections.RareCurve.class)
    CurveParameters.AtPort curve = new CurveParameters.AtPort();

    @Layout(Sections.SalesAndInflation.class)
    InflationModel inflation = new InflationModel();

    @Layout(Sections.Columns.class)
    @Widget(title = "Curve columns", description = Texts.COLUMNS_HELP)
    @ArrayWidget(
            addButtonText = "Name a curve column",
            elementLayout = ArrayWidget.ElementLayout.HORIZONTAL_SINGLE_LINE)
    Mappings.Curve[] curveColumns = {};

    HullWhiteParameters() {
        showNotes = false;
    }

    /** A parameter that is set would replace that of a connected model, so the hidden ones are left unset. */
    GeneratorSettings settings(boolean hasModel, boolean hasRealCurve) {
        GeneratorSettings settings = applyTo(new GeneratorSettings())
                .count(count)
                .horizon(horizon)
                .step(step)
                .seed(seed)
                .curve(curve.settings(curveColumns));
        inflation.applyTo(settings, hasRealCurve);
        if (!hasModel) {
            secondFactor.applyTo(
                    settings.meanReversion(Percent.fraction(meanReversion)).volatility(Percent.fraction(volatility)));
        }
        return rateDriftPercent == 0 ? settings : settings.rateDriftPercent(rateDriftPercent);
    }

    @Override
    protected void check() {
        settings(false, false).validate();
    }

    @Section(title = "Rate model")
    @Before(Sections.Fund.class)
    @Effect(predicate = Connected.Third.class, type = Effect.EffectType.HIDE)
    interface OwnModel {}
}
