package org.cashmatch.core.api;

import java.time.LocalDate;
import org.cashmatch.core.input.bond.list.BondChoice;
import org.cashmatch.core.input.fault.InputLimits;
import org.cashmatch.core.job.InputException;
import org.cashmatch.core.table.ColumnNames;
import org.jspecify.annotations.Nullable;

/** The settings of {@link RollForward}. Set both settlement dates, or the years between the runs. */
public final class RollSettings {
    private static final String YEARS = "\"Years elapsed\" (--elapsed)";

    @Nullable
    LocalDate settle;

    @Nullable
    LocalDate nextSettle;

    @Nullable
    Double elapsed;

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
        return bonds.choice(bondColumns, settle);
    }

    BondChoice nextBondChoice() {
        return bonds.choice(nextBondColumns, nextSettle);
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

    /** Throws an {@link InputException} where a setting cannot be used. */
    public void validate() {
        if (elapsed != null && settle == null && nextSettle == null) {
            Ranges.require(
                    elapsed >= 0 && elapsed <= InputLimits.YEARS, YEARS, elapsed, "from 0 to " + InputLimits.YEARS);
        } else if (elapsed != null || settle == null || nextSettle == null) {
            throw new InputException("Set either both of \"Settlement date\" (--settle) and \"Next settlement date\""
                    + " (--next-settle), or " + YEARS + " alone.");
        } else if (nextSettle.isBefore(settle)) {
            throw new InputException("\"Next settlement date\" (--next-settle) is " + nextSettle + ". It must not be"
                    + " before \"Settlement date\" (--settle), " + settle + ".");
        }
    }
}
