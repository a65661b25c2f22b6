package org.cashmatch.core.machine;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.cashmatch.core.job.InputException;
import org.junit.jupiter.api.Test;

class HeapTest {
    @Test
    void aJobThatCannotFitIsRefusedWithItsSizeAndTheRemedy() {
        Heap.require(1, "A small job");
        assertThatThrownBy(() -> Heap.require(5000L << 30, "A large job"))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll(
                        "A large job needs about 5,000.0 GB", "knime.ini", "CASHMATCH_JAVA_OPTS=-Xmx650");
    }
}
