package io.tartandb.exec.spill;

import io.tartandb.io.StorageFile;
import io.tartandb.io.temporary.TemporaryFiles;
import io.tartandb.memory.MemoryPool;
import io.tartandb.memory.Use;
import io.tartandb.memory.WorkAccount;
import java.util.ArrayList;
import java.util.List;

/** The memory that one statement may fill with rows, within its own limit and its share of the pool, and the buffers that hold some. For one thread at a time. */
public final class Workspace {
    /** A buffer gets so much even from a spent pool, or it would spill each row to a file of its own. */
    private static final long MIN_RUN_BYTES = 64 << 10;

    private final TemporaryFiles files;
    private final long budgetBytes;
    private final List<Buffer> inUse = new ArrayList<>(0);
    private final String sql;
    private final WorkAccount account;
    private long heldBytes;

    public Workspace(TemporaryFiles files, long budgetBytes, String sql) {
        this.account = new WorkAccount(MemoryPool.SHARED, Use.STATEMENT, sql);
        this.sql = sql;
        this.files = files;
        this.budgetBytes = budgetBytes;
    }

    /** A workspace with the same limits, for another thread of the statement. */
    public Workspace forWorker() {
        return new Workspace(files, budgetBytes, sql);
    }

    /** Empties every buffer, and deletes its files. */
    public void release() {
        while (!inUse.isEmpty()) {
            inUse.remove(inUse.size() - 1).leave();
        }
        account.close();
    }

    /** Runs an action once, at the next {@link #release}. */
    public void atRelease(Runnable action) {
        new Buffer(this) {
            @Override
            protected void discard() {
                action.run();
            }
        }.enter();
    }

    /** An account of its own, for a holder that several threads fill. It must close it. */
    public WorkAccount newAccount() {
        return new WorkAccount(MemoryPool.SHARED, Use.STATEMENT, sql);
    }

    void enter(Buffer buffer) {
        inUse.add(buffer);
    }

    /** No buffer gets more than half, and each gets a sixteenth, so that the first cannot starve those after it. */
    boolean grant(long bytes, long alreadyHeld) {
        long total = alreadyHeld + bytes;
        long budget = Math.min(budgetBytes, MemoryPool.SHARED.limitBytes());
        if (total > budget / 16 && (total > budget / 2 || heldBytes + bytes > budget)) {
            return false;
        }
        if (!account.tryHold(heldBytes + bytes) && total > MIN_RUN_BYTES) {
            return false;
        }
        heldBytes += bytes;
        return true;
    }

    void charge(long bytes) {
        heldBytes += bytes;
        if (bytes > 0) {
            account.hold(heldBytes);
        } else {
            account.shrinkTo(heldBytes);
        }
    }

    void takeBack(long bytes) {
        charge(-bytes);
    }

    RowFile newFile(int width) {
        return new RowFile(newTemporaryFile(), width);
    }

    /** The caller must close it. */
    public StorageFile newTemporaryFile() {
        return files.create();
    }
}
