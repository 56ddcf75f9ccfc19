package io.tartandb.pager.file;

import io.tartandb.pager.share.Peers;
import io.tartandb.value.ErrorCode;
import io.tartandb.value.TartanException;
import org.jspecify.annotations.Nullable;

/**
 * Whether a database's files may still be written. After a failed sync the kernel may have dropped the data and yet report the next
 * sync as good, so this process writes no more, and any other must first settle the files. Safe for any thread.
 */
public final class FileHealth {
    private final @Nullable Peers peers;
    private volatile @Nullable Throwable failure;

    FileHealth(@Nullable Peers peers) {
        this.peers = peers;
    }

    /** Allocates nothing. */
    public void refuseWrites(Throwable cause) {
        if (failure == null) {
            failure = cause;
            if (peers != null && !peers.isEvicted()) {
                peers.raiseDoubt();
            }
        }
    }

    public boolean isHealthy() {
        return failure == null && !isEvicted();
    }

    private boolean isEvicted() {
        return peers != null && peers.isEvicted();
    }

    /** Not even reading is safe for a process that others have taken for dead. */
    public void checkIsNotEvicted() {
        if (isEvicted()) {
            throw new TartanException(
                    ErrorCode.IO,
                    "this process has lost its lock on the database, as it does if anything else in it opens and closes the lock"
                            + " file; connect again");
        }
    }

    public void check() {
        checkIsNotEvicted();
        Throwable cause = failure;
        if (cause != null) {
            throw new TartanException(
                    ErrorCode.IO,
                    "writes are refused until the database is reopened, after: " + cause.getMessage(),
                    cause);
        }
    }
}
