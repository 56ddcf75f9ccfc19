package io.tartandb.tree;

import io.tartandb.pager.Pages;
import io.tartandb.pager.WriteTransaction;
import io.tartandb.pager.page.Page;
import io.tartandb.tree.encoding.RecordReader;
import io.tartandb.tree.encoding.RecordWriter;
import io.tartandb.tree.encoding.Varint;
import org.jspecify.annotations.Nullable;

/** The two kinds of B+tree, and the types of their pages. */
public enum TreeKind {
    TABLE(Page.TABLE_LEAF, Page.TABLE_INTERIOR),
    INDEX(Page.INDEX_LEAF, Page.INDEX_INTERIOR);

    final byte leafType;
    final byte interiorType;

    TreeKind(byte leafType, byte interiorType) {
        this.leafType = leafType;
        this.interiorType = interiorType;
    }

    byte[] read(Pages pages, int pageNumber) {
        byte[] page = pages.read(pageNumber);
        if (Page.type(page) != leafType && Page.type(page) != interiorType) {
            throw Page.corrupt(pageNumber, "is not of the kind that its tree needs");
        }
        return page;
    }

    /** Makes an empty tree and returns its root, which never moves. */
    public int create(WriteTransaction pages) {
        int root = pages.allocate();
        pages.overwrite(root, leafType);
        return root;
    }

    /** Empties a tree, and returns how many entries it held. */
    public long clear(WriteTransaction pages, int root) {
        long entries = freeBelow(pages, root, 0, null);
        pages.overwrite(root, leafType);
        return entries;
    }

    public void drop(WriteTransaction pages, int root) {
        drop(pages, root, null);
    }

    /** Takes each row of a table that is being dropped. */
    public interface Heir {
        /** Stores the row elsewhere, and returns its new record, which may have taken over some large values. */
        RecordWriter inherit(long rowid, RecordReader record);
    }

    /** Drops a tree a leaf at a time, so that a table's heir can reuse its pages. */
    public void drop(WriteTransaction pages, int root, @Nullable Heir heir) {
        freeBelow(pages, root, 0, heir);
        pages.free(root);
    }

    private long freeBelow(WriteTransaction pages, int pageNumber, int depth, @Nullable Heir heir) {
        Cursor.checkDepth(depth, pageNumber);
        byte[] page = read(pages, pageNumber);
        int count = Node.count(page);
        for (int slot = 0; slot < count; slot++) {
            Body.free(pages, page, slot, heir != null && Node.isLeaf(page) ? bequeath(pages, page, slot, heir) : null);
        }
        if (Node.isLeaf(page)) {
            return count;
        }
        long entries = 0;
        for (int slot = 0; slot <= count; slot++) {
            entries += freeBelow(pages, Node.child(page, slot), depth + 1, heir);
            pages.free(Node.child(page, slot));
        }
        return entries;
    }

    private static RecordWriter bequeath(Pages pages, byte[] leaf, int slot, Heir heir) {
        RecordReader record = new RecordReader();
        Body.readRecord(pages, leaf, Varint.skip(leaf, Node.cell(leaf, slot)), record);
        return heir.inherit(TableCursor.rowidAt(leaf, slot), record);
    }

    /** Roughly how many entries a tree holds, from a few paths down it. Exact for a small tree. */
    public long estimateEntries(Pages pages, int root) {
        return (long) estimateBelow(pages, root, 0);
    }

    private double estimateBelow(Pages pages, int pageNumber, int depth) {
        Cursor.checkDepth(depth, pageNumber);
        byte[] page = read(pages, pageNumber);
        int count = Node.count(page);
        if (Node.isLeaf(page)) {
            return count;
        }
        // The last child is measured by itself, because appending leaves it part full.
        int samples = Math.min(count, depth == 0 ? 4 : 1);
        double sampled = 0;
        for (int i = 0; i < samples; i++) {
            sampled += estimateBelow(pages, Node.child(page, (2 * i + 1) * count / (2 * samples)), depth + 1);
        }
        return sampled * count / Math.max(samples, 1) + estimateBelow(pages, Node.child(page, count), depth + 1);
    }
}
