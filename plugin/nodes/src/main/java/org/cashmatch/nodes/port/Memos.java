package org.cashmatch.nodes.port;

import java.util.Collections;
import java.util.Map;
import java.util.WeakHashMap;
import org.cashmatch.core.table.Memo;
import org.knime.core.data.util.memory.MemoryAlert;
import org.knime.core.data.util.memory.MemoryAlertListener;
import org.knime.core.data.util.memory.MemoryAlertSystem;
import org.knime.core.node.BufferedDataTable;

/**
 * The memo of each KNIME table that our nodes have met. Such a table never changes, and a node that runs again makes a
 * new one, so a memo cannot be out of date. All are cleared when KNIME is short of memory.
 */
public final class Memos {
    private static final Map<BufferedDataTable, Memo> BY_TABLE = Collections.synchronizedMap(new WeakHashMap<>());

    static {
        MemoryAlertSystem.getInstance().addListener(new MemoryAlertListener() {
            @Override
            protected boolean memoryAlert(MemoryAlert alert) {
                clear();
                return false;
            }
        });
    }

    private Memos() {}

    static Memo of(BufferedDataTable table) {
        return BY_TABLE.computeIfAbsent(table, met -> new Memo());
    }

    static void put(BufferedDataTable table, Memo memo) {
        BY_TABLE.put(table, memo);
    }

    public static void clear() {
        BY_TABLE.forEach((table, memo) -> memo.clear());
    }
}
