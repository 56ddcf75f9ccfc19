package io.tartandb.pager.write;

import static java.util.Objects.requireNonNull;

import io.tartandb.pager.page.Roots;
import io.tartandb.pager.page.Scratch;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A stack of savepoints over a transaction's dirty pages. A page is saved once for each savepoint, when first written. */
public final class UndoLog {
    /** Pages from {@code reach} on are outside the database at this savepoint and all around it, so are never saved. */
    private record Savepoint(long stamp, int firstEntry, Roots roots, int reach) {}

    /** What a page was before it was written. */
    @SuppressWarnings("ArrayRecordComponent")
    private record Entry(DirtyPage page, byte @Nullable [] content, long frame, long stamp) {}

    private final DirtyPages dirty;
    private final List<Savepoint> savepoints = new ArrayList<>();
    private final ArrayList<Entry> entries = new ArrayList<>();

    /** The newest changes, while they are few and small. They belong to the innermost savepoint. */
    private final Patches patches = new Patches();

    private long lastStamp;
    private long currentStamp;
    private int reach;

    public UndoLog(DirtyPages dirty) {
        this.dirty = dirty;
    }

    /** Opens a savepoint, and returns its depth. */
    public int open(Roots roots) {
        savePatchedPages();
        savepoints.add(new Savepoint(++lastStamp, entries.size(), roots, Math.max(reach, roots.pageCount())));
        closeFrom(savepoints.size());
        return savepoints.size() - 1;
    }

    public void beforeWrite(DirtyPage page) {
        if (needsSaving(page) && page.content != null) {
            savePatchedPages();
        }
        if (needsSaving(page)) {
            add(save(page));
        }
    }

    /** As {@link #beforeWrite(DirtyPage)}, where only the first bytes and one more range would have to be restored. */
    public void beforeWrite(DirtyPage page, int headBytes, int from, int to) {
        if (needsSaving(page) && !(isSavedForOuter(page) && patches.add(page, headBytes, from, to))) {
            beforeWrite(page);
        }
    }

    private boolean needsSaving(DirtyPage page) {
        return page.stamp < currentStamp && page.number < reach;
    }

    private boolean isSavedForOuter(DirtyPage page) {
        return savepoints.size() == 1 || page.stamp >= savepoints.get(savepoints.size() - 2).stamp;
    }

    private void add(Entry entry) {
        entries.add(entry);
        entry.page.stamp = currentStamp;
    }

    /** Turns the patches into copies of their pages, which must be done before any of those can spill. */
    public void savePatchedPages() {
        for (int i = 0; i < patches.count(); i++) {
            DirtyPage page = patches.page(i);
            if (needsSaving(page)) {
                byte[] before = dirty.copyOf(requireNonNull(page.content));
                patches.undo(page, before);
                add(dirty.hasRoomForCopy() ? keep(page, before) : spill(page, before));
            }
        }
        patches.clear();
    }

    private Entry save(DirtyPage page) {
        byte[] content = page.isInReusedPlace() ? dirty.contentOf(page) : page.content;
        if (content == null) {
            return new Entry(page, null, page.frame, page.stamp);
        }
        return dirty.hasRoomForCopy() ? keep(page, dirty.copyOf(content)) : spill(page, content);
    }

    private Entry keep(DirtyPage page, byte[] copy) {
        dirty.residentCopies++;
        return new Entry(page, copy, DirtyPage.NO_FRAME, page.stamp);
    }

    private Entry spill(DirtyPage page, byte[] content) {
        return new Entry(page, null, dirty.scratch().put(content), page.stamp);
    }

    /** Undoes everything since a savepoint, which stays open, and returns the roots as they were. Cannot fail. */
    public Roots rollBackTo(int depth) {
        Savepoint savepoint = savepoints.get(depth);
        patches.undoAll();
        while (entries.size() > savepoint.firstEntry) {
            Entry entry = entries.remove(entries.size() - 1);
            dirty.set(entry.page, entry.content, entry.frame);
            entry.page.stamp = entry.stamp;
            dirty.residentCopies -= entry.content == null ? 0 : 1;
        }
        closeFrom(depth + 1);
        return savepoint.roots;
    }

    /** After a rollback, forgets the pages that no savepoint has, up to one. They would otherwise be spilled, perhaps to a full disk. */
    public void dropPagesBeyondReach(int end) {
        for (int pageNumber = reach; pageNumber < end; pageNumber++) {
            dirty.drop(pageNumber);
        }
    }

    /** Closes a savepoint and those inside it, keeping only the entries that an outer one needs. */
    public void release(int depth) {
        patches.clear();
        int kept = savepoints.get(depth).firstEntry;
        closeFrom(depth);
        for (int i = kept; i < entries.size(); i++) {
            Entry entry = entries.get(i);
            if (entry.stamp < currentStamp && entry.page.number < reach) {
                entries.set(kept++, entry);
            } else {
                discard(entry);
            }
        }
        while (entries.size() > kept) {
            entries.remove(entries.size() - 1);
        }
    }

    private void discard(Entry entry) {
        if (entry.content != null) {
            dirty.residentCopies--;
            dirty.recycle(entry.content);
        } else if (Scratch.isSlot(entry.frame)) {
            dirty.scratch().free(entry.frame);
        }
    }

    private void closeFrom(int depth) {
        while (savepoints.size() > depth) {
            savepoints.remove(savepoints.size() - 1);
        }
        currentStamp = depth == 0 ? 0 : savepoints.get(depth - 1).stamp;
        reach = depth == 0 ? 0 : savepoints.get(depth - 1).reach;
    }
}
