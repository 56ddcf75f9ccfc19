package io.tartandb.column;

import io.tartandb.value.Value;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Integers, or a dictionary's codes, kept as their distances from the least in as few bytes as will do. */
final class PackedSegment implements Segment {
    private static final byte[] NO_BYTES = {};

    private final @Nullable Dictionary dictionary;
    private final long base;
    private final int bits;
    private final int width;
    private final byte[] narrow;
    private final char[] medium;
    private final int[] wide;
    private final byte[] nulls;

    /** The values must be codes, or integers whose range {@link #fits}. */
    PackedSegment(Vector source, long least, long greatest) {
        int size = source.size;
        boolean coded = source.kind == Vector.Kind.CODED;
        long range = greatest - least;
        this.dictionary = coded ? source.dictionary : null;
        this.base = least;
        this.bits = Math.max(Vector.bitsOf(least), Vector.bitsOf(greatest));
        this.width = range <= 0xff ? Byte.BYTES : range <= 0xffff ? Character.BYTES : Integer.BYTES;
        this.narrow = new byte[width == Byte.BYTES ? size : 0];
        this.medium = new char[width == Character.BYTES ? size : 0];
        this.wide = new int[width == Integer.BYTES ? size : 0];
        this.nulls = source.hasNulls ? Arrays.copyOf(source.nulls, size) : NO_BYTES;
        for (int i = 0; i < size; i++) {
            long distance = source.hasNulls && nulls[i] != 0 ? 0 : (coded ? source.codes[i] : source.longs[i]) - least;
            switch (width) {
                case Byte.BYTES -> narrow[i] = (byte) distance;
                case Character.BYTES -> medium[i] = (char) distance;
                default -> wide[i] = (int) distance;
            }
        }
    }

    static boolean fits(long least, long greatest) {
        return greatest - least >= 0 && greatest - least <= Integer.MAX_VALUE;
    }

    @Override
    public void read(int from, int count, Vector target) {
        if (dictionary != null) {
            readCodes(from, count, shape(target, count).codes);
        } else {
            readLongs(from, count, shape(target, count).longs);
        }
        if (nulls.length > 0) {
            System.arraycopy(nulls, from, target.markNulls(), 0, count);
        }
    }

    @Override
    public void gather(int[] positions, int count, Vector target) {
        if (dictionary != null) {
            gatherCodes(positions, count, shape(target, count).codes);
        } else {
            gatherLongs(positions, count, shape(target, count).longs);
        }
        if (nulls.length > 0) {
            Vector.gather(nulls, positions, count, target.markNulls());
        }
    }

    private Vector shape(Vector target, int count) {
        target.reset(dictionary == null ? Vector.Kind.INTEGER : Vector.Kind.CODED, count)
                .setBits(bits);
        target.dictionary = dictionary == null ? Dictionary.EMPTY : dictionary;
        return target;
    }

    private void readLongs(int from, int count, long[] target) {
        if (width == Byte.BYTES) {
            for (int i = 0; i < count; i++) {
                target[i] = base + (narrow[from + i] & 0xff);
            }
        } else if (width == Character.BYTES) {
            for (int i = 0; i < count; i++) {
                target[i] = base + medium[from + i];
            }
        } else {
            for (int i = 0; i < count; i++) {
                target[i] = base + wide[from + i];
            }
        }
    }

    private void gatherLongs(int[] positions, int count, long[] target) {
        if (width == Byte.BYTES) {
            for (int i = 0; i < count; i++) {
                target[i] = base + (narrow[positions[i]] & 0xff);
            }
        } else if (width == Character.BYTES) {
            for (int i = 0; i < count; i++) {
                target[i] = base + medium[positions[i]];
            }
        } else {
            for (int i = 0; i < count; i++) {
                target[i] = base + wide[positions[i]];
            }
        }
    }

    /** Codes have a base of 0, and are never wide. */
    private void readCodes(int from, int count, int[] target) {
        if (width == Byte.BYTES) {
            for (int i = 0; i < count; i++) {
                target[i] = narrow[from + i] & 0xff;
            }
        } else {
            for (int i = 0; i < count; i++) {
                target[i] = medium[from + i];
            }
        }
    }

    private void gatherCodes(int[] positions, int count, int[] target) {
        if (width == Byte.BYTES) {
            for (int i = 0; i < count; i++) {
                target[i] = narrow[positions[i]] & 0xff;
            }
        } else {
            for (int i = 0; i < count; i++) {
                target[i] = medium[positions[i]];
            }
        }
    }

    @Override
    public Value get(int position) {
        if (nulls.length > 0 && nulls[position] != 0) {
            return Value.NULL;
        }
        int distance = width == Byte.BYTES
                ? narrow[position] & 0xff
                : width == Character.BYTES ? medium[position] : wide[position];
        return dictionary == null ? Value.of(base + distance) : dictionary.get(distance);
    }

    @Override
    public long bytes() {
        return narrow.length + 2L * medium.length + 4L * wide.length + nulls.length;
    }
}
