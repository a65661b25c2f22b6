package org.cashmatch.cli;

import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.cashmatch.core.api.MatchSettings;
import org.cashmatch.core.api.PaidAt;
import org.cashmatch.core.job.InputException;
import org.cashmatch.core.job.Message;
import org.cashmatch.core.job.Setting;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.TypeConversionException;

/** A command on a fund: its bonds and liabilities, what happens to surplus cash, and the mandate. */
abstract class FundJob extends Job {
    static final String SCENARIOS = "Prices of later purchases: scenario, time, and a column for each bond.";
    static final String ALPHA = "The level of VaR and CVaR, from 0 to below 1. Default: 0.9.";
    static final String THRESHOLD = "The loss that is tolerated, in money. Default: 0.";
    static final String BUDGET = "The most that today's purchases may cost, less what today's sales fetch.";
    static final String SOLVER = "auto, or ojalgo for a second opinion on a small problem. Default: auto.";
    static final String TIME_LIMIT = "Stop solving after this long, with the best plan so far and its gap.";

    @Mixin
    final Sources sources = new Sources();

    @Mixin
    private final BondFlags bondFlags = new BondFlags();

    @Mixin
    final CurveFlags curveFlags = new CurveFlags();

    @Option(
            names = "--curve",
            paramLabel = "FILE",
            order = 59,
            description = "Today's yields, to give the liabilities' value and the cost above it.")
    private @Nullable Path curve;

    @Option(
            names = "--bonds",
            required = true,
            paramLabel = "FILE",
            order = 1,
            description = "bond, maturity, coupon_percent, and price or clean_price.")
    private @Nullable Path bonds;

    @Option(
            names = "--liabilities",
            required = true,
            paramLabel = "FILE",
            order = 2,
            description = "time or date, and amount.")
    private @Nullable Path liabilities;

    @Option(
            names = "--settle",
            paramLabel = "DATE",
            order = 30,
            description = "Today, as 2024-09-10. Dated bonds and liabilities need it.")
    private @Nullable LocalDate settle;

    @Option(
            names = "--paid-at",
            paramLabel = "WHEN",
            order = 30,
            description = "When in a calendar year its liability is due: start, middle or end. Default: start.")
    private PaidAt paidAt = PaidAt.UNSTATED;

    @Option(
            names = "--carry-percent",
            paramLabel = "RATE",
            order = 31,
            description = "Let the plan hold cash, which earns this percent a year. By default surplus is lost.")
    private @Nullable Double carryPercent;

    @Option(
            names = "--reinvest-in",
            paramLabel = "BILL",
            order = 32,
            description = "Let each scenario keep its surplus in this one-period zero-coupon bond. Needs scenarios.")
    private @Nullable String reinvestIn;

    @Option(
            names = "--sale-cost-percent",
            paramLabel = "C",
            order = 32,
            description = "Allow sales, each of which loses this percent of its price. By default nothing is sold.")
    private @Nullable Double saleCostPercent;

    @Option(
            names = "--max-share",
            paramLabel = "COLUMN=SHARE",
            order = 33,
            description =
                    "Each value of a bond column takes at most this share of what is bought, as in issuer=0.4. May be repeated.")
    private List<String> maxShares = new ArrayList<>();

    @Option(
            names = "--max-bonds",
            paramLabel = "N",
            order = 34,
            description = "Buy at most so many different bonds today.")
    private @Nullable Integer maxBonds;

    @Option(
            names = "--min-units",
            paramLabel = "UNITS",
            order = 35,
            description = "Buy at least so many units of a bond today, or none.")
    private @Nullable Double minUnits;

    @Option(names = "--whole-units", order = 36, description = "Buy whole units of bonds today.")
    private boolean wholeUnits;

    /** Names the fund's files, with the command's further ones by table, and gives the settings that go with them. */
    final MatchSettings shared(Consumer<Sources> further) {
        further.accept(
                sources.add("bonds", bonds).add("liabilities", liabilities).add("curve", curve));
        if (curve == null) {
            curveFlags.refuseAny();
        }
        MatchSettings settings = new MatchSettings()
                .settle(settle)
                .paidAt(paidAt)
                .wholeUnits(wholeUnits)
                .bonds(bondFlags.settings())
                .bondColumns(sources.columns("bonds"))
                .liabilityColumns(sources.columns("liabilities"))
                .scenarioColumns(sources.columns("scenarios"));
        Arguments.ifGiven(carryPercent, settings::carryPercent);
        Arguments.ifGiven(reinvestIn, settings::reinvestIn);
        Arguments.ifGiven(saleCostPercent, settings::saleCostPercent);
        Arguments.ifGiven(curveFlags.extension, settings::extension);
        Arguments.ifGiven(maxBonds, settings::maxBonds);
        Arguments.ifGiven(minUnits, settings::minUnits);
        for (String limit : maxShares) {
            int sign = limit.lastIndexOf('=');
            try {
                settings.maxShare(limit.substring(0, Math.max(0, sign)), Arguments.number(limit.substring(sign + 1)));
            } catch (TypeConversionException e) {
                throw new InputException(
                        Message.of(
                                Setting.MAX_SHARE,
                                " is \"" + limit
                                        + "\". Write a bond column and a share from 0 to 1, as in issuer=0.4."),
                        e);
            }
        }
        return settings;
    }

    /** Opens the files, and hands the curve to the settings. */
    final Sources.Opened open(MatchSettings shared, Terminal terminal) {
        Sources.Opened tables = sources.open(terminal);
        shared.curve(tables.ifGiven("curve"), curveFlags.settings(sources.columns("curve")));
        return tables;
    }
}
