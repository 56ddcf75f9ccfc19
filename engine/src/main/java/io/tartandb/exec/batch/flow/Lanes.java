package io.tartandb.exec.batch.flow;

import io.tartandb.exec.Execution;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntConsumer;

/** The threads and the memory that the pipelines of one run work with. */
public final class Lanes {
    private final Execution execution;
    private final Budget budget;
    private final int width;
    private final List<Execution> workers = new ArrayList<>(0);

    /** {@code width} is how many slots the columns of a chunk have. */
    public Lanes(Execution execution, Budget budget, int width) {
        this.execution = execution;
        this.budget = budget;
        this.width = width;
    }

    public Budget budget() {
        return budget;
    }

    public int width() {
        return width;
    }

    public int count() {
        int wanted = execution.settings().threads();
        int cores = execution.platform().scheduler().parallelism();
        return wanted == 0 ? cores : Math.min(wanted, 4 * cores);
    }

    /** Throws if the statement must stop. Any thread may call it, after a batch of work or more. */
    public void check() {
        execution.watchdog().checkAfter(Batch.MAX_ROWS);
    }

    /** What a lane needs in order to run the row operators' code. It lasts until the next {@link #forEach} ends. */
    public Execution newWorker() {
        workers.add(execution.forWorker());
        return workers.get(workers.size() - 1);
    }

    /** Runs some numbered tasks on all threads. None starts after one has failed. */
    public void forEach(int tasks, IntConsumer task) {
        AtomicInteger next = new AtomicInteger();
        try {
            execution.platform().scheduler().share(Math.max(1, Math.min(tasks, count())), thread -> {
                try {
                    for (int number = next.getAndIncrement(); number < tasks; number = next.getAndIncrement()) {
                        check();
                        task.accept(number);
                    }
                } catch (RuntimeException | Error e) {
                    next.set(tasks);
                    throw e;
                }
            });
        } finally {
            while (!workers.isEmpty()) {
                workers.remove(workers.size() - 1).end();
            }
        }
    }
}
