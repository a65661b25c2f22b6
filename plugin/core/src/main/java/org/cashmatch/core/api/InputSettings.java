package org.cashmatch.core.api;

import java.time.LocalDate;
import org.cashmatch.core.input.bond.list.BondChoice;
import org.cashmatch.core.table.ColumnNames;
import org.jspecify.annotations.Nullable;

/** The settings of {@link InputReader} and {@link Inspector}. Any values are valid; they are checked against the tables. */
public final class InputSettings {
    ColumnNames bondColumns = ColumnNames.NONE;
    private BondSettings bonds = new BondSettings();
    ColumnNames liabilityColumns = ColumnNames.NONE;
    PaidAt paidAt = PaidAt.UNSTATED;
    ColumnNames scenarioColumns = ColumnNames.NONE;
    CurveSettings curve = new CurveSettings();

    @Nullable
    LocalDate settle;

    @Nullable
    Double inflationPercent;

    LaterBondSet laterBonds = LaterBondSet.NEVER;
    CurveExtension extension = CurveExtension.FORWARD;

    /** How the bonds are quoted. */
    public InputSettings bonds(BondSettings settings) {
        bonds = settings;
        return this;
    }

    /** "Expected inflation" (--inflation-percent): {@link Inspector} then shows linked bonds, and a curve prices them. */
    public InputSettings inflationPercent(@Nullable Double percent) {
        inflationPercent = percent;
        return this;
    }

    BondChoice bondChoice() {
        return bonds.choice(bondColumns, settle);
    }

    /** "Columns" (--map bonds.OURS=THEIRS). */
    public InputSettings bondColumns(ColumnNames names) {
        bondColumns = names;
        return this;
    }

    /** "Columns" (--map liabilities.OURS=THEIRS). Choosing {@code amount} picks one among several columns of amounts. */
    public InputSettings liabilityColumns(ColumnNames names) {
        liabilityColumns = names;
        return this;
    }

    /** "Paid at" (--paid-at start|middle|end), for liabilities by calendar year. Unstated, the start, with a warning. */
    public InputSettings paidAt(PaidAt when) {
        paidAt = when;
        return this;
    }

    /** "Columns" (--map scenarios.OURS=THEIRS). */
    public InputSettings scenarioColumns(ColumnNames names) {
        scenarioColumns = names;
        return this;
    }

    /** "Curve extension" (--extension forward|zero), by which {@link Inspector} prices long bonds. The default is forward. */
    public InputSettings extension(CurveExtension how) {
        extension = how;
        return this;
    }

    /** Which curve of its table is meant, and how it is quoted. */
    public InputSettings curve(CurveSettings settings) {
        curve = settings;
        return this;
    }

    /**
     * "Settlement date" (--settle); null for none. With it, matured bonds are left out, a dated bond's {@code price} is
     * filled in from its {@code clean_price}, and a history's curve is by default that of the day.
     */
    public InputSettings settle(@Nullable LocalDate date) {
        settle = date;
        return this;
    }

    /** "Later bonds" (--later-bonds if-needed|always|never). The default is never. */
    public InputSettings laterBonds(LaterBondSet when) {
        laterBonds = when;
        return this;
    }
}
