package org.cashmatch.core.api;

import java.time.LocalDate;
import java.util.List;
import java.util.function.Supplier;
import org.cashmatch.core.fund.GridChoice;
import org.cashmatch.core.fund.Groups;
import org.cashmatch.core.fund.Rules;
import org.cashmatch.core.input.bond.Link;
import org.cashmatch.core.input.fault.Transcript;
import org.cashmatch.core.input.liability.Liabilities;
import org.cashmatch.core.input.liability.LiabilityReader;
import org.cashmatch.core.job.InputException;
import org.cashmatch.core.job.Message;
import org.cashmatch.core.job.Monitor;
import org.cashmatch.core.job.Place;
import org.cashmatch.core.job.Setting;
import org.cashmatch.core.market.RateModel;
import org.cashmatch.core.market.TodaysMarket;
import org.cashmatch.core.planning.Aim;
import org.cashmatch.core.table.Column;
import org.cashmatch.core.table.Table;
import org.cashmatch.core.text.Figures;
import org.cashmatch.core.text.Words;
import org.cashmatch.core.validation.Draws;
import org.cashmatch.core.validation.Validation;
import org.jspecify.annotations.Nullable;

/**
 * Validated Plan, or {@code plan}: from a fund's bonds, liabilities and curve to a plan that keeps its risk limit with a
 * stated confidence. It draws its own scenarios, tests the plan on fresh ones, and tries it under other models.
 */
public final class ValidatedPlan {
    private ValidatedPlan() {}

    /** {@link PlanResult} has the columns of the plan, the ledger and the losses. */
    public static List<Column> summaryColumns() {
        return Validation.COLUMNS;
    }

    public static List<Column> stressColumns() {
        return Validation.STRESS_COLUMNS;
    }

    /** Checks the settings and the columns without reading a row, and gives the columns of {@link ValidatedPlanResult#bonds}. */
    public static List<Column> check(
            Table bonds,
            Table liabilities,
            Table curve,
            @Nullable Table realCurve,
            @Nullable Table model,
            ValidatedPlanSettings settings,
            Monitor monitor) {
        validate(curve, settings);
        Steps steps = new Steps();
        Supplier<List<Column>> columns = steps.attempt(() ->
                Generator.bondColumns(bonds, curve, realCurve, model, settings.generator, settings.reading(), monitor));
        steps.check(() -> LiabilityReader.checkColumns(liabilities, settings.shared.liabilityColumns, monitor));
        steps.throwIfAny();
        List<String> names = columns.get().stream().map(Column::name).toList();
        settings.shared.rules().maxShares().keySet().forEach(column -> Groups.column(column, names, bonds.name()));
        return columns.get();
    }

    public static ValidatedPlanResult run(
            Table bonds, Table liabilities, Table curve, ValidatedPlanSettings settings, Monitor monitor) {
        return run(bonds, liabilities, curve, null, null, settings, monitor);
    }

    /**
     * The same with optional tables.
     *
     * @param realCurve today's real yields, to draw inflation too
     * @param model the {@code parameter} and {@code value} of a rate model
     */
    public static ValidatedPlanResult run(
            Table bonds,
            Table liabilities,
            Table curve,
            @Nullable Table realCurve,
            @Nullable Table model,
            ValidatedPlanSettings settings,
            Monitor monitor) {
        validate(curve, settings);
        Transcript said = new Transcript(monitor);
        GeneratorSettings generator = settings.generator;
        settings.shared.warnOfDoubts(said);
        boolean usualModel = model == null && !generator.statesRates();
        Steps steps = new Steps();
        Supplier<TodaysMarket> market =
                steps.attempt(() -> Generator.market(bonds, curve, realCurve, generator, settings.reading(), said));
        Supplier<Liabilities> owed = steps.attempt(() -> LiabilityReader.read(
                liabilities, settings.shared.liabilityColumns, settings.shared.paidAt.share(), said));
        Supplier<RateModel> rates =
                steps.attempt(() -> generator.model(model, usualModel ? RateModel.TREASURY : RateModel.ROUND, said));
        steps.throwIfAny();

        Draws draws = draws(market.get(), owed.get(), settings, said);
        Aim aim = settings.limit().aim();
        int count = generator.states(Setting.COUNT)
                ? generator.count()
                : draws.usualCount(rates.get(), 1 - aim.levels().alpha(), settings.confidence);
        said.note(describe(rates.get(), usualModel));
        said.note(describe(draws.grid(), count, generator.seed()));
        Validation.Request request = new Validation.Request(
                aim, settings.confidence, count, generator.seed(), settings.shared.seconds(said), settings.stress);
        Validation validation = new Validation(draws, rates.get(), request, said);
        Validation.Findings found = validation.fitAndTest();
        Table stress = validation.stress(found.outcome());
        return new ValidatedPlanResult(
                new PlanResult(found.outcome(), new PlanResult.Model(found.solved(), found.goal()), said),
                stress,
                Generator.bondTable(draws.market().bonds(), bonds, settings.reading()));
    }

    private static void validate(Table curve, ValidatedPlanSettings settings) {
        settings.validate();
        if (settings.shared.curve != null && settings.shared.curve != curve) {
            throw new InputException(
                    "The shared settings hold another curve than " + curve.name() + ". Give only one.");
        }
    }

    /** Picks the grid and the bonds for later sales, where the settings leave them open. */
    private static Draws draws(
            TodaysMarket market, Liabilities liabilities, ValidatedPlanSettings settings, Monitor monitor) {
        refuseWhatIsNotDrawn(liabilities, market);
        GeneratorSettings generator = settings.generator;
        Rules rules = settings.shared.rules();
        LocalDate settle = market.bonds().settle();
        boolean hedged = settings.shared.sells() || market.inflation() != null;
        GridChoice grid = generator.states(Setting.STEP)
                ? GridChoice.at(PricingSettings.exactStep(generator.step(), settle), liabilities, settle)
                : GridChoice.pick(market.bonds(), liabilities, rules, hedged);
        if (hedged && !generator.states(Setting.STEP) && rules.reinvestIn() == null && grid.step() == 1) {
            monitor.note(Message.of(
                            "The step is a year, since sales and inflation make a solve slow. A shorter ",
                            Setting.STEP,
                            " may cost less, but can take many minutes.")
                    .as(Message.Kind.ASSUMPTION));
        }
        if (generator.states(Setting.HORIZON)) {
            grid = new GridChoice(grid.step(), generator.periods(grid.step()));
        }
        List<Double> sellAfter = generator.sellAfter;
        if (!settings.shared.sells() && !sellAfter.isEmpty()) {
            throw new InputException(Message.of(
                    Setting.SELL_AFTER,
                    " is set, but nothing may be sold. Set ",
                    Setting.SALE_COST_PERCENT,
                    " too, or remove it."));
        }
        if (settings.shared.sells() && sellAfter.isEmpty()) {
            sellAfter = market.usualSales(grid.step(), grid.horizon());
        }
        return new Draws(market.sellingAfter(sellAfter, grid.step(), monitor), liabilities, rules, grid);
    }

    private static void refuseWhatIsNotDrawn(Liabilities liabilities, TodaysMarket market) {
        Place place = Place.of(liabilities.name());
        if (!liabilities.scenarios().isEmpty()) {
            throw new InputException(Message.of(
                    place,
                    " differs by scenario, so it needs the prices of those same scenarios. Give one stream of"
                            + " payments; or find the least cost on those scenarios, and set ",
                    Setting.CONFIDENCE,
                    "."));
        }
        for (String index : liabilities.indices()) {
            if (!index.equalsIgnoreCase(Link.INFLATION)) {
                throw new InputException(Message.of(
                        place,
                        " is linked to " + Words.quote(index) + ", and the only index that is drawn is "
                                + Words.quote(Link.INFLATION) + ". Write that in the column linked_to."));
            }
            if (market.inflation() == null) {
                throw new InputException(Message.of(
                        place,
                        " is linked to inflation. Set ",
                        Setting.INFLATION_PERCENT,
                        " or ",
                        Setting.REAL_CURVE,
                        "."));
            }
        }
    }

    private static Message describe(RateModel model, boolean usual) {
        Message source = usual
                ? Message.of(
                        " That is the default: the fit to the US Treasury's curves of 1990 to 2024. For another market or"
                                + " period, calibrate a model and give it as ",
                        Setting.MODEL,
                        ".")
                : Message.NONE;
        return Message.of(model + ".", source).as(Message.Kind.ASSUMPTION);
    }

    private static Message describe(GridChoice grid, int count, long seed) {
        return Message.of(
                        Words.count(count) + " scenarios with seed " + seed + " choose the plan, and as many with seed "
                                + (seed + 1) + " test it. They step by " + Words.years(grid.step()) + " to year "
                                + Figures.brief(grid.horizon()) + ".")
                .as(Message.Kind.ASSUMPTION);
    }
}
