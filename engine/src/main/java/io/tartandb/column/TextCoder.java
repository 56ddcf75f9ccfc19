package io.tartandb.column;

import io.tartandb.value.rule.Intrinsics;
import org.jspecify.annotations.Nullable;

/** Turns plain text into a dictionary's codes, where it repeats enough for that to pay. */
final class TextCoder {
    /** So few different texts are always coded, since a small table's rows are repeated by the joins that it is in. */
    private static final int FEW = 1024;

    private TextCoder() {}

    static @Nullable Vector encode(Vector plain, Dictionary dictionary) {
        int limit = Math.min(plain.size, Math.max(FEW, plain.size / 3));
        int[] firstRows = new int[limit];
        int[] table = new int[Integer.highestOneBit(Math.max(1, limit)) * 4];
        Vector coded = new Vector().reset(Vector.Kind.CODED, plain.size);
        int distinct = 0;
        for (int row = 0; row < plain.size; row++) {
            if (plain.hasNulls && plain.nulls[row] != 0) {
                continue;
            }
            int slot = hash(plain.text, plain.starts[row], plain.ends[row]) & (table.length - 1);
            while (table[slot] != 0 && !same(plain, row, firstRows[table[slot] - 1])) {
                slot = (slot + 1) & (table.length - 1);
            }
            if (table[slot] == 0) {
                if (distinct == limit) {
                    return null;
                }
                firstRows[distinct++] = row;
                table[slot] = distinct;
            }
            coded.codes[row] = table[slot];
        }
        int[] shared = new int[distinct + 1];
        for (int i = 0; i < distinct; i++) {
            shared[i + 1] = dictionary.codeOf(plain.get(firstRows[i]));
            if (shared[i + 1] == Dictionary.FULL) {
                return null;
            }
        }
        Vector.gather(shared, coded.codes, coded.size, coded.codes);
        coded.dictionary = dictionary;
        return coded;
    }

    private static int hash(byte[] text, int from, int to) {
        long hash = (long) to - from;
        for (int at = from; at < to; at += Long.BYTES) {
            hash = (hash + word(text, at, to)) * 0x9E3779B97F4A7C15L;
            hash ^= hash >>> 32;
        }
        return (int) hash;
    }

    private static boolean same(Vector plain, int row, int other) {
        int length = plain.ends[row] - plain.starts[row];
        if (length != plain.ends[other] - plain.starts[other]) {
            return false;
        }
        for (int at = 0; at < length; at += Long.BYTES) {
            if (word(plain.text, plain.starts[row] + at, plain.ends[row])
                    != word(plain.text, plain.starts[other] + at, plain.ends[other])) {
                return false;
            }
        }
        return true;
    }

    /** Up to eight bytes, as a number. */
    private static long word(byte[] text, int from, int to) {
        int length = Math.min(Long.BYTES, to - from);
        if (from + Long.BYTES <= text.length) {
            return Intrinsics.getLong(text, from) >>> (Long.SIZE - Byte.SIZE * length);
        }
        long word = 0;
        for (int i = 0; i < length; i++) {
            word = word << Byte.SIZE | (text[from + i] & 0xff);
        }
        return word;
    }
}
