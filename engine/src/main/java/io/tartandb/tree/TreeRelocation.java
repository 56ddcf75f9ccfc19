package io.tartandb.tree;

import io.tartandb.pager.Shrinking;
import io.tartandb.pager.WriteTransaction;
import io.tartandb.pager.page.Page;

/**
 * Finds the pages of trees that a {@link Shrinking} has to move. No page knows its parent, so this walks down from the roots, until
 * none is left. It reads leaves only if an overflow page or a large value is among them.
 */
public final class TreeRelocation {
    private final WriteTransaction pages;
    private final Shrinking shrinking;
    private final boolean readsLeaves;

    public TreeRelocation(WriteTransaction pages, Shrinking shrinking) {
        this.pages = pages;
        this.shrinking = shrinking;
        this.readsLeaves = shrinking.movesAny(
                type -> type == Page.OVERFLOW || type == Page.LARGE_CONTENT || type == Page.LARGE_DIRECTORY);
    }

    /** Moves what lies below a page that has its place. */
    public void moveBelow(int pageNumber) {
        moveBelow(pageNumber, 0);
    }

    private void moveBelow(int pageNumber, int depth) {
        Cursor.checkDepth(depth, pageNumber);
        pages.checkCancelled();
        byte[] page = pages.read(pageNumber);
        int count = Node.count(page);
        for (int slot = 0; readsLeaves && slot < count && !shrinking.isDone(); slot++) {
            page = pages.read(pageNumber);
            Body.relocate(pages, shrinking, pageNumber, Node.body(Page.type(page), page, Node.cell(page, slot)));
        }
        boolean descends = true;
        for (int slot = 0; !Node.isLeaf(page) && slot <= count && !shrinking.isDone(); slot++) {
            int child = shrinking.moveChild(pageNumber, Node.childOffset(pages.read(pageNumber), slot));
            descends = descends && (readsLeaves || !Node.isLeaf(pages.read(child)));
            if (descends) {
                moveBelow(child, depth + 1);
            }
        }
    }
}
