package io.tartandb.pager.cache;

import static java.util.Objects.requireNonNull;

import io.tartandb.io.lock.Latch;
import io.tartandb.pager.share.Peers;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;

/** Which commits can be read, and who is reading them. Safe for any thread. */
public final class Snapshots {
    private final AtomicReference<Snapshot> visible;
    private final Latch readersLock = new Latch();
    private final List<SnapshotHold> readers = new ArrayList<>();
    private volatile int readerCount;
    private volatile Snapshot latest;
    private volatile @Nullable Snapshot sealed;

    /** Null unless other processes may have the database open. */
    final @Nullable Peers peers;

    /** Follows their commits. */
    final Runnable catchUp;

    public Snapshots(Snapshot first, @Nullable Peers peers, Runnable catchUp) {
        this.peers = peers;
        this.catchUp = catchUp;
        this.visible = new AtomicReference<>(first);
        this.latest = first;
    }

    /** The newest commit that is as durable as was asked, and so may be shown to readers. */
    public Snapshot visible() {
        return requireNonNull(visible.get());
    }

    /** The newest commit that is in the log, on which the next writer builds. */
    public Snapshot latest() {
        return latest;
    }

    public void append(Snapshot snapshot) {
        latest = snapshot;
    }

    /** The last commit of the sealed log, while there is one. */
    public @Nullable Snapshot sealed() {
        return sealed;
    }

    public void setSealed(@Nullable Snapshot snapshot) {
        sealed = snapshot;
    }

    /** Shows a commit to the readers of every process. Never throws. */
    public void show(Snapshot snapshot) {
        Snapshot current = visible();
        while (current.commit() < snapshot.commit() && !visible.compareAndSet(current, snapshot)) {
            current = visible();
        }
        if (peers != null) {
            peers.show(snapshot.commit());
        }
    }

    void add(SnapshotHold reader) {
        readersLock.lock();
        try {
            readers.add(reader);
            reader.place = readerCount;
            readerCount = readers.size();
        } finally {
            readersLock.unlock();
        }
    }

    /** The last reader takes its place. */
    void remove(SnapshotHold reader) {
        readersLock.lock();
        try {
            if (reader.place >= 0) {
                SnapshotHold last = readers.get(readers.size() - 1);
                readers.set(reader.place, last);
                last.place = reader.place;
                readers.remove(readers.size() - 1);
                reader.place = -1;
                readerCount = readers.size();
            }
        } finally {
            readersLock.unlock();
        }
    }

    /** How many readers there are, holding a snapshot or not. {@link #horizon} looks at each. */
    int readerCount() {
        return readerCount;
    }

    public Horizon horizon() {
        long newest = visible().commit();
        List<Snapshot> older = List.of();
        readersLock.lock();
        try {
            for (int i = 0; i < readers.size(); i++) {
                Snapshot held = readers.get(i).held();
                if (held != null && held.commit() < newest) {
                    older = older.isEmpty() ? new ArrayList<>() : older;
                    older.add(held);
                }
            }
        } finally {
            readersLock.unlock();
        }
        Snapshot last = sealed;
        return new Horizon(
                newest, older.size() < 2 ? older : sortedAndDistinct(older), last == null ? -1 : last.commit());
    }

    private static List<Snapshot> sortedAndDistinct(List<Snapshot> snapshots) {
        Collections.sort(snapshots);
        List<Snapshot> distinct = new ArrayList<>(snapshots.size());
        for (Snapshot snapshot : snapshots) {
            if (distinct.isEmpty() || distinct.get(distinct.size() - 1).commit() != snapshot.commit()) {
                distinct.add(snapshot);
            }
        }
        return distinct;
    }
}
