package org.cashmatch.nodes.model;

import java.util.function.Supplier;
import org.cashmatch.core.job.CancelledException;
import org.cashmatch.core.job.InputException;
import org.cashmatch.nodes.port.Memos;
import org.knime.core.data.util.memory.MemoryAlertSystem;

/**
 * KNIME fills half the heap with copies of tables that are on disk too, and our memos are more such copies. They would
 * give way to a job, but core sees only a full heap and refuses it. So such a refusal stands only once they are dropped.
 */
final class TableCache {
    /** KNIME drops them on a thread of its own, and does not tell when it has. */
    private static final long MILLIS_TO_DROP = 200;

    private TableCache() {}

    /** Runs the job, and once more with the cache empty if it is refused for want of memory. */
    static <T> T givingWayTo(Supplier<T> job) {
        try {
            return job.get();
        } catch (InputException refusal) {
            if (!String.valueOf(refusal.getMessage()).contains(" -Xmx line ")) {
                throw refusal;
            }
            drop();
            return job.get();
        }
    }

    private static void drop() {
        Memos.clear();
        MemoryAlertSystem.getInstanceUncollected().sendMemoryAlert();
        try {
            Thread.sleep(MILLIS_TO_DROP);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new CancelledException();
        }
    }
}
