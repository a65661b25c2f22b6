package org.cashmatch.core.input.curve;

import java.time.LocalDate;
import org.cashmatch.core.input.curve.CurveWords.RateKind;
import org.cashmatch.core.job.InputException;
import org.cashmatch.core.job.Message;
import org.cashmatch.core.job.Place;
import org.cashmatch.core.job.Setting;
import org.cashmatch.core.table.ColumnNames;
import org.jspecify.annotations.Nullable;

/**
 * What the user has said about a table of curves. Null is "not said".
 *
 * @param timesAYear how often yields compound, or {@link Quotation#CONTINUOUS}
 * @param inPercent whether yields without a percent sign are percent, as opposed to fractions
 * @param par whether they are par yields, as opposed to zero yields
 * @param real whether the table was given as the real curve
 */
public record CurveChoice(
        ColumnNames names,
        @Nullable LocalDate date,
        @Nullable String country,
        @Nullable Integer timesAYear,
        @Nullable Boolean inPercent,
        @Nullable Boolean par,
        boolean real) {
    /** Nothing is said. */
    public static final CurveChoice NONE = new CurveChoice(ColumnNames.NONE, null, null, null, null, null, false);

    /** For the real curve beside this one. It shares these settings, as far as its table leaves them open. */
    public CurveChoice forRealCurve(ColumnNames columns) {
        return new CurveChoice(columns, date, country, timesAYear, inPercent, par, true);
    }

    @Nullable
    RateKind kind() {
        return par == null ? null : par ? RateKind.PAR : RateKind.ZERO;
    }

    /** What holds for a table that says this of itself. */
    CurveChoice suiting(CurveWords said) {
        if (!real) {
            return this;
        }
        boolean sameKind = said.kind() == null || par == null || said.kind() == kind();
        return new CurveChoice(
                names,
                date,
                country,
                sameKind && said.timesAYear() == null ? timesAYear : null,
                said.inPercent() == null ? inPercent : null,
                said.kind() == null ? par : null,
                true);
    }

    /** Refuses a setting that does not apply to the table, unless it was made for the nominal curve. */
    void refuseIfSet(@Nullable Object value, Setting setting, Place table, String reason) {
        if (value != null && !real) {
            throw new InputException(
                    Message.of(setting, " is set, but ", table, " " + reason + ". Leave the setting out."));
        }
    }
}
