package org.cashmatch.cli;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.cashmatch.core.api.CaseStudy;
import org.cashmatch.core.api.PlanResult;
import org.cashmatch.core.job.Monitor;
import org.cashmatch.core.result.report.Format;
import org.cashmatch.core.result.report.Listing;
import org.cashmatch.core.result.report.Measures;
import org.cashmatch.core.result.report.Row;
import org.cashmatch.core.table.Column;
import org.cashmatch.core.table.ComputedTable;
import org.cashmatch.core.table.TableBuilder;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** Solves the paper's case study, sets our figures beside its own, and tests the promise on fresh scenarios. */
@Command(
        name = "demo",
        header = "Solve the paper's case study, and test its plan on fresh scenarios.",
        description = "It needs no files, and draws its own scenarios.",
        footer =
                "%n--out writes the case's input tables with 200 scenarios, and their frontier with its chart and report.")
final class DemoCommand extends Job {
    private static final int DRAWS = 11;
    private static final int FEW = CaseStudy.PUBLISHED_SCENARIOS;
    private static final Format MONEY = new Format(CaseStudy.PUBLISHED_COST);

    @Option(
            names = "--seed",
            paramLabel = "N",
            order = 1,
            description = "Another seed gives other scenarios. Default: 1.")
    private Long seed = 1L;

    @Option(
            names = "--count",
            paramLabel = "K",
            order = 2,
            description = "The scenarios of the larger fit. Twice as many are drawn afresh. Default: 10000.")
    private Integer count = 10_000;

    @Override
    int run(Terminal terminal) {
        CaseStudy.generatorSettings().count(count).validate();
        checkOutputs(List.of(), List.of(REPORT));
        Monitor monitor = new Unremarked(terminal);
        terminal.say("The case study of " + CaseStudy.SOURCE + ". A fund owes money for 60 years, and its eleven bonds"
                + " run for at most 30, so it must buy more at prices that are not yet known.");
        List<Draw> draws = IntStream.range(0, DRAWS)
                .parallel()
                .mapToObj(draw -> Study.draw(FEW, seed + draw, monitor))
                .map(study -> new Draw(study, study.leastCost()))
                .sorted(Comparator.comparingDouble(Draw::cost))
                .toList();
        Draw median = draws.get(DRAWS / 2);
        Study few = median.study();
        double cost = median.cost();
        Map<String, Object> answer = new LinkedHashMap<>();
        answer.put("table2", tableTwo(few, cost, terminal));
        answer.put("table3", tableThree(few, terminal));
        explainDifference(draws, terminal);
        Study fresh = Study.draw(2 * count, seed + DRAWS, monitor);
        answer.put(
                "validation",
                validate(
                        List.of(
                                median.cheapest(),
                                Study.draw(count, seed, monitor).leastCost()),
                        fresh,
                        terminal));
        write(terminal, List.of(), files -> {
            files.table("bonds.csv", CaseStudy.bonds())
                    .table("liabilities.csv", CaseStudy.liabilities())
                    .table("curve.csv", CaseStudy.curve())
                    .table("scenarios.csv", few.scenarios());
            FrontierCommand.add(files, few.frontier(fresh), report(terminal).input("Case study", CaseStudy.SOURCE));
        });
        terminal.answer(answer);
        return 0;
    }

    private static List<Row> tableTwo(Study study, double cost, Terminal terminal) {
        Map<String, Double> ours = Map.of(
                "cost", cost,
                "cvar", Study.figure(study.leastCvar(cost), "cvar"),
                "bpoe", Study.figure(study.leastBpoe(cost), "bpoe"));
        Map<String, String> goals = Map.of(
                "cost", "least cost with CVaR 90% at most 0",
                "cvar", "least CVaR 90% at that cost",
                "bpoe", "least bPOE at that cost");
        TableBuilder table = new TableBuilder(
                "Table 2",
                Column.integer("problem"),
                Column.text("objective"),
                Column.number("paper"),
                Column.number("ours"));
        for (Row row : Row.all(CaseStudy.publishedResults())) {
            table.row(
                    row.number("problem"), row.text("objective"), row.number("value"), ours.get(row.text("objective")));
        }
        List<Row> rows = Row.all(table.build());
        terminal.show(
                "Table 2: three problems meet in one plan (" + FEW + " scenarios; we solve (8) by way of (13))",
                new Listing<>(rows)
                        .figure("Problem", row -> "(" + row.text("problem") + ")")
                        .text("Objective", row -> goals.getOrDefault(row.text("objective"), ""))
                        .figure("Paper", row -> MONEY.amount(row.number("paper")))
                        .figure("Ours", row -> MONEY.amount(row.number("ours"))));
        return rows;
    }

    private static List<Row> tableThree(Study study, Terminal terminal) {
        List<Row> published = Row.all(CaseStudy.publishedFrontier());
        List<Double> ours = study.leastBpoes(
                published.stream().map(row -> row.number("budget")).toList());
        List<Row> rows = Row.all(new ComputedTable("Table 3", published.size())
                .number("budget", i -> published.get(i).number("budget"))
                .number("paper", i -> published.get(i).number("bpoe"))
                .number("ours", ours::get));
        terminal.show(
                "Table 3: least bPOE by budget",
                new Listing<>(rows)
                        .figure("Budget", row -> MONEY.amount(row.number("budget")))
                        .figure("Paper", row -> Format.fixed(row.number("paper"), 4))
                        .figure("Ours", row -> Format.fixed(row.number("ours"), 4)));
        return rows;
    }

    private static void explainDifference(List<Draw> draws, Terminal terminal) {
        terminal.say(
                "The figures differ by sampling error: the paper's scenarios are not available, so we draw our own. "
                        + DRAWS + " draws of " + FEW + " cost from "
                        + MONEY.amount(draws.get(0).cost()) + " to "
                        + MONEY.amount(draws.get(DRAWS - 1).cost())
                        + ", and the tables show the median one. The curve and the"
                        + " Hull-White parameters are our assumptions, and we take the first ten years' liabilities to rise from"
                        + " 100 to 110, where the paper prints a flat 100.");
    }

    private List<Map<String, Row>> validate(List<PlanResult> fits, Study fresh, Terminal terminal) {
        List<Trial> trials = fits.stream()
                .map(fit -> new Trial(
                        Row.first(fit.summary()),
                        Row.first(fresh.evaluate(fit.plan()).summary())))
                .toList();
        terminal.show(
                "Promised and delivered: the plans of problem (5) on " + Format.fixed(2.0 * count, 0)
                        + " fresh scenarios",
                new Listing<>(trials)
                        .figure("Fitted to", trial -> Format.fixed(trial.promised.number("scenarios"), 0))
                        .figure("Cost", trial -> MONEY.amount(trial.promised.number("cost")))
                        .figure("Promised bPOE", trial -> Format.percent(trial.promised.number("bpoe")))
                        .figure("Delivered bPOE", trial -> Format.percent(trial.delivered.number("bpoe")))
                        .figure("95% interval", trial -> Measures.interval(trial.delivered, "bpoe", MONEY))
                        .figure("Promised POE", trial -> Format.percent(trial.promised.number("poe")))
                        .figure("Delivered POE", trial -> Format.percent(trial.delivered.number("poe"))));
        terminal.say("A plan fitted to few scenarios is cheap because it exploits their luck, and that luck does not"
                + " return. Fit to 10,000 or more, and test on fresh ones with `cashmatch evaluate`. The commands are in"
                + " examples/README.md.");
        return trials.stream()
                .map(trial -> Map.of("promised", trial.promised, "delivered", trial.delivered))
                .toList();
    }

    /** Scenarios with their plan of least cost. */
    private record Draw(Study study, PlanResult cheapest) {
        double cost() {
            return Study.figure(cheapest, "cost");
        }
    }

    /** The summaries of one plan on its own scenarios and on fresh ones. */
    private record Trial(Row promised, Row delivered) {}

    /** Drops the remarks of the demo's many runs: that 200 scenarios are too few is what the demo itself shows. */
    private record Unremarked(Terminal terminal) implements Monitor {
        @Override
        public void warn(String message) {}

        @Override
        public void progress(String phase, double fraction) {
            terminal.progress("Solving the case study", 0);
        }

        @Override
        public boolean isCancelled() {
            return terminal.isCancelled();
        }
    }
}
