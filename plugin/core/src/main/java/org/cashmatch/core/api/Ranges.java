package org.cashmatch.core.api;

import java.math.BigDecimal;
import org.cashmatch.core.input.fault.InputLimits;
import org.cashmatch.core.job.InputException;
import org.cashmatch.core.job.Message;
import org.cashmatch.core.job.Setting;
import org.cashmatch.core.text.Words;
import org.jspecify.annotations.Nullable;

/** The range checks of settings. None lets NaN through. A setting is a {@link Setting}, or a message that names one. */
final class Ranges {

    private Ranges() {}

    /** Refuses a value unless it {@code holds}; the rule completes "It must be". */
    static void require(boolean holds, Object setting, double value, String rule) {
        if (!holds) {
            throw new InputException(Message.of(setting, " is " + Words.number(value) + ". It must be " + rule + "."));
        }
    }

    /** A probability below 1, such as alpha. */
    static void belowOne(Object setting, double value) {
        require(value >= 0 && value < 1, setting, value, "from 0 to below 1" + asFraction(value, value < 100));
    }

    /** A hint for a value that seems to be in percent. */
    static String asFraction(double value, boolean plausible) {
        return value > 1 && plausible
                ? ": for " + Words.number(value) + "%, give "
                        + Words.number(
                                BigDecimal.valueOf(value).movePointLeft(2).doubleValue())
                : "";
    }

    /** An amount of money of either sign. */
    static void amount(Object setting, double value) {
        require(Math.abs(value) <= InputLimits.MAGNITUDE, setting, value, "a finite amount of money");
    }

    /** A budget, which must be given. Where holdings can be sold it may be negative: the money to release. */
    static double budget(Object setting, @Nullable Double value, boolean sells) {
        if (value == null) {
            throw new InputException(
                    Message.of(setting, " is not set. Give the most that today's purchases may cost."));
        }
        if (value < 0 && !sells) {
            throw new InputException(Message.of(
                    setting,
                    " is " + Words.number(value) + ". It must be 0 or more, unless ",
                    Setting.SALE_COST_PERCENT,
                    " lets holdings be sold."));
        }
        amount(setting, value);
        return value;
    }
}
