package org.cashmatch.core.api;

import java.util.EnumMap;
import java.util.EnumSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.cashmatch.core.input.curve.CurveChoice;
import org.cashmatch.core.input.fault.Faults;
import org.cashmatch.core.input.fault.InputLimits;
import org.cashmatch.core.job.Message;
import org.cashmatch.core.job.Monitor;
import org.cashmatch.core.job.Setting;
import org.cashmatch.core.market.ModelTable;
import org.cashmatch.core.market.RateModel;
import org.cashmatch.core.market.RateParameter;
import org.cashmatch.core.market.bonds.ExpectedInflation;
import org.cashmatch.core.table.ColumnNames;
import org.cashmatch.core.table.Table;
import org.cashmatch.core.text.Figures;
import org.cashmatch.core.text.Words;
import org.jspecify.annotations.Nullable;

/**
 * The settings of {@link Generator}. The model's defaults are round figures, fitted to no market. A parameter that is
 * set here replaces that of a rate model's table.
 */
public final class GeneratorSettings extends PricingSettings<GeneratorSettings> {
    CurveSettings curve = new CurveSettings();
    ColumnNames modelColumns = ColumnNames.NONE;
    private ColumnNames realCurveColumns = ColumnNames.NONE;

    @Nullable
    Double inflationPercent;

    private final Map<RateParameter, Double> stated = new EnumMap<>(RateParameter.class);
    private final Set<Setting> statedSizes = EnumSet.noneOf(Setting.class);
    private double step = 0.5;
    private double horizon = 60;
    private int count = 10_000;
    private long seed = 1;

    /** Which curve of the table is meant, and how it is quoted. */
    public GeneratorSettings curve(CurveSettings settings) {
        curve = settings;
        return this;
    }

    /** {@link Setting#MEAN_REVERSION}: how fast the short rate returns to its path, a year. The default is 0.1. */
    public GeneratorSettings meanReversion(double rate) {
        return state(RateParameter.MEAN_REVERSION, rate);
    }

    public double meanReversion() {
        return value(RateParameter.MEAN_REVERSION);
    }

    /** {@link Setting#VOLATILITY}: of the short rate. The default, 0.01, is one percentage point over a year. */
    public GeneratorSettings volatility(double fraction) {
        return state(RateParameter.VOLATILITY, fraction);
    }

    public double volatility() {
        return value(RateParameter.VOLATILITY);
    }

    /** {@link Setting#MEAN_REVERSION_2}: that of the second factor. The default is 0.4. */
    public GeneratorSettings meanReversion2(double rate) {
        return state(RateParameter.MEAN_REVERSION_2, rate);
    }

    public double meanReversion2() {
        return value(RateParameter.MEAN_REVERSION_2);
    }

    /** {@link Setting#VOLATILITY_2}: that of the second factor. The default, 0, leaves one factor. */
    public GeneratorSettings volatility2(double fraction) {
        return state(RateParameter.VOLATILITY_2, fraction);
    }

    public double volatility2() {
        return value(RateParameter.VOLATILITY_2);
    }

    /** {@link Setting#CORRELATION}: of the two factors' shocks. The default is 0. */
    public GeneratorSettings correlation(double coefficient) {
        return state(RateParameter.CORRELATION, coefficient);
    }

    public double correlation() {
        return value(RateParameter.CORRELATION);
    }

    /** {@link Setting#RATE_DRIFT_PERCENT}: moves every yield off the forward curve over ten years. The default is 0. */
    public GeneratorSettings rateDriftPercent(double points) {
        return state(RateParameter.RATE_DRIFT_PERCENT, points);
    }

    public double rateDriftPercent() {
        return value(RateParameter.RATE_DRIFT_PERCENT);
    }

    /**
     * {@link Setting#INFLATION_PERCENT}: draws inflation about this rate a year. Null for none, or for a real curve.
     */
    public GeneratorSettings inflationPercent(@Nullable Double percent) {
        inflationPercent = percent;
        return this;
    }

    /** {@link Setting#INFLATION_MEAN_REVERSION}: how fast inflation returns to its path, a year. The default is 0.1. */
    public GeneratorSettings inflationMeanReversion(double rate) {
        return state(RateParameter.INFLATION_MEAN_REVERSION, rate);
    }

    public double inflationMeanReversion() {
        return value(RateParameter.INFLATION_MEAN_REVERSION);
    }

    /** {@link Setting#INFLATION_VOLATILITY}: of the rate of inflation over a year. The default is 0.007. */
    public GeneratorSettings inflationVolatility(double fraction) {
        return state(RateParameter.INFLATION_VOLATILITY, fraction);
    }

    public double inflationVolatility() {
        return value(RateParameter.INFLATION_VOLATILITY);
    }

    /** {@link Setting#INFLATION_CORRELATION}: with the 10-year yield. The default is 0.3. */
    public GeneratorSettings inflationCorrelation(double coefficient) {
        return state(RateParameter.INFLATION_CORRELATION, coefficient);
    }

    public double inflationCorrelation() {
        return value(RateParameter.INFLATION_CORRELATION);
    }

    /** {@link Setting#INDEX_VOLATILITY}: of the index's surprises that do not last in its rate. The default is 0.01. */
    public GeneratorSettings indexVolatility(double fraction) {
        return state(RateParameter.INDEX_VOLATILITY, fraction);
    }

    public double indexVolatility() {
        return value(RateParameter.INDEX_VOLATILITY);
    }

    /** {@link Setting#MAP}, for the real curve. In all else it is read as the nominal one is. */
    public GeneratorSettings realCurveColumns(ColumnNames names) {
        realCurveColumns = names;
        return this;
    }

    /** {@link Setting#MAP}, for the {@code parameter} and {@code value} of a rate model's table. */
    public GeneratorSettings modelColumns(ColumnNames names) {
        modelColumns = names;
        return this;
    }

    /** {@link Setting#STEP}: the years between dates. The default is 0.5. */
    public GeneratorSettings step(double years) {
        step = years;
        statedSizes.add(Setting.STEP);
        return this;
    }

    public double step() {
        return step;
    }

    /** {@link Setting#HORIZON}: the years to cover, which must reach the last liability. The default is 60. */
    public GeneratorSettings horizon(double years) {
        horizon = years;
        statedSizes.add(Setting.HORIZON);
        return this;
    }

    public double horizon() {
        return horizon;
    }

    /** {@link Setting#COUNT}. The default is 10,000. More of the same seed start with the same ones. */
    public GeneratorSettings count(int scenarios) {
        count = scenarios;
        statedSizes.add(Setting.COUNT);
        return this;
    }

    public int count() {
        return count;
    }

    /** {@link Setting#SEED}. The default is 1. Another seed gives fresh scenarios. */
    public GeneratorSettings seed(long number) {
        seed = number;
        return this;
    }

    public long seed() {
        return seed;
    }

    /** Refuses settings that are out of range. */
    public void validate() {
        Faults faults = new Faults();
        stated.forEach((parameter, value) -> {
            if (!parameter.allows(value)) {
                faults.add(Message.of(parameter.setting(), " is " + Words.number(value) + ". " + parameter.remedy()));
            }
        });
        if (!(horizon > 0 && horizon <= InputLimits.YEARS)) {
            faults.add(Message.of(
                    Setting.HORIZON,
                    " is " + Words.number(horizon)
                            + ". Give the years to the last liability, above 0 and up to the limit of "
                            + Words.count(InputLimits.YEARS) + "."));
        }
        if (count < 1 || count > InputLimits.SCENARIOS) {
            faults.add(Message.of(
                    Setting.COUNT,
                    " is " + Words.count(count) + ". Give a number from 1 to the limit of "
                            + Words.count(InputLimits.SCENARIOS) + "."));
        }
        faults.collect(() -> exactStep(step));
        faults.collect(this::checkSellAfter);
        Optional.ofNullable(inflationPercent)
                .ifPresent(percent -> faults.collect(() -> ExpectedInflation.check(percent)));
        if (faults.isEmpty() && periods() > InputLimits.PERIODS) {
            faults.add(Message.of(
                    "The horizon holds " + Words.count(periods()) + " steps, and the limit is "
                            + Words.count(InputLimits.PERIODS) + ". Lengthen ",
                    Setting.STEP,
                    " or shorten ",
                    Setting.HORIZON,
                    "."));
        }
        faults.throwIfAny();
    }

    /**
     * The model of the table, or without one the fallback, with the parameters that were set here in place of its own.
     */
    RateModel model(@Nullable Table table, RateModel fallback, Monitor monitor) {
        RateModel given = table == null ? fallback : ModelTable.read(table, modelColumns, monitor);
        RateModel model = given.with(stated);
        stated.forEach((parameter, value) -> {
            boolean ofSecond = parameter == RateParameter.MEAN_REVERSION_2 || parameter == RateParameter.CORRELATION;
            if (value != given.get(parameter) && ofSecond && !model.hasTwoFactors()) {
                monitor.warn(Message.of(parameter.setting(), " has no effect while ", Setting.VOLATILITY_2, " is 0."));
            } else if (value != given.get(parameter) && table != null) {
                monitor.note(Message.of(
                        parameter.setting(),
                        " replaces the " + Figures.brief(given.get(parameter)) + " of " + table.name() + "."));
            }
        });
        model.warnIfWild(monitor);
        return model;
    }

    MarketReading reading() {
        return new MarketReading(bondChoice(), curve.choice(), extension);
    }

    /** Whether the step, the horizon or the count was set. */
    boolean states(Setting size) {
        return statedSizes.contains(size);
    }

    /** Whether any of the five parameters of nominal rates was set. */
    boolean statesRates() {
        return stated.keySet().stream()
                .anyMatch(each -> !each.isOfInflation() && each != RateParameter.RATE_DRIFT_PERCENT);
    }

    CurveChoice realCurveChoice(MarketReading reading) {
        return reading.curve().forRealCurve(realCurveColumns);
    }

    /** Warns of each parameter of inflation that was changed, for a run that draws none. */
    void warnOfIdleInflation(Monitor monitor) {
        stated.forEach((parameter, value) -> {
            if (parameter.isOfInflation() && value != RateModel.ROUND.get(parameter)) {
                monitor.warn(Message.of(
                        parameter.setting(),
                        " has no effect without ",
                        Setting.INFLATION_PERCENT,
                        " or ",
                        Setting.REAL_CURVE,
                        "."));
            }
        });
    }

    private GeneratorSettings state(RateParameter parameter, double value) {
        stated.put(parameter, value);
        return this;
    }

    private double value(RateParameter parameter) {
        return stated.getOrDefault(parameter, RateModel.ROUND.get(parameter));
    }

    /** The steps that it takes to reach the horizon, but for rounding. */
    int periods() {
        return periods(exactStep(step));
    }

    int periods(double years) {
        return Math.max(1, (int) Math.ceil(horizon / years - 1e-3));
    }

    @Override
    GeneratorSettings self() {
        return this;
    }
}
