package io.tartandb.pager.cache;

import io.tartandb.pager.share.ReadMark;
import org.jspecify.annotations.Nullable;

/**
 * One reader's claim on a snapshot, which keeps its versions from being pruned. It is made once and used for one transaction after
 * another, so that readers share no memory that they write to.
 */
public final class SnapshotHold implements AutoCloseable {
    private final Snapshots snapshots;
    private @Nullable ReadMark mark;
    private volatile @Nullable Snapshot held;

    /** Where {@link Snapshots} lists it, or -1. */
    int place = -1;

    public SnapshotHold(Snapshots snapshots) {
        this.snapshots = snapshots;
        this.mark = snapshots.peers == null ? null : snapshots.peers.newMark();
        snapshots.add(this);
    }

    /** Takes hold of the newest visible commit. Never waits for a writer. */
    public Snapshot take() {
        Snapshot snapshot = takeKnown();
        return mark == null || mark.isNewest(snapshot.commit()) ? snapshot : takeFromOtherProcess();
    }

    /** The mark stays meanwhile, so that no new checkpoint can take the log away. */
    private Snapshot takeFromOtherProcess() {
        held = null;
        try {
            snapshots.catchUp.run();
        } catch (RuntimeException | Error e) {
            release();
            throw e;
        }
        return takeKnown();
    }

    private Snapshot takeKnown() {
        Snapshot snapshot;
        do {
            snapshot = snapshots.visible();
            if (mark != null) {
                mark.set(snapshot.commit());
            }
            held = snapshot;
            // If it is still the visible one, whoever prunes after replacing it will see this hold.
        } while (snapshot.commit() != snapshots.visible().commit());
        return snapshot;
    }

    public void release() {
        held = null;
        if (mark != null) {
            mark.clear();
        }
    }

    @Nullable
    Snapshot held() {
        return held;
    }

    @Override
    public void close() {
        snapshots.remove(this);
        if (mark != null) {
            mark.close();
            mark = null;
        }
    }
}
