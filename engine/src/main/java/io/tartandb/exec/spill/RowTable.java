package io.tartandb.exec.spill;

import io.tartandb.value.Value;
import io.tartandb.value.rule.Collation;
import io.tartandb.value.rule.Ordering;
import java.util.Arrays;
import java.util.List;

/** A hash table of rows in memory, keyed by their first values, where NULL equals NULL. Rows are numbered as they come. */
public final class RowTable {
    public static final int NONE = -1;

    private static final int INITIAL_BUCKETS = 16;

    private final Collation[] collations;
    private Value[][] rows = {};
    private int[] hashes = {};

    /** Each bucket is a ring in the order of arrival, entered at its last row. Both arrays hold numbers plus one. */
    private int[] lasts = new int[1];

    private int[] links = {};
    private int size;

    /** There is a collation for each value of the key. */
    public RowTable(List<Collation> collations) {
        this.collations = collations.toArray(new Collation[0]);
    }

    public int size() {
        return size;
    }

    public Value[] row(int number) {
        return rows[number];
    }

    public int hashOf(Value[] key) {
        int hash = 0;
        for (int i = 0; i < collations.length; i++) {
            hash = (hash + Ordering.hash(key[i], collations[i])) * 0x9E3779B1;
            hash ^= hash >>> 15;
        }
        return hash;
    }

    int hashAt(int number) {
        return hashes[number];
    }

    boolean sameKey(Value[] left, Value[] right) {
        for (int i = 0; i < collations.length; i++) {
            if (!Ordering.same(left[i], right[i], collations[i])) {
                return false;
            }
        }
        return true;
    }

    /** Adds a row, whose key must not change afterwards, and returns its number. */
    public int add(Value[] row, int hash) {
        if (size == rows.length) {
            grow();
        }
        rows[size] = row;
        hashes[size] = hash;
        link(size);
        return size++;
    }

    private void link(int number) {
        int bucket = hashes[number] & (lasts.length - 1);
        int last = lasts[bucket];
        links[number] = last == 0 ? number + 1 : links[last - 1];
        if (last != 0) {
            links[last - 1] = number + 1;
        }
        lasts[bucket] = number + 1;
    }

    private void grow() {
        int capacity = Math.max(INITIAL_BUCKETS, 2 * size);
        rows = Arrays.copyOf(rows, capacity);
        hashes = Arrays.copyOf(hashes, capacity);
        links = new int[capacity];
        lasts = new int[capacity];
        for (int number = 0; number < size; number++) {
            link(number);
        }
    }

    /** The number of the first row with a key that comes after the given one, which may be {@link #NONE}. */
    public int find(Value[] key, int hash, int after) {
        int last = lasts[hash & (lasts.length - 1)] - 1;
        int number = after;
        while (number != last) {
            number = links[number == NONE ? last : number] - 1;
            if (hashes[number] == hash && sameKey(rows[number], key)) {
                return number;
            }
        }
        return NONE;
    }

    public void clear() {
        if (size > 0) {
            rows = new Value[0][];
            hashes = new int[0];
            links = new int[0];
            lasts = new int[1];
            size = 0;
        }
    }
}
