package io.tartandb.pager;

import java.util.Arrays;

/** Pages that are to be freed later, as runs of consecutive numbers. */
final class RetiredPages {
    /** The first page of each run, and then the page after its last. */
    private int[] bounds = new int[8];

    private int size;

    void add(int pageNumber) {
        if (size == 0 || bounds[size - 1] != pageNumber) {
            bounds = size < bounds.length ? bounds : Arrays.copyOf(bounds, 2 * size);
            bounds[size] = pageNumber;
            size += 2;
        }
        bounds[size - 1] = pageNumber + 1;
    }

    /** Frees them from the last to the first, so that the free list gives them out again in order. */
    void freeIn(WriteTransaction transaction) {
        for (; size > 0; size -= 2) {
            for (; bounds[size - 1] > bounds[size - 2]; bounds[size - 1]--) {
                transaction.free(bounds[size - 1] - 1);
            }
        }
    }
}
