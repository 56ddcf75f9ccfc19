package io.tartandb.pager.write;

import static java.util.Objects.requireNonNull;

import io.tartandb.pager.page.Page;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * What a few ranges of dirty pages held before they were changed. Most statements change a few dozen bytes in each of a
 * few pages, and keeping those is far cheaper than copying the pages.
 */
final class Patches {
    private static final int MAX_COUNT = 32;

    private final List<DirtyPage> pages = new ArrayList<>();
    private int[] offsets = {};

    /** Where each range ends in {@link #saved}. */
    private int[] ends = {};

    private byte[] saved = {};

    /** Keeps the start of a page and one more range, and returns false if there is no room or the page has spilled. */
    boolean add(DirtyPage page, int headBytes, int from, int to) {
        byte[] content = page.content;
        int end = startOf(count()) + headBytes + to - from;
        if (content == null || count() == MAX_COUNT || end > Page.SIZE) {
            return false;
        }
        if (offsets.length == 0) {
            ends = new int[MAX_COUNT];
            offsets = new int[MAX_COUNT];
        }
        if (end > saved.length) {
            saved = Arrays.copyOf(saved, Math.min(Page.SIZE, 4 * end));
        }
        add(page, content, 0, headBytes);
        add(page, content, from, to);
        return true;
    }

    private void add(DirtyPage page, byte[] content, int from, int to) {
        int index = count();
        System.arraycopy(content, from, saved, startOf(index), to - from);
        offsets[index] = from;
        ends[index] = startOf(index) + to - from;
        pages.add(page);
    }

    private int startOf(int index) {
        return index == 0 ? 0 : ends[index - 1];
    }

    int count() {
        return pages.size();
    }

    DirtyPage page(int index) {
        return pages.get(index);
    }

    /** Takes a copy of a page back to what it was before its first patch. */
    void undo(DirtyPage page, byte[] copy) {
        for (int i = count() - 1; i >= 0; i--) {
            if (pages.get(i).equals(page)) {
                restore(i, copy);
            }
        }
    }

    /** Takes the pages themselves back. Cannot fail. */
    void undoAll() {
        for (int i = count() - 1; i >= 0; i--) {
            restore(i, requireNonNull(pages.get(i).content));
        }
        clear();
    }

    private void restore(int index, byte[] content) {
        System.arraycopy(saved, startOf(index), content, offsets[index], ends[index] - startOf(index));
    }

    void clear() {
        pages.clear();
    }
}
