package io.tartandb.search.query;

import io.tartandb.search.index.DocumentCursor;
import java.util.Arrays;

/** Some documents in memory, each with its number of instances and the least that its length can be. */
final class ListedDocuments extends DocumentCursor {
    private static final int MAX_DOCUMENTS = 1 << 16;

    private long[] keys = new long[16];
    private int[] counts = new int[16];
    private int[] lengths = new int[16];
    private int size;
    private int index;

    /** Keys must ascend. Returns false if the list is full. */
    boolean add(long documentKey, int count, int leastLength) {
        if (size == MAX_DOCUMENTS) {
            return false;
        }
        if (size == keys.length) {
            keys = Arrays.copyOf(keys, 2 * size);
            counts = Arrays.copyOf(counts, 2 * size);
            lengths = Arrays.copyOf(lengths, 2 * size);
        }
        keys[size] = documentKey;
        counts[size] = count;
        lengths[size++] = leastLength;
        return true;
    }

    @Override
    protected boolean find(long target) {
        int found = Arrays.binarySearch(keys, 0, size, target);
        index = found < 0 ? -found - 1 : found;
        key = index < size ? keys[index] : target;
        return index < size;
    }

    int count() {
        return counts[index];
    }

    int leastLength() {
        return lengths[index];
    }
}
