package org.cashmatch.core.machine;

import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.ForkJoinTask;
import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntConsumer;
import org.cashmatch.core.job.SpareThreads;
import org.jspecify.annotations.Nullable;

/**
 * Spreads numbered tasks over the cores. Callers cut their work by its size, never by the number of threads, and
 * combine the parts in task order; so results are the same on any machine.
 */
public final class Parallel {
    /** The system property that sets the number of threads. Without it, every core is used. */
    public static final String THREADS_PROPERTY = "cashmatch.threads";

    private Parallel() {}

    /** The number of threads that share the work. */
    public static int threads() {
        int wanted = Integer.getInteger(THREADS_PROPERTY, Runtime.getRuntime().availableProcessors());
        return Math.max(
                1, Math.min(wanted, SpareThreads.lent().map(SpareThreads::most).orElse(wanted)));
    }

    /** Runs tasks {@code 0 .. count - 1} and waits for them. The first failure stops the rest and is thrown as it is. */
    public static void forEach(int count, IntConsumer task) {
        Work work = new Work(count, task);
        int others = Math.max(0, Math.min(threads(), count) - 1);
        SpareThreads.lent().ifPresentOrElse(lent -> share(work, others, lent), () -> share(work, others));
        work.finished.acquireUninterruptibly(count);
        work.rethrow();
    }

    private static void share(Work work, int others, SpareThreads lent) {
        for (int i = 0; i < others; i++) {
            lent.executor()
                    .execute(() -> lent.lendTo(() -> {
                        work.run();
                        return work;
                    }));
        }
        work.run();
    }

    private static void share(Work work, int others) {
        ForkJoinTask<?>[] helpers = new ForkJoinTask<?>[others];
        for (int i = 0; i < helpers.length; i++) {
            helpers[i] = ForkJoinPool.commonPool().submit(work);
        }
        work.run();
        // The pool may be busy with another job, so a helper that has not started is withdrawn, never waited for.
        for (int i = helpers.length - 1; i >= 0; i--) {
            helpers[i].tryUnfork();
        }
    }

    private static final class Work implements Runnable {
        private final AtomicInteger next = new AtomicInteger();
        private final Semaphore finished = new Semaphore(0);
        private final int count;
        private final IntConsumer task;
        private volatile @Nullable Throwable failure;

        Work(int count, IntConsumer task) {
            this.count = count;
            this.task = task;
        }

        @Override
        public void run() {
            for (int i = next.getAndIncrement(); i < count; i = next.getAndIncrement()) {
                try {
                    if (failure == null) {
                        task.accept(i);
                    }
                } catch (RuntimeException | Error e) {
                    failure = e;
                } finally {
                    finished.release();
                }
            }
        }

        void rethrow() {
            if (failure instanceof RuntimeException exception) {
                throw exception;
            }
            if (failure instanceof Error error) {
                throw error;
            }
        }
    }
}
