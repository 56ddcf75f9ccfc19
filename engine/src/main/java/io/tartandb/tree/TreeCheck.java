package io.tartandb.tree;

import io.tartandb.pager.Pages;
import io.tartandb.pager.page.Page;
import io.tartandb.tree.encoding.KeyWriter;
import io.tartandb.tree.large.StoredValue;
import io.tartandb.value.rule.Intrinsics;
import java.util.function.IntConsumer;

/** Verifies the structure of a tree: sound pages, keys in order and within their separators, leaves at one depth. */
public final class TreeCheck {
    private final Pages pages;
    private final TreeKind kind;
    private final IntConsumer claim;
    private int leafDepth = -1;
    private KeyWriter previousKey = new KeyWriter();
    private KeyWriter key = new KeyWriter();
    private boolean previousWasEntry;
    private long entries;

    private TreeCheck(Pages pages, TreeKind kind, IntConsumer claim) {
        this.pages = pages;
        this.kind = kind;
        this.claim = claim;
    }

    /**
     * Returns the number of entries, or throws a corruption error for the first fault.
     *
     * @param claim is given each page that the tree owns
     */
    public static long run(Pages pages, TreeKind kind, int root, IntConsumer claim) {
        TreeCheck check = new TreeCheck(pages, kind, claim);
        check.visit(root, 0);
        return check.entries;
    }

    private void visit(int pageNumber, int depth) {
        Cursor.checkDepth(depth, pageNumber);
        byte[] page = kind.read(pages, pageNumber);
        claim.accept(pageNumber);
        int count = Node.count(page);
        boolean leaf = Node.isLeaf(page);
        if (!Node.isWellFormed(page) || (count == 0 && (depth > 0 || !leaf))) {
            throw Page.corrupt(pageNumber, "has malformed cells");
        }
        if (leaf && leafDepth >= 0 && leafDepth != depth) {
            throw Page.corrupt(pageNumber, "is a leaf at the wrong depth");
        }
        for (int slot = 0; slot < count; slot++) {
            if (!leaf) {
                visit(Node.child(page, slot), depth + 1);
            }
            int body = Node.body(Page.type(page), page, Node.cell(page, slot));
            if (body >= 0 && Body.isSpilled(page, body)) {
                visitSpilled(page, body);
            }
            loadKey(page, slot, body);
            checkOrder(pageNumber);
            previousWasEntry = leaf;
        }
        if (leaf) {
            leafDepth = depth;
            entries += count;
        } else {
            visit(Node.child(page, count), depth + 1);
        }
    }

    private void visitSpilled(byte[] page, int body) {
        Body.forEachOverflowPage(pages, page, body, claim);
        for (StoredValue value : Body.largeValues(pages, page, body)) {
            value.verify(claim);
        }
    }

    private void loadKey(byte[] page, int slot, int body) {
        if (kind == TreeKind.TABLE) {
            key.clear();
            key.addInteger(Node.isLeaf(page) ? TableCursor.rowidAt(page, slot) : TableCursor.separatorAt(page, slot));
        } else if (Body.isSpilled(page, body)) {
            byte[] whole = Body.read(pages, page, body);
            key.set(whole, 0, whole.length);
        } else {
            key.set(page, Body.start(page, body), Body.end(page, body));
        }
    }

    private void checkOrder(int pageNumber) {
        int order = Intrinsics.compareUnsigned(previousKey.bytes, 0, previousKey.length, key.bytes, 0, key.length);
        if (order > 0 || (order == 0 && previousWasEntry)) {
            throw Page.corrupt(pageNumber, "has keys out of order");
        }
        KeyWriter spare = previousKey;
        previousKey = key;
        key = spare;
    }
}
