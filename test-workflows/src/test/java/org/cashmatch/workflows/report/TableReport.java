package org.cashmatch.workflows.report;

import java.io.Serializable;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/**
 * The table at a port.
 *
 * @param size its number of rows
 * @param layout its columns in order, each as {@code name:type}
 * @param columns its first thousand rows, in cells that are {@link Double}, {@link String} or, if missing, null
 */
public record TableReport(long size, List<String> layout, Map<String, List<Object>> columns) implements Serializable {
    public List<Object> cells(String column) {
        return Objects.requireNonNull(columns.get(column), () -> column + " is not among " + columns.keySet());
    }

    public List<Double> numbers(String column) {
        return cells(column).stream().map(Double.class::cast).toList();
    }
}
