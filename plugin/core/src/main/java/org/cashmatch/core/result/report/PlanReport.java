package org.cashmatch.core.result.report;

import java.util.Map;
import java.util.function.Supplier;
import org.cashmatch.core.table.Table;
import org.jspecify.annotations.Nullable;

/** The report on one plan, for a trustee: what it costs, what to buy today, and how it can fall short. */
public final class PlanReport {
    private PlanReport() {}

    /** Takes the bonds' coupons and maturities by their names, and any table of other models. */
    public static String html(
            PlanView plan,
            Map<String, String> terms,
            byte[] incomeChart,
            Supplier<byte[]> lossChart,
            @Nullable Table stress,
            Grounds grounds) {
        Page page = new Page(plan.isFitted() ? "A plan to pay the liabilities" : "A test of a plan");
        page.paragraph(plan.verdict());
        page.headline(plan.costs());
        page.warnings(grounds.warnings());
        if (stress != null) {
            StressView.addTo(page, stress, plan);
        }

        page.heading("What to buy today");
        if (plan.today().size() == 0) {
            page.paragraph("Nothing.");
        } else {
            page.table(plan.today().text("Terms", row -> terms.getOrDefault(row.text("bond"), "")));
        }

        if (plan.soldToday().size() > 0) {
            page.heading("What to sell today");
            page.table(plan.soldToday().text("Terms", row -> terms.getOrDefault(row.text("bond"), "")));
        }
        page.heading("How the liabilities are paid");
        page.paragraph("Coupons and repayments of principal pay the liabilities as they fall due."
                + (plan.sells() ? " A sale brings in its price, less the cost of selling." : " No bond is sold.")
                + (plan.keepsCash()
                        ? " In the table of cash flows, cash that is kept counts as a purchase, and on the next date as income."
                        : "")
                + (plan.reinvests()
                        ? " A surplus goes into an account, which pays where a later date's income is too small."
                        : "")
                + (plan.isUncertain()
                        ? " The plan fixes how many units are traded on each later date. Their prices are not known yet,"
                                + " so the amounts here are averages over the scenarios."
                        : ""));
        page.image("Income against liabilities by date", incomeChart);
        if (plan.later().size() > 0) {
            page.folded("Later purchases (" + plan.later().size() + ")", plan.later());
        }
        if (plan.soldLater().size() > 0) {
            page.folded("Later sales (" + plan.soldLater().size() + ")", plan.soldLater());
        }
        page.folded("Cash flows by date", plan.ledger());

        page.heading("How it can fall short");
        if (plan.isUncertain()) {
            risks(page, plan, lossChart.get());
        } else if (plan.summary().number("poe") == 0 && plan.riskiestDates().size() == 0) {
            page.paragraph("If every bond pays as assumed and the liabilities are as given, no date falls short.");
        }
        if (plan.riskiestDates().size() > 0) {
            page.paragraph("The dates on which a shortfall is most likely, with their average amounts:");
            page.table(plan.riskiestDates());
        }
        return page.end(grounds);
    }

    private static void risks(Page page, PlanView plan, byte[] lossChart) {
        page.paragraph("A date falls short when its liability and purchases come to more than the money at hand, as"
                + " when interest rates have fallen and bonds cost more than planned. A scenario's loss is "
                + plan.loss() + (plan.reinvests() ? "." : " on any one date, not the sum of all its shortfalls.")
                + " What is missing in all is " + (plan.reinvests() ? "that loss" : "that sum")
                + ", averaged over the scenarios that fall short. A negative loss is money to spare. The largest loss in these scenarios is "
                + plan.format().amount(plan.summary().number("worst_loss")) + ".");
        page.table(plan.measures());
        page.paragraph(plan.caveat());
        page.image("The distribution of the loss, with VaR, CVaR and the threshold", lossChart);
    }
}
