package io.tartandb.pager.write;

import static java.util.Objects.requireNonNull;

import org.jspecify.annotations.Nullable;

/**
 * Finds a transaction's dirty pages by number: a hash table with linear probing. Each slot has the page's content beside it, so a
 * read in a large transaction does not wait for memory to bring the {@link DirtyPage} first.
 */
final class DirtyTable {
    /** That of a transaction that has ended. */
    static final DirtyTable NONE = new DirtyTable(1);

    private static final int FIRST_SLOTS = 8;
    private static final int MANY_SLOTS = 1 << 13;

    /** 0 in an empty slot. */
    private final int[] numbers;

    private final @Nullable DirtyPage[] pages;
    private final byte[] @Nullable [] contents;

    /** Whether each page has been used since spilling last passed it over. */
    private final boolean[] used;

    DirtyTable() {
        this(FIRST_SLOTS);
    }

    private DirtyTable(int slots) {
        numbers = new int[slots];
        pages = new DirtyPage[slots];
        contents = new byte[slots][];
        used = new boolean[slots];
    }

    /** Where a page is, or would be. */
    int slotOf(int pageNumber) {
        // Only the highest bits of the product spread consecutive numbers evenly.
        int slot = (int) ((Integer.toUnsignedLong(pageNumber * 0x9E3779B9) * numbers.length) >>> Integer.SIZE);
        while (numbers[slot] != 0 && numbers[slot] != pageNumber) {
            slot = (slot + 1) & (numbers.length - 1);
        }
        return slot;
    }

    boolean isEmpty(int slot) {
        return numbers[slot] == 0;
    }

    DirtyPage page(int slot) {
        return requireNonNull(pages[slot]);
    }

    /** Notes that a page has been used, and returns its content if that is in memory. */
    byte @Nullable [] use(int slot) {
        used[slot] = true;
        return contents[slot];
    }

    /** Whether a page has been used since the last call. */
    boolean takeUse(DirtyPage page) {
        int slot = slotOf(page.number);
        boolean wasUsed = used[slot];
        used[slot] = false;
        return wasUsed;
    }

    /** Follows each change of a page's content. Allocates nothing. */
    void noteContent(DirtyPage page) {
        int slot = slotOf(page.number);
        if (!isEmpty(slot)) {
            contents[slot] = page.content;
        }
    }

    /** This table, or a larger one with the same pages. */
    DirtyTable withRoomFor(int pageCount) {
        if (2 * pageCount <= numbers.length) {
            return this;
        }
        DirtyTable larger = new DirtyTable(numbers.length * (numbers.length < MANY_SLOTS ? 4 : 2));
        for (int slot = 0; slot < numbers.length; slot++) {
            if (!isEmpty(slot)) {
                larger.put(page(slot), used[slot]);
            }
        }
        return larger;
    }

    /** There must be room. */
    void add(DirtyPage page) {
        put(page, true);
    }

    private void put(DirtyPage page, boolean isUsed) {
        int slot = slotOf(page.number);
        numbers[slot] = page.number;
        pages[slot] = page;
        contents[slot] = page.content;
        used[slot] = isUsed;
    }
}
