package io.tartandb.pager.follow;

import io.tartandb.pager.cache.PageVersion;
import io.tartandb.pager.file.FileHeader;
import io.tartandb.pager.file.MainHeader;
import io.tartandb.pager.file.PageFiles;
import io.tartandb.pager.log.Log;
import io.tartandb.pager.log.LogHeader;
import io.tartandb.pager.log.LogReader;
import io.tartandb.pager.log.Seal;
import io.tartandb.pager.page.Roots;
import io.tartandb.pager.share.ReadMark;
import java.util.BitSet;
import org.jspecify.annotations.Nullable;

/**
 * Passes on each commit of a database, whichever process has made it, as the changes to its pages. While it has a place, other
 * processes' checkpoints wait for it. This process's must let it catch up first. For one thread at a time.
 */
public final class LogTail implements AutoCloseable {
    private static final int ATTEMPTS = 4;
    private static final long ANY_STATE = 0;

    /** For a file that has data but no state id: a copy or a file of format 1, until its first commit. It tells no two apart. */
    private static final long UNNAMED_STATE = 1;

    private final PageFiles files;
    private final Follower follower;
    private final @Nullable ReadMark mark;
    private final BitSet newPagesLogged = new BitSet();

    /**
     * Up to this commit the tail had no place, so a checkpoint may have begun and never ended. That can have overwritten a page which
     * skipped the log, if one of those commits has changed it since.
     */
    private long unguardedUpTo;

    private final BitSet unguardedPages = new BitSet();
    private long commit;
    private int pageCount;
    private long salt;
    private long offset;
    private long digest;
    private long stateId;

    public LogTail(PageFiles files, Follower follower) {
        this.follower = follower;
        this.files = files;
        this.mark = files.peers() == null ? null : files.peers().newMark();
    }

    /** The last commit that has been passed on, or passed over. */
    public long commit() {
        return commit;
    }

    /**
     * What tells the state after that commit from any other, for as long as the database stays in it or its logs lead from it. It is 0
     * only for a database that has never had data.
     */
    public long stateId() {
        return stateId;
    }

    /** Takes its place after a snapshot, which the caller holds. Returns false if checkpoints have kept it from doing so. */
    public boolean startAfter(long snapshot) {
        return seek(snapshot, ANY_STATE);
    }

    /** Takes its place at an earlier state, if the logs lead from that to a snapshot which the caller holds. */
    public boolean startAt(long state, long snapshot) {
        return state != ANY_STATE && state != UNNAMED_STATE && seek(snapshot, state);
    }

    private boolean seek(long snapshot, long state) {
        unguardedUpTo = snapshot;
        unguardedPages.clear();
        for (int attempt = 0; attempt < ATTEMPTS; attempt++) {
            MainHeader.Checkpoint checkpoint = files.header().checkpoint();
            moveTo(checkpoint);
            boolean found =
                    read(snapshot, state, null) && commit <= snapshot && (state == ANY_STATE || stateId == state);
            follower.noticeCheckpoints();
            if (files.header().checkpoint().commit() == checkpoint.commit()) {
                return found;
            }
        }
        return false;
    }

    private void moveTo(MainHeader.Checkpoint checkpoint) {
        FileHeader header = checkpoint.header();
        commit = checkpoint.commit();
        pageCount = header.roots().pageCount();
        startLog(header.logSalt());
        if (header.roots().equals(Roots.EMPTY)) {
            stateId = 0;
        } else if (!header.hasLog()) {
            stateId = header.stateId() == 0 ? UNNAMED_STATE : header.stateId();
        }
        setMark();
    }

    private void startLog(long logSalt) {
        salt = logSalt;
        offset = LogHeader.BYTES;
        digest = logSalt;
        stateId = Log.stateId(logSalt);
    }

    private void setMark() {
        if (mark != null) {
            mark.set(commit);
        }
    }

    /** Appends the commits up to a visible one to a log. Returns false if some are no longer in the database's logs. */
    public boolean copyUpTo(long visible, Log copy) {
        long from = commit;
        boolean whole = read(visible, ANY_STATE, copy);
        // A checkpoint that has not waited may have overwritten a new page before it was read.
        follower.noticeCheckpoints();
        return whole && (from == commit || files.header().overwritingUpTo() <= from);
    }

    private boolean read(long target, long untilState, @Nullable Log copy) {
        while (true) {
            MainHeader.Checkpoint checkpoint = files.header().checkpoint();
            if (commit == checkpoint.commit()) {
                moveTo(checkpoint);
            }
            if (commit >= target || (stateId == untilState && untilState != ANY_STATE)) {
                return true;
            }
            Log log = commit < checkpoint.commit() ? null : files.logs().withSalt(salt);
            if (log == null || !readLog(log.readAs(salt, offset, digest), target, untilState, copy)) {
                return false;
            }
            setMark();
        }
    }

    private boolean readLog(LogReader reader, long target, long untilState, @Nullable Log copy) {
        newPagesLogged.clear();
        while (reader.next()) {
            if (!reader.isCommit()) {
                if (commit < unguardedUpTo && unguardedPages.get(reader.pageNumber())) {
                    return false;
                }
                if (reader.pageNumber() >= pageCount) {
                    newPagesLogged.set(reader.pageNumber() - pageCount);
                }
                if (copy != null) {
                    copy.appendCopy(reader);
                }
                continue;
            }
            Seal seal = reader.seal();
            if (copy != null) {
                copyCommit(seal, copy);
            }
            newPagesLogged.clear();
            commit++;
            pageCount = seal.roots().pageCount();
            offset = reader.committedBytes();
            digest = reader.committedDigest();
            stateId = Log.stateId(digest);
            if (seal.endsLog()) {
                startLog(salt + 1);
            }
            if (seal.endsLog() || commit == target || stateId == untilState) {
                return true;
            }
        }
        return false;
    }

    /** New pages that skipped the log are in the main file as the commit left them, until a checkpoint passes it. */
    private void copyCommit(Seal seal, Log copy) {
        for (int page = pageCount; page < seal.roots().pageCount(); page++) {
            if (!newPagesLogged.get(page - pageCount)) {
                copy.appendImage(page, files.load(page, PageVersion.HOME));
                unguardedPages.set(page, commit < unguardedUpTo);
            }
        }
        copy.appendCommit(new Seal(seal.roots(), seal.tables(), seal.timeMicros(), false), false);
        copy.endCommit();
    }

    /** Gives up its place. */
    @Override
    public void close() {
        if (mark != null) {
            mark.close();
        }
    }
}
