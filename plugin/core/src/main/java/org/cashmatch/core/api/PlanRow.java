package org.cashmatch.core.api;

import java.time.LocalDate;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/** One row of a plan: a purchase, or with negative units a sale. */
public final class PlanRow {
    /** In the order of {@link PlanResult#planColumns}. */
    private final List<@Nullable Object> cells;

    PlanRow(List<@Nullable Object> cells) {
        this.cells = cells;
    }

    /** In years from today. */
    public double time() {
        return number(0);
    }

    /** Empty without a settlement date. */
    public Optional<LocalDate> date() {
        return Optional.ofNullable((LocalDate) cells.get(1));
    }

    /** The bond's name, or {@code cash}. */
    public String bond() {
        return String.valueOf(cells.get(2));
    }

    public double units() {
        return number(3);
    }

    public double faceAmount() {
        return number(4);
    }

    /** The units times their expected price; today, what is paid. Negative for a sale. */
    public double expectedOutlay() {
        return number(5);
    }

    /** For a sale, when its units were bought; empty for a purchase, and for the sale of a holding. */
    public OptionalDouble boughtTime() {
        return cells.get(6) == null ? OptionalDouble.empty() : OptionalDouble.of(number(6));
    }

    /** For a later sale, the scenario column that prices it. */
    public Optional<String> soldAs() {
        return Optional.ofNullable((String) cells.get(7));
    }

    private double number(int column) {
        return (Double) Objects.requireNonNull(cells.get(column));
    }

    @Override
    public String toString() {
        return cells.toString();
    }
}
