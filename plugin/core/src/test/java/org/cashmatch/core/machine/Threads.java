package org.cashmatch.core.machine;

import java.util.function.Supplier;

/** Runs a job on a set number of threads. */
public final class Threads {
    private Threads() {}

    public static <T> T with(int threads, Supplier<T> job) {
        String before = System.setProperty(Parallel.THREADS_PROPERTY, String.valueOf(threads));
        try {
            return job.get();
        } finally {
            System.getProperties().compute(Parallel.THREADS_PROPERTY, (key, value) -> before);
        }
    }
}
