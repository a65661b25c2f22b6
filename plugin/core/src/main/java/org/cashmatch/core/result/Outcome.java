package org.cashmatch.core.result;

import java.util.List;
import org.cashmatch.core.fund.Offer;
import org.cashmatch.core.fund.Rules;
import org.cashmatch.core.fund.flows.Grid;
import org.cashmatch.core.input.bond.Bond;
import org.cashmatch.core.job.Message;
import org.cashmatch.core.job.Monitor;
import org.cashmatch.core.job.Setting;
import org.cashmatch.core.job.Status;
import org.cashmatch.core.lp.Losses;
import org.cashmatch.core.table.Column;
import org.cashmatch.core.table.ComputedTable;
import org.cashmatch.core.table.Table;
import org.cashmatch.core.table.TableBuilder;
import org.cashmatch.core.text.Figures;
import org.cashmatch.core.text.Words;
import org.jspecify.annotations.Nullable;

/**
 * All that one run reports.
 *
 * @param reason why there is no plan; empty where there is one
 */
public record Outcome(
        Status status,
        Message reason,
        Summary summary,
        @Nullable Details details) {
    public static final List<Column> LOSS_COLUMNS = List.of(
            Column.text("scenario"),
            Column.number("probability"),
            Column.number("loss"),
            Column.number("worst_time"),
            Column.number("total_shortfall"));

    /** As a share of the liabilities. */
    private static final double MUCH_SURPLUS = 0.25;

    /** A plan and what follows from it. Shadow prices go by period, and are NaN where there are none. */
    public record Details(Plan plan, Risk risk, Ledger ledger, double[] shadowPrices) {
        /** Draws up the ledger, and tells the user where shortfalls fall and what was moved. */
        public static Details of(Plan plan, Risk risk, double[] shadowPrices, Monitor monitor) {
            Ledger ledger = new Ledger(plan, monitor);
            ledger.shortfallDates()
                    .ifPresent(dates -> monitor.note(Message.of(dates).as(Message.Kind.ROUTINE)));
            if (plan.movedIn() > risk.tolerance()) {
                monitor.note(Message.of("Income of " + Figures.brief(plan.movedIn())
                                + " falls between grid dates. To be safe, it counts at the next one.")
                        .as(Message.Kind.ASSUMPTION));
            }
            warnOfIndexedFaces(plan, monitor);
            Rules rules = plan.fund().rules();
            double lost = ledger.surplusShare();
            if (rules.carryPercent().isEmpty()
                    && rules.reinvestIn() == null
                    && lost > MUCH_SURPLUS
                    && Double.isFinite(lost)) {
                monitor.note(Message.of(
                        "Surplus worth " + Figures.percent(lost)
                                + " of the liabilities is lost. To keep it for later dates, set ",
                        Setting.CARRY_PERCENT,
                        "."));
            }
            return new Details(plan, risk, ledger, shadowPrices);
        }

        /** A real linked bond is ordered by its face before indexing, which only its ratio gives. */
        private static void warnOfIndexedFaces(Plan plan, Monitor monitor) {
            List<String> names = plan.trades().stream()
                    .map(Plan.Trade::offer)
                    .filter(offer -> offer.period() == 0)
                    .map(Offer::bond)
                    .filter(bond -> bond != null
                            && bond.isDated()
                            && bond.link() != null
                            && bond.link().ratio().isEmpty())
                    .map(Bond::name)
                    .distinct()
                    .toList();
            if (!names.isEmpty()) {
                monitor.warn(
                        "The face amounts of these linked bonds are principal as indexed today: " + Words.list(names)
                                + ". Divide each by its index ratio before ordering, or give the bonds a column index_ratio.");
            }
        }
    }

    public Table plan() {
        return details == null ? empty("plan", Plan.COLUMNS) : details.plan().table();
    }

    public Table ledger() {
        return details == null
                ? empty("ledger", Ledger.COLUMNS)
                : details.ledger().table(details.shadowPrices());
    }

    /** A view: it copies nothing. */
    public Table losses() {
        if (details == null) {
            return empty("losses", LOSS_COLUMNS);
        }
        List<String> ids = details.plan().fund().scenarioIds();
        double[] probabilities = details.risk().probabilities();
        Losses losses = details.risk().losses();
        double[] totals = details.risk().totalShortfalls();
        Grid grid = details.plan().fund().grid();
        return new ComputedTable("losses", ids.size())
                .text("scenario", ids::get)
                .number("probability", k -> probabilities[k])
                .number("loss", k -> losses.values()[k])
                .number("worst_time", k -> grid.time(losses.worstPeriods()[k]))
                .number("total_shortfall", k -> totals[k]);
    }

    private static Table empty(String name, List<Column> columns) {
        return new TableBuilder(name, columns).build();
    }
}
