package io.tartandb.pager;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.tartandb.Seed;
import io.tartandb.Threads;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;

class WriterQueueTest {
    private static final long PATIENT_MILLIS = 60_000;

    private final WriterQueue queue = new WriterQueue();

    /** Upkeep gives way as soon as it sees a waiter, which is just when one that has no time to wait looks at its clock. */
    @Test
    void upkeepNeverCostsAWriterItsTimeout() {
        AtomicBoolean done = new AtomicBoolean();
        AtomicInteger refusals = new AtomicInteger();
        Threads.run(2, thread -> {
            Object owner = new Object();
            if (thread == 0) {
                keepUp(owner, done);
                return;
            }
            long end = System.nanoTime() + Seed.rounds(1) * 1_000_000_000L;
            while (System.nanoTime() < end) {
                if (queue.take(owner, 0, () -> {})) {
                    queue.leave(owner);
                } else {
                    refusals.incrementAndGet();
                }
            }
            done.set(true);
        });
        assertEquals(0, refusals.get());
    }

    private void keepUp(Object owner, AtomicBoolean done) {
        while (!done.get()) {
            if (queue.takeIfIdle(owner)) {
                while (!queue.hasWaiters() && !done.get()) {
                    Thread.onSpinWait();
                }
                queue.leave(owner);
            }
        }
    }

    /** A wake-up that is lost, or that goes to a waiter who then gives up, would leave a patient writer asleep for a minute. */
    @Test
    @SuppressWarnings("ThreadPriorityCheck") // Yielding only makes more interleavings likely.
    void oneWriterAtATimeAndNoneForgottenWhileOthersGiveUp() {
        AtomicInteger writing = new AtomicInteger();
        Threads.run(6, thread -> {
            Object owner = new Object();
            for (int i = 0; i < Seed.rounds(5000); i++) {
                long start = System.nanoTime();
                if (takeAs(thread, owner)) {
                    int writers = writing.incrementAndGet();
                    if (i % 16 == 0) {
                        Thread.yield();
                    }
                    writing.decrementAndGet();
                    queue.leave(owner);
                    assertEquals(1, writers);
                }
                assertTrue(System.nanoTime() - start < PATIENT_MILLIS * 1_000_000 / 2);
            }
        });
        assertFalse(queue.hasWaiters());
        assertTrue(queue.takeIfIdle(this));
    }

    /** The first thread has no time to wait, the second is cancelled, and the others are patient. */
    private boolean takeAs(int thread, Object owner) {
        try {
            return queue.take(owner, thread == 0 ? 0 : PATIENT_MILLIS, () -> {
                if (thread == 1) {
                    throw new CancellationException();
                }
            });
        } catch (CancellationException e) {
            return false;
        }
    }
}
