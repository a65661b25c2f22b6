package org.cashmatch.cli;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.cashmatch.core.api.PlanResult;
import org.cashmatch.core.api.Report;
import org.cashmatch.core.api.TableFiles;
import org.cashmatch.core.job.Status;
import org.cashmatch.core.result.report.Listing;
import org.cashmatch.core.result.report.PlanView;

/** A command whose result is one plan. */
abstract class PlanJob extends FundJob {
    private static final String INCOME_CHART = "income.png";
    private static final String LOSS_CHART = "losses.png";
    private static final List<String> RESULTS =
            List.of("summary.csv", "ledger.csv", "losses.csv", INCOME_CHART, LOSS_CHART, REPORT);

    /** The files that {@code --out} writes. A plan that was given is not among them. */
    static List<String> files(boolean withPlan) {
        return withPlan ? Stream.concat(Stream.of("plan.csv"), RESULTS.stream()).toList() : RESULTS;
    }

    /** Writes the result's files, shows it, and returns the exit status. */
    final int finish(PlanResult result, Terminal terminal) {
        boolean optimised = result.status() != Status.EVALUATED;
        write(terminal, sources.paths(), files -> {
            if (optimised) {
                files.table("plan.csv", result.plan());
            }
            files.table("summary.csv", result.summary())
                    .table("ledger.csv", result.ledger())
                    .table("losses.csv", result.losses());
            if (result.hasPlan()) {
                terminal.progress("Drawing the charts", 0);
                files.bytes(INCOME_CHART, result.incomeChart());
                terminal.checkCancelled();
                files.bytes(LOSS_CHART, result.lossChart());
            }
            addReport(result, report(terminal), files);
        });
        if (result.hasPlan()) {
            show(new PlanView(result.summary(), result.plan(), result.ledger()), optimised, terminal);
        } else {
            removeStale(terminal, List.of(INCOME_CHART, LOSS_CHART));
            terminal.tell("no plan: " + Terminal.worded(result.reasonMessage()));
        }
        answer(result, terminal);
        return exitStatus(result.status());
    }

    /** Adds the report, and any files that are the command's own. */
    void addReport(PlanResult result, Report report, TableFiles.Outputs files) {
        files.text(REPORT, page -> page.append(report.html(result)));
    }

    /** Ends what the terminal shows. */
    void answer(PlanResult result, Terminal terminal) {
        terminal.answer(result.values());
    }

    private void show(PlanView plan, boolean optimised, Terminal terminal) {
        terminal.say(plan.verdict());
        terminal.show(
                "",
                new Listing<>(List.copyOf(plan.costs().entrySet()))
                        .text("", Map.Entry::getKey)
                        .figure("", Map.Entry::getValue));
        if (optimised && plan.today().size() > 0) {
            terminal.show("Buy today", plan.today());
        }
        if (optimised && plan.soldToday().size() > 0) {
            terminal.show("Sell today", plan.soldToday());
        }
        if (plan.isUncertain() || !optimised) {
            terminal.show("Risk (a scenario's loss is " + plan.loss() + ")", plan.measures());
        }
        if (optimised && plan.later().size() + plan.soldLater().size() > 0 && out == null) {
            terminal.say("Purchases on later dates: " + plan.later().size()
                    + (plan.soldLater().size() > 0
                            ? "; sales: " + plan.soldLater().size()
                            : "") + ". --out DIR writes the whole plan and a report.");
        }
    }
}
