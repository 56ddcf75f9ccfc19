package io.tartandb.io;

import io.tartandb.io.lock.Latch;
import io.tartandb.io.lock.Sleeper;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;

/** The JVM's threads. Opening a database starts none. */
public final class ThreadScheduler implements Scheduler {
    private static final int BACKGROUND_THREADS = 2;

    private final int parallelism = Host.processors();
    private final WorkerPool workers = new WorkerPool(parallelism);
    private final WorkerPool background = new WorkerPool(BACKGROUND_THREADS);

    /** Apart from the background, whose long tasks must not make a periodic sync late. */
    private final WorkerPool timers = new WorkerPool(1);

    @Override
    public int parallelism() {
        return parallelism;
    }

    @Override
    public void share(int count, IntConsumer work) {
        Sleeper caller = new Sleeper();
        Share[] shares = new Share[count];
        for (int i = 0; i < count; i++) {
            int worker = i;
            shares[i] = new Share(() -> work.accept(worker), caller);
        }
        try {
            for (int i = 1; i < count; i++) {
                workers.submit(new WorkerPool.Job(shares[i], 0, 0));
            }
            shares[0].run();
        } finally {
            for (Share share : shares) {
                share.withdrawOrAwait();
            }
            caller.endWait();
        }
        for (Share share : shares) {
            share.throwIfFailed();
        }
    }

    @Override
    public void inBackground(Priority priority, Runnable task) {
        background.submit(new WorkerPool.Job(task, priority.urgency(), 0));
    }

    @Override
    public void onOwnThread(String name, Runnable task) {
        Thread thread = new Thread(task, name);
        thread.setDaemon(true);
        thread.start();
    }

    @Override
    public Runnable repeat(long intervalMillis, Runnable task) {
        WorkerPool.Job job = new WorkerPool.Job(task, 0, intervalMillis * 1_000_000);
        Runnable stop = () -> timers.cancel(job);
        timers.submit(job);
        return stop;
    }

    @Override
    public void dismissIdleThreads() {
        workers.dismissIdleThreads();
        background.dismissIdleThreads();
        timers.dismissIdleThreads();
    }

    @Override
    public void onFreshStack(Runnable task) {
        Sleeper caller = new Sleeper();
        Share share = new Share(task, caller);
        Thread thread = new LargeStackThread(share);
        thread.start();
        while (!share.ended) {
            caller.sleep(Long.MAX_VALUE);
            if (caller.wasInterrupted()) {
                thread.interrupt();
            }
        }
        caller.endWait();
        share.throwIfFailed();
    }

    static boolean hasLargeStack() {
        return Thread.currentThread() instanceof LargeStackThread;
    }

    @Override
    public boolean interrupted() {
        return Thread.currentThread().isInterrupted();
    }

    /** Work that a caller waits for. Waiting takes no heap, so the caller never goes on while the work still uses its pages. */
    private static final class Share implements Runnable {
        private final AtomicBoolean taken = new AtomicBoolean();
        private final Sleeper caller;
        private @Nullable Runnable work;
        private @Nullable Throwable failure;
        private volatile boolean ended;

        Share(Runnable work, Sleeper caller) {
            this.work = work;
            this.caller = caller;
        }

        @Override
        public void run() {
            Runnable task = taken.compareAndSet(false, true) ? work : null;
            if (task == null) {
                return;
            }
            try {
                task.run();
            } catch (RuntimeException | Error e) {
                failure = e;
                if (e instanceof OutOfMemoryError) {
                    Latch.releaseAllHeld();
                }
            } finally {
                ended = true;
                caller.wake();
            }
        }

        /** An idle thread may still refer to the share, which therefore lets go of the work. */
        void withdrawOrAwait() {
            if (!taken.compareAndSet(false, true)) {
                while (!ended) {
                    caller.sleep(Long.MAX_VALUE);
                }
            }
            work = null;
        }

        void throwIfFailed() {
            if (failure instanceof Error error) {
                throw error;
            }
            if (failure instanceof RuntimeException exception) {
                throw exception;
            }
        }
    }
}
