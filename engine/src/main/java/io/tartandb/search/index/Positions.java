package io.tartandb.search.index;

import java.util.Arrays;

/** A list of places in a document. Each is a column and the number of a token in it, packed so that they sort in reading order. */
public final class Positions {
    private long[] items = new long[8];
    private int size;

    public static long of(int column, int offset) {
        return ((long) column << Integer.SIZE) + offset;
    }

    public static int column(long position) {
        return (int) (position >> Integer.SIZE);
    }

    public static int offset(long position) {
        return (int) position;
    }

    public int size() {
        return size;
    }

    public boolean isEmpty() {
        return size == 0;
    }

    public long get(int index) {
        return items[index];
    }

    public void set(int index, long position) {
        items[index] = position;
    }

    public void add(long position) {
        if (size == items.length) {
            items = Arrays.copyOf(items, 2 * size);
        }
        items[size++] = position;
    }

    public void addAll(Positions other) {
        for (int i = 0; i < other.size; i++) {
            add(other.items[i]);
        }
    }

    /** Keeps those that lie so many tokens before one of some others. Both lists must be in order. */
    public void keepThoseBefore(Positions others, int distance) {
        int kept = 0;
        // The steps are arithmetic, since no branch here could be predicted.
        for (int i = 0, next = 0; i < size && next < others.size; ) {
            long position = items[i];
            long gap = others.items[next] - distance - position;
            items[kept] = position;
            int isEarly = (int) (gap >>> 63);
            int isLate = (int) (-gap >>> 63);
            kept += 1 - isEarly - isLate;
            i += 1 - isEarly;
            next += 1 - isLate;
        }
        size = kept;
    }

    /** Keeps the first so many. */
    public void truncate(int newSize) {
        size = newSize;
    }

    public void clear() {
        size = 0;
    }

    /** Puts them in order, each once. */
    public void sort() {
        Arrays.sort(items, 0, size);
        int kept = 0;
        for (int i = 0; i < size; i++) {
            if (kept == 0 || items[i] != items[kept - 1]) {
                items[kept++] = items[i];
            }
        }
        size = kept;
    }

    /** The index of the first that is at least a position, in a list that is in order. */
    public int ceiling(long position) {
        int found = Arrays.binarySearch(items, 0, size, position);
        return found < 0 ? -found - 1 : found;
    }

    public int countIn(int column) {
        return ceiling(of(column + 1, 0)) - ceiling(of(column, 0));
    }
}
