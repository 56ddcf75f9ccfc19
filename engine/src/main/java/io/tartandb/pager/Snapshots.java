package io.tartandb.pager;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicReference;

/** Which commits can be read, and who is reading them. Safe for any thread. */
final class Snapshots {
    private final AtomicReference<Snapshot> visible;
    private final List<ReadTransaction> readers = new CopyOnWriteArrayList<>();
    private volatile Snapshot latest;

    Snapshots(Snapshot first) {
        this.visible = new AtomicReference<>(first);
        this.latest = first;
    }

    /** The newest commit that is as durable as was asked, and so may be shown to readers. */
    Snapshot visible() {
        return requireNonNull(visible.get());
    }

    /** The newest commit that is in the log, on which the next writer builds. */
    Snapshot latest() {
        return latest;
    }

    void append(Snapshot snapshot) {
        latest = snapshot;
    }

    void show(Snapshot snapshot) {
        Snapshot current = visible();
        while (current.commit() < snapshot.commit() && !visible.compareAndSet(current, snapshot)) {
            current = visible();
        }
    }

    void add(ReadTransaction reader) {
        readers.add(reader);
    }

    void remove(ReadTransaction reader) {
        readers.remove(reader);
    }

    Horizon horizon() {
        long newest = visible().commit();
        List<Snapshot> older = List.of();
        for (ReadTransaction reader : readers) {
            Snapshot held = reader.held();
            if (held != null && held.commit() < newest && !older.contains(held)) {
                older = older.isEmpty() ? new ArrayList<>() : older;
                older.add(held);
            }
        }
        return new Horizon(newest, older);
    }
}
