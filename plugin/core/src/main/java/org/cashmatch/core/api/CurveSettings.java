package org.cashmatch.core.api;

import java.time.LocalDate;
import java.util.List;
import org.cashmatch.core.input.curve.CurveChoice;
import org.cashmatch.core.input.curve.CurveReader;
import org.cashmatch.core.table.ColumnNames;
import org.cashmatch.core.table.Table;
import org.jspecify.annotations.Nullable;

/** Which curve of a table is meant, and how it is quoted. A setting that does not apply to the table is refused. */
public final class CurveSettings {
    private ColumnNames columns = ColumnNames.NONE;
    private @Nullable LocalDate date;
    private @Nullable String country;
    Compounding compounding = Compounding.UNSTATED;
    private YieldUnit unit = YieldUnit.UNSTATED;
    YieldKind kind = YieldKind.UNSTATED;

    /** "Columns" (--map curve.OURS=THEIRS). */
    public CurveSettings columns(ColumnNames names) {
        columns = names;
        return this;
    }

    /**
     * "Curve date" (--curve-date): the day, in a history of curves. With null it is the last day up to the settlement
     * date, or the last of all.
     */
    public CurveSettings date(@Nullable LocalDate day) {
        date = day;
        return this;
    }

    /** "Country" (--country): the name of one among several curves, as in EIOPA's file. Empty for none. */
    public CurveSettings country(String name) {
        country = name.isBlank() ? null : name.strip();
        return this;
    }

    /** "Compounding" (--compounding). Where the table does not say, zero yields are annual and par yields semiannual. */
    public CurveSettings compounding(Compounding often) {
        compounding = often;
        return this;
    }

    /** "Yield unit" (--yield-unit percent|fraction). Unstated, the table's words decide, or else the size of its yields. */
    public CurveSettings unit(YieldUnit written) {
        unit = written;
        return this;
    }

    /** "Yield kind" (--yield-kind par|zero). Unstated, the table's words decide; a history without any is taken as par. */
    public CurveSettings kind(YieldKind of) {
        kind = of;
        return this;
    }

    /** The names that {@link #country} may have for this table; none where it has one curve, or one for each day. */
    public static List<String> countries(Table curve) {
        return CurveReader.countries(curve);
    }

    CurveChoice choice() {
        return new CurveChoice(columns, date, country, compounding.timesAYear(), unit.inPercent(), kind.isPar(), false);
    }
}
