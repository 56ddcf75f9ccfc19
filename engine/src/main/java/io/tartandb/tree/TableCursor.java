package io.tartandb.tree;

import io.tartandb.pager.Page;
import io.tartandb.value.rule.Intrinsics;

/** A cursor on a tree of records, keyed by rowid. */
public final class TableCursor extends Cursor {
    private static final int OVERLAPPED_SEEKS = 16;

    /** Is told whether the rowid at an index was found, and if so has the cursor on its row. Returns whether to go on. */
    public interface Visitor {
        boolean visit(int index, boolean found);
    }

    public TableCursor() {
        super(TreeKind.TABLE);
    }

    /** Goes to where a rowid is or would be, and returns whether it is there. */
    public boolean seek(long rowid) {
        byte[] page = enterRoot();
        while (!Node.isLeaf(page)) {
            page = enterChild(page, childSlot(page, rowid));
        }
        leaf = page;
        return searchLeaf(page, rowid);
    }

    /**
     * As {@link #seek}, but looks in the current leaf first. The tree must not have changed since the cursor last
     * moved.
     */
    public boolean seekNear(long rowid) {
        int count = Node.count(leaf);
        boolean inLeaf = count > 0 && rowid >= rowidAt(leaf, 0) && rowid <= rowidAt(leaf, count - 1);
        return inLeaf ? searchLeaf(leaf, rowid) : seek(rowid);
    }

    /**
     * Seeks each of some rowids in turn, for reading its row alone. It takes a few at a time through each step, so that their
     * waits for memory overlap.
     *
     * @return false as soon as the visitor does
     */
    public boolean seekEach(long[] rowids, Visitor visitor) {
        int[] numbers = new int[OVERLAPPED_SEEKS];
        byte[][] leaves = new byte[OVERLAPPED_SEEKS][];
        first();
        int height = depth;
        for (int from = 0; from < rowids.length; from += OVERLAPPED_SEEKS) {
            int count = Math.min(OVERLAPPED_SEEKS, rowids.length - from);
            for (int i = 0; i < count; i++) {
                numbers[i] = leafOf(rowids[from + i], height);
            }
            for (int i = 0; i < count; i++) {
                leaves[i] = pages().read(numbers[i]);
            }
            for (int i = 0; i < count; i++) {
                if (Page.type(leaves[i]) != Page.TABLE_LEAF) {
                    throw Page.corrupt(numbers[i], "is not the leaf that its depth calls for");
                }
            }
            for (int i = 0; i < count; i++) {
                numbers[i] = searchLeaf(leaves[i], rowids[from + i]) ? slot : -1;
            }
            for (int i = 0; i < count; i++) {
                leaf = leaves[i];
                slot = numbers[i];
                if (!visitor.visit(from + i, slot >= 0)) {
                    return false;
                }
            }
        }
        return true;
    }

    private int leafOf(long rowid, int height) {
        int number = pageNumbers[0];
        for (int level = 0; level < height; level++) {
            byte[] page = kind.read(pages(), number);
            number = Node.child(page, childSlot(page, rowid));
        }
        return number;
    }

    private static int childSlot(byte[] page, long rowid) {
        int low = 0;
        int high = Node.count(page);
        if (high == 0 || rowid >= separatorAt(page, high - 1)) {
            return high;
        }
        if (high > 8) {
            // Rowids are usually spread evenly, so interpolation lands on or beside the answer.
            double first = (double) separatorAt(page, 0);
            double share = ((double) rowid - first) / ((double) separatorAt(page, high - 1) - first);
            int guess = Math.max(2, Math.min(high - 3, (int) (share * (high - 1))));
            if (rowid >= separatorAt(page, guess - 2)) {
                low = guess - 1;
            }
            if (rowid < separatorAt(page, guess + 2)) {
                high = guess + 2;
            }
        }
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (rowid >= separatorAt(page, middle)) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low;
    }

    private boolean searchLeaf(byte[] page, long rowid) {
        int low = 0;
        int high = Node.count(page);
        // Rowids are usually consecutive, which makes the first probe the last.
        long distance = high == 0 ? 0 : rowid - rowidAt(page, 0);
        int probe = distance >= 0 && distance < high ? (int) distance : high - 1;
        while (low < high) {
            long found = rowidAt(page, probe);
            if (found == rowid) {
                slot = probe;
                return true;
            }
            if (found < rowid) {
                low = probe + 1;
            } else {
                high = probe;
            }
            probe = (low + high) >>> 1;
        }
        slot = low;
        return false;
    }

    static long rowidAt(byte[] leaf, int slot) {
        return Varint.read(leaf, Node.cell(leaf, slot));
    }

    static long separatorAt(byte[] page, int slot) {
        return Intrinsics.getLong(page, Node.cell(page, slot) + Node.CHILD_BYTES);
    }

    public long rowid() {
        return rowidAt(leaf, slot);
    }

    /** Points a reader at the current record, for as long as the tree does not change. */
    public void read(RecordReader reader) {
        int body = Varint.skip(leaf, Node.cell(leaf, slot));
        if (Body.isSpilled(leaf, body)) {
            byte[] record = Body.read(pages(), leaf, body);
            reader.reset(record, 0, record.length);
        } else {
            reader.reset(leaf, Body.start(leaf, body), Body.end(leaf, body));
        }
    }

    /** A copy of the current record. */
    public byte[] record() {
        return Body.read(pages(), leaf, Varint.skip(leaf, Node.cell(leaf, slot)));
    }

    /** Stores a record where a {@link #seek} for its rowid has just ended, in place of any that is there. */
    public void put(long rowid, RecordWriter record, boolean compress) {
        boolean replaces = slot < Node.count(leaf) && rowid() == rowid;
        if (replaces) {
            Body.free(transaction(), leaf, slot);
        }
        byte[] cell = editor().cellBuffer();
        int size = Body.writeRecord(
                transaction(), cell, Varint.write(cell, 0, rowid), record.bytes(), record.length(), compress);
        if (replaces) {
            editor().replace(size);
        } else {
            editor().insert(size);
        }
    }
}
