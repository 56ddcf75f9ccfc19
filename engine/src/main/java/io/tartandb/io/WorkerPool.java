package io.tartandb.io;

import io.tartandb.io.lock.Latch;
import io.tartandb.io.lock.Sleeper;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Up to so many daemon threads, which run tasks when they fall due: the most urgent first, and among equals the earliest. A
 * thread starts when there is work, and ends when it has had none for a while.
 *
 * <p>The JDK's executors allocate as they wait, so a full heap kills their threads and silently ends their repeating tasks. Here
 * only submitting allocates.
 */
final class WorkerPool {
    private static final long IDLE_NANOS = 10_000_000_000L;

    /** A task that has been submitted. */
    static final class Job {
        private final Runnable task;
        private final int urgency;
        private final long periodNanos;
        private long dueNanos;
        private boolean cancelled;

        /** @param periodNanos how long before it is due and then due again, or 0 to run it once and at once */
        Job(Runnable task, int urgency, long periodNanos) {
            this.task = task;
            this.urgency = urgency;
            this.periodNanos = periodNanos;
            this.dueNanos = System.nanoTime() + periodNanos;
        }
    }

    private final int maxThreads;
    private final BackgroundFailures failures;
    private final Latch lock = new Latch();
    private final ArrayList<Job> queue = new ArrayList<>();
    private final List<Sleeper> idle;
    private int threads;

    /** Whether threads stay for a while when there is nothing in the queue. */
    private boolean lingers;

    WorkerPool(int maxThreads) {
        this.failures = new BackgroundFailures("the engine");
        this.maxThreads = maxThreads;
        this.idle = new ArrayList<>(maxThreads);
    }

    void submit(Job job) {
        lock.lock();
        try {
            // A repeating job that is being run must find room again.
            queue.ensureCapacity(queue.size() + 1 + maxThreads);
            lingers = true;
            if (!idle.isEmpty()) {
                idle.remove(idle.size() - 1).wake();
            } else if (threads < maxThreads) {
                new LargeStackThread(this::work).start();
                threads++;
            }
            queue.add(job);
        } finally {
            lock.unlock();
        }
    }

    /** The job is not started again. */
    void cancel(Job job) {
        lock.lock();
        try {
            job.cancelled = true;
            queue.remove(job);
        } finally {
            lock.unlock();
        }
    }

    /** Has each thread end as soon as the queue is empty. */
    void dismissIdleThreads() {
        lock.lock();
        try {
            lingers = false;
            while (!idle.isEmpty()) {
                idle.remove(idle.size() - 1).wake();
            }
        } finally {
            lock.unlock();
        }
    }

    private void work() {
        Sleeper sleeper = ((LargeStackThread) Thread.currentThread()).sleeper();
        for (Job job = next(sleeper, null); job != null; job = next(sleeper, job)) {
            try {
                job.task.run();
            } catch (RuntimeException | Error e) {
                failures.report(BackgroundFailures.Work.TASK, e);
            }
        }
    }

    /** Waits for a job to fall due. Null tells the thread to end. */
    private @Nullable Job next(Sleeper sleeper, @Nullable Job finished) {
        long idleSince = System.nanoTime();
        lock.lock();
        try {
            if (finished != null && finished.periodNanos > 0 && !finished.cancelled) {
                finished.dueNanos = idleSince + Math.max(0, finished.dueNanos + finished.periodNanos - idleSince);
                queue.add(finished);
            }
            for (long now = idleSince; ; now = System.nanoTime()) {
                Job first = first(now);
                if (first != null && first.dueNanos - now <= 0) {
                    queue.remove(first);
                    return first;
                }
                if (first == null && (!lingers || now - idleSince >= IDLE_NANOS)) {
                    threads--;
                    return null;
                }
                sleep(sleeper, first == null ? IDLE_NANOS : first.dueNanos - now);
            }
        } finally {
            lock.unlock();
        }
    }

    private @Nullable Job first(long now) {
        Job first = null;
        for (int i = 0; i < queue.size(); i++) {
            Job job = queue.get(i);
            first = first == null || comesBefore(job, first, now) ? job : first;
        }
        return first;
    }

    private static boolean comesBefore(Job job, Job other, long now) {
        boolean bothDue = job.dueNanos - now <= 0 && other.dueNanos - now <= 0;
        return (bothDue && job.urgency != other.urgency)
                ? job.urgency > other.urgency
                : job.dueNanos - other.dueNanos < 0;
    }

    @SuppressWarnings("LockNotBeforeTry") // The caller's lock is let go for the sleep.
    private void sleep(Sleeper sleeper, long nanos) {
        idle.add(sleeper);
        lock.unlock();
        sleeper.sleep(nanos);
        lock.lock();
        idle.remove(sleeper);
    }
}
