package org.cashmatch.core.api;

import java.time.LocalDate;
import org.cashmatch.core.input.curve.CurveChoice;
import org.cashmatch.core.table.ColumnNames;
import org.jspecify.annotations.Nullable;

/** Which curve of a table is meant, and how it is quoted. A setting that does not apply to the table is refused. */
public final class CurveSettings {
    private ColumnNames columns = ColumnNames.NONE;
    private @Nullable LocalDate date;
    private @Nullable String country;
    private Compounding compounding = Compounding.UNSTATED;
    private YieldUnit unit = YieldUnit.UNSTATED;

    /** "Columns" (--map curve.OURS=THEIRS). */
    public CurveSettings columns(ColumnNames names) {
        columns = names;
        return this;
    }

    /**
     * "Curve date" (--curve-date): the row of the US Treasury's file. With null it is the last day up to the settlement
     * date, or the last of all.
     */
    public CurveSettings date(@Nullable LocalDate day) {
        date = day;
        return this;
    }

    /** "Country" (--country): the column of EIOPA's file. Empty for none. */
    public CurveSettings country(String name) {
        country = name.isBlank() ? null : name.strip();
        return this;
    }

    /** "Compounding" (--compounding). Unstated, zero yields are taken as annual and par yields as semiannual. */
    public CurveSettings compounding(Compounding often) {
        compounding = often;
        return this;
    }

    /** "Yield unit" (--yield-unit percent|fraction). Unstated, yields are percent, except in EIOPA's file. */
    public CurveSettings unit(YieldUnit written) {
        unit = written;
        return this;
    }

    CurveChoice choice() {
        return new CurveChoice(columns, date, country, compounding.timesAYear(), unit.inPercent());
    }
}
