package org.cashmatch.core.machine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicInteger;
import org.cashmatch.core.job.SpareThreads;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

/** The time limit only ends a test that hangs. */
@Timeout(value = 60, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class ParallelTest {
    private static final int TASKS = 50;

    private static int[] runsOfNestedTasks() {
        int[] runs = new int[TASKS * TASKS];
        Parallel.forEach(TASKS, outer -> Parallel.forEach(TASKS, inner -> runs[outer * TASKS + inner]++));
        return runs;
    }

    @Test
    void everyTaskRunsOnce() {
        assertThat(Threads.with(4, ParallelTest::runsOfNestedTasks)).containsOnly(1);
    }

    @Test
    void aHostWithNoThreadFreeLeavesAllWorkToTheCaller() {
        Set<Thread> used = ConcurrentHashMap.newKeySet();
        AtomicInteger asked = new AtomicInteger();
        SpareThreads busy = new SpareThreads(3, dropped -> asked.incrementAndGet());

        Threads.with(
                8,
                () -> busy.lendTo(() -> {
                    Parallel.forEach(TASKS, task -> used.add(Thread.currentThread()));
                    return used;
                }));

        assertThat(used).containsExactly(Thread.currentThread());
        assertThat(asked).hasValue(2);
        assertThat(SpareThreads.lent()).isEmpty();
    }

    @Test
    void aLentThreadBorrowsFromTheSameHost() {
        Set<Integer> limits = ConcurrentHashMap.newKeySet();
        SpareThreads host = new SpareThreads(
                2,
                task -> CompletableFuture.runAsync(task, run -> new Thread(run).start())
                        .join());

        Threads.with(
                8,
                () -> host.lendTo(() -> {
                    Parallel.forEach(TASKS, task -> limits.add(Parallel.threads()));
                    return limits;
                }));

        assertThat(limits).containsExactly(2);
    }

    @Test
    void aBusyPoolHoldsNoJobUp() {
        int workers = ForkJoinPool.getCommonPoolParallelism();
        Semaphore started = new Semaphore(0);
        Semaphore released = new Semaphore(0);
        for (int worker = 0; worker < workers; worker++) {
            ForkJoinPool.commonPool().execute(() -> {
                started.release();
                released.acquireUninterruptibly();
            });
        }
        started.acquireUninterruptibly(workers);
        try {
            assertThat(Threads.with(4, ParallelTest::runsOfNestedTasks)).containsOnly(1);
        } finally {
            released.release(workers);
        }
    }

    @Test
    void aFailureIsThrownAsItIs() {
        IllegalStateException failure = new IllegalStateException();
        assertThatThrownBy(() -> Parallel.forEach(TASKS, task -> {
                    if (task == 7) {
                        throw failure;
                    }
                }))
                .isSameAs(failure);
    }
}
