package io.tartandb.tree;

import io.tartandb.jit.NotInlined;
import io.tartandb.pager.Pages;
import io.tartandb.tree.encoding.RecordReader;
import io.tartandb.tree.encoding.RecordRun;
import io.tartandb.tree.encoding.RecordWriter;
import io.tartandb.tree.encoding.Varint;
import io.tartandb.tree.large.StoredValue;
import io.tartandb.value.rule.Intrinsics;
import java.util.List;

/** A cursor on a tree of records, keyed by rowid. */
public final class TableCursor extends Cursor {
    private static final long NO_FLOOR = Long.MIN_VALUE;
    private static final long NO_CEILING = Long.MAX_VALUE;

    /** How many separators are read in a row from an interpolated one, before a binary search takes over. */
    private static final int NEIGHBOURS_TRIED = 4;

    /** The separators on either side of the last path that was taken by rowid. */
    long floor;

    private long ceiling;
    private long lastSought;

    public TableCursor() {
        super(TreeKind.TABLE);
    }

    /** Goes to where a rowid is or would be, and returns whether it is there. */
    @NotInlined
    public boolean seek(long rowid) {
        Pages pages = pages();
        long distance = rowid - lastSought;
        lastSought = rowid;
        if (!bounds(rowid) || !hasPath(pages)) {
            byte[] page = descendTo(rowid);
            if (floor != NO_FLOOR && ceiling != NO_CEILING) {
                touched = Node.touchCellNear(page, (float) (rowid - floor) / (float) (ceiling - floor));
            }
            return seekInLeaf(page, rowid, floor);
        }
        byte[] page = pages.read(pageNumbers[depth]);
        return searchLeaf(page, rowid, (int) Math.max(0, Math.min(Node.count(page) - 1L, slot + distance)));
    }

    @NotInlined
    private byte[] descendTo(long rowid) {
        byte[] page = enterRoot();
        floor = NO_FLOOR;
        ceiling = NO_CEILING;
        boolean isRightmost = true;
        while (!Node.isLeaf(page)) {
            int childSlot = childSlot(page, rowid);
            isRightmost &= childSlot == Node.count(page);
            page = enterChild(page, childSlot);
        }
        // A separator may itself be the greatest rowid, and is then a ceiling that looks like none.
        if (ceiling != NO_CEILING || isRightmost) {
            keepPath(pages());
        }
        return page;
    }

    /** The largest rowid, or 0 if there are no rows. */
    @NotInlined
    public long lastRowid() {
        Pages pages = pages();
        leaf = ceiling == NO_CEILING && hasPath(pages) ? pages.read(pageNumbers[depth]) : descendTo(Long.MAX_VALUE);
        slot = Math.max(0, Node.count(leaf) - 1);
        lastSought = Node.count(leaf) == 0 ? 0 : rowid();
        return lastSought;
    }

    /** The number of the leaf that a rowid belongs in, without reading it. The last descent must have been in this tree. */
    int leafOf(long rowid) {
        forgetPath();
        int number = pageNumbers[0];
        floor = NO_FLOOR;
        ceiling = NO_CEILING;
        for (int level = 0; level < depth; level++) {
            byte[] page = kind.read(pages(), number);
            number = Node.child(page, childSlot(page, rowid));
        }
        return number;
    }

    /** Whether a rowid belongs in the same leaf as the last. */
    boolean bounds(long rowid) {
        return rowid >= floor && (rowid < ceiling || ceiling == NO_CEILING);
    }

    /** Finds the child that a rowid belongs under, and narrows the bounds to it. */
    private int childSlot(byte[] page, long rowid) {
        int low = 0;
        int high = Node.count(page);
        int probe = high >>> 1;
        int neighbours = 0;
        if (high > 8) {
            long last = ceiling == NO_CEILING ? separatorAt(page, high - 1) : ceiling;
            if (rowid >= last && ceiling == NO_CEILING) {
                floor = last;
                return high;
            }
            // Rowids are usually spread evenly, so interpolation lands on or beside the answer.
            double first = (double) (floor == NO_FLOOR ? separatorAt(page, 0) : floor);
            double share = ((double) rowid - first) / ((double) last - first);
            probe = Math.max(1, Math.min(high - 1, (int) (share * (high + 1))));
            neighbours = NEIGHBOURS_TRIED;
        }
        while (low < high) {
            long separator = separatorAt(page, probe);
            if (rowid >= separator) {
                low = ++probe;
                floor = separator;
            } else {
                high = probe--;
                ceiling = separator;
            }
            if (--neighbours <= 0) {
                probe = (low + high) >>> 1;
            }
        }
        return low;
    }

    /** Rowids are usually consecutive from the leaf's floor on, which makes this first probe the last. -1 in an empty leaf. */
    static int likelySlot(byte[] leaf, long rowid, long leafFloor) {
        int count = Node.count(leaf);
        long distance = count == 0 ? 0 : rowid - (leafFloor == NO_FLOOR ? rowidAt(leaf, 0) : leafFloor);
        return distance >= 0 && distance < count ? (int) distance : count - 1;
    }

    boolean seekInLeaf(byte[] page, long rowid, long leafFloor) {
        return searchLeaf(page, rowid, likelySlot(page, rowid, leafFloor));
    }

    /** A binary search that starts at a guess, and then tries its neighbour. */
    private boolean searchLeaf(byte[] page, long rowid, int guess) {
        leaf = page;
        int low = 0;
        int high = Node.count(page);
        int probe = guess;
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
            probe = probe != guess ? (low + high) >>> 1 : found < rowid ? low : high - 1;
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
        Body.readRecord(pages(), leaf, Varint.skip(leaf, Node.cell(leaf, slot)), reader);
    }

    /**
     * Takes the current row and those after it in its leaf, as long as they are {@linkplain #isPlain plain} and their rowids do
     * not pass a limit. The cursor is left on the last that it took, and they are good until it moves.
     */
    public void read(RecordRun run, long lastRowid) {
        run.reset(leaf);
        int end = Math.min(Node.count(leaf), slot + RecordRun.MAX_RECORDS);
        for (int next = slot; next < end; next++) {
            int cell = Node.cell(leaf, next);
            long rowid = Varint.read(leaf, cell);
            int body = Varint.skip(leaf, cell);
            if (rowid > lastRowid || Body.isSpilled(leaf, body)) {
                break;
            }
            run.add(rowid, Body.start(leaf, body), Body.end(leaf, body));
        }
        slot += Math.max(0, run.size() - 1);
    }

    /** A copy of the current record. */
    public byte[] record() {
        return Body.read(pages(), leaf, Varint.skip(leaf, Node.cell(leaf, slot)));
    }

    /** The large values of the current record. */
    public List<StoredValue> largeValues() {
        return Body.largeValues(pages(), leaf, Varint.skip(leaf, Node.cell(leaf, slot)));
    }

    /** Whether the current record is all in its cell, with nothing in other pages and nothing compressed. */
    public boolean isPlain() {
        return !Body.isSpilled(leaf, Varint.skip(leaf, Node.cell(leaf, slot)));
    }

    /** Deletes the current row, but for the large values that a record which is about to be stored has taken over. */
    public void deleteInFavourOf(RecordWriter successor) {
        editor().remove(successor);
    }

    /** Stores a record where a {@link #seek} for its rowid has just ended, in place of any that is there. */
    @NotInlined
    public void put(long rowid, RecordWriter record, boolean compress) {
        boolean replaces = slot < Node.count(leaf) && rowid() == rowid;
        if (replaces) {
            Body.free(transaction(), leaf, slot, record);
        }
        byte[] cell = editor().cellBuffer();
        int size = Body.writeRecord(transaction(), cell, Varint.write(cell, 0, rowid), record, compress);
        if (replaces) {
            editor().replace(size);
        } else {
            editor().insert(size);
        }
    }
}
