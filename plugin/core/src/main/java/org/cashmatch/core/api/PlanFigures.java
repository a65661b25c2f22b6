package org.cashmatch.core.api;

import java.util.List;
import java.util.Map;
import org.cashmatch.core.job.Status;
import org.jspecify.annotations.Nullable;

/** One plan and its summary, typed. A figure that has no value, as where there is no plan, is NaN. */
public interface PlanFigures {
    Status status();

    /** The summary by key, in the order of its columns: Strings, Integers and finite Doubles, and null for no value. */
    Map<String, @Nullable Object> values();

    /** What to buy and to sell, in order of time; empty where there is no plan. */
    List<PlanRow> rows();

    /**
     * Any number of the summary, such as {@code implied_yield_percent}.
     *
     * @throws IllegalArgumentException where the summary has no such key
     */
    default double figure(String key) {
        if (!values().containsKey(key)) {
            throw new IllegalArgumentException("The summary has no key " + key + ". It has " + values().keySet() + ".");
        }
        return values().get(key) instanceof Number number ? number.doubleValue() : Double.NaN;
    }

    /** What the plan takes today; negative where it releases money. */
    default double cost() {
        return figure("cost");
    }

    /** The level of {@link #var} and {@link #cvar}. */
    default double alpha() {
        return figure("alpha");
    }

    /** The loss at which {@link #poe} and {@link #bpoe} are measured. */
    default double threshold() {
        return figure("threshold");
    }

    /** The loss at which the worst {@code 1 - alpha} of the probability begins. */
    default double var() {
        return figure("var");
    }

    /** The mean loss of the worst {@code 1 - alpha} of the probability. */
    default double cvar() {
        return figure("cvar");
    }

    /** The probability of a loss above the threshold. */
    default double poe() {
        return figure("poe");
    }

    /** The probability of the worst outcomes whose losses average the threshold. */
    default double bpoe() {
        return figure("bpoe");
    }

    /** The proven distance from the optimum. */
    default double gap() {
        return figure("gap");
    }
}
