package org.cashmatch.core.api;

import java.time.LocalDate;
import org.cashmatch.core.input.bond.list.BondChoice;
import org.cashmatch.core.input.fault.InputLimits;
import org.cashmatch.core.job.InputException;
import org.cashmatch.core.job.Message;
import org.cashmatch.core.job.Setting;
import org.cashmatch.core.table.ColumnNames;
import org.jspecify.annotations.Nullable;

/** The settings of {@link RollForward}. Set the years between the runs, or both settlement dates unless the bond tables carry them. */
public final class RollSettings {
    @Nullable
    LocalDate settle;

    @Nullable
    LocalDate nextSettle;

    @Nullable
    Double elapsed;

    @Nullable
    Double indexRisePercent;

    ColumnNames bondColumns = ColumnNames.NONE;
    private BondSettings bonds = new BondSettings();
    ColumnNames planColumns = ColumnNames.NONE;
    ColumnNames nextBondColumns = ColumnNames.NONE;

    /** "Settlement date" (--settle): that of the run which made the plan. Null for none. */
    public RollSettings settle(@Nullable LocalDate day) {
        settle = day;
        return this;
    }

    /** "Next settlement date" (--next-settle): that of the next run. Null for none. */
    public RollSettings nextSettle(@Nullable LocalDate day) {
        nextSettle = day;
        return this;
    }

    /** "Years elapsed" (--elapsed): the time from one run to the next, where they have no dates. */
    public RollSettings elapsed(double years) {
        elapsed = years;
        return this;
    }

    /** How the bonds are quoted, in both tables. */
    public RollSettings bonds(BondSettings settings) {
        bonds = settings;
        return this;
    }

    BondChoice bondChoice() {
        return bonds.choice(bondColumns, settle).withIndices(index -> true);
    }

    BondChoice nextBondChoice() {
        return bonds.choice(nextBondColumns, nextSettle).withIndices(index -> true);
    }

    /** "Columns" (--map bonds.OURS=THEIRS). */
    public RollSettings bondColumns(ColumnNames names) {
        bondColumns = names;
        return this;
    }

    /** "Columns" (--map plan.OURS=THEIRS). */
    public RollSettings planColumns(ColumnNames names) {
        planColumns = names;
        return this;
    }

    /** "Columns" (--map next-bonds.OURS=THEIRS). */
    public RollSettings nextBondColumns(ColumnNames names) {
        nextBondColumns = names;
        return this;
    }

    /**
     * {@link Setting#INDEX_RISE_PERCENT}: from one run to the next, not a year. The units of linked bonds grow by it,
     * unless both tables give their index ratios. Null for none.
     */
    public RollSettings indexRisePercent(@Nullable Double percent) {
        indexRisePercent = percent;
        return this;
    }

    /** Throws an {@link InputException} where a setting cannot be used, or a date is missing that no table brings. */
    public void validate() {
        validate(settle, nextSettle, true);
    }

    /** The same with the dates that the settings or the tables give. One that is missing may yet be in the rows. */
    void validate(@Nullable LocalDate from, @Nullable LocalDate to, boolean datesAreKnown) {
        if (indexRisePercent != null) {
            Ranges.require(
                    indexRisePercent > -100 && Double.isFinite(indexRisePercent),
                    Setting.INDEX_RISE_PERCENT,
                    indexRisePercent,
                    "above -100");
        }
        if (elapsed != null && settle == null && nextSettle == null) {
            Ranges.require(
                    elapsed >= 0 && elapsed <= InputLimits.YEARS,
                    Setting.ELAPSED,
                    elapsed,
                    "from 0 to " + InputLimits.YEARS);
        } else if (elapsed != null || datesAreKnown && (from == null || to == null)) {
            throw new InputException(Message.of(
                    "Set either both of ",
                    Setting.SETTLE,
                    " and ",
                    Setting.NEXT_SETTLE,
                    ", or ",
                    Setting.ELAPSED,
                    " alone."));
        } else if (from != null && to != null && to.isBefore(from)) {
            throw new InputException(Message.of(
                    Setting.NEXT_SETTLE, " is " + to + ". It must not be before ", Setting.SETTLE, ", " + from + "."));
        }
    }
}
