package io.tartandb.pager;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A stack of savepoints over a transaction's dirty pages. A page is saved once for each savepoint, when first written. */
final class UndoLog {
    private static final int MAX_SPARE_PAGES = 16;

    private record Savepoint(long stamp, int firstEntry, Roots roots) {}

    /** What a page was before it was written. */
    @SuppressWarnings("ArrayRecordComponent")
    private record Entry(DirtyPage page, byte @Nullable [] content, long frame, long stamp) {}

    private final DirtyPages dirty;
    private final List<Savepoint> savepoints = new ArrayList<>();
    private final List<Entry> entries = new ArrayList<>();
    /** Most statements save the same few pages, so their buffers are reused while they are still in the CPU's cache. */
    private final List<byte[]> spare = new ArrayList<>();

    private long lastStamp;
    private long currentStamp;

    UndoLog(DirtyPages dirty) {
        this.dirty = dirty;
    }

    /** Opens a savepoint, and returns its depth. */
    int open(Roots roots) {
        savepoints.add(new Savepoint(++lastStamp, entries.size(), roots));
        currentStamp = lastStamp;
        return savepoints.size() - 1;
    }

    void beforeWrite(DirtyPage page) {
        if (page.stamp < currentStamp) {
            byte[] content = page.content;
            entries.add(new Entry(page, content == null ? null : copyOf(content), page.frame, page.stamp));
            page.stamp = currentStamp;
        }
    }

    private byte[] copyOf(byte[] content) {
        if (spare.isEmpty()) {
            return content.clone();
        }
        byte[] copy = spare.remove(spare.size() - 1);
        System.arraycopy(content, 0, copy, 0, Page.SIZE);
        return copy;
    }

    /** Undoes everything since a savepoint, which stays open, and returns the roots as they were. */
    Roots rollBackTo(int depth) {
        Savepoint savepoint = savepoints.get(depth);
        while (entries.size() > savepoint.firstEntry) {
            Entry entry = entries.remove(entries.size() - 1);
            dirty.set(entry.page, entry.content, entry.frame);
            entry.page.stamp = entry.stamp;
        }
        closeFrom(depth + 1);
        return savepoint.roots;
    }

    /** Closes a savepoint and those inside it, keeping only the entries that an outer one needs. */
    void release(int depth) {
        int kept = savepoints.get(depth).firstEntry;
        closeFrom(depth);
        for (int i = kept; i < entries.size(); i++) {
            Entry entry = entries.get(i);
            if (entry.stamp < currentStamp) {
                entries.set(kept++, entry);
            } else if (entry.content != null && spare.size() < MAX_SPARE_PAGES) {
                spare.add(entry.content);
            }
        }
        while (entries.size() > kept) {
            entries.remove(entries.size() - 1);
        }
    }

    private void closeFrom(int depth) {
        while (savepoints.size() > depth) {
            savepoints.remove(savepoints.size() - 1);
        }
        currentStamp = depth == 0 ? 0 : savepoints.get(depth - 1).stamp;
    }
}
