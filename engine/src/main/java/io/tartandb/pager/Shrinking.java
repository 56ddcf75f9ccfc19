package io.tartandb.pager;

import io.tartandb.pager.page.Page;
import io.tartandb.value.rule.Intrinsics;
import java.util.BitSet;
import java.util.function.IntPredicate;

/**
 * Makes a database shorter, by moving the pages in use past its new end into free pages before it. Whoever refers to such a page
 * must ask for it to be {@linkplain #move moved}, and nothing else may take or free a page until {@link #finish}.
 */
public final class Shrinking {
    private final WriteTransaction pages;
    private final BitSet free = new BitSet();
    private final int end;
    private int pagesToMove;
    private int lowestFree;

    /** @param pagesToDrop no more than are free */
    public Shrinking(WriteTransaction pages, int pagesToDrop) {
        this.pages = pages;
        this.end = pages.roots().pageCount() - pagesToDrop;
        FreeList.forEach(pages, free::set);
        this.pagesToMove = pagesToDrop - free.get(end, end + pagesToDrop).cardinality();
    }

    public boolean isDone() {
        return pagesToMove == 0;
    }

    /** Whether a page of a type that passes a test has to move. */
    public boolean movesAny(IntPredicate type) {
        for (int page = free.nextClearBit(end); page < pages.roots().pageCount(); page = free.nextClearBit(page + 1)) {
            if (type.test(Page.type(pages.read(page)))) {
                return true;
            }
        }
        return false;
    }

    /** The number that a page has from now on. Any array from {@link WriteTransaction#write} is void afterwards. */
    public int move(int pageNumber) {
        if (pageNumber < end) {
            return pageNumber;
        }
        lowestFree = free.nextSetBit(lowestFree);
        if (lowestFree < 1 || lowestFree >= end || free.get(pageNumber)) {
            throw Page.corrupt(pageNumber, "has two owners, or the free list is wrong");
        }
        free.clear(lowestFree);
        free.set(pageNumber);
        pagesToMove--;
        System.arraycopy(pages.read(pageNumber), 0, pages.overwrite(lowestFree, Page.ERASED), 0, Page.SIZE);
        pages.spillIfOverBudget();
        pages.checkCancelled();
        return lowestFree;
    }

    /** Moves the page whose number lies at an offset of another, and returns its new number. */
    public int moveChild(int parent, int offset) {
        int child = Intrinsics.getInt(pages.read(parent), offset);
        int moved = move(child);
        if (moved != child) {
            Intrinsics.putInt(pages.write(parent), offset, moved);
        }
        return moved;
    }

    /** Drops the pages past the end. The free ones that are left will be given out in order. */
    public void finish() {
        if (!isDone()) {
            throw Page.corrupt(free.nextClearBit(end), "is never used");
        }
        pages.setRoots(pages.roots().withSpace(end, 0, 0));
        for (int page = free.previousSetBit(end - 1); page > 0; page = free.previousSetBit(page - 1)) {
            FreeList.add(pages, page);
        }
    }
}
