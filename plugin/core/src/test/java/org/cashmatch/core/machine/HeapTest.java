package org.cashmatch.core.machine;

import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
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

    @Test
    void garbageIsNotCounted() {
        long large = Runtime.getRuntime().maxMemory() / 2;
        List<byte[]> garbage = new ArrayList<>();
        while (garbage.size() < large >> 18) {
            garbage.add(new byte[1 << 18]);
        }
        assertThatThrownBy(() -> Heap.require(large, "A job")).isInstanceOf(InputException.class);
        garbage.clear();
        assertThatCode(() -> Heap.require(large, "A job")).doesNotThrowAnyException();
    }
}
