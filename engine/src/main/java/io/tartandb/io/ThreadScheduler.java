package io.tartandb.io;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.concurrent.FutureTask;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.ScheduledThreadPoolExecutor;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.IntConsumer;

/** Daemon threads, which start when there is work and end when there has been none for a while. */
public final class ThreadScheduler implements Scheduler {
    private static final long IDLE_SECONDS = 10;
    private static final long STACK_BYTES = 64 << 20;

    private final int parallelism = Runtime.getRuntime().availableProcessors();

    @Override
    public int parallelism() {
        return parallelism;
    }

    @Override
    public void share(int count, IntConsumer work) {
        List<Share> shares = new ArrayList<>();
        try {
            for (int i = 1; i < count; i++) {
                int worker = i;
                Share share = new Share(new AtomicBoolean(), new FutureTask<>(() -> work.accept(worker), true));
                shares.add(share);
                Pools.WORKERS.execute(share::runUnlessWithdrawn);
            }
            work.accept(0);
        } finally {
            finish(shares.stream()
                    .filter(Share::withdrawalFails)
                    .map(Share::task)
                    .toList());
        }
    }

    /** Waits for all the tasks, then throws the first one's failure, if any. */
    private static void finish(List<FutureTask<Boolean>> tasks) {
        Throwable failure = null;
        for (FutureTask<Boolean> task : tasks) {
            try {
                awaitUninterruptibly(task);
            } catch (ExecutionException e) {
                failure = failure == null ? e.getCause() : failure;
            }
        }
        if (failure instanceof Error error) {
            throw error;
        }
        if (failure instanceof RuntimeException exception) {
            throw exception;
        }
    }

    @Override
    public void inBackground(Runnable task) {
        Pools.BACKGROUND.execute(task);
    }

    @Override
    public void onOwnThread(String name, Runnable task) {
        Thread thread = new Thread(task, name);
        thread.setDaemon(true);
        thread.start();
    }

    @Override
    public Runnable repeat(long intervalMillis, Runnable task) {
        Future<?> repeats =
                Pools.TIMER.scheduleAtFixedRate(task, intervalMillis, intervalMillis, TimeUnit.MILLISECONDS);
        return () -> repeats.cancel(false);
    }

    @Override
    public void onFreshStack(Runnable task) {
        FutureTask<Boolean> future = new FutureTask<>(task, true);
        Worker worker = new Worker(future);
        worker.start();
        boolean interrupted = false;
        while (worker.isAlive()) {
            try {
                worker.join();
            } catch (InterruptedException e) {
                interrupted = true;
                worker.interrupt();
            }
        }
        if (interrupted) {
            restoreInterrupt();
        }
        finish(List.of(future));
    }

    static boolean hasLargeStack() {
        return Thread.currentThread() instanceof Worker;
    }

    @Override
    public boolean interrupted() {
        return Thread.currentThread().isInterrupted();
    }

    static <T> T awaitUninterruptibly(Future<T> future) throws ExecutionException {
        boolean interrupted = false;
        try {
            while (true) {
                try {
                    return future.get();
                } catch (InterruptedException e) {
                    interrupted = true;
                }
            }
        } finally {
            if (interrupted) {
                Thread.currentThread().interrupt();
            }
        }
    }

    /** Sets the calling thread's interrupt flag again, after a wait has cleared it. */
    public static void restoreInterrupt() {
        Thread.currentThread().interrupt();
    }

    private static final class Worker extends Thread {
        Worker(Runnable task) {
            super(null, task, "tartan-worker", STACK_BYTES);
            setDaemon(true);
        }
    }

    private record Share(AtomicBoolean taken, FutureTask<Boolean> task) {
        void runUnlessWithdrawn() {
            if (taken.compareAndSet(false, true)) {
                task.run();
            }
        }

        boolean withdrawalFails() {
            return !taken.compareAndSet(false, true);
        }
    }

    /** Loaded on first use, so that opening a database starts nothing. */
    private static final class Pools {
        static final ThreadPoolExecutor WORKERS =
                idling(fixed(Runtime.getRuntime().availableProcessors()));
        static final ThreadPoolExecutor BACKGROUND = idling(fixed(2));
        static final ScheduledThreadPoolExecutor TIMER = idling(new ScheduledThreadPoolExecutor(1, Worker::new));

        private static ThreadPoolExecutor fixed(int threads) {
            return new ThreadPoolExecutor(
                    threads, threads, 0, TimeUnit.SECONDS, new LinkedBlockingQueue<>(), Worker::new);
        }

        private static <P extends ThreadPoolExecutor> P idling(P pool) {
            pool.setKeepAliveTime(IDLE_SECONDS, TimeUnit.SECONDS);
            pool.allowCoreThreadTimeOut(true);
            return pool;
        }
    }
}
