package org.cashmatch.benchmarks;

import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.SplittableRandom;
import java.util.function.BiFunction;
import java.util.function.DoubleFunction;
import org.cashmatch.core.api.CaseStudy;
import org.cashmatch.core.api.Generator;
import org.cashmatch.core.api.GeneratorSettings;
import org.cashmatch.core.api.PricedScenarios;
import org.cashmatch.core.fund.Fund;
import org.cashmatch.core.fund.Rules;
import org.cashmatch.core.fund.flows.Outlook;
import org.cashmatch.core.input.bond.list.BondChoice;
import org.cashmatch.core.input.bond.list.BondReader;
import org.cashmatch.core.input.liability.LiabilityReader;
import org.cashmatch.core.job.Monitor;
import org.cashmatch.core.job.Solver;
import org.cashmatch.core.lp.Lots;
import org.cashmatch.core.planning.Aim;
import org.cashmatch.core.planning.Attempt;
import org.cashmatch.core.planning.Planner;
import org.cashmatch.core.result.Levels;
import org.cashmatch.core.result.Plan;
import org.cashmatch.core.result.Risk;
import org.cashmatch.core.risk.Confidence;
import org.cashmatch.core.risk.Interval;
import org.cashmatch.core.risk.LossDistribution;
import org.cashmatch.core.table.ColumnNames;
import org.cashmatch.core.table.Table;
import org.cashmatch.core.validation.Promise;
import org.jspecify.annotations.Nullable;

/**
 * Counts how often the intervals and the promises hold, on our own plans. A plan's risk on many fresh scenarios stands
 * for the truth. Prints the Markdown tables of docs/validation.md, which do not depend on the hardware.
 */
final class ValidationStudy {
    private static final int FRESH_SCENARIOS = 100_000;
    private static final long FRESH_SEED = 1000;
    private static final int SAMPLES = 1000;
    private static final int SAMPLE_SIZE = 2000;
    private static final Levels LEVELS = new Levels(0.9, 0);
    private static final Aim AIM = new Aim(Aim.Figure.COST, LEVELS, Double.NaN, 0.1);
    private static final Monitor SILENT = Monitor.SILENT;

    /** A fund in so many scenarios of a seed, and the promises to try on it. */
    private record Subject(String name, BiFunction<Integer, Long, Fund> fund, Trial... trials) {}

    private record Trial(int scenarios, double confidence, int runs) {}

    private static final List<Subject> SUBJECTS = List.of(
            new Subject(
                    "case study",
                    (count, seed) -> caseStudy(count, seed, null),
                    new Trial(400, 0.95, 100),
                    new Trial(2000, 0.95, 100),
                    new Trial(2000, 0.8, 100),
                    new Trial(20_000, 0.95, 40)),
            new Subject(
                    "case study, reinvested", (count, seed) -> caseStudy(count, seed, "6M"), new Trial(2000, 0.95, 60)),
            new Subject("pension, cash carried", ValidationStudy::pension, new Trial(2000, 0.95, 100)));

    private ValidationStudy() {}

    static void intervals() {
        Sheet.header("plan", "fitted to", "VaR", "CVaR", "POE", "bPOE", "warned of");
        for (Subject subject : SUBJECTS) {
            Fund fresh = subject.fund.apply(FRESH_SCENARIOS, FRESH_SEED);
            for (int count : List.of(1000, 10_000)) {
                Plan plan = plainFit(subject.fund.apply(count, 1L));
                coverage(subject.name, count, new Risk(plan.in(fresh, SILENT), LEVELS, SILENT));
            }
        }
    }

    /** The threshold is the true CVaR, so the true bPOE is 0.1. */
    private static void coverage(String name, int count, Risk risk) {
        double[] all = risk.losses().values();
        LossDistribution truth = risk.distribution();
        double cvar = truth.cvar(0.9);
        double[] truths = {truth.var(0.9), cvar, truth.poe(cvar, 0), 0.1};
        int[] held = new int[truths.length];
        int warned = 0;
        SplittableRandom random = new SplittableRandom(1);
        for (int sample = 0; sample < SAMPLES; sample++) {
            double[] drawn = random.ints(SAMPLE_SIZE, 0, all.length)
                    .mapToDouble(k -> all[k])
                    .toArray();
            Confidence of = new Confidence(LossDistribution.of(drawn), SILENT);
            List<Interval> intervals = List.of(of.var(0.9), of.cvar(0.9), of.poe(cvar, 0), of.bpoe(cvar, 0));
            for (int m = 0; m < truths.length; m++) {
                held[m] += intervals.get(m).low() <= truths[m]
                                && truths[m] <= intervals.get(m).high()
                        ? 1
                        : 0;
            }
            warned += of.carriers(0.9) < Confidence.FEWEST_CARRIERS ? 1 : 0;
        }
        Sheet.row(name, count, share(held[0]), share(held[1]), share(held[2]), share(held[3]), share(warned));
    }

    private static String share(int samples) {
        return String.format(Locale.ROOT, "%.1f%%", 100.0 * samples / SAMPLES);
    }

    static void promises() {
        Sheet.header(
                "fund",
                "scenarios",
                "confidence",
                "limit kept",
                "fresh bPOE, median",
                "extra cost: mean",
                "median",
                "9 in 10 below");
        for (Subject subject : SUBJECTS) {
            Fund fresh = subject.fund.apply(FRESH_SCENARIOS, FRESH_SEED);
            double least = plainFit(fresh).cost();
            for (Trial trial : subject.trials) {
                promise(subject, trial, fresh, least);
            }
            System.err.println("Least cost on the fresh scenarios themselves, " + subject.name + ": " + least);
        }
    }

    private static void promise(Subject subject, Trial trial, Fund fresh, double least) {
        double[] extra = new double[trial.runs];
        double[] bpoe = new double[trial.runs];
        for (int run = 0; run < trial.runs; run++) {
            Fund fund = subject.fund.apply(trial.scenarios, run + 1L);
            Plan plan = plan(new Promise(fund, AIM, trial.confidence, SILENT).search(Double.POSITIVE_INFINITY));
            extra[run] = plan.cost() / least - 1;
            bpoe[run] = new Risk(plan.in(fresh, SILENT), LEVELS, SILENT).bpoe();
        }
        Arrays.sort(extra);
        Arrays.sort(bpoe);
        DoubleFunction<String> percent = share -> String.format(Locale.ROOT, "%.2f%%", 100 * share);
        Sheet.row(
                subject.name,
                trial.scenarios,
                String.valueOf(trial.confidence),
                Arrays.stream(bpoe).filter(each -> each <= AIM.maxBpoe()).count() + " of " + trial.runs,
                String.format(Locale.ROOT, "%.3f", bpoe[trial.runs / 2]),
                percent.apply(Arrays.stream(extra).sum() / trial.runs),
                percent.apply(extra[trial.runs / 2]),
                percent.apply(extra[trial.runs * 9 / 10]));
    }

    private static Plan plainFit(Fund fund) {
        return plan(new Planner(fund, SILENT).attempt(AIM.goal(), LEVELS, Double.POSITIVE_INFINITY));
    }

    private static Plan plan(Attempt attempt) {
        return Objects.requireNonNull(attempt.found(), attempt.reason()::toString)
                .plan();
    }

    private static Fund caseStudy(int count, long seed, @Nullable String bill) {
        GeneratorSettings settings = CaseStudy.generatorSettings().count(count).seed(seed);
        PricedScenarios priced = Generator.run(CaseStudy.bonds(), CaseStudy.curve(), settings, SILENT);
        return fund(priced, CaseStudy.liabilities(), null, OptionalDouble.empty(), bill);
    }

    private static Fund pension(int count, long seed) {
        LocalDate settle = LocalDate.of(2024, 9, 10);
        GeneratorSettings settings =
                new GeneratorSettings().settle(settle).horizon(80).count(count).seed(seed);
        PricedScenarios priced = Generator.run(example("bonds"), example("curve"), settings, SILENT);
        return fund(priced, example("liabilities"), settle, OptionalDouble.of(0), null);
    }

    private static Table example(String name) {
        return WholeJob.open(Path.of("examples/pension", name + ".csv"));
    }

    private static Fund fund(
            PricedScenarios priced,
            Table liabilities,
            @Nullable LocalDate settle,
            OptionalDouble carry,
            @Nullable String bill) {
        return Fund.withScenarios(
                BondReader.read(priced.bonds(), BondChoice.of(ColumnNames.NONE, settle), SILENT),
                LiabilityReader.read(liabilities, ColumnNames.NONE, null, SILENT),
                Study.scenarios(priced.scenarios(), SILENT),
                new Rules(carry, bill, OptionalDouble.empty(), false, Map.of(), Lots.ANY, Solver.AUTO),
                Outlook.NONE,
                SILENT);
    }
}
