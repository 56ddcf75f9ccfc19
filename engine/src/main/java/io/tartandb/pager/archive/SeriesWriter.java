package io.tartandb.pager.archive;

import static java.util.Objects.requireNonNull;

import io.tartandb.io.StorageFile;
import io.tartandb.pager.Pager;
import io.tartandb.pager.ReadTransaction;
import io.tartandb.pager.file.Encryption;
import io.tartandb.pager.file.FileHeader;
import io.tartandb.pager.follow.LogTail;
import io.tartandb.pager.log.Log;
import io.tartandb.pager.log.LogHeader;
import io.tartandb.pager.log.LogReader;
import io.tartandb.pager.log.Seal;
import io.tartandb.pager.page.Page;
import io.tartandb.value.ErrorCode;
import io.tartandb.value.TartanException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ThreadLocalRandom;
import org.jspecify.annotations.Nullable;

/** Writes the newest series of an archive. After any failure it must be closed. For one thread at a time. */
final class SeriesWriter implements AutoCloseable {
    private static final int RUN_PAGES = 32;

    final Series series;

    private final Pager pager;
    private final List<StorageFile> opened = new ArrayList<>();
    private @Nullable StorageFile manifestFile;
    private @Nullable Log log;
    private Manifest manifest;

    /** Both are null unless the base is being copied. */
    private @Nullable ReadTransaction snapshot;

    private @Nullable Log base;
    private int nextPage = 1;

    SeriesWriter(Pager pager, Series series, Manifest manifest) {
        this.pager = pager;
        this.series = series;
        this.manifest = manifest;
    }

    static Manifest firstManifest(Pager pager, long startMicros, long commitsBefore, long stateId) {
        long salt = ThreadLocalRandom.current().nextLong() >>> 2 | 1;
        Manifest.End end =
                new Manifest.End(0, LogHeader.BYTES, salt, stateId, startMicros, false, Manifest.Source.of(pager));
        return new Manifest(salt, startMicros, commitsBefore, 0, end, Encryption.describe(pager.encryption()));
    }

    Manifest manifest() {
        return manifest;
    }

    /** Makes the files of a new series, and takes over the snapshot that its base is to have. */
    void start(ReadTransaction held) {
        snapshot = held;
        manifestFile = open(Series.MANIFEST);
        manifest.write(manifestFile, true);
        series.storage().syncDirectoryOf(series.nameOf(Series.MANIFEST));
        log = openLog(Series.LOG, manifest.salt());
        base = openLog(Series.BASE, manifest.salt() + 1);
        series.storage().syncDirectoryOf(series.nameOf(Series.MANIFEST));
    }

    /** Goes on after the last commit that the manifest has. Returns false if a file is missing or has been cut short. */
    boolean resume() {
        Manifest.End end = manifest.end();
        if (series.sizeOf(Series.BASE) < manifest.baseBytes()
                || series.sizeOf(Series.LOG) < (end.commits() == 0 ? 0 : end.logBytes())) {
            return false;
        }
        manifestFile = open(Series.MANIFEST);
        manifest.settle(manifestFile);
        series.storage().syncDirectoryOf(series.nameOf(Series.MANIFEST));
        log = openLog(Series.LOG, manifest.salt());
        if (end.commits() > 0) {
            log.advanceTo(log.readAs(manifest.salt(), end.logBytes(), end.logDigest()));
        }
        return true;
    }

    private StorageFile open(String kind) {
        if (!series.storage().exists(series.nameOf(kind))) {
            series.storage().createLike(series.nameOf(kind), pager.name());
        }
        opened.add(series.open(kind, true));
        return opened.get(opened.size() - 1);
    }

    private Log openLog(String kind, long salt) {
        Log created = new Log(open(kind), false, FileHeader.FORMAT, Encryption.cipherOf(pager.encryption()));
        created.restart(salt);
        return created;
    }

    /**
     * Adds the commits up to a visible one, durably. Returns false if some can no longer be had.
     *
     * @param seenMicros a time at which no later one was visible
     */
    boolean append(LogTail tail, long visible, long seenMicros, boolean isClosing) {
        long before = tail.commit();
        if (!tail.copyUpTo(visible, requireNonNull(log))) {
            return false;
        }
        long added = tail.commit() - before;
        if (added > 0) {
            log.sync();
        }
        Manifest.End last = manifest.end();
        LogReader position = log.readOn();
        record(
                manifest.withEnd(new Manifest.End(
                        last.commits() + added,
                        position.committedBytes(),
                        position.committedDigest(),
                        tail.stateId(),
                        seenMicros,
                        isClosing,
                        Manifest.Source.of(pager))),
                added > 0 || tail.stateId() != last.stateId() || isClosing != last.isClosed());
        return true;
    }

    /** Writes to a file that has been deleted succeed, so the names are looked at too. */
    private void record(Manifest next, boolean durable) {
        next.write(requireNonNull(manifestFile), durable);
        manifest = next;
        for (String kind : Series.KINDS) {
            if (!series.storage().exists(series.nameOf(kind))) {
                throw new TartanException(
                        ErrorCode.IO, "disk I/O error: " + series.nameOf(kind) + " has been deleted or moved");
            }
        }
    }

    boolean isCopyingBase() {
        return snapshot != null;
    }

    /** Copies up to so many more pages of the base. */
    void copyBase(int mostPages) {
        ReadTransaction pages = requireNonNull(snapshot);
        Log copy = requireNonNull(base);
        int end = (int) Math.min(pages.roots().pageCount(), (long) nextPage + mostPages);
        byte[] run = new byte[RUN_PAGES * Page.SIZE];
        byte[] page = new byte[Page.SIZE];
        while (nextPage < end) {
            int count = Math.min(RUN_PAGES, end - nextPage);
            boolean isRead = pages.readPastCache(nextPage, count, run);
            for (int i = 0; i < count; i++, nextPage++) {
                System.arraycopy(
                        run, i * Page.SIZE + Page.TYPE_OFFSET, page, Page.TYPE_OFFSET, Page.SIZE - Page.TYPE_OFFSET);
                copy.appendImage(nextPage, isRead ? page : pages.read(nextPage));
            }
        }
        if (nextPage == pages.roots().pageCount()) {
            copy.appendCommit(new Seal(pages.roots(), Seal.ANY_TABLE, manifest.startMicros(), true), false);
            copy.endCommit();
            copy.sync();
            record(manifest.withBase(copy.sizeBytes()), true);
            dropSnapshot();
        }
    }

    private void dropSnapshot() {
        if (snapshot != null) {
            snapshot.close();
            snapshot = null;
        }
    }

    @Override
    public void close() {
        dropSnapshot();
        while (!opened.isEmpty()) {
            opened.remove(opened.size() - 1).close();
        }
    }
}
