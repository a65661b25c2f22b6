package org.cashmatch.workflows;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;

final class Figures {
    private Figures() {}

    static void assertClose(List<Double> column, double tolerance, double... expected) {
        assertThat(column.stream().mapToDouble(Double::doubleValue).toArray())
                .containsExactly(expected, within(tolerance));
    }
}
