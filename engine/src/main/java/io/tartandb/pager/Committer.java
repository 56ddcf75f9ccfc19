package io.tartandb.pager;

import static java.util.Objects.requireNonNull;

import io.tartandb.io.lock.Latch;
import io.tartandb.jit.NotInlined;
import io.tartandb.pager.cache.PageCache;
import io.tartandb.pager.cache.PageVersion;
import io.tartandb.pager.cache.Snapshot;
import io.tartandb.pager.cache.Snapshots;
import io.tartandb.pager.file.PageFiles;
import io.tartandb.pager.file.UnknownOutcome;
import io.tartandb.pager.log.GroupSync;
import io.tartandb.pager.log.Seal;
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
    @NotInlined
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
                Seal seal = prepareSeal(transaction, versions);
                sealOffset = seal == null ? DirtyPage.NO_FRAME : seal(transaction, seal, sync);
                cache.install(versions);
                if (seal != null && seal.endsLog()) {
                    snapshots.setSealed(committed);
                    requireNonNull(files).logs().turnOver();
                }
                snapshots.append(committed);
                lastSyncedCommit = sync ? committed.commit() : lastSyncedCommit;
                transaction.stage = WriteTransaction.Stage.SEALED;
                pager.afterCommit();
            }
            mustBeDurable = lastSyncedCommit;
            transaction.hasClaim = pager.turn.passClaimToCommit();
        } catch (TartanException e) {
            pager.noteFailedWrite(e);
            throw e;
        } finally {
            pager.endWrite(transaction);
        }
        awaitSync(transaction, waiter, mustBeDurable, sealOffset);
        show(transaction, committed, versions);
        transaction.stage =
                committed.commit() == base.commit() ? WriteTransaction.Stage.ENDED : WriteTransaction.Stage.COMMITTED;
        return committed.commit();
    }

    /** Null for a database in memory. */
    private @Nullable Seal prepareSeal(WriteTransaction transaction, List<PageVersion> versions) {
        if (files == null) {
            return null;
        }
        pager.checkFilesAreInPlace();
        files.makeRoom(versions, transaction.base, transaction.roots(), transaction.dirty.firstPlaced());
        return new Seal(
                transaction.roots(),
                transaction.changedTables,
                transaction.timeMicros,
                pager.prepareToEndLog(transaction.roots().pageCount()));
    }

    private long seal(WriteTransaction transaction, Seal seal, boolean sync) {
        transaction.stage = WriteTransaction.Stage.SEALING;
        try {
            return requireNonNull(files).commit(seal, sync, groupSync.isShared());
        } catch (RuntimeException | Error struckOut) {
            transaction.stage = WriteTransaction.Stage.OPEN;
            throw struckOut;
        }
    }

    private void awaitSync(WriteTransaction transaction, GroupSync.Waiter waiter, long commit, long sealOffset) {
        try {
            groupSync.awaitWithOthers(waiter, commit);
        } catch (RuntimeException | Error e) {
            if (sealOffset != DirtyPage.NO_FRAME
                    && requireNonNull(files).health().isHealthy()) {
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

    private void show(WriteTransaction transaction, Snapshot committed, List<PageVersion> versions) {
        snapshots.show(committed);
        pager.releaseClaim(transaction);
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
