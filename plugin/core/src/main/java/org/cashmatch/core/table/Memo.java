package org.cashmatch.core.table;

import java.lang.ref.SoftReference;
import java.util.Optional;

/**
 * What has been made of a table's rows, kept so that they need not be read again. It holds one thing, the latest, and
 * loses it when Java runs short of memory. Any thread may use it.
 */
public final class Memo {
    private volatile SoftReference<Object> held = new SoftReference<>(null);

    public void keep(Object made) {
        held = new SoftReference<>(made);
    }

    /** What is kept, if it is of this type. */
    public <T> Optional<T> recall(Class<T> type) {
        return Optional.ofNullable(held.get()).filter(type::isInstance).map(type::cast);
    }

    public void clear() {
        held.clear();
    }
}
