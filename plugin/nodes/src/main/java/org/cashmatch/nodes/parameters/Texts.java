package org.cashmatch.nodes.parameters;

/** Titles and descriptions that several dialogs share. */
public final class Texts {
    public static final String SETTLE = "Settlement date (if not the bond table's)";
    public static final String SETTLE_HELP = """
            The day on which today's purchases are paid for. Bonds that mature on a date need it, and so do liabilities
            with dates. Unless it is set, it is the date that the bond table carries from the reader; another gives a warning.
            As a flow variable it is a string such as
            <tt>2026-03-31</tt>.""";

    public static final String ALPHA = "Alpha (confidence level, %)";
    public static final String ALPHA_HELP = """
            The level of VaR and CVaR. At 90%, CVaR is the mean of the worst tenth of the losses. As a flow variable it is
            a fraction, such as 0.9.""";

    public static final String THRESHOLD = "Threshold (tolerated loss, in money)";
    public static final String ANY_THRESHOLD = "Threshold (in the unit of the losses)";
    public static final String THRESHOLD_HELP = """
            The loss that is tolerated, in the unit of the losses. POE is the probability of a larger loss, and bPOE that
            of the worst losses whose mean is the threshold.""";

    public static final String REPORTED_ONLY = " It changes what is reported, not the plan.";

    public static final String SHOW_REPORTED = "Show settings that are only reported";
    public static final String SHOW_REPORTED_HELP = """
    The least bPOE does not depend on alpha, nor the least CVaR on the threshold. They are then hidden, and serve only the
    other risk measures of the result.""";

    public static final String BUDGET = "Budget (money)";
    public static final String BUDGET_HELP = """
            The most that today's purchases may cost, in money. A liability due today is no part of it. With sales it may
            be negative, to release money. Unless it is set,
            the node takes the least budget that keeps CVaR within the threshold, and says what that is.""";

    public static final String MAX_BPOE = "Largest bPOE (%)";
    public static final String MAX_BPOE_HELP = """
            The limit on the bPOE of the threshold. At 10%, the worst tenth of the losses may average no more than the
            threshold. As a flow variable it is a fraction, such as 0.1.""";

    public static final String CONFIDENCE = "Confidence (that the limit truly holds, %)";
    public static final String CONFIDENCE_HELP = """
    The probability with which the limit holds in the distribution behind the scenarios, and not only in the sample.
    Some scenarios are held back to choose a margin, which costs less the more there are. As a flow variable it is a
    fraction, such as 0.95.""";

    public static final String TIME_LIMIT = "Time limit (seconds)";
    public static final String TIME_LIMIT_HELP = """
            Seconds of solving. When they run out the node gives the best plan so far, with the status
            <tt>time_limit</tt> and its proven <tt>gap</tt>. Unless it is set there is none, but a search under
            <i>Most bonds</i>, <i>Minimum units</i> or <i>Whole units</i> stops after 300 seconds.""";

    public static final String SOLVER_HELP = """
    Which solver finds the optimum. ojAlgo solves the whole linear program, as a second opinion; it is much slower, and
    the node says at the start where the problem is too large for it.""";

    public static final String LATER_BONDS = "Later bonds";
    public static final String LATER_BONDS_HELP = """
            When to add a standard set of bonds of constant maturity, <tt>CM-6M</tt> to <tt>CM-30Y</tt>, for purchases
            after today. They are needed where no bond is on sale later, as in a list of dated bonds.""";

    public static final String CARRY = "Carry percent (% a year on surplus cash)";
    public static final String CARRY_HELP = """
            Lets the plan keep cash from one date to the next, earning this many percent a year. It appears in the plan
            as the bond <tt>cash</tt>. With no rule for it, surplus cash is lost.""";

    public static final String YIELD_KIND_HELP = """
    A par yield is the coupon at which a bond of that tenor costs its face. A zero yield is that of one payment.
    Unstated, the table's words decide; a history without any is taken as par.""";
    public static final String COMPOUNDING_HELP = """
    How often the yields compound. Where the table does not say, zero yields are annual and par yields semiannual.""";
    public static final String YIELD_UNIT_HELP = """
    Whether 4.5% is written 4.5 or 0.045. Unstated, the table's words decide, or else the size of its yields.""";

    public static final String EXTENSION = "Curve extension";
    public static final String EXTENSION_HELP = """
    How a curve goes on past its last tenor: at the average forward rate of its last third, or at its last zero rate.""";

    public static final String PAID_AT = "Paid at (for liabilities by calendar year)";
    public static final String PAID_AT_HELP = """
    When in a calendar year, or month, the liability that is given for it falls due. Unstated, it is the start, with a
    warning.""";

    public static final String STEP = "Step (years)";

    public static final String DATED_LATER = "Buy dated bonds later";
    public static final String DATED_LATER_HELP = """
            Gives each bond that matures on a date a column of prices too, unless its <tt>buy_later</tt> says no. Every
            column takes memory and solving time.""";

    public static final String MEAN_REVERSION = "Mean reversion (% a year)";
    public static final String MEAN_REVERSION_HELP =
            "How fast the short rate returns to its path. As a flow variable it is a fraction: 10% is 0.1.";

    public static final String VOLATILITY = "Volatility (percentage points a year)";
    public static final String VOLATILITY_HELP =
            "The standard deviation of a year's move in the short rate. As a flow variable, one point is 0.01.";

    public static final String DRIFT = "Rate drift (percentage points in ten years)";
    public static final String DRIFT_HELP = """
    Moves rates away from the forward curve by so much over ten years. At 0 the scenarios are risk-neutral, unless a
    connected model has a drift.""";

    public static final String COLUMNS_HELP = """
            Columns are found by their usual names, whatever the case and spacing, and a guess is announced in a note.
            Add a row for each column that is not found, or is found wrongly. Several rows for the liabilities'
            amount add those columns up.""";

    /** The paragraph of a node description that defines the loss. */
    public static final String LOSS = """
            <p>One plan serves all scenarios, and sells only where <i>Sale cost</i> is set. In each period the shortfall is
            the liability plus the purchases, less the income and the sales. A scenario's <i>loss</i> is its largest shortfall.</p>""";

    /** The paragraph of a node description on what an optimiser's figures are worth. */
    public static final String VALIDATE = """
            <p>The risk is measured on the scenarios that the plan was fitted to, and with fewer than about 10,000 it is
            too low. Try the plan on fresh ones with the Plan Evaluator, or let Validated Plan do the whole job.</p>""";

    private Texts() {}
}
