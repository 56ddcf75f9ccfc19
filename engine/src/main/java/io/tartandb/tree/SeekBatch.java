package io.tartandb.tree;

import io.tartandb.pager.Pages;
import io.tartandb.pager.page.Page;
import io.tartandb.value.TartanException;
import java.util.Arrays;

/**
 * Seeks a few rowids at once, for reading their rows. Each step of a seek waits for memory, so all take one step before any
 * takes the next, and their waits overlap. The tree must not change while it is open.
 */
public final class SeekBatch {
    public static final int MAX_SIZE = 16;

    private static final int NOT_GUESSED = -1;
    private static final int NOT_SOUGHT = -2;

    /** Is told whether the rowid at an index was found, and if so has the cursor on its row. Returns whether to go on. */
    public interface Visitor {
        boolean visit(int index, boolean found);
    }

    private final TableCursor cursor;
    private final long[] rowids = new long[MAX_SIZE];
    private final long[] floors = new long[MAX_SIZE];
    private final int[] pageNumbers = new int[MAX_SIZE];
    private final int[] slots = new int[MAX_SIZE];
    private final byte[][] leaves = new byte[MAX_SIZE][];
    private int size;

    public SeekBatch(TableCursor cursor) {
        this.cursor = cursor;
    }

    /** Seeks each of any number of rowids in turn, and returns false as soon as the visitor does. */
    public boolean visit(long[] sought, Visitor visitor) {
        for (int from = 0; from < sought.length; from += MAX_SIZE) {
            size = Math.min(MAX_SIZE, sought.length - from);
            System.arraycopy(sought, from, rowids, 0, size);
            seek();
            for (int i = 0; i < size; i++) {
                if (!visitor.visit(from + i, moveTo(i))) {
                    return false;
                }
            }
        }
        return true;
    }

    public void clear() {
        size = 0;
    }

    public void add(long rowid) {
        rowids[size++] = rowid;
    }

    public int size() {
        return size;
    }

    public long rowid(int index) {
        return rowids[index];
    }

    /** A page that cannot be read fails only the move to a row that needs it. */
    public void seek() {
        try {
            seekTogether();
        } catch (TartanException e) {
            Arrays.fill(slots, NOT_SOUGHT);
        }
    }

    private void seekTogether() {
        cursor.first();
        for (int i = 0; i < size; i++) {
            pageNumbers[i] = i > 0 && rowids[i] < Long.MAX_VALUE && cursor.bounds(rowids[i])
                    ? pageNumbers[i - 1]
                    : cursor.leafOf(rowids[i]);
            floors[i] = cursor.floor;
        }
        Pages pages = cursor.pages();
        for (int i = 0; i < size; i++) {
            leaves[i] = pages.read(pageNumbers[i]);
        }
        for (int i = 0; i < size; i++) {
            if (Page.type(leaves[i]) != Page.TABLE_LEAF) {
                throw Page.corrupt(pageNumbers[i], "is not the leaf that its depth calls for");
            }
            slots[i] = TableCursor.likelySlot(leaves[i], rowids[i], floors[i]);
        }
        for (int i = 0; i < size; i++) {
            if (slots[i] < 0 || TableCursor.rowidAt(leaves[i], slots[i]) != rowids[i]) {
                slots[i] = NOT_GUESSED;
            }
        }
    }

    /** Puts the cursor on one of the rows, for reading it alone, and returns whether there is such a row. */
    public boolean moveTo(int index) {
        if (slots[index] == NOT_SOUGHT) {
            return cursor.seek(rowids[index]);
        }
        if (slots[index] == NOT_GUESSED) {
            return cursor.seekInLeaf(leaves[index], rowids[index], floors[index]);
        }
        cursor.leaf = leaves[index];
        cursor.slot = slots[index];
        return true;
    }
}
