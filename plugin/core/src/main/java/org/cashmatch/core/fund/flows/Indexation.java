package org.cashmatch.core.fund.flows;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.cashmatch.core.input.bond.Link;
import org.cashmatch.core.input.cell.When;
import org.cashmatch.core.input.liability.Linkage;
import org.cashmatch.core.input.scenario.Scenarios;
import org.cashmatch.core.job.InputException;
import org.cashmatch.core.job.Message;
import org.cashmatch.core.job.Place;
import org.cashmatch.core.job.Setting;
import org.cashmatch.core.lp.Amount;
import org.cashmatch.core.text.Words;
import org.jspecify.annotations.Nullable;

/** The level of each index at any time, over today's: from the scenarios, or without them the expected one. */
public final class Indexation {
    /** Times that agree to this share of a year have one level, so that their payments are one exposure. */
    private static final double SAME_MOMENT = 1e-9;

    private record IndexAt(String index, long moment) {}

    private final Grid grid;
    private final @Nullable Scenarios scenarios;
    private final Outlook outlook;
    private final Map<IndexAt, Amount> shared = new HashMap<>();

    /** The growth of a liability with a floor or a cap, at the ends of years 0, 1, 2 and so on. */
    private final Map<Linkage, List<Amount>> yearEnds = new HashMap<>();

    /** The grid must reach every time that is asked for. */
    public Indexation(Grid grid, @Nullable Scenarios scenarios, Outlook outlook) {
        this.grid = grid;
        this.scenarios = scenarios;
        this.outlook = outlook;
    }

    public boolean has(String index) {
        return scenarios == null ? outlook.inflation() != null : scenarios.hasIndex(spelled(index, scenarios));
    }

    /** Refuses a liability that follows an index which the run lacks. */
    void require(String index, Place place) {
        if (!has(index)) {
            throw new InputException(Message.of(
                    place,
                    ": is linked to " + Words.quote(index),
                    scenarios == null
                            ? Message.of(
                                    ", so inflation must be stated. Set ",
                                    Setting.INFLATION_PERCENT,
                                    " or ",
                                    Setting.REAL_CURVE,
                                    ".")
                            : Message.of(
                                    ", for which " + scenarios.name()
                                            + " has no column. Add one with the index's level over today's. The generator draws "
                                            + Words.quote(Link.INFLATION) + " where it is given ",
                                    Setting.INFLATION_PERCENT,
                                    " or ",
                                    Setting.REAL_CURVE,
                                    ".")));
        }
    }

    private static String spelled(String index, Scenarios scenarios) {
        return scenarios.indices().keySet().stream()
                .filter(index::equalsIgnoreCase)
                .findFirst()
                .orElse(index);
    }

    /** As {@link #level}, but the same object for the same time. Any thread may call it. */
    synchronized Amount sharedLevel(String index, When when) {
        IndexAt key = new IndexAt(index.toLowerCase(Locale.ROOT), Math.round(grid.years(when) / SAME_MOMENT));
        return shared.computeIfAbsent(key, at -> level(index, at.moment() * SAME_MOMENT));
    }

    /** Between two grid dates it is interpolated geometrically. */
    Amount level(String index, double years) {
        if (scenarios == null) {
            return Amount.of(outlook.index(years));
        }
        Grid.Position position = grid.place(When.of(years));
        Amount next = at(index, position.next(), scenarios);
        if (position.isOnGrid()) {
            return next;
        }
        double part = (years - grid.time(position.previous())) / grid.length(position.next());
        return Amounts.combine(
                at(index, position.previous(), scenarios), next, (from, to) -> from * Math.pow(to / from, part));
    }

    private Amount at(String index, int period, Scenarios paths) {
        if (period > paths.periods()) {
            throw new InputException(paths.name() + " ends at " + grid.label(paths.periods())
                    + ", and a liability after that follows " + Words.quote(index)
                    + ". Use scenarios with a longer horizon, or remove the later liabilities.");
        }
        return period == 0 ? Amounts.ONE : Amount.of(paths.index(spelled(index, paths), period));
    }

    /** What a liability in today's money is multiplied by: the index, with each year's rise kept within its limits. */
    Amount growth(Linkage linkage, double years) {
        if (!linkage.isLimited()) {
            return level(linkage.index(), years);
        }
        int whole = (int) (years + Grid.SAME_TIME);
        List<Amount> ends = yearEnds.computeIfAbsent(linkage, key -> new ArrayList<>(List.of(Amounts.ONE)));
        for (int year = ends.size(); year <= whole; year++) {
            ends.add(Amounts.times(ends.get(year - 1), rise(linkage, year - 1, year)));
        }
        return years - whole > Grid.SAME_TIME
                ? Amounts.times(ends.get(whole), rise(linkage, whole, years))
                : ends.get(whole);
    }

    private Amount rise(Linkage linkage, double from, double to) {
        double least = Math.pow(Math.max(0, 1 + linkage.floorPercent() / 100), to - from);
        double most = Math.pow(1 + linkage.capPercent() / 100, to - from);
        return Amounts.combine(
                level(linkage.index(), from),
                level(linkage.index(), to),
                (before, after) -> Math.min(most, Math.max(least, after / before)));
    }
}
