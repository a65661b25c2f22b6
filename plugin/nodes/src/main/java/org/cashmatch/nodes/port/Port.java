package org.cashmatch.nodes.port;

import org.knime.core.node.BufferedDataTable;
import org.knime.core.node.port.PortType;
import org.knime.core.node.port.image.ImagePortObject;

/**
 * A port as the node description shows it. Those that several nodes have are the constants here.
 *
 * @param description XHTML
 */
public record Port(String name, String description, PortType type) {
    public static final Port BONDS = table("Bonds", """
            One row a bond: <tt>bond</tt>, <tt>maturity</tt> (years, or a date), <tt>coupon_percent</tt> (a year), and
            <tt>price</tt> (paid today for one unit) or <tt>clean_price</tt> (for 100 of face). Optional:
            <tt>frequency</tt> (coupons a year; 2), <tt>face</tt> (100), <tt>day_count</tt>, <tt>ex_dividend_days</tt>,
            <tt>calendar</tt>, <tt>held_units</tt>, <tt>max_units</tt>, <tt>default_percent</tt> (a year),
            <tt>buy_later</tt>, <tt>market</tt>, <tt>issue_date</tt>, <tt>first_coupon_date</tt>, <tt>linked_to</tt> and
            <tt>index_ratio</tt>; for sales, <tt>bid_price</tt>, <tt>sale_cost_percent</tt> and <tt>may_sell</tt>.
            A missing cell in an optional column takes the default.""");

    public static final Port LIABILITIES = table("Liabilities", """
            <tt>time</tt> (years) or <tt>date</tt>, and <tt>amount</tt> (money; negative where it comes in). Optional:
            <tt>scenario</tt>; and <tt>linked_to</tt>, <tt>floor_percent</tt> and <tt>cap_percent</tt> for what follows an
            index. Rows of one date add up.""");

    public static final Port SCENARIOS = table("Scenarios", """
            <tt>scenario</tt>, <tt>time</tt> (years), and the price of one unit in a column for each bond that can be
            bought later; or the long form <tt>scenario</tt>, <tt>time</tt>, <tt>bond</tt>, <tt>price</tt>. Optional:
            <tt>probability</tt>. The order of the rows does not matter.""");

    public static final Port MADE_SCENARIOS = table("Scenarios", """
            <tt>scenario</tt>, <tt>time</tt> (years), and the price of one unit in a column for each bond that can be
            bought later. The columns are named for the bonds, and so are known only once the node has run.""");

    public static final Port CURVE = table("Curve", """
    Today's yield curve, as from the reader: <tt>time</tt> (years) and one of <tt>discount_factor</tt>,
    <tt>zero_percent</tt> and <tt>par_percent</tt>; or tenors against dates, as they are published.""");

    public static final Port MODEL = optionalTable("Rate model", """
    Optional: <tt>parameter</tt> and <tt>value</tt>, as from the Rate Model Calibrator. It takes the place of the
    model in the dialog.""");

    public static final Port OPTIONAL_CURVE = optionalTable("Curve", """
    Optional: today's yield curve, as from the reader. With it, the summary gives the liabilities' present value, and
    what the plan costs above that.""");

    public static final Port REAL_CURVE = optionalTable("Real curve", """
    Optional, for what is linked to prices: real yields, such as those of TIPS, laid out like a curve. It takes the place
    of <i>Expected inflation</i>.""");

    public static final Port PLAN = table("Plan", """
            One row a purchase or a sale: <tt>time</tt> (years; 0 is today), <tt>date</tt>, <tt>bond</tt>, <tt>units</tt>
            (negative where they are sold), and the <tt>face_amount</tt> and <tt>expected_outlay</tt> in money. A sale
            also has <tt>bought_time</tt> and <tt>sold_as</tt>.""");

    public static final Port GIVEN_PLAN = table("Plan", """
            One row a purchase or a sale: <tt>time</tt> (years; 0 is today) or <tt>date</tt>, <tt>bond</tt> and <tt>units</tt>.
            It may come from an optimiser, from a file, or from editing either.""");

    public static final Port SUMMARY = table("Summary", """
            One row: <tt>status</tt>, <tt>cost</tt>, the budget, the five risk measures, <tt>gap</tt> (the proven
            distance from the optimum), <tt>implied_yield_percent</tt> and, with a curve, <tt>liability_value</tt>. Each column is also a flow variable.""");

    public static final Port LEDGER = table("Ledger", """
            One row a period, in money: the expected <tt>income</tt>, <tt>liability</tt>, <tt>purchases</tt> and
            <tt>surplus</tt>, and the 5th and 95th percentiles of the surplus. Also <tt>shortfall_probability</tt>, and
            the liability's <tt>shadow_price</tt>.""");

    public static final Port LOSSES = table("Losses", """
            One row a scenario: its <tt>probability</tt>, its <tt>loss</tt> (the largest shortfall, in money), the
            <tt>worst_time</tt> (years) at which that falls, and the <tt>total_shortfall</tt> of all its dates.""");

    public static final Port INCOME_CHART =
            image("Chart", "Expected income against liabilities and purchases, by date.");

    public static final Port LOSS_CHART =
            image("Chart", "The distribution of the loss, with VaR, CVaR and the threshold marked.");

    public static Port table(String name, String description) {
        return new Port(name, description, BufferedDataTable.TYPE);
    }

    /** An input that may be left unconnected. */
    public static Port optionalTable(String name, String description) {
        return new Port(name, description, BufferedDataTable.TYPE_OPTIONAL);
    }

    public static Port image(String name, String description) {
        return new Port(name, description, ImagePortObject.TYPE);
    }

    /** What messages call the table at this port. */
    public String tableName() {
        return name + " table";
    }
}
