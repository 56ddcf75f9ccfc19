package io.tartandb.pager.archive;

import io.tartandb.io.Passphrase;
import io.tartandb.io.Storage;
import io.tartandb.io.StorageFile;
import io.tartandb.pager.WriteTransaction;
import io.tartandb.pager.file.Encryption;
import io.tartandb.pager.file.FileHeader;
import io.tartandb.pager.log.Log;
import io.tartandb.pager.log.LogReader;
import io.tartandb.pager.log.Seal;
import io.tartandb.pager.page.Page;
import io.tartandb.value.ErrorCode;
import io.tartandb.value.TartanException;
import io.tartandb.value.text.TimeStamps;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Rebuilds a database's pages from its archive: the newest whole base from before a time, and then each commit up to that time. The
 * archive may be growing meanwhile. Whatever it lacks of those is an error.
 */
public final class ArchiveReader {
    /** Asks for the last commit that the archive has. */
    public static final long LATEST = Long.MAX_VALUE;

    private final List<Series> all = new ArrayList<>();
    private final List<@Nullable Manifest> manifests = new ArrayList<>();
    private final String folder;
    private final long atMicros;
    private final @Nullable Passphrase passphrase;
    private final int first;
    private long reachedMicros;

    /** Fails unless there is a base to start from, and the passphrase is its own. */
    public ArchiveReader(Storage storage, String folder, long atMicros, @Nullable Passphrase passphrase) {
        this.folder = folder;
        this.atMicros = atMicros;
        this.passphrase = passphrase;
        for (Series series : Series.in(storage, folder)) {
            if (!series.isUnborn()) {
                all.add(series);
            }
        }
        // They are read after the listing, since a series has all its commits by the time that the next is there.
        all.forEach(series -> manifests.add(series.manifest()));
        this.first = findBase();
        Encryption.cipherOf(manifestOf(first).encryption(), passphrase, folder);
    }

    private int findBase() {
        long earliest = LATEST;
        for (int i = all.size() - 1; i >= 0; i--) {
            Manifest manifest = manifests.get(i);
            if (manifest != null && manifest.hasBase()) {
                if (manifest.startMicros() <= atMicros) {
                    return i;
                }
                earliest = manifest.startMicros();
            }
        }
        if (manifests.contains(null)) {
            throw damaged(all.get(manifests.indexOf(null)).nameOf(Series.MANIFEST));
        }
        throw new TartanException(
                earliest == LATEST ? ErrorCode.CANNOT_OPEN : ErrorCode.INVALID_ARGUMENT,
                earliest == LATEST
                        ? folder + " holds no archive with a whole base"
                        : "the archive " + folder + " begins at " + TimeStamps.toText(earliest));
    }

    private Manifest manifestOf(int index) {
        Manifest manifest = manifests.get(index);
        if (manifest == null) {
            throw damaged(all.get(index).nameOf(Series.MANIFEST));
        }
        return manifest;
    }

    private static TartanException damaged(String file) {
        return new TartanException(
                ErrorCode.CORRUPT, "the archive is damaged: " + file + " is missing, cut short or changed");
    }

    /** A file that has the owner and permissions which the database had. */
    public String modelFile() {
        return all.get(first).nameOf(Series.MANIFEST);
    }

    /** Fills an empty database, and returns the time of the last commit that it has, or else of the base. */
    public long fill(WriteTransaction pages) {
        Manifest start = manifestOf(first);
        reachedMicros = start.startMicros();
        apply(all.get(first), Series.BASE, start, pages);
        int last = first;
        while (apply(all.get(last), Series.LOG, manifestOf(last), pages)) {
            if (!isContinued(last)) {
                checkIsWhole(last);
                break;
            }
            last++;
        }
        return reachedMicros;
    }

    private boolean isContinued(int index) {
        return index + 1 < all.size()
                && all.get(index + 1).number() == all.get(index).number() + 1
                && manifestOf(index + 1).commitsBefore()
                        == manifestOf(index).end().commits();
    }

    /** After the newest series there is nothing to miss if no time is asked for, or the database was closed. */
    private void checkIsWhole(int index) {
        Manifest.End end = manifestOf(index).end();
        long wholeUntil = Math.max(reachedMicros, end.wholeUntilMicros());
        boolean isNewest = index + 1 == all.size();
        if (atMicros <= wholeUntil || (isNewest && (atMicros == LATEST || end.isClosed()))) {
            return;
        }
        String from = TimeStamps.toText(wholeUntil);
        throw isNewest
                ? new TartanException(
                        ErrorCode.INVALID_ARGUMENT,
                        "the archive " + folder + " ends at " + from + "; give no time, to restore all that it has")
                : new TartanException(
                        ErrorCode.CORRUPT,
                        "the archive " + folder + " has a gap from " + from + " to "
                                + TimeStamps.toText(manifestOf(index + 1).startMicros())
                                + ", in which it may lack commits; restore to a time outside it");
    }

    /** Returns whether it has applied all that a file has. A commit's time comes after its frames, so the file is read twice. */
    private boolean apply(Series series, String kind, Manifest manifest, WriteTransaction pages) {
        boolean isBase = kind.equals(Series.BASE);
        long count = isBase ? 1 : manifest.end().commits();
        if (count == 0) {
            return true;
        }
        String name = series.nameOf(kind);
        if (!series.storage().exists(name)) {
            throw damaged(name);
        }
        try (StorageFile file = series.open(kind, false)) {
            Log log = new Log(
                    file, false, FileHeader.FORMAT, Encryption.cipherOf(manifest.encryption(), passphrase, folder));
            long salt = manifest.salt() + (isBase ? 1 : 0);
            long due = isBase ? 1 : countDue(log.readAs(salt), count, name, pages);
            LogReader reader = log.readAs(salt);
            for (long left = due; left > 0; left--) {
                applyCommit(reader, name, pages);
            }
            return due == count;
        }
    }

    private long countDue(LogReader reader, long count, String name, WriteTransaction pages) {
        long due = 0;
        while (due < count && atMicros != LATEST) {
            pages.checkCancelled();
            if (!reader.next()) {
                throw damaged(name);
            }
            if (reader.isCommit() && reader.seal().timeMicros() > atMicros) {
                return due;
            }
            due += reader.isCommit() ? 1 : 0;
        }
        return count;
    }

    private void applyCommit(LogReader reader, String name, WriteTransaction pages) {
        // A frame may be of a page that only its commit makes part of the database.
        pages.setRoots(pages.roots().withSpace(Integer.MAX_VALUE, 0, 0));
        while (reader.next()) {
            if (reader.isCommit()) {
                Seal seal = reader.seal();
                pages.setRoots(seal.roots());
                reachedMicros = Math.max(reachedMicros, seal.timeMicros());
                return;
            }
            int pageNumber = reader.pageNumber();
            reader.applyTo(reader.isImage() ? pages.overwrite(pageNumber, Page.ERASED) : pages.write(pageNumber));
            pages.spillIfOverBudget();
            pages.checkCancelled();
        }
        throw damaged(name);
    }
}
