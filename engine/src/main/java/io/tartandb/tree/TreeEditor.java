package io.tartandb.tree;

import io.tartandb.jit.NotInlined;
import io.tartandb.pager.WriteTransaction;
import io.tartandb.pager.page.Page;
import io.tartandb.tree.encoding.KeyWriter;
import io.tartandb.tree.encoding.RecordWriter;
import io.tartandb.tree.encoding.Varint;
import io.tartandb.value.rule.Intrinsics;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Changes a tree at a cursor's position, and keeps it balanced.
 *
 * <p>One step serves a page that is too full and a page that is too empty: pool its cells with a neighbour's, deal them
 * out evenly over as many pages as they need, and put the new separators in the parent, which may then need the same.
 * Sharing with a neighbour before splitting keeps pages about four-fifths full under random inserts. An insert at the
 * very end of the tree starts a new page instead, so that ascending inserts leave pages full.
 */
final class TreeEditor {
    private static final int UNDERFULL_BYTES = Node.CAPACITY / 4;
    /** Pages dealt out fuller than this would soon overflow again. */
    private static final int COMFORTABLE_BYTES = Node.CAPACITY - Node.CAPACITY / 12;

    private static final int MAX_CELL_BYTES = Varint.MAX_BYTES + Body.SPILLED_HEADER_BYTES + Body.MAX_RECORD_BYTES;

    private final Cursor cursor;
    private final byte[] cell = new byte[MAX_CELL_BYTES];

    /** Kept from one change to the next. */
    private final List<Cells> scratch = new ArrayList<>();

    private int scratchInUse;

    /** The pages that this change has edited in place, if what it removes must be erased. */
    private final List<Integer> unscrubbed = new ArrayList<>(0);

    private byte[] sparePage = {};

    TreeEditor(Cursor cursor) {
        this.cursor = cursor;
    }

    /** Where the caller builds the cell for {@link #insert} or {@link #replace}. */
    byte[] cellBuffer() {
        return cell;
    }

    private Cells newCells(byte type) {
        if (scratchInUse == scratch.size()) {
            scratch.add(new Cells());
        }
        return scratch.get(scratchInUse++).reset(type);
    }

    private Cells cellsOf(byte[] page) {
        Cells cells = newCells(Page.type(page));
        cells.addRange(page, 0, Node.count(page));
        return cells;
    }

    private byte[] closeHoles(byte[] page) {
        Node.closeHoles(page, sparePage());
        return page;
    }

    private byte[] sparePage() {
        sparePage = sparePage.length > 0 ? sparePage : new byte[Page.SIZE];
        return sparePage;
    }

    /** Ends a change. A page that has been freed on the way has been erased whole. */
    private void finish() {
        while (!unscrubbed.isEmpty()) {
            int pageNumber = unscrubbed.remove(unscrubbed.size() - 1);
            // A change that failed may have left the number of a page that its rollback took away.
            byte[] page = pageNumber < pages().roots().pageCount() ? pages().write(pageNumber) : Page.ZEROS;
            if (Page.type(page) == cursor.kind.leafType || Page.type(page) == cursor.kind.interiorType) {
                Node.scrub(page, sparePage());
            }
        }
        pages().spillIfOverBudget();
    }

    @NotInlined
    void insert(int size) {
        scratchInUse = 0;
        if (Node.usedBytes(cursor.leaf) + size + Node.SLOT_BYTES <= Node.CAPACITY) {
            byte[] leaf = Node.hasGapFor(cursor.leaf, size) ? writeSlots() : closeHoles(write(cursor.depth));
            Node.insert(leaf, cursor.slot, cell, 0, size);
        } else if (cursor.depth > 0 && cursor.slot > 0 && isAtEndOfTree(cursor.leaf)) {
            appendLeaf(size);
        } else {
            Cells added = newCells(Page.type(cursor.leaf));
            added.add(cell, 0, size);
            splice(cursor.depth, cursor.slot, 0, added, isAtEndOfTree(cursor.leaf));
        }
        finish();
    }

    /** Starts a new last leaf with an entry, and leaves the full one as it is. */
    @NotInlined
    private void appendLeaf(int size) {
        int parent = cursor.depth - 1;
        int count = Node.count(cursor.leaf);
        Cells ends = newCells(cursor.kind.leafType);
        ends.addRange(cursor.leaf, count - 1, count);
        ends.add(cell, 0, size);
        int pageNumber = pages().allocate();
        ends.writeTo(pages().overwrite(pageNumber, cursor.kind.leafType), 1, 2);
        Cells separator = newCells(cursor.kind.interiorType);
        addSeparator(separator, ends, 1);
        separator.setChildOfLastCell(cursor.pageNumbers[cursor.depth]);
        Node.setChild(write(parent), cursor.slots[parent], pageNumber);
        splice(parent, cursor.slots[parent], 0, separator, true);
    }

    @NotInlined
    void replace(int size) {
        int old = Node.cell(cursor.leaf, cursor.slot);
        int extra = size - Node.cellSize(cursor.leaf, old);
        if (extra <= 0) {
            Node.replace(writeLeaf(old, old + size), cursor.slot, cell, size);
            finish();
        } else if (!Node.hasGapFor(cursor.leaf, size) && Node.canGrow(cursor.leaf, extra)) {
            Node.grow(write(cursor.depth), cursor.slot, cell, size);
            finish();
        } else {
            Node.remove(writeSlots(), cursor.slot);
            insert(size);
        }
    }

    /** The leaf, for a change to its header and its slots from the cursor's on, and to nothing else but its gap. */
    private byte[] writeSlots() {
        return writeLeaf(Node.slotOffset(cursor.slot), Node.slotOffset(Node.count(cursor.leaf)));
    }

    /** The leaf, for a change to its header and one more range, which a savepoint can undo without a copy of it. */
    private byte[] writeLeaf(int from, int to) {
        int pageNumber = cursor.pageNumbers[cursor.depth];
        cursor.leaf = pages().erases() ? write(cursor.depth) : pages().write(pageNumber, Node.slotOffset(0), from, to);
        return cursor.leaf;
    }

    @NotInlined
    void remove(@Nullable RecordWriter successor) {
        scratchInUse = 0;
        boolean mayNameSeparator =
                cursor.slot == 0 && cursor.depth > 0 && cursor instanceof IndexCursor && pages().erases();
        byte[] key = mayNameSeparator ? ((IndexCursor) cursor).key() : null;
        Body.free(pages(), cursor.leaf, cursor.slot, successor);
        byte[] leaf = writeSlots();
        Node.remove(leaf, cursor.slot);
        balanceIfUnderfull(cursor.depth, leaf);
        finish();
        if (key != null) {
            eraseSeparatorOf(key);
        }
    }

    /** A separator is the start of the first key on its right. When that key goes, the start of the next takes its place. */
    private void eraseSeparatorOf(byte[] removed) {
        KeyWriter key = new KeyWriter();
        key.set(removed, 0, removed.length);
        cursor.forgetPath();
        ((IndexCursor) cursor).seek(key);
        int level = cursor.depth - 1;
        while (level >= 0 && cursor.slots[level] == 0) {
            level--;
        }
        if (level < 0 || Node.count(cursor.leaf) == 0) {
            return;
        }
        int slot = cursor.slots[level] - 1;
        byte[] parent = read(level);
        byte[] old = Body.read(pages(), parent, Node.cell(parent, slot) + Node.CHILD_BYTES);
        byte[] first = Body.read(pages(), cursor.leaf, Node.cell(cursor.leaf, 0));
        int shared = Intrinsics.mismatch(old, first, 0, Math.min(old.length, first.length));
        if (shared < old.length) {
            Body.free(pages(), parent, slot, null);
            Cells separator = newCells(cursor.kind.interiorType);
            separator.add(cell, 0, Body.writeKey(pages(), cell, Node.CHILD_BYTES, first, shared + 1));
            separator.setChildOfLastCell(Node.child(parent, slot));
            splice(level, slot, 1, separator, false);
            pages().noteShapeChange();
            finish();
        }
    }

    @NotInlined
    private boolean isAtEndOfTree(byte[] leaf) {
        for (int level = 0; level < cursor.depth; level++) {
            if (cursor.slots[level] < Node.count(read(level))) {
                return false;
            }
        }
        return cursor.slot == Node.count(leaf);
    }

    /** Puts cells in place of some of those of the page at a level of the path. */
    @NotInlined
    private void splice(int level, int slot, int removed, Cells added, boolean appending) {
        byte[] page = write(level);
        for (int i = 0; i < removed; i++) {
            Node.remove(page, slot);
        }
        if (Node.usedBytes(page) + added.usedBytes(0, added.count()) <= Node.CAPACITY) {
            for (int i = 0; i < added.count(); i++) {
                if (!Node.hasGapFor(page, added.size(i))) {
                    closeHoles(page);
                }
                Node.insert(page, slot + i, added.bytes(), added.start(i), added.size(i));
            }
            if (removed > added.count()) {
                balanceIfUnderfull(level, page);
            }
            return;
        }
        Cells cells = newCells(Page.type(page));
        cells.addRange(page, 0, slot);
        cells.addAll(added);
        cells.addRange(page, slot, Node.count(page));
        balance(level, cells, appending);
    }

    private void balanceIfUnderfull(int level, byte[] page) {
        if (level > 0 && Node.usedBytes(page) < UNDERFULL_BYTES) {
            balance(level, cellsOf(page), false);
        } else if (level == 0 && !Node.isLeaf(page) && Node.count(page) == 0) {
            int onlyChild = Node.child(page, 0);
            System.arraycopy(pages().read(onlyChild), 0, page, 0, Page.SIZE);
            pages().free(onlyChild);
        }
    }

    /** Finds room for the cells that the page at a level should hold. */
    @NotInlined
    private void balance(int level, Cells cells, boolean appending) {
        if (level == 0) {
            Cells separators = deal(cells, new int[0], appending);
            separators.writeTo(
                    pages().overwrite(cursor.pageNumbers[0], cursor.kind.interiorType), 0, separators.count());
            return;
        }
        byte[] parent = read(level - 1);
        int slot = cursor.slots[level - 1];
        int first = appending ? slot : leftOfPair(parent, slot);
        int[] reused = appending
                ? new int[] {Node.child(parent, slot)}
                : new int[] {Node.child(parent, first), Node.child(parent, first + 1)};
        Cells separators = deal(appending ? cells : pool(parent, first, slot, cells), reused, appending);
        Node.setChild(write(level - 1), first + reused.length - 1, separators.lastChild);
        splice(level - 1, first, reused.length - 1, separators, appending);
    }

    /** Pairs a child with its emptier neighbour, and returns the slot of the left one of the two. */
    private int leftOfPair(byte[] parent, int slot) {
        if (slot == 0 || slot == Node.count(parent)) {
            return Math.max(0, slot - 1);
        }
        return Node.usedBytes(child(parent, slot - 1)) <= Node.usedBytes(child(parent, slot + 1)) ? slot - 1 : slot;
    }

    /** The cells of two neighbours. Between interior pages their separator comes down; between leaves it is dropped. */
    private Cells pool(byte[] parent, int left, int ownSlot, Cells own) {
        Cells pool = left == ownSlot ? own : cellsOf(child(parent, left));
        if (own.isLeaf()) {
            Body.free(pages(), parent, left, null);
        } else {
            int separator = Node.cell(parent, left);
            pool.add(parent, separator, Node.cellSize(parent, separator));
            pool.setChildOfLastCell(pool.lastChild);
        }
        if (left == ownSlot) {
            byte[] right = child(parent, left + 1);
            pool.addRange(right, 0, Node.count(right));
        } else {
            pool.addAll(own);
        }
        return pool;
    }

    /** Writes cells over some pages, and more or fewer as needed. Returns the interior cells that lead to them. */
    @NotInlined
    private Cells deal(Cells cells, int[] reused, boolean appending) {
        int gap = cells.isLeaf() ? 0 : 1;
        int[] ends = appending ? new int[] {cells.count() - 1 - gap, cells.count()} : evenEnds(cells, gap);
        Cells separators = newCells(cursor.kind.interiorType);
        int from = 0;
        for (int i = 0; i < ends.length; i++) {
            int pageNumber = i < reused.length ? reused[i] : pages().allocate();
            cells.writeTo(pages().overwrite(pageNumber, cells.type()), from, ends[i]);
            if (i + 1 < ends.length) {
                addSeparator(separators, cells, ends[i]);
                separators.setChildOfLastCell(pageNumber);
            }
            separators.lastChild = pageNumber;
            from = ends[i] + gap;
        }
        for (int i = ends.length; i < reused.length; i++) {
            pages().free(reused[i]);
        }
        return separators;
    }

    /** Where each page's cells end. Between interior pages one cell, the gap, is left out to go up to the parent. */
    private static int[] evenEnds(Cells cells, int gap) {
        int count = cells.count();
        for (int pageCount = cells.usedBytes(0, count) / COMFORTABLE_BYTES + 1; ; pageCount++) {
            int[] ends = new int[pageCount];
            int from = 0;
            int page = 0;
            for (; page + 1 < pageCount && from + 1 + gap < count; page++) {
                int target = cells.usedBytes(from, count) / (pageCount - page);
                int to = from + 1;
                while (to + 1 + gap < count
                        && cells.usedBytes(from, to) < target
                        && cells.usedBytes(from, to + 1) <= Node.CAPACITY) {
                    to++;
                }
                ends[page] = to;
                from = to + gap;
            }
            if (cells.usedBytes(from, count) <= Node.CAPACITY) {
                ends[page] = count;
                return Arrays.copyOf(ends, page + 1);
            }
        }
    }

    /** Adds the interior cell that parts the cells before an index from the rest. */
    private void addSeparator(Cells separators, Cells cells, int index) {
        byte[] bytes = cells.bytes();
        if (!cells.isLeaf()) {
            separators.add(bytes, cells.start(index), cells.size(index));
        } else if (cursor.kind == TreeKind.TABLE) {
            Intrinsics.putLong(cell, Node.CHILD_BYTES, Varint.read(bytes, cells.start(index)));
            separators.add(cell, 0, Node.CHILD_BYTES + Long.BYTES);
        } else {
            byte[] before = Body.read(pages(), bytes, cells.start(index - 1));
            byte[] after = Body.read(pages(), bytes, cells.start(index));
            int shortest = Intrinsics.mismatch(before, after, 0, Math.min(before.length, after.length)) + 1;
            separators.add(cell, 0, Body.writeKey(pages(), cell, Node.CHILD_BYTES, after, shortest));
        }
    }

    private WriteTransaction pages() {
        return cursor.transaction();
    }

    private byte[] child(byte[] parent, int slot) {
        return cursor.kind.read(pages(), Node.child(parent, slot));
    }

    private byte[] read(int level) {
        return pages().read(cursor.pageNumbers[level]);
    }

    private byte[] write(int level) {
        if (pages().erases()) {
            unscrubbed.add(cursor.pageNumbers[level]);
        }
        return pages().write(cursor.pageNumbers[level]);
    }
}
