package io.tartandb;

import io.tartandb.io.Platform;
import io.tartandb.io.Scheduler;
import io.tartandb.io.SimulatedProcess;
import io.tartandb.io.SimulatedStorage;
import io.tartandb.table.copy.ArchiveRestore;
import io.tartandb.table.copy.CopyOptions;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.IntConsumer;

/** Opens databases on a simulated disk, with no threads, and timers that fire only when told to. */
public final class SimulatedMachine {
    private final SimulatedStorage storage;
    private final Platform platform;
    private final Consumer<Runnable> background;
    private final List<Runnable> timers = new ArrayList<>();
    private volatile long clockMicros;

    public SimulatedMachine(SimulatedStorage storage) {
        this(storage, storage, Runnable::run);
    }

    /** As one of several processes sees it. */
    public SimulatedMachine(SimulatedStorage storage, SimulatedProcess process, Consumer<Runnable> background) {
        this.storage = storage;
        this.background = background;
        this.platform = new Platform(process, new CallerOnly(), () -> clockMicros);
    }

    public Database open(String name, Config config) {
        return EmbeddedDatabase.open(platform, name, config);
    }

    public void restore(String folder, String target, long atMicros, Config config) {
        ArchiveRestore.run(
                folder,
                target,
                atMicros,
                CopyOptions.interruptible(platform, 1 << 20)
                        .under(config.options().passphrase()));
    }

    public SimulatedStorage storage() {
        return storage;
    }

    public Platform platform() {
        return platform;
    }

    public void runTimers() {
        List.copyOf(timers).forEach(Runnable::run);
    }

    public void setClock(long micros) {
        clockMicros = micros;
    }

    private final class CallerOnly implements Scheduler {
        @Override
        public int parallelism() {
            return 1;
        }

        @Override
        public void share(int count, IntConsumer work) {
            work.accept(0);
        }

        @Override
        public void inBackground(Priority priority, Runnable task) {
            background.accept(task);
        }

        @Override
        public void onOwnThread(String name, Runnable task) {
            throw new UnsupportedOperationException("there are no threads");
        }

        @Override
        public Runnable repeat(long intervalMillis, Runnable task) {
            timers.add(task);
            return () -> timers.remove(task);
        }

        @Override
        public void onFreshStack(Runnable task) {
            task.run();
        }

        @Override
        public boolean interrupted() {
            return false;
        }
    }
}
