package io.tartandb.search.index;

import io.tartandb.tree.encoding.Varint;
import io.tartandb.value.rule.Limits;
import java.util.Arrays;

/** A growing run of bytes. */
final class Bytes {
    byte[] array = new byte[64];
    int length;

    void add(int value) {
        reserve(1);
        array[length++] = (byte) value;
    }

    void add(byte[] source, int from, int to) {
        reserve(to - from);
        System.arraycopy(source, from, array, length, to - from);
        length += to - from;
    }

    void addVarint(long value) {
        reserve(Varint.MAX_BYTES);
        length = Varint.write(array, length, value);
    }

    void set(Bytes other) {
        length = 0;
        add(other.array, 0, other.length);
    }

    int compareTo(byte[] other, int from, int to) {
        return compare(array, 0, length, other, from, to);
    }

    static int compare(byte[] left, int leftFrom, int leftTo, byte[] right, int rightFrom, int rightTo) {
        int shared = sharedLength(left, leftFrom, leftTo, right, rightFrom, rightTo);
        return leftFrom + shared == leftTo || rightFrom + shared == rightTo
                ? (leftTo - leftFrom) - (rightTo - rightFrom)
                : (left[leftFrom + shared] & 0xff) - (right[rightFrom + shared] & 0xff);
    }

    static int sharedLength(byte[] left, int leftFrom, int leftTo, byte[] right, int rightFrom, int rightTo) {
        int most = Math.min(leftTo - leftFrom, rightTo - rightFrom);
        int shared = 0;
        while (shared < most && left[leftFrom + shared] == right[rightFrom + shared]) {
            shared++;
        }
        return shared;
    }

    boolean startsWith(byte[] prefix) {
        return sharedLength(array, 0, length, prefix, 0, prefix.length) == prefix.length;
    }

    byte[] toArray() {
        return Arrays.copyOf(array, length);
    }

    private void reserve(int extra) {
        if (extra > array.length - length) {
            Limits.checkLength((long) length + extra);
            array = Arrays.copyOf(array, Math.max(length + extra, 2 * length));
        }
    }
}
