package io.tartandb.tree;

import io.tartandb.pager.page.Page;
import io.tartandb.tree.encoding.Varint;
import io.tartandb.value.rule.Intrinsics;
import java.util.Arrays;

/**
 * A page of a B+tree. Slots grow up from the header, cells down from the end.
 *
 * <pre>
 * | page header (5) | unused (1) | cell count (2) | bytes of cell area (2) | bytes of holes (2) | last child (4) |
 * | slot 0 | slot 1 | ... free ... | cell 1 | cell 0 |
 *
 * table leaf cell:      | rowid (varint) | body: the record |
 * index leaf cell:      | body: the key |
 * table interior cell:  | child (4) | rowid (8) |
 * index interior cell:  | child (4) | body: the key |
 * </pre>
 *
 * A slot is a cell's 2-byte offset. Slots are in key order; cells lie anywhere. An interior cell's child holds the keys
 * below the cell's own, and the last child holds the rest. {@link Body} has the layout of a body.
 */
final class Node {
    static final int CHILD_BYTES = 4;
    static final int SLOT_BYTES = 2;

    private static final int COUNT_OFFSET = 6;
    private static final int AREA_OFFSET = 8;
    private static final int HOLES_OFFSET = 10;
    private static final int LAST_CHILD_OFFSET = 12;
    private static final int SLOTS_OFFSET = 16;
    /** The bytes in a line of the CPU's cache. */
    private static final int LINE = 64;

    /** The room for cells and their slots. */
    static final int CAPACITY = Page.SIZE - SLOTS_OFFSET;

    private Node() {}

    static boolean isLeaf(byte[] page) {
        return Page.type(page) == Page.TABLE_LEAF || Page.type(page) == Page.INDEX_LEAF;
    }

    static int count(byte[] page) {
        return Intrinsics.getUnsignedShort(page, COUNT_OFFSET);
    }

    /** Reads from each cache line of a page. These waits for memory overlap, where those of a binary search would not. */
    static int touch(byte[] page) {
        int sum = 0;
        for (int at = 0; at < Page.SIZE; at += 8 * LINE) {
            sum += page[at] + page[at + LINE] + page[at + 2 * LINE] + page[at + 3 * LINE];
            sum += page[at + 4 * LINE] + page[at + 5 * LINE] + page[at + 6 * LINE] + page[at + 7 * LINE];
        }
        return sum;
    }

    /**
     * Reads around where a full page that was filled in order has the cell that is some share of the way through. That needs nothing
     * from the page, so the wait for it overlaps the wait for the header and the slot.
     */
    static int touchCellNear(byte[] page, float share) {
        int at = Page.SIZE - 1 - LINE - (int) (share * (Page.SIZE * 15 / 16 - LINE));
        return page[(at - LINE) & (Page.SIZE - 1)] + page[at & (Page.SIZE - 1)] + page[(at + LINE) & (Page.SIZE - 1)];
    }

    /** The offset of a slot's cell. */
    static int cell(byte[] page, int slot) {
        return Intrinsics.getUnsignedShort(page, SLOTS_OFFSET + slot * SLOT_BYTES);
    }

    /** The offset of a cell's body, or -1 for the kind of cell that has none. */
    static int body(byte type, byte[] bytes, int cell) {
        return switch (type) {
            case Page.TABLE_LEAF -> Varint.skip(bytes, cell);
            case Page.INDEX_LEAF -> cell;
            case Page.INDEX_INTERIOR -> cell + CHILD_BYTES;
            default -> -1;
        };
    }

    static int cellSize(byte[] page, int cell) {
        int body = body(Page.type(page), page, cell);
        return body < 0 ? CHILD_BYTES + Long.BYTES : Body.end(page, body) - cell;
    }

    /** The child at a slot, where the slot after the last cell stands for the last child. */
    static int child(byte[] page, int slot) {
        return Intrinsics.getInt(page, childOffset(page, slot));
    }

    static void setChild(byte[] page, int slot, int child) {
        Intrinsics.putInt(page, childOffset(page, slot), child);
    }

    static int childOffset(byte[] page, int slot) {
        return slot == count(page) ? LAST_CHILD_OFFSET : cell(page, slot);
    }

    /** The bytes that cells and their slots take. */
    static int usedBytes(byte[] page) {
        return count(page) * SLOT_BYTES + area(page) - holes(page);
    }

    /** Whether a cell fits without any other being moved. */
    static boolean hasGapFor(byte[] page, int size) {
        return (count(page) + 1) * SLOT_BYTES + area(page) + size <= CAPACITY;
    }

    /** The offset of a slot. The header is all that lies before the first. */
    static int slotOffset(int slot) {
        return SLOTS_OFFSET + slot * SLOT_BYTES;
    }

    /** Inserts a cell, for which there must be a gap. */
    static void insert(byte[] page, int slot, byte[] source, int from, int size) {
        int count = count(page);

        int area = area(page) + size;
        int slotOffset = slotOffset(slot);
        System.arraycopy(source, from, page, Page.SIZE - area, size);
        if (slot < count) {
            System.arraycopy(page, slotOffset, page, slotOffset + SLOT_BYTES, (count - slot) * SLOT_BYTES);
        }
        Intrinsics.putShort(page, slotOffset, Page.SIZE - area);
        Intrinsics.putShort(page, AREA_OFFSET, area);
        Intrinsics.putShort(page, COUNT_OFFSET, count + 1);
    }

    /** Gives an empty page a range of the cells that lie one after another in an array, each from its start to the next one's. */
    static void fill(byte[] page, byte[] cells, int[] starts, int from, int to) {
        int area = starts[to] - starts[from];
        System.arraycopy(cells, starts[from], page, Page.SIZE - area, area);
        for (int i = from; i < to; i++) {
            Intrinsics.putShort(page, slotOffset(i - from), Page.SIZE - starts[to] + starts[i]);
        }
        Intrinsics.putShort(page, AREA_OFFSET, area);
        Intrinsics.putShort(page, COUNT_OFFSET, to - from);
    }

    static void remove(byte[] page, int slot) {
        int count = count(page);
        int slotOffset = slotOffset(slot);
        addHole(page, cellSize(page, cell(page, slot)));
        System.arraycopy(page, slotOffset + SLOT_BYTES, page, slotOffset, (count - slot - 1) * SLOT_BYTES);
        Intrinsics.putShort(page, COUNT_OFFSET, count - 1);
    }

    /** Overwrites a cell with one that is no larger. */
    static void replace(byte[] page, int slot, byte[] source, int size) {
        int cell = cell(page, slot);
        addHole(page, cellSize(page, cell) - size);
        System.arraycopy(source, 0, page, cell, size);
    }

    /** Whether the gap lets a cell grow by so many bytes. */
    static boolean canGrow(byte[] page, int extraBytes) {
        return hasGapFor(page, extraBytes - SLOT_BYTES);
    }

    /** Overwrites a cell with a larger one, by moving the cells that lie before it into the gap. */
    static void grow(byte[] page, int slot, byte[] source, int size) {
        int cell = cell(page, slot);
        int extra = size - cellSize(page, cell);
        int areaStart = Page.SIZE - area(page);
        System.arraycopy(page, areaStart, page, areaStart - extra, cell - areaStart);
        System.arraycopy(source, 0, page, cell - extra, size);
        for (int at = slotOffset(count(page) - 1); at >= SLOTS_OFFSET; at -= SLOT_BYTES) {
            int other = Intrinsics.getUnsignedShort(page, at);
            if (other <= cell) {
                Intrinsics.putShort(page, at, other - extra);
            }
        }
        Intrinsics.putShort(page, AREA_OFFSET, Page.SIZE - areaStart + extra);
    }

    /** Moves the cells together, so that all the free room is in the gap. {@code before} is any array of a page's size. */
    static void closeHoles(byte[] page, byte[] before) {
        System.arraycopy(page, 0, before, 0, Page.SIZE);
        int top = Page.SIZE;
        for (int slot = 0, count = count(page); slot < count; slot++) {
            int cell = cell(before, slot);
            int size = cellSize(before, cell);
            top -= size;
            System.arraycopy(before, cell, page, top, size);
            Intrinsics.putShort(page, slotOffset(slot), top);
        }
        Intrinsics.putShort(page, AREA_OFFSET, Page.SIZE - top);
        Intrinsics.putShort(page, HOLES_OFFSET, 0);
    }

    /** Leaves nothing in a page but its cells. {@code before} is as for {@link #closeHoles}. */
    static void scrub(byte[] page, byte[] before) {
        closeHoles(page, before);
        Arrays.fill(page, slotOffset(count(page)), Page.SIZE - area(page), (byte) 0);
    }

    /** Whether the header agrees with the cells, and they all lie in the cell area. */
    static boolean isWellFormed(byte[] page) {
        int areaStart = Page.SIZE - area(page);
        if (SLOTS_OFFSET + count(page) * SLOT_BYTES > areaStart) {
            return false;
        }
        int cellBytes = 0;
        for (int slot = 0; slot < count(page); slot++) {
            int cell = cell(page, slot);
            int size = cell < areaStart || cell >= Page.SIZE ? 0 : checkedCellSize(page, cell);
            if (size <= 0 || size > Page.SIZE - cell) {
                return false;
            }
            cellBytes += size;
        }
        return cellBytes == area(page) - holes(page);
    }

    /** The size of a cell, or 0 if its header runs past the end of the page. */
    private static int checkedCellSize(byte[] page, int cell) {
        try {
            return cellSize(page, cell);
        } catch (IndexOutOfBoundsException pastTheEnd) {
            return 0;
        }
    }

    private static int area(byte[] page) {
        return Intrinsics.getUnsignedShort(page, AREA_OFFSET);
    }

    private static int holes(byte[] page) {
        return Intrinsics.getUnsignedShort(page, HOLES_OFFSET);
    }

    private static void addHole(byte[] page, int size) {
        Intrinsics.putShort(page, HOLES_OFFSET, holes(page) + size);
    }
}
