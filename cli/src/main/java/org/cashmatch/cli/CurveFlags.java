package org.cashmatch.cli;

import java.time.LocalDate;
import org.cashmatch.core.api.Compounding;
import org.cashmatch.core.api.CurveExtension;
import org.cashmatch.core.api.CurveSettings;
import org.cashmatch.core.api.YieldUnit;
import org.cashmatch.core.job.InputException;
import org.cashmatch.core.job.Message;
import org.cashmatch.core.job.Setting;
import org.cashmatch.core.table.ColumnNames;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flags that say which curve of a file is meant, and how it is quoted. */
final class CurveFlags {
    @Option(
            names = "--curve-date",
            paramLabel = "DATE",
            order = 60,
            description = "The day of a file with several curves. Default: the last up to --settle.")
    private @Nullable LocalDate date;

    @Option(names = "--country", paramLabel = "NAME", order = 61, description = "The column of EIOPA's file.")
    private String country = "";

    @Option(
            names = "--yield-unit",
            paramLabel = "UNIT",
            order = 62,
            description = "percent or fraction, where the file does not show it.")
    private YieldUnit unit = YieldUnit.UNSTATED;

    @Option(
            names = "--compounding",
            paramLabel = "HOW",
            order = 63,
            description = "Of the yields: annual, semiannual, quarterly, monthly or continuous.")
    private Compounding compounding = Compounding.UNSTATED;

    @Option(
            names = "--extension",
            paramLabel = "HOW",
            order = 64,
            description =
                    "Past its last tenor a curve keeps the average forward rate of its last third (forward, the default) or its last zero rate (zero).")
    @Nullable
    CurveExtension extension;

    CurveSettings settings(ColumnNames columns) {
        return new CurveSettings()
                .columns(columns)
                .date(date)
                .country(country)
                .compounding(compounding)
                .unit(unit);
    }

    /** Refuses any of these flags, for a run that has no curve. */
    void refuseAny() {
        Setting given = date != null
                ? Setting.CURVE_DATE
                : !country.isEmpty()
                        ? Setting.COUNTRY
                        : unit != YieldUnit.UNSTATED
                                ? Setting.YIELD_UNIT
                                : compounding != Compounding.UNSTATED
                                        ? Setting.COMPOUNDING
                                        : extension != null ? Setting.EXTENSION : null;
        if (given != null) {
            throw new InputException(
                    Message.of(given, " is about a curve, and there is none. Give ", Setting.CURVE, ", or remove it."));
        }
    }
}
