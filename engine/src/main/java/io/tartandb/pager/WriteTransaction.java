package io.tartandb.pager;

import io.tartandb.io.temporary.TemporaryFiles;
import io.tartandb.jit.NotInlined;
import io.tartandb.pager.cache.Snapshot;
import io.tartandb.pager.log.Seal;
import io.tartandb.pager.page.Page;
import io.tartandb.pager.page.Roots;
import io.tartandb.pager.write.DirtyPage;
import io.tartandb.pager.write.DirtyPages;
import io.tartandb.pager.write.UndoLog;
import org.jspecify.annotations.Nullable;

/** The one transaction that may change pages. It must end in {@link #commit(boolean)} or {@link #rollBack}. */
public final class WriteTransaction implements Pages {
    /** How far the transaction has come. */
    enum Stage {
        OPEN,
        /** Its seal is being written, and the cache does not have its pages yet. */
        SEALING,
        /** Later commits build on it, but it may not be durable. */
        SEALED,
        COMMITTED,
        /** It has left no trace. */
        ENDED
    }

    private final Pager pager;
    final Object owner;
    final Snapshot base;
    final DirtyPages dirty;
    Stage stage = Stage.OPEN;
    boolean hasTurn = true;

    /** Whether its commit keeps other processes from the turn. */
    boolean hasClaim;

    long changedTables = Seal.ANY_TABLE;
    long timeMicros;

    /** Null until the first savepoint. */
    private @Nullable UndoLog undo;

    /** Null while there are none. */
    private @Nullable RetiredPages retired;

    private Roots roots;
    private long generation;
    private long shapeChanges;
    private int longestValueBytes;
    private int maxPageCount = Integer.MAX_VALUE;
    private @Nullable Runnable checkCancelled;

    WriteTransaction(Pager pager, Object owner, Snapshot base, DirtyPages dirty) {
        this.pager = pager;
        this.owner = owner;
        this.base = base;
        this.dirty = dirty;
        this.roots = base.roots();
    }

    /** Sets how far the database may grow, where pages go that spill again and again, and what can stop a long write by throwing. */
    public void setLimits(int maxPages, TemporaryFiles temporaryFiles, Runnable cancellation) {
        maxPageCount = maxPages;
        checkCancelled = cancellation;
        dirty.setTemporaryFiles(temporaryFiles);
    }

    /** Tells other processes what the commit changes, and when. See {@link Seal}. */
    public void describeCommit(long tables, long micros) {
        changedTables = tables;
        timeMicros = micros;
    }

    /** Throws if the statement must stop. */
    public void checkCancelled() {
        if (checkCancelled != null) {
            checkCancelled.run();
        }
    }

    /** A database that is already over the limit may stay as large as it is. */
    int maxPageCount() {
        return Math.max(maxPageCount, base.roots().pageCount());
    }

    @Override
    public byte[] read(int pageNumber) {
        roots.checkPage(pageNumber);
        return dirty.read(pageNumber);
    }

    /** A page to change in place. It is good until the next savepoint, rollback or {@link #spillIfOverBudget}. */
    public byte[] write(int pageNumber) {
        return dirty.contentOf(saveWhole(pageNumber));
    }

    private DirtyPage saveWhole(int pageNumber) {
        roots.checkPage(pageNumber);
        DirtyPage page = dirty.touch(pageNumber);
        if (undo != null) {
            undo.beforeWrite(page);
        }
        return page;
    }

    /** As {@link #write(int)}, for a change that restoring the first bytes and one more range would undo. */
    @NotInlined
    public byte[] write(int pageNumber, int headBytes, int from, int to) {
        roots.checkPage(pageNumber);
        DirtyPage page = dirty.touch(pageNumber);
        if (undo != null) {
            undo.beforeWrite(page, headBytes, from, to);
        }
        return dirty.contentOf(page);
    }

    /** As {@link #write(int)}, for a page whose content is not wanted: it comes back empty, with the given type. */
    @NotInlined
    public byte[] overwrite(int pageNumber, byte type) {
        shapeChanges++;
        DirtyPage page = saveWhole(pageNumber);
        byte[] content = dirty.copyOf(Page.ZEROS);
        content[Page.TYPE_OFFSET] = type;
        dirty.set(page, content, DirtyPage.NO_FRAME);
        return content;
    }

    /** The number of an unused page, which the caller must {@link #overwrite}. */
    @NotInlined
    public int allocate() {
        return FreeList.take(this);
    }

    /** Whether what is deleted must leave no trace in the pages. */
    public boolean erases() {
        return pager.erases();
    }

    /** Says that a page now leads to other keys than it did. */
    public void noteShapeChange() {
        shapeChanges++;
    }

    public void free(int pageNumber) {
        shapeChanges++;
        if (erases()) {
            overwrite(pageNumber, Page.ERASED);
        }
        FreeList.add(this, pageNumber);
    }

    /** Frees a page when the statement ends, since values that the statement holds may yet be read from it. */
    public void retire(int pageNumber) {
        roots.checkPage(pageNumber);
        if (retired == null) {
            retired = new RetiredPages();
        }
        retired.add(pageNumber);
    }

    /** Frees the pages that have been retired. Opening a savepoint and committing do this too. */
    public void endStatement() {
        generation += retired == null ? 0 : 1;
        freeRetired();
    }

    /** Frees them before the statement ends. It must hold none of their values, and its other values stay good. */
    public void freeRetired() {
        if (retired != null) {
            retired.freeIn(this);
            retired = null;
        }
    }

    @Override
    public long generation() {
        return generation;
    }

    @Override
    public long shapeVersion() {
        return generation + shapeChanges;
    }

    /** Empties the database, so that it can be filled again from its first page on. */
    public void clear() {
        shapeChanges++;
        roots = roots.withSpace(1, 0, 0).withCatalog(0, roots.schemaVersion());
    }

    /** Keeps memory bounded. Call it between changes, while holding no page from {@link #write}. */
    public void spillIfOverBudget() {
        if (dirty.isOverBudget()) {
            undo().savePatchedPages();
            pager.spill(dirty);
        }
    }

    @Override
    public void noteLongValue(int bytes) {
        longestValueBytes = Math.max(longestValueBytes, bytes);
    }

    @Override
    public int takeLongestValueBytes() {
        int longest = longestValueBytes;
        longestValueBytes = 0;
        return longest;
    }

    @Override
    public Roots roots() {
        return roots;
    }

    /** The roots as the transaction found them. */
    public Roots baseRoots() {
        return base.roots();
    }

    public void setRoots(Roots changed) {
        roots = changed;
    }

    @Override
    public long commit() {
        return base.commit();
    }

    /** Opens a savepoint, and returns its depth. */
    @NotInlined
    public int savepoint() {
        endStatement();
        return undo().open(roots);
    }

    private UndoLog undo() {
        if (undo == null) {
            undo = new UndoLog(dirty);
        }
        return undo;
    }

    /** Undoes all changes since a savepoint, which stays open. */
    public void rollBackTo(int depth) {
        generation++;
        retired = null;
        int reached = roots.pageCount();
        roots = undo().rollBackTo(depth);
        undo().dropPagesBeyondReach(reached);
    }

    /** Closes a savepoint and those inside it. */
    @NotInlined
    public void release(int depth) {
        undo().release(depth);
    }

    /**
     * A writer starts from the last commit even while that waits for its sync. This waits too, and must come before
     * anything that the transaction has read is shown to a user.
     */
    public void awaitDurableBase() {
        pager.showToWriter(base);
    }

    /**
     * Ends the transaction, and says whether it had changes. They are made if this returns. If it throws they are lost, unless
     * the error is an {@code UnknownOutcome}.
     */
    public boolean commit(boolean sync) {
        endStatement();
        generation++;
        undo = null;
        return pager.commit(this, sync) != base.commit();
    }

    /** Whether its commit came too far to be undone, whatever was thrown afterwards. */
    public boolean mayHaveCommitted() {
        return stage != Stage.OPEN && stage != Stage.ENDED;
    }

    /** Ends the transaction, if it has not ended. Never throws. */
    public void rollBack() {
        generation++;
        undo = null;
        pager.endWrite(this);
        pager.releaseClaim(this);
        stage = stage == Stage.OPEN ? Stage.ENDED : stage;
    }
}
