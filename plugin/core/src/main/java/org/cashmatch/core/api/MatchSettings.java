package org.cashmatch.core.api;

import java.time.LocalDate;
import java.util.Collections;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.TreeMap;
import org.cashmatch.core.fund.Rules;
import org.cashmatch.core.input.bond.list.BondChoice;
import org.cashmatch.core.job.InputException;
import org.cashmatch.core.job.Message;
import org.cashmatch.core.job.Monitor;
import org.cashmatch.core.job.Setting;
import org.cashmatch.core.job.Solver;
import org.cashmatch.core.lp.Lots;
import org.cashmatch.core.table.ColumnNames;
import org.cashmatch.core.table.Table;
import org.cashmatch.core.text.Words;
import org.jspecify.annotations.Nullable;

/**
 * What the optimisers, the frontier and the evaluation share: how the tables are read, what happens to surplus cash, and
 * the mandate. The settings of each operation take one of these. How a file spells its cells goes with its table.
 */
public final class MatchSettings {

    private static final int SECONDS_FOR_LOTS = 300;

    /** A rate below this many percent may be a fraction. */
    private static final double LOW_CARRY = 0.1;

    @Nullable
    LocalDate settle;

    ColumnNames bondColumns = ColumnNames.NONE;
    private BondSettings bonds = new BondSettings();
    ColumnNames liabilityColumns = ColumnNames.NONE;
    PaidAt paidAt = PaidAt.UNSTATED;
    ColumnNames scenarioColumns = ColumnNames.NONE;

    @Nullable
    Table curve;

    CurveSettings curveSettings = new CurveSettings();
    CurveExtension extension = CurveExtension.FORWARD;
    private double timeLimit = Double.POSITIVE_INFINITY;
    private Solver solver = Solver.AUTO;
    private OptionalDouble carryPercent = OptionalDouble.empty();
    private @Nullable String reinvestIn;
    private OptionalDouble saleCostPercent = OptionalDouble.empty();
    private final Map<String, Double> maxShares = new TreeMap<>();
    private @Nullable String repeatedShare;
    private int maxBonds = Lots.ANY.mostUsed();
    private double minUnits;
    private boolean wholeUnits;

    /** "Settlement date" (--settle): today, which dated bonds and liabilities need. Null for none. */
    public MatchSettings settle(@Nullable LocalDate today) {
        settle = today;
        return this;
    }

    /** How the bonds are quoted. */
    public MatchSettings bonds(BondSettings settings) {
        bonds = settings;
        return this;
    }

    BondChoice bondChoice() {
        return bonds.choice(bondColumns, settle).withSales(sells());
    }

    /** "Columns" (--map bonds.OURS=THEIRS). */
    public MatchSettings bondColumns(ColumnNames names) {
        bondColumns = names;
        return this;
    }

    /** "Columns" (--map liabilities.OURS=THEIRS). Naming {@code amount} chooses among several amount columns. */
    public MatchSettings liabilityColumns(ColumnNames names) {
        liabilityColumns = names;
        return this;
    }

    /** "Paid at" (--paid-at start|middle|end), for liabilities by calendar year. Unstated, the start, with a warning. */
    public MatchSettings paidAt(PaidAt when) {
        paidAt = when;
        return this;
    }

    /** "Columns" (--map scenarios.OURS=THEIRS). */
    public MatchSettings scenarioColumns(ColumnNames names) {
        scenarioColumns = names;
        return this;
    }

    /** "Carry percent" (--carry-percent): puts {@code cash} on sale, earning this a year. Unless set, surplus is lost. */
    public MatchSettings carryPercent(double percent) {
        carryPercent = OptionalDouble.of(percent);
        return this;
    }

    /** "Reinvest in" (--reinvest-in): the one-period zero-coupon bond in which each scenario keeps its surplus. */
    public MatchSettings reinvestIn(String bill) {
        reinvestIn = Words.trim(bill);
        return this;
    }

    /**
     * "Sale cost" (--sale-cost-percent): allows sales, each of which loses this percent of its price. Unless it is set,
     * nothing is sold.
     */
    public MatchSettings saleCostPercent(double percent) {
        saleCostPercent = OptionalDouble.of(percent);
        return this;
    }

    /** "Curve" (--curve): today's yields, on which the summary values the liabilities. Null for none. */
    public MatchSettings curve(@Nullable Table yields, CurveSettings quoted) {
        curve = yields;
        curveSettings = quoted;
        return this;
    }

    /** "Curve extension" (--extension): how {@link #curve} goes on past its last tenor. The default is forward. */
    public MatchSettings extension(CurveExtension how) {
        extension = how;
        return this;
    }

    boolean sells() {
        return saleCostPercent.isPresent();
    }

    /** "Largest shares" (--max-share COLUMN=SHARE): each value of a bond column takes at most this share of what is bought. */
    public MatchSettings maxShare(String column, double share) {
        if (maxShares.put(Words.trim(column), share) != null) {
            repeatedShare = column;
        }
        return this;
    }

    /** "Most bonds" (--max-bonds): how many different bonds may be bought today. */
    public MatchSettings maxBonds(int count) {
        maxBonds = count;
        return this;
    }

    /** "Minimum units" (--min-units): today a bond is bought in at least so many units, or not at all. */
    public MatchSettings minUnits(double units) {
        minUnits = units + 0.0; // Adding zero makes -0 equal to 0.
        return this;
    }

    /** "Whole units" (--whole-units): today's bonds are bought in whole numbers. */
    public MatchSettings wholeUnits(boolean whole) {
        wholeUnits = whole;
        return this;
    }

    /**
     * "Time limit" (--time-limit): seconds of solving, for all points of a frontier together. Infinite leaves it unset:
     * then there is none, but a search under limits on lots stops after 300 seconds.
     */
    public MatchSettings timeLimit(double seconds) {
        timeLimit = seconds;
        return this;
    }

    /** "Solver" (--solver): by default our own. ojAlgo gives a second opinion on a small problem. */
    public MatchSettings solver(Solver choice) {
        solver = choice;
        return this;
    }

    /** Throws an {@link InputException} where a setting cannot be used. */
    public void validate() {
        double carry = carryPercent.orElse(0);
        Ranges.require(
                carry > -100 && carry <= 100,
                Setting.CARRY_PERCENT,
                carry,
                "a yearly rate in percent, above -100 and up to 100");
        double saleCost = saleCostPercent.orElse(0);
        Ranges.require(
                saleCost >= 0 && saleCost < 100,
                Setting.SALE_COST_PERCENT,
                saleCost,
                "a percent of the price, from 0 to below 100");
        if (reinvestIn != null && carryPercent.isPresent()) {
            throw new InputException(Message.of(
                    Setting.CARRY_PERCENT,
                    " and ",
                    Setting.REINVEST_IN,
                    " are two rules for surplus cash. Set only one."));
        }
        if (reinvestIn != null && reinvestIn.isEmpty()) {
            throw new InputException(
                    Message.of(Setting.REINVEST_IN, " is empty. Name a zero-coupon bond that runs for one period."));
        }
        if (repeatedShare != null || maxShares.containsKey("")) {
            throw new InputException(Message.of(
                    Setting.MAX_SHARE,
                    " has "
                            + (repeatedShare == null ? "a share with no column" : Words.quote(repeatedShare) + " twice")
                            + ". Give each column once, as in issuer=0.4."));
        }
        maxShares.forEach((column, share) -> Ranges.require(
                share >= 0 && share <= 1,
                Message.of(Setting.MAX_SHARE, " for " + Words.quote(column)),
                share,
                "from 0 to 1" + Ranges.asFraction(share, share <= 100)));
        Ranges.require(maxBonds >= 0, Setting.MAX_BONDS, maxBonds, "0 or more");
        Ranges.require(
                minUnits >= 0 && Double.isFinite(minUnits), Setting.MIN_UNITS, minUnits, "a finite number, 0 or more");
        Ranges.require(timeLimit > 0, Setting.TIME_LIMIT, timeLimit, "a number of seconds above 0");
    }

    /** Warns of a setting that is valid, but probably not meant. */
    void warnOfDoubts(Monitor monitor) {
        double carry = carryPercent.orElse(0);
        if (carry > 0 && carry < LOW_CARRY) {
            monitor.warn(Message.of(
                    Setting.CARRY_PERCENT, " is read as " + Words.number(carry) + "% a year. For 3%, give 3."));
        }
    }

    /** Refuses what only an operation with scenarios can use. */
    void refuseScenarioSettings() {
        if (reinvestIn != null) {
            throw new InputException(Message.of(
                    Setting.REINVEST_IN,
                    " needs scenarios, and dedication has none. To keep surplus cash at a known rate, set ",
                    Setting.CARRY_PERCENT,
                    "."));
        }
        if (!scenarioColumns.asMap().isEmpty()) {
            throw new InputException(
                    Message.of(Setting.MAP, " names scenario columns, and dedication has none. Remove them."));
        }
    }

    void refuseTimeLimit() {
        if (Double.isFinite(timeLimit)) {
            throw new InputException(
                    Message.of(Setting.TIME_LIMIT, " limits solving, and an evaluation solves nothing. Remove it."));
        }
        if (solver != Solver.AUTO) {
            throw new InputException(
                    Message.of(Setting.SOLVER, " is set, and an evaluation solves nothing. Remove it."));
        }
    }

    /** The time limit. A search among lots can outlast any user, so it always has one. */
    double seconds(Monitor monitor) {
        if (Double.isFinite(timeLimit) || !rules().lots().restrict()) {
            return timeLimit;
        }
        monitor.note(Message.of(
                "The search among lots stops after " + SECONDS_FOR_LOTS
                        + " seconds at the latest, with the best plan so far. To change that, set ",
                Setting.TIME_LIMIT,
                "."));
        return SECONDS_FOR_LOTS;
    }

    Rules rules() {
        return rules(false);
    }

    Rules rules(boolean linkedOnly) {
        return new Rules(
                carryPercent,
                reinvestIn,
                saleCostPercent,
                linkedOnly,
                Collections.unmodifiableMap(new TreeMap<>(maxShares)),
                new Lots(maxBonds, minUnits, wholeUnits),
                solver);
    }
}
