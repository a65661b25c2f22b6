package org.cashmatch.core.api;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import org.cashmatch.core.input.fault.Faults;
import org.cashmatch.core.table.Table;
import org.jspecify.annotations.Nullable;

/** Reads several tables, so that the faults of all are reported together. */
final class Steps {
    private final Faults faults = new Faults();

    /** Runs a step now. Its result is there once {@link #throwIfAny} has passed. */
    <T> Supplier<T> attempt(Supplier<T> step) {
        List<T> result = new ArrayList<>();
        check(() -> result.add(step.get()));
        return () -> result.get(0);
    }

    /** Reads a table that may be absent. The result is null without a table, and after a fault. */
    <T> @Nullable T read(@Nullable Table table, Function<Table, T> reader) {
        List<T> result = new ArrayList<>();
        if (table != null) {
            check(() -> result.add(reader.apply(table)));
        }
        return result.isEmpty() ? null : result.get(0);
    }

    void check(Runnable step) {
        faults.collect(step);
    }

    void throwIfAny() {
        faults.throwIfAny();
    }
}
