package io.tartandb.table.transaction;

import io.tartandb.pager.WriteTransaction;
import io.tartandb.pager.page.Roots;
import io.tartandb.value.ErrorCode;
import io.tartandb.value.TartanException;
import io.tartandb.value.text.TimeStamps;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The time and the attribution that a transaction's versions and feed entries share. A history's {@code Timeline} says how it is stored. */
public final class CommitTime {
    /** A lone statement that commits this soon after its first write takes that as its time, which saves an entry. */
    private static final long PROMPT_MICROS = 1000;

    private final Transaction transaction;
    private final List<Integer> historyRoots = new ArrayList<>(0);
    private boolean stamped;
    private @Nullable Attribution attribution;

    CommitTime(Transaction transaction) {
        this.transaction = transaction;
    }

    /** The transaction's stamp, which the first call takes from the clock. */
    public long stamp() {
        return stampAfter(transaction.writer().baseRoots().lastCommitMicros());
    }

    /** The latest time that has come: the machine's, or the file's if that is ahead. */
    public long present() {
        return Math.max(now(), transaction.writer().roots().lastCommitMicros());
    }

    /** The transaction's stamp, moved on if it is not after a time, which must not be after the {@link #present}. */
    public long stampAfter(long micros) {
        Roots roots = transaction.writer().roots();
        long floor = Math.max(micros, transaction.writer().baseRoots().lastCommitMicros());
        if (roots.lastCommitMicros() <= floor) {
            if (floor + 1 >= TimeStamps.END_OF_TIME) {
                throw new TartanException(
                        ErrorCode.LIMIT_EXCEEDED,
                        "the database's clock has reached the end of the year 9999; PRAGMA repair_clock brings it back");
            }
            roots = roots.withCounters(Math.max(now(), floor + 1), roots.lastChange());
            transaction.writer().setRoots(roots);
        }
        stamped = true;
        return roots.lastCommitMicros();
    }

    /** Who makes the transaction's changes, and why. */
    public Attribution attribution() {
        return attribution == null ? Attribution.NONE : attribution;
    }

    /** It holds until the transaction ends. */
    public void attribute(Attribution changes) {
        attribution = changes;
    }

    public long now() {
        return transaction.store().platform().clockMicros().getAsLong();
    }

    /** The time that an archive gives the commit, which is its history's if it has one. */
    long ofCommit() {
        WriteTransaction pages = transaction.writer();
        long stamp = pages.roots().lastCommitMicros();
        return stamped && stamp > pages.baseRoots().lastCommitMicros() ? Math.min(stamp, now()) : now();
    }

    /** Notes that a history may hold the stamp. */
    public void noteHistory(int root) {
        if (!historyRoots.contains(root)) {
            historyRoots.add(root);
        }
    }

    public boolean mayBeInHistory(int root) {
        return historyRoots.contains(root);
    }

    /**
     * Moves the transaction's time from its stamp on to the present, if those differ enough, and returns whether it did.
     * {@code explicit} says that the user has had control since the first write.
     */
    public boolean advance(boolean explicit) {
        WriteTransaction pages = transaction.writer();
        long stamp = pages.roots().lastCommitMicros();
        long now = now();
        if (stamp == pages.baseRoots().lastCommitMicros() || now - stamp < (explicit ? 1 : PROMPT_MICROS)) {
            return false;
        }
        pages.setRoots(pages.roots().withCounters(now, pages.roots().lastChange()));
        return true;
    }

    public boolean isStamped() {
        return stamped;
    }

    void reset() {
        attribution = null;
        if (stamped) {
            stamped = false;
            historyRoots.clear();
        }
    }
}
