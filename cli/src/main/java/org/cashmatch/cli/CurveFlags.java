package org.cashmatch.cli;

import java.time.LocalDate;
import org.cashmatch.core.api.Compounding;
import org.cashmatch.core.api.CurveExtension;
import org.cashmatch.core.api.CurveSettings;
import org.cashmatch.core.api.YieldKind;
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

    @Option(
            names = "--country",
            paramLabel = "NAME",
            order = 61,
            description = "One among several curves, as in EIOPA's file.")
    private String country = "";

    @Option(
            names = "--yield-kind",
            paramLabel = "KIND",
            order = 62,
            description = "par or zero, where the curve's file does not show it.")
    private YieldKind kind = YieldKind.UNSTATED;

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
                .unit(unit)
                .kind(kind);
    }

    /** Refuses any of these flags, for a run that has no curve. */
    void refuseAny() {
        refuseIf(date != null, Setting.CURVE_DATE);
        refuseIf(!country.isEmpty(), Setting.COUNTRY);
        refuseIf(kind != YieldKind.UNSTATED, Setting.YIELD_KIND);
        refuseIf(unit != YieldUnit.UNSTATED, Setting.YIELD_UNIT);
        refuseIf(compounding != Compounding.UNSTATED, Setting.COMPOUNDING);
        refuseIf(extension != null, Setting.EXTENSION);
    }

    private static void refuseIf(boolean given, Setting setting) {
        if (given) {
            throw new InputException(Message.of(
                    setting, " is about a curve, and there is none. Give ", Setting.CURVE, ", or remove it."));
        }
    }
}
