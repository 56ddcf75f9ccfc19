package io.tartandb.tree;

import io.tartandb.jit.NotInlined;
import io.tartandb.pager.Pages;
import io.tartandb.tree.encoding.KeyReader;
import io.tartandb.tree.encoding.KeyWriter;
import io.tartandb.value.rule.Intrinsics;

/** A cursor on a tree of distinct keys, in the order of their unsigned bytes. */
public final class IndexCursor extends Cursor implements KeyCursor {
    /** Whether the last descent led to the tree's last leaf. */
    private boolean isRightmost;

    public IndexCursor() {
        super(TreeKind.INDEX);
    }

    @Override
    @NotInlined
    public boolean seek(KeyWriter key) {
        Pages pages = pages();
        if (hasPath(pages)) {
            byte[] page = pages.read(pageNumbers[depth]);
            int count = Node.count(page);
            int near = Math.max(0, Math.min(slot, count - 1));
            int order = compareAt(page, near, key);
            if (order == 0) {
                return stopAt(page, near, true);
            }
            if (order > 0 ? compareAt(page, 0, key) <= 0 : near < count - 1 && compareAt(page, count - 1, key) >= 0) {
                boolean isSameGap = order > 0 && compareAt(page, near - 1, key) < 0;
                return isSameGap ? stopAt(page, near, false) : seekInLeaf(page, key);
            }
            if (order < 0 && isRightmost) {
                return stopAt(page, count, false);
            }
        }
        return seekInLeaf(descendTo(key), key);
    }

    @NotInlined
    private byte[] descendTo(KeyWriter key) {
        byte[] page = enterRoot();
        isRightmost = true;
        while (!Node.isLeaf(page)) {
            int found = search(page, Node.CHILD_BYTES, key);
            int childSlot = found >= 0 ? found + 1 : ~found;
            isRightmost &= childSlot == Node.count(page);
            page = enterChild(page, childSlot);
        }
        keepPath(pages());
        touched = Node.touch(page);
        return page;
    }

    private boolean seekInLeaf(byte[] page, KeyWriter key) {
        int found = search(page, 0, key);
        return stopAt(page, found >= 0 ? found : ~found, found >= 0);
    }

    private boolean stopAt(byte[] page, int place, boolean isFound) {
        leaf = page;
        slot = place;
        return isFound;
    }

    public int rootPage() {
        return pageNumbers[0];
    }

    /** The first eight bytes of the current key, which must have that many. */
    public long leadingLong() {
        return Intrinsics.getLong(leaf, Body.start(leaf, Node.cell(leaf, slot)));
    }

    /**
     * Goes to where a key that starts with some bytes is or would be, and returns whether there is one. The tree must
     * never have held two such keys at once, for then no separator falls between the bytes and the key.
     */
    public boolean seekStart(KeyWriter start) {
        seek(start);
        if (slot == Node.count(leaf)) {
            return false;
        }
        int body = Node.cell(leaf, slot);
        int from = Body.start(leaf, body);
        int local = Body.end(leaf, body) - from;
        if (start.length > local && Body.isSpilled(leaf, body)) {
            return startsWith(Body.read(pages(), leaf, body), 0, start);
        }
        return start.length <= local && startsWith(leaf, from, start);
    }

    private static boolean startsWith(byte[] bytes, int from, KeyWriter start) {
        int to = Math.min(bytes.length, from + start.length);
        return Intrinsics.compareUnsigned(bytes, from, to, start.bytes, 0, start.length) == 0;
    }

    /**
     * The slot of the key, or the complement of the slot that it would take. The keys between two that start as it does start so
     * too, and those bytes are not compared again.
     */
    @NotInlined
    private int search(byte[] page, int bodyOffset, KeyWriter key) {
        byte[] sought = key.bytes;
        int low = 0;
        int high = Node.count(page);
        int sharedBelow = 0;
        int sharedAbove = 0;
        while (low < high) {
            int middle = (low + high) >>> 1;
            int body = Node.cell(page, middle) + bodyOffset;
            int length = page[body];
            int shared = sharedBelow < sharedAbove ? sharedBelow : sharedAbove;
            int order;
            if (length <= 0) {
                order = compareLong(page, body, key);
            } else {
                int end = length < key.length ? length : key.length;
                while (shared < end && page[body + 1 + shared] == sought[shared]) {
                    shared++;
                }
                order = shared < end ? (page[body + 1 + shared] & 0xff) - (sought[shared] & 0xff) : length - key.length;
            }
            if (order < 0) {
                low = middle + 1;
                sharedBelow = shared;
            } else if (order > 0) {
                high = middle;
                sharedAbove = shared;
            } else {
                return middle;
            }
        }
        return ~low;
    }

    /** How the current key compares with the given one. */
    public int compareTo(KeyWriter key) {
        return compareAt(leaf, slot, key);
    }

    /** Short keys are compared by bytes, which needs no warming up. */
    private int compareAt(byte[] page, int place, KeyWriter key) {
        int body = Node.cell(page, place);
        int length = page[body];
        if (length <= 0) {
            return compareLong(page, body, key);
        }
        byte[] sought = key.bytes;
        for (int at = 0, end = Math.min(length, key.length); at < end; at++) {
            if (page[body + 1 + at] != sought[at]) {
                return (page[body + 1 + at] & 0xff) - (sought[at] & 0xff);
            }
        }
        return length - key.length;
    }

    private int compareLong(byte[] page, int body, KeyWriter key) {
        int start = Body.start(page, body);
        int end = Body.end(page, body);
        boolean spilled = Body.isSpilled(page, body);
        int order = Intrinsics.compareUnsigned(
                page, start, end, key.bytes, 0, spilled ? Math.min(key.length, end - start) : key.length);
        if (order != 0 || !spilled) {
            return order;
        }
        byte[] whole = Body.read(pages(), page, body);
        return Intrinsics.compareUnsigned(whole, 0, whole.length, key.bytes, 0, key.length);
    }

    /** Points a reader at the current key, for as long as the tree does not change. */
    public void read(KeyReader reader) {
        int body = Node.cell(leaf, slot);
        if (Body.isSpilled(leaf, body)) {
            byte[] key = Body.read(pages(), leaf, body);
            reader.reset(key, 0, key.length);
        } else {
            reader.reset(leaf, Body.start(leaf, body), Body.end(leaf, body));
        }
    }

    /** A copy of the current key. */
    public byte[] key() {
        return Body.read(pages(), leaf, Node.cell(leaf, slot));
    }

    @Override
    public void insert(KeyWriter key) {
        TreeEditor editor = editor();
        editor.insert(Body.writeKey(transaction(), editor.cellBuffer(), 0, key.bytes, key.length));
    }
}
