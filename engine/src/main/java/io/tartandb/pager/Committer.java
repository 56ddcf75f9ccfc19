package io.tartandb.pager;

import static java.util.Objects.requireNonNull;

import io.tartandb.io.Latch;
import io.tartandb.pager.cache.PageCache;
import io.tartandb.pager.cache.PageVersion;
import io.tartandb.pager.cache.Snapshot;
import io.tartandb.pager.cache.Snapshots;
import io.tartandb.pager.file.PageFiles;
import io.tartandb.pager.file.UnknownOutcome;
import io.tartandb.pager.log.GroupSync;
import io.tartandb.pager.write.DirtyPage;
import io.tartandb.value.TartanException;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The commit protocol.
 *
 * <ol>
 *   <li>Append the changed pages to the log, give new ones their room in the main file, sync that if they skip the log, and
 *       allocate all that the later steps need. A failure so far rolls back.
 *   <li>Seal the frames. A failure strikes the seal out.
 *   <li>Enter the pages in the cache, and pass the writer's turn on. This cannot fail.
 *   <li>Wait for a sync, shared with the commits that follow. A failure strikes them all out, and no more is written.
 *   <li>Show the commit to readers. This cannot fail.
 * </ol>
 */
final class Committer {
    private final Pager pager;
    private final @Nullable PageFiles files;
    private final PageCache cache;
    private final Snapshots snapshots;
    private final GroupSync groupSync;

    /** The last commit whose writer asked for a sync. */
    private volatile long lastSyncedCommit;

    Committer(Pager pager, @Nullable PageFiles files, PageCache cache, Snapshots snapshots, GroupSync groupSync) {
        this.pager = pager;
        this.files = files;
        this.cache = cache;
        this.snapshots = snapshots;
        this.groupSync = groupSync;
        UnknownOutcome.prepare();
    }

    /** Commits, or else rolls back, and passes the turn on either way. Gives the number of the newest commit. */
    long commit(WriteTransaction transaction, boolean sync) {
        Snapshot base = transaction.base;
        Snapshot committed;
        List<PageVersion> versions;
        GroupSync.Waiter waiter;
        long sealOffset = DirtyPage.NO_FRAME;
        long mustBeDurable;
        try {
            waiter = new GroupSync.Waiter();
            committed = new Snapshot(base.commit() + 1, transaction.roots());
            if (committed.roots().pageCount() - base.roots().pageCount() >= pager.placingThresholdPages()) {
                transaction.dirty.startPlacing();
            }
            versions = transaction.dirty.writeVersions(committed);
            if (versions.isEmpty() && committed.roots().equals(base.roots())) {
                committed = base;
            } else {
                cache.reserve(versions);
                sealOffset = seal(transaction, versions, sync);
                cache.install(versions);
                snapshots.append(committed);
                lastSyncedCommit = sync ? committed.commit() : lastSyncedCommit;
                transaction.stage = WriteTransaction.Stage.SEALED;
                pager.afterCommit();
            }
            mustBeDurable = lastSyncedCommit;
        } catch (TartanException e) {
            pager.noteFailedWrite(e);
            throw e;
        } finally {
            pager.endWrite(transaction);
        }
        awaitSync(transaction, waiter, mustBeDurable, sealOffset);
        show(committed, versions);
        transaction.stage =
                committed.commit() == base.commit() ? WriteTransaction.Stage.ENDED : WriteTransaction.Stage.COMMITTED;
        return committed.commit();
    }

    private long seal(WriteTransaction transaction, List<PageVersion> versions, boolean sync) {
        if (files == null) {
            return DirtyPage.NO_FRAME;
        }
        pager.checkFilesAreInPlace();
        files.makeRoom(versions, transaction.base.roots(), transaction.roots(), transaction.dirty.firstPlaced());
        transaction.stage = WriteTransaction.Stage.SEALING;
        try {
            return files.commit(transaction.roots(), sync, groupSync.isShared());
        } catch (RuntimeException | Error struckOut) {
            transaction.stage = WriteTransaction.Stage.OPEN;
            throw struckOut;
        }
    }

    private void awaitSync(WriteTransaction transaction, GroupSync.Waiter waiter, long commit, long sealOffset) {
        try {
            groupSync.awaitWithOthers(waiter, commit);
        } catch (RuntimeException | Error e) {
            if (sealOffset != DirtyPage.NO_FRAME && requireNonNull(files).isHealthy()) {
                // A sync or a checkpoint may be passing over the commit at this moment, so it has to stay.
                throw UnknownOutcome.after(e);
            }
            if (sealOffset != DirtyPage.NO_FRAME) {
                requireNonNull(files).strikeOut(sealOffset, e);
            }
            transaction.stage = WriteTransaction.Stage.ENDED;
            throw e;
        }
    }

    private void show(Snapshot committed, List<PageVersion> versions) {
        snapshots.show(committed);
        try {
            cache.prune(versions, snapshots);
        } catch (OutOfMemoryError ignored) {
            // The commit stands, and the next checkpoint prunes what this did not.
            Latch.releaseAllHeld();
        }
    }

    /** Waits until the commit that the writer builds on may be shown. */
    void showToWriter(Snapshot base) {
        groupSync.await(lastSyncedCommit);
        snapshots.show(base);
    }
}
