package org.cashmatch.core.job;

import java.util.Optional;
import java.util.concurrent.Executor;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The threads that a host lends to the operations that it runs, in place of Java's common pool. The calling thread
 * always works too, and results do not depend on how many others join it.
 *
 * @param most the number of threads that may share one piece of work, the caller's included
 * @param executor may drop a task for which it has no thread free; one that has not started is never waited for
 */
public record SpareThreads(int most, Executor executor) {
    private static final ThreadLocal<@Nullable SpareThreads> LENT = new ThreadLocal<>();

    /** Those lent to the job that this thread is running. */
    public static Optional<SpareThreads> lent() {
        return Optional.ofNullable(LENT.get());
    }

    /** Runs the job on this thread. The operations that it calls take any others from here. */
    public <T> T lendTo(Supplier<T> job) {
        SpareThreads before = LENT.get();
        LENT.set(this);
        try {
            return job.get();
        } finally {
            LENT.set(before);
        }
    }
}
