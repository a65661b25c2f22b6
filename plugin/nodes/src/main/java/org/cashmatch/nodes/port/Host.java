package org.cashmatch.nodes.port;

import java.util.function.Supplier;
import org.cashmatch.core.job.InputException;
import org.cashmatch.core.job.Message;
import org.cashmatch.core.job.SpareThreads;
import org.cashmatch.core.table.Table;
import org.knime.core.node.KNIMEConstants;
import org.knime.core.util.ThreadPool;

/** Runs a node's work as a guest of KNIME: on its threads, and without keeping memory from other work. */
public final class Host {
    private Host() {}

    /** Runs the step with those of KNIME's threads that are free. */
    public static <T> T run(Supplier<T> step) {
        ThreadPool pool = KNIMEConstants.GLOBAL_THREAD_POOL;
        return new SpareThreads(pool.getMaxThreads(), pool::trySubmit).lendTo(() -> inOurLoader(step));
    }

    /** Core sees only a full heap. So a refusal for want of memory stands only once the prices that we keep are dropped. */
    public static <T> T runMakingRoom(Supplier<T> step) {
        try {
            return run(step);
        } catch (InputException e) {
            if (e.refusal().kind() != Message.Kind.MEMORY) {
                throw e;
            }
            Memos.clear();
            return run(step);
        }
    }

    /** Strata finds its calendars through the context class loader, and KNIME's threads may have any. */
    private static <T> T inOurLoader(Supplier<T> step) {
        Thread thread = Thread.currentThread();
        ClassLoader before = thread.getContextClassLoader();
        thread.setContextClassLoader(Table.class.getClassLoader());
        try {
            return step.get();
        } finally {
            thread.setContextClassLoader(before);
        }
    }
}
