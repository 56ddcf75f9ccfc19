package io.tartandb.tree;

import io.tartandb.pager.page.Page;
import io.tartandb.value.rule.Intrinsics;
import java.util.Arrays;

/** A copy of the cells of one or more neighbouring pages, in key order, free of any limit on their size. */
final class Cells {
    private byte type;
    private byte[] bytes = new byte[Page.SIZE + Page.SIZE / 2];
    private int[] starts = new int[256];
    private int count;
    /** Of interior pages, the child after the last cell. */
    int lastChild;

    /** Empties this, to take cells from pages of a type. */
    Cells reset(byte pageType) {
        type = pageType;
        count = 0;
        lastChild = 0;
        return this;
    }

    byte type() {
        return type;
    }

    boolean isLeaf() {
        return type == Page.TABLE_LEAF || type == Page.INDEX_LEAF;
    }

    int count() {
        return count;
    }

    byte[] bytes() {
        return bytes;
    }

    int start(int index) {
        return starts[index];
    }

    int size(int index) {
        return starts[index + 1] - starts[index];
    }

    /** The room that a range of the cells would take in a page. */
    int usedBytes(int from, int to) {
        return starts[to] - starts[from] + (to - from) * Node.SLOT_BYTES;
    }

    private void reserve(int cells, int size) {
        if (starts[count] + size > bytes.length) {
            bytes = Arrays.copyOf(bytes, 2 * (starts[count] + size));
        }
        if (count + cells >= starts.length) {
            starts = Arrays.copyOf(starts, 2 * (count + cells));
        }
    }

    void add(byte[] source, int from, int size) {
        reserve(1, size);
        int start = starts[count];
        System.arraycopy(source, from, bytes, start, size);
        starts[++count] = start + size;
    }

    /** Adds some of a page's cells, and takes the page's last child as its own. */
    void addRange(byte[] page, int fromSlot, int toSlot) {
        for (int slot = fromSlot; slot < toSlot; slot++) {
            int cell = Node.cell(page, slot);
            add(page, cell, Node.cellSize(page, cell));
        }
        lastChild = Node.child(page, Node.count(page));
    }

    void addAll(Cells other) {
        int end = starts[count];
        reserve(other.count, other.starts[other.count]);
        System.arraycopy(other.bytes, 0, bytes, end, other.starts[other.count]);
        for (int i = 1; i <= other.count; i++) {
            starts[++count] = end + other.starts[i];
        }
        lastChild = other.lastChild;
    }

    int child(int index) {
        return index == count ? lastChild : Intrinsics.getInt(bytes, starts[index]);
    }

    void setChildOfLastCell(int child) {
        Intrinsics.putInt(bytes, starts[count - 1], child);
    }

    /** Fills an empty page with a range of the cells. */
    void writeTo(byte[] page, int from, int to) {
        Node.fill(page, bytes, starts, from, to);
        if (!isLeaf()) {
            Node.setChild(page, to - from, child(to));
        }
    }
}
