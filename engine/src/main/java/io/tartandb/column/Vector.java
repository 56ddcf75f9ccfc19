package io.tartandb.column;

import io.tartandb.memory.HeapSize;
import io.tartandb.value.Value;
import io.tartandb.value.text.Utf8;
import java.util.Arrays;

/**
 * A query's working values, in plain arrays that are filled again for each batch. It is not a {@link Segment}, so the
 * cache cannot hold one.
 *
 * <p>The {@link #kind} says which arrays count, and they may be longer than {@link #size}. Where a value is NULL, its place
 * in an array of numbers holds some other number. A kernel calls {@link #reset} on a vector of its own and fills the
 * arrays; those of its arguments it only reads. Only this package may replace an array or change the kind by itself.
 */
public final class Vector implements ColumnValues {
    /** Every integer of up to this many bits is also a real. */
    public static final int EXACT_BITS = 53;

    private static final int UNKNOWN = -1;
    private static final int BOXED_BYTES = 32;

    public enum Kind {
        /** {@link #longs}, and {@link #nulls}. */
        INTEGER,
        /** {@link #reals} and {@link #nulls}, with {@link #integers} marking any that are really integers. */
        REAL,
        /** {@link #codes} of the {@link #dictionary}. */
        CODED,
        /** The UTF-8 in {@link #text}, from {@link #starts} to {@link #ends}, and {@link #nulls}. */
        TEXT,
        /** {@link #values}. */
        VALUE
    }

    Kind kind = Kind.INTEGER;
    int size;
    long[] longs = {};
    double[] reals = {};
    int[] codes = {};
    Dictionary dictionary = Dictionary.EMPTY;
    byte[] text = {};
    int[] starts = {};
    int[] ends = {};
    Value[] values = {};

    /** Each array of marks holds 1 or 0, and counts only if its flag is set. */
    byte[] nulls = {};

    boolean hasNulls;
    byte[] integers = {};
    boolean hasIntegers;

    private int bits = UNKNOWN;
    private boolean converted;

    /** A vector over the first of some integers, which are not copied. */
    public static Vector ofIntegers(long[] integers, int size) {
        Vector vector = new Vector();
        vector.longs = integers;
        return vector.reset(Kind.INTEGER, size);
    }

    /** A vector of one text so many times over, which holds its bytes once. */
    public static Vector ofRepeatedText(byte[] utf8, int size) {
        Vector vector = new Vector().reset(Kind.TEXT, size);
        vector.text = utf8;
        Arrays.fill(vector.ends, utf8.length);
        return vector;
    }

    public Kind kind() {
        return kind;
    }

    public int size() {
        return size;
    }

    public long[] longs() {
        return longs;
    }

    public double[] reals() {
        return reals;
    }

    public int[] codes() {
        return codes;
    }

    public Dictionary dictionary() {
        return dictionary;
    }

    /** May be lent by a segment, so it must not be changed. */
    public byte[] text() {
        return text;
    }

    public int[] starts() {
        return starts;
    }

    public int[] ends() {
        return ends;
    }

    public byte[] nulls() {
        return nulls;
    }

    public boolean hasNulls() {
        return hasNulls;
    }

    public byte[] integers() {
        return integers;
    }

    public boolean hasIntegers() {
        return hasIntegers;
    }

    /** Makes this a vector of so many values, none NULL, for the caller to fill in. */
    public Vector reset(Kind newKind, int newSize) {
        kind = newKind;
        size = newSize;
        hasNulls = false;
        hasIntegers = false;
        forgetSummary();
        reserve(newSize);
        return this;
    }

    void forgetSummary() {
        bits = UNKNOWN;
        converted = false;
    }

    /** Lengthens the arrays that count, keeping what they hold. */
    void reserve(int capacity) {
        switch (kind) {
            case INTEGER -> longs = longs.length < capacity ? Arrays.copyOf(longs, capacity) : longs;
            case REAL -> reals = reals.length < capacity ? Arrays.copyOf(reals, capacity) : reals;
            case CODED -> codes = codes.length < capacity ? Arrays.copyOf(codes, capacity) : codes;
            case VALUE -> values = values.length < capacity ? Arrays.copyOf(values, capacity) : values;
            case TEXT -> {
                starts = starts.length < capacity ? Arrays.copyOf(starts, capacity) : starts;
                ends = ends.length < capacity ? Arrays.copyOf(ends, capacity) : ends;
            }
        }
        nulls = hasNulls && nulls.length < capacity ? Arrays.copyOf(nulls, capacity) : nulls;
        integers = hasIntegers && integers.length < capacity ? Arrays.copyOf(integers, capacity) : integers;
    }

    /** Has the marks of NULL count, and returns them for the caller to fill in. */
    public byte[] markNulls() {
        hasNulls = true;
        reserve(size);
        return nulls;
    }

    public byte[] markIntegers() {
        hasIntegers = true;
        reserve(size);
        return integers;
    }

    public boolean isNumeric() {
        return kind == Kind.INTEGER || kind == Kind.REAL;
    }

    /** For integers, a number of bits such that all lie from minus two to that power up to, but short of, plus. */
    public int bits() {
        if (bits == UNKNOWN) {
            long all = 0;
            for (int i = 0; i < size; i++) {
                all |= longs[i] ^ (longs[i] >> 63);
            }
            bits = bitsOf(all);
        }
        return bits;
    }

    public static int bitsOf(long value) {
        return Long.SIZE - Long.numberOfLeadingZeros(value ^ (value >> 63));
    }

    void setBits(int bound) {
        bits = bound;
    }

    /** Whether the values are numbers that {@link #asReals} gives exactly. */
    public boolean fitsReals() {
        return kind == Kind.REAL || (kind == Kind.INTEGER && bits() <= EXACT_BITS);
    }

    /** The numbers as reals. This writes to the vector, so it is for one thread. */
    public double[] asReals() {
        if (kind == Kind.INTEGER && !converted) {
            reals = reals.length < size ? new double[longs.length] : reals;
            for (int i = 0; i < size; i++) {
                reals[i] = (double) longs[i];
            }
            converted = true;
        }
        return reals;
    }

    /** This vector or, if it is coded, its first values as plain text in another. */
    public Vector decoded(int count, Vector target) {
        if (kind != Kind.CODED) {
            return this;
        }
        dictionary.decode(codes, count, target);
        return target;
    }

    public boolean isNull(int position) {
        return switch (kind) {
            case INTEGER, REAL, TEXT -> hasNulls && nulls[position] != 0;
            case CODED -> codes[position] == Dictionary.NULL_CODE;
            case VALUE -> values[position].isNull();
        };
    }

    @Override
    public Value get(int position) {
        if (hasNulls && nulls[position] != 0) {
            return Value.NULL;
        }
        return switch (kind) {
            case INTEGER -> Value.of(longs[position]);
            case REAL ->
                hasIntegers && integers[position] != 0 ? Value.of((long) reals[position]) : Value.of(reals[position]);
            case CODED -> dictionary.get(codes[position]);
            case TEXT -> Value.of(Utf8.decode(text, starts[position], ends[position] - starts[position]));
            case VALUE -> values[position];
        };
    }

    @Override
    public void read(int from, int count, Vector target) {
        shape(target, count);
        copy(from, target, 0, count);
    }

    /** Copies what the arrays hold to a vector that has them all. */
    void copy(int from, Vector target, int to, int count) {
        switch (kind) {
            case INTEGER -> System.arraycopy(longs, from, target.longs, to, count);
            case REAL -> System.arraycopy(reals, from, target.reals, to, count);
            case CODED -> System.arraycopy(codes, from, target.codes, to, count);
            case VALUE -> System.arraycopy(values, from, target.values, to, count);
            case TEXT -> {
                System.arraycopy(starts, from, target.starts, to, count);
                System.arraycopy(ends, from, target.ends, to, count);
            }
        }
        if (hasNulls) {
            System.arraycopy(nulls, from, target.nulls, to, count);
        }
        if (hasIntegers) {
            System.arraycopy(integers, from, target.integers, to, count);
        }
    }

    @Override
    public void gather(int[] positions, int count, Vector target) {
        shape(target, count);
        switch (kind) {
            case INTEGER -> gather(longs, positions, count, target.longs);
            case REAL -> gather(reals, positions, count, target.reals);
            case CODED -> gather(codes, positions, count, target.codes);
            case TEXT -> {
                gather(starts, positions, count, target.starts);
                gather(ends, positions, count, target.ends);
            }
            case VALUE -> {
                for (int i = 0; i < count; i++) {
                    target.values[i] = values[positions[i]];
                }
            }
        }
        if (hasNulls) {
            gather(nulls, positions, count, target.nulls);
        }
        if (hasIntegers) {
            gather(integers, positions, count, target.integers);
        }
    }

    /** Comes before this takes values by {@link #replace} from a vector of its own kind. */
    void makeWayFor(Vector source) {
        if (source.hasNulls && !hasNulls) {
            Arrays.fill(markNulls(), 0, size, (byte) 0);
        }
        if (source.hasIntegers && !hasIntegers) {
            Arrays.fill(markIntegers(), 0, size, (byte) 0);
        }
        bits = bits == UNKNOWN || source.bits == UNKNOWN ? UNKNOWN : Math.max(bits, source.bits);
    }

    void replace(int position, Vector source, int from) {
        switch (kind) {
            case INTEGER -> longs[position] = source.longs[from];
            case REAL -> reals[position] = source.reals[from];
            case CODED -> codes[position] = source.codes[from];
            case TEXT, VALUE -> throw new IllegalStateException("only values of a fixed size are replaced");
        }
        if (hasNulls) {
            nulls[position] = source.hasNulls ? source.nulls[from] : 0;
        }
        if (hasIntegers) {
            integers[position] = source.hasIntegers ? source.integers[from] : 0;
        }
    }

    private void shape(Vector target, int count) {
        target.reset(kind, count);
        target.dictionary = dictionary;
        target.text = text;
        target.hasNulls = hasNulls;
        target.hasIntegers = hasIntegers;
        target.bits = bits;
        target.reserve(count);
    }

    private static void gather(long[] source, int[] positions, int count, long[] target) {
        for (int i = 0; i < count; i++) {
            target[i] = source[positions[i]];
        }
    }

    private static void gather(double[] source, int[] positions, int count, double[] target) {
        for (int i = 0; i < count; i++) {
            target[i] = source[positions[i]];
        }
    }

    public static void gather(int[] source, int[] positions, int count, int[] target) {
        for (int i = 0; i < count; i++) {
            target[i] = source[positions[i]];
        }
    }

    static void gather(byte[] source, int[] positions, int count, byte[] target) {
        for (int i = 0; i < count; i++) {
            target[i] = source[positions[i]];
        }
    }

    /** About what a copy of the first so many values would take. */
    public long contentBytes(int count) {
        long bytes = (long) Long.BYTES * count;
        for (int i = 0; kind == Kind.TEXT && i < count; i++) {
            bytes += ends[i] - starts[i];
        }
        for (int i = 0; kind == Kind.VALUE && i < count; i++) {
            bytes += HeapSize.ofContent(values[i]);
        }
        return bytes;
    }

    @Override
    public long bytes() {
        return (long) Long.BYTES * (longs.length + (long) reals.length)
                + (long) Integer.BYTES * (codes.length + (long) starts.length + ends.length)
                + text.length
                + nulls.length
                + integers.length
                + (long) BOXED_BYTES * values.length;
    }
}
