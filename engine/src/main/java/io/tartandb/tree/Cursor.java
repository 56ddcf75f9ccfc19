package io.tartandb.tree;

import static java.util.Objects.requireNonNull;

import io.tartandb.jit.NotInlined;
import io.tartandb.pager.Pages;
import io.tartandb.pager.WriteTransaction;
import io.tartandb.pager.page.Page;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/**
 * A position in a B+tree, as the path from its root. A cursor is for one thread. Any change to the tree, through this
 * cursor or another, leaves it with no position until it next seeks.
 *
 * <p>Seeks often land in the leaf of the last one: a row is read and then written, a key is looked for and then added, or keys
 * come in order. So a seek's path is kept until any tree gains or loses a page, and the next seek tries that place first.
 */
public abstract sealed class Cursor permits TableCursor, IndexCursor {
    /** No sound tree is this deep, so a longer path is a cycle. */
    private static final int MAX_DEPTH = 24;

    private static final long NO_PATH = -1;

    private static final byte[] NO_PAGE = new byte[Page.SIZE];

    final TreeKind kind;
    final int[] pageNumbers = new int[MAX_DEPTH];
    final int[] slots = new int[MAX_DEPTH];
    private @Nullable Pages source;
    private int root;
    private @Nullable TreeEditor editor;

    /** The {@link Pages#shapeVersion} in which a seek took the path. */
    private long pathVersion = NO_PATH;

    /** The level of the leaf, which is also the number of pages above it. */
    int depth;

    byte[] leaf = NO_PAGE;
    int slot;

    /** Keeps the compiler from dropping {@link Node#touch} and its kin. */
    int touched;

    Cursor(TreeKind kind) {
        this.kind = kind;
    }

    /** Points the cursor at a tree. */
    public final void open(Pages pages, int rootPage) {
        if (source != pages || root != rootPage) {
            forgetPath();
            source = pages;
            root = rootPage;
        }
    }

    /** Says that a seek has come down to a leaf. */
    final void keepPath(Pages pages) {
        pathVersion = depth == 0 ? NO_PATH : pages.shapeVersion();
    }

    final void forgetPath() {
        pathVersion = NO_PATH;
    }

    /** Whether the path is that of a seek, and still leads to a leaf with the same bounds. */
    final boolean hasPath(Pages pages) {
        return pathVersion == pages.shapeVersion();
    }

    final Pages pages() {
        return requireNonNull(source);
    }

    final TreeEditor editor() {
        if (editor == null) {
            editor = new TreeEditor(this);
        }
        return editor;
    }

    final WriteTransaction transaction() {
        return (WriteTransaction) pages();
    }

    /** Starts a descent. */
    final byte[] enterRoot() {
        forgetPath();
        depth = 0;
        pageNumbers[0] = root;
        return kind.read(pages(), root);
    }

    /** Goes down from the interior page at the end of the path. */
    final byte[] enterChild(byte[] page, int childSlot) {
        int child = Node.child(page, childSlot);
        slots[depth] = childSlot;
        checkDepth(++depth, child);
        pageNumbers[depth] = child;
        return kind.read(pages(), child);
    }

    static void checkDepth(int depth, int pageNumber) {
        if (depth >= MAX_DEPTH) {
            throw Page.corrupt(pageNumber, "is its own ancestor");
        }
    }

    public final boolean first() {
        return descend(enterRoot(), false);
    }

    public final boolean last() {
        return descend(enterRoot(), true);
    }

    public final boolean next() {
        return ++slot < Node.count(leaf) || nextLeaf();
    }

    /** Moves back. After a seek that found nothing, this is the last entry before the key. */
    public final boolean previous() {
        return --slot >= 0 || previousLeaf();
    }

    /** After a seek, moves to the first entry at or after the key, if there is one. */
    public final boolean settle() {
        return slot < Node.count(leaf) || nextLeaf();
    }

    @NotInlined
    private boolean nextLeaf() {
        for (int level = depth - 1; level >= 0; level--) {
            byte[] page = pages().read(pageNumbers[level]);
            if (slots[level] < Node.count(page)) {
                forgetPath();
                depth = level;
                return descend(enterChild(page, slots[level] + 1), false);
            }
        }
        return false;
    }

    private boolean previousLeaf() {
        for (int level = depth - 1; level >= 0; level--) {
            if (slots[level] > 0) {
                forgetPath();
                depth = level;
                return descend(enterChild(pages().read(pageNumbers[level]), slots[level] - 1), true);
            }
        }
        return false;
    }

    private boolean descend(byte[] from, boolean rightmost) {
        byte[] page = from;
        while (!Node.isLeaf(page)) {
            page = enterChild(page, rightmost ? Node.count(page) : 0);
        }
        leaf = page;
        slot = rightmost ? Node.count(page) - 1 : 0;
        return Node.count(page) > 0;
    }

    /**
     * Moves to the first entry that passes a test, if there is one, where all after it pass too. The test looks at the cursor's
     * current entry. It is never shown a separator, which may be only part of a key: each child stands for its first entry instead.
     */
    public final boolean seekFirst(BooleanSupplier test) {
        byte[] page = enterRoot();
        while (!Node.isLeaf(page)) {
            int level = depth;
            int low = 0;
            for (int high = Node.count(page); low < high; depth = level) {
                int middle = (low + high + 1) >>> 1;
                if (descend(enterChild(page, middle), false) && test.getAsBoolean()) {
                    high = middle - 1;
                } else {
                    low = middle;
                }
            }
            page = enterChild(page, low);
        }
        leaf = page;
        int low = 0;
        for (int high = Node.count(page); low < high; ) {
            slot = (low + high) >>> 1;
            if (test.getAsBoolean()) {
                high = slot;
            } else {
                low = slot + 1;
            }
        }
        slot = low;
        return settle();
    }

    /** Roughly what share of the tree's entries lie before the position. */
    public final double fractionBefore() {
        double fraction = (double) slot / Math.max(1, Node.count(leaf));
        for (int level = depth - 1; level >= 0; level--) {
            fraction = (slots[level] + fraction) / (Node.count(pages().read(pageNumbers[level])) + 1);
        }
        return fraction;
    }

    /** Moves to an entry about the given share, from 0 up to 1, of the way through the tree. */
    public final boolean seekFraction(double fraction) {
        double rest = fraction;
        byte[] page = enterRoot();
        while (!Node.isLeaf(page)) {
            rest *= Node.count(page) + 1;
            int childSlot = Math.min((int) rest, Node.count(page));
            rest -= childSlot;
            page = enterChild(page, childSlot);
        }
        leaf = page;
        slot = (int) (rest * Node.count(page));
        return settle();
    }

    /** Moves forward by a number of entries, a leaf at a time. Returns how many there were to pass, if fewer. */
    public final long skip(long entries) {
        long passed = 0;
        while (entries - passed >= Node.count(leaf) - slot) {
            passed += Node.count(leaf) - slot;
            slot = Node.count(leaf);
            if (!nextLeaf()) {
                return passed;
            }
        }
        slot += (int) (entries - passed);
        return entries;
    }

    /** Moves by a number of entries, back if it is negative, but not off the leaf. Returns how far it went, with the same sign. */
    public final int moveWithinLeaf(long entries) {
        int moved = (int) Math.max(-slot, Math.min(entries, Node.count(leaf) - 1L - slot));
        slot += moved;
        return moved;
    }

    /** Deletes the current entry. */
    public final void delete() {
        editor().remove(null);
    }
}
