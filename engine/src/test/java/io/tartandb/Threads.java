package io.tartandb;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;

/** Runs work on several threads, waits for all of them, and throws what any of them threw. */
public final class Threads {
    private Threads() {}

    public static void run(int count, IntConsumer work) {
        CompletableFuture.allOf(IntStream.range(0, count)
                        .mapToObj(
                                i -> CompletableFuture.runAsync(() -> work.accept(i), task -> new Thread(task).start()))
                        .toArray(CompletableFuture[]::new))
                .join();
    }

    /** Calls {@code write} once on each writer's thread, and {@code read} again and again until they are all done. */
    public static void readWhileWriting(int writers, IntConsumer write, int readers, IntConsumer read) {
        AtomicInteger writing = new AtomicInteger(writers);
        run(writers + readers, i -> {
            if (i < writers) {
                try {
                    write.accept(i);
                } finally {
                    writing.decrementAndGet();
                }
                return;
            }
            do {
                read.accept(i - writers);
            } while (writing.get() > 0);
        });
    }
}
