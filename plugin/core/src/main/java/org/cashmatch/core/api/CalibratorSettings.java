package org.cashmatch.core.api;

import java.time.LocalDate;
import java.util.Objects;
import org.cashmatch.core.job.InputException;
import org.cashmatch.core.job.Message;
import org.cashmatch.core.job.Setting;
import org.jspecify.annotations.Nullable;

/** The settings of {@link Calibrator}. */
public final class CalibratorSettings {
    CurveSettings curves = new CurveSettings();
    LocalDate from = LocalDate.MIN;
    LocalDate to = LocalDate.MAX;

    /** How the history's curves are quoted. It must choose no single date. */
    public CalibratorSettings curves(CurveSettings settings) {
        curves = settings;
        return this;
    }

    /** {@link Setting#FROM}: the first day to use. Null for the history's first. */
    public CalibratorSettings from(@Nullable LocalDate day) {
        from = Objects.requireNonNullElse(day, LocalDate.MIN);
        return this;
    }

    /** {@link Setting#TO}: the last day to use. Null for the history's last. */
    public CalibratorSettings to(@Nullable LocalDate day) {
        to = Objects.requireNonNullElse(day, LocalDate.MAX);
        return this;
    }

    /** Refuses settings that contradict each other. */
    public void validate() {
        if (from.isAfter(to)) {
            throw new InputException(Message.of(
                    Setting.FROM, " is " + from + ", which is after ", Setting.TO, ", " + to + ". Swap them."));
        }
        if (curves.choice().date() != null) {
            throw new InputException(Message.of(
                    Setting.CURVE_DATE,
                    " chooses one curve, and a fit needs many. Set ",
                    Setting.FROM,
                    " and ",
                    Setting.TO,
                    " instead."));
        }
    }
}
