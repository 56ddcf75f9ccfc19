package io.tartandb.studio.view;

import java.util.Objects;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.function.Function;
import javax.swing.SwingUtilities;

/** Works out what a view shows, away from Swing's thread. A new task stops the one before, whose answer is dropped. */
public final class LatestTask {
    private static final Executor THREADS = task -> {
        Thread thread = new Thread(task, "tartan-view");
        thread.setDaemon(true);
        thread.start();
    };

    private final AtomicInteger latest = new AtomicInteger();

    /** The work is given a check to call now and then, which throws once the answer is no longer wanted. */
    public <T> void start(Function<Runnable, T> work, Consumer<T> whenDone, Consumer<String> whenFailed) {
        int number = latest.incrementAndGet();
        Runnable checkWanted = () -> {
            if (number != latest.get()) {
                throw new CancellationException();
            }
        };
        CompletableFuture<?> unused = CompletableFuture.supplyAsync(() -> work.apply(checkWanted), THREADS)
                .whenCompleteAsync(
                        (answer, failure) -> {
                            if (number == latest.get() && failure == null) {
                                whenDone.accept(answer);
                            } else if (number == latest.get()) {
                                whenFailed.accept(String.valueOf(Objects.requireNonNullElse(failure.getCause(), failure)
                                        .getMessage()));
                            }
                        },
                        SwingUtilities::invokeLater);
    }

    public void cancel() {
        latest.incrementAndGet();
    }
}
