package io.tartandb.column;

import io.tartandb.tree.compression.Deflate;
import io.tartandb.tree.encoding.RecordReader;
import io.tartandb.tree.encoding.RecordWriter;
import io.tartandb.value.Value;
import io.tartandb.value.rule.Intrinsics;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The bytes of a segment in the file. Numbers are big-endian, and the count of values is kept elsewhere.
 *
 * <pre>
 * 10 marks(null) numbers                          integers
 * 11 marks(null) marks(integer) scale (1) numbers reals: each times ten to the scale, or if that is FF, its bits
 * 12 count (4) values numbers                     the different texts, and for each row its place among them; 0 is NULL
 * 13 values                                       anything else
 *
 * marks    00, or 01 and a bit for each row, lowest first
 * numbers  base (8) | step (1) | width (1) | for each row i, value - base - i * step in that many bytes
 * values   length (4) | stored length (4) | a record of them, deflated if the lengths differ
 * </pre>
 */
@SuppressWarnings("ByteBufferBackingArray") // Every buffer here is allocated or wrapped here.
final class SegmentCodec {
    private static final byte INTEGERS = 0x10;
    private static final byte REALS = 0x11;
    private static final byte CODED = 0x12;
    private static final byte VALUES = 0x13;
    private static final byte RAW_BITS = -1;
    private static final int MAX_SCALE = 4;
    private static final int HEADER_BYTES = 64;

    private SegmentCodec() {}

    static byte[] encode(Segment segment, int size) {
        Vector vector = new Vector();
        segment.read(0, size, vector);
        ByteBuffer numbers = ByteBuffer.allocate(HEADER_BYTES + size * (Long.BYTES + 1));
        switch (vector.kind) {
            case INTEGER -> {
                putMarks(numbers.put(INTEGERS), vector.hasNulls, vector.nulls, size);
                putNumbers(numbers, vector.longs, size);
            }
            case REAL -> {
                putMarks(numbers.put(REALS), vector.hasNulls, vector.nulls, size);
                putMarks(numbers, vector.hasIntegers, vector.integers, size);
                putReals(numbers, vector);
            }
            case CODED -> {
                return encodeCodes(vector, numbers);
            }
            case TEXT, VALUE -> {
                byte[] values = encodeValues(IntStream.range(0, size).mapToObj(vector::get));
                return ByteBuffer.allocate(1 + values.length)
                        .put(VALUES)
                        .put(values)
                        .array();
            }
        }
        return Arrays.copyOf(numbers.array(), numbers.position());
    }

    private static byte[] encodeCodes(Vector vector, ByteBuffer numbers) {
        Map<Integer, Integer> places = new LinkedHashMap<>(Map.of(Dictionary.NULL_CODE, 0));
        long[] rows = new long[vector.size];
        Arrays.setAll(rows, i -> places.computeIfAbsent(vector.codes[i], code -> places.size()));
        putNumbers(numbers, rows, rows.length);
        byte[] values = encodeValues(places.keySet().stream().map(vector.dictionary::get));
        return ByteBuffer.allocate(1 + Integer.BYTES + values.length + numbers.position())
                .put(CODED)
                .putInt(places.size())
                .put(values)
                .put(numbers.array(), 0, numbers.position())
                .array();
    }

    private static byte[] encodeValues(Stream<Value> values) {
        RecordWriter record = new RecordWriter();
        values.forEachOrdered(record::add);
        byte[] deflated = Deflate.compressIfItPays(record.bytes(), record.length());
        byte[] stored = deflated != null ? deflated : record.toArray();
        return ByteBuffer.allocate(2 * Integer.BYTES + stored.length)
                .putInt(record.length())
                .putInt(stored.length)
                .put(stored)
                .array();
    }

    private static void putMarks(ByteBuffer out, boolean present, byte[] marks, int size) {
        out.put((byte) (present ? 1 : 0));
        for (int first = 0; present && first < size; first += Byte.SIZE) {
            int bits = 0;
            for (int i = first; i < Math.min(size, first + Byte.SIZE); i++) {
                bits |= marks[i] << (i - first);
            }
            out.put((byte) bits);
        }
    }

    private static void putReals(ByteBuffer out, Vector vector) {
        long[] numbers = new long[vector.size];
        int scale = 0;
        while (scale <= MAX_SCALE && !scaleExactly(vector, tenTo(scale), numbers)) {
            scale++;
        }
        if (scale > MAX_SCALE) {
            Arrays.setAll(numbers, i -> vector.isNull(i) ? 0 : Double.doubleToRawLongBits(vector.reals[i]));
        }
        putNumbers(out.put(scale > MAX_SCALE ? RAW_BITS : (byte) scale), numbers, numbers.length);
    }

    private static boolean scaleExactly(Vector vector, double factor, long[] numbers) {
        for (int i = 0; i < numbers.length; i++) {
            double value = vector.isNull(i) ? 0 : vector.reals[i];
            numbers[i] = Math.round(value * factor);
            if (Double.doubleToRawLongBits((double) numbers[i] / factor) != Double.doubleToRawLongBits(value)) {
                return false;
            }
        }
        return true;
    }

    private static double tenTo(int scale) {
        return scale == 0 ? 1 : 10 * tenTo(scale - 1);
    }

    private static void putNumbers(ByteBuffer out, long[] numbers, int size) {
        int step = widthOf(numbers, size, 1) < widthOf(numbers, size, 0) ? 1 : 0;
        int width = widthOf(numbers, size, step);
        long base = baseOf(numbers, size, step);
        out.putLong(base).put((byte) step).put((byte) width);
        for (int i = 0; i < size; i++) {
            long distance = numbers[i] - base - (long) i * step;
            for (int shift = Byte.SIZE * (width - 1); shift >= 0; shift -= Byte.SIZE) {
                out.put((byte) (distance >>> shift));
            }
        }
    }

    private static long baseOf(long[] numbers, int size, int step) {
        long least = Long.MAX_VALUE;
        for (int i = 0; i < size; i++) {
            least = Math.min(least, numbers[i] - (long) i * step);
        }
        return least;
    }

    private static int widthOf(long[] numbers, int size, int step) {
        long base = baseOf(numbers, size, step);
        long all = 0;
        for (int i = 0; i < size; i++) {
            all |= numbers[i] - base - (long) i * step;
        }
        return (Long.SIZE + 7 - Long.numberOfLeadingZeros(all)) / Byte.SIZE;
    }

    /** Reads a segment that starts at an offset, which must be at least eight, into an empty builder. */
    static void decode(byte[] bytes, int offset, int size, Dictionary dictionary, VectorBuilder target) {
        ByteBuffer in = ByteBuffer.wrap(bytes, offset, bytes.length - offset);
        byte kind = in.get();
        if (kind == VALUES) {
            RecordReader record = getValues(in);
            for (int i = 0; i < size && record.moveTo(i); i++) {
                target.add(record);
            }
        } else if (kind == CODED) {
            decodeCodes(in, size, dictionary, target);
        } else {
            target.addAll(decodeNumbers(in, size, kind == REALS, target.workspace()), size);
        }
    }

    private static Vector decodeNumbers(ByteBuffer in, int size, boolean reals, Vector vector) {
        long[] numbers = vector.reset(Vector.Kind.INTEGER, size).longs;
        vector.reset(reals ? Vector.Kind.REAL : Vector.Kind.INTEGER, size);
        if (in.get() != 0) {
            getMarks(in, vector.markNulls(), size);
        }
        if (!reals) {
            getNumbers(in, numbers, size);
            return vector;
        }
        if (in.get() != 0) {
            getMarks(in, vector.markIntegers(), size);
        }
        int scale = in.get();
        double factor = tenTo(Math.max(0, scale));
        getNumbers(in, numbers, size);
        for (int i = 0; i < size; i++) {
            vector.reals[i] = scale == RAW_BITS ? Double.longBitsToDouble(numbers[i]) : (double) numbers[i] / factor;
        }
        return vector;
    }

    private static void decodeCodes(ByteBuffer in, int size, Dictionary dictionary, VectorBuilder target) {
        Value[] entries = new Value[in.getInt()];
        RecordReader record = getValues(in);
        Arrays.setAll(entries, i -> record.value(i, Value.NULL));
        int[] codes = Arrays.stream(entries)
                .mapToInt(entry -> entry.isNull() ? Dictionary.NULL_CODE : dictionary.codeOf(entry.asBytes()))
                .toArray();
        Vector vector = target.workspace();
        long[] places = getNumbers(in, vector.reset(Vector.Kind.INTEGER, size).longs, size);
        if (Arrays.stream(codes).anyMatch(code -> code == Dictionary.FULL)) {
            Arrays.stream(places, 0, size).forEach(place -> target.add(entries[(int) place]));
            return;
        }
        vector.reset(Vector.Kind.CODED, size);
        vector.dictionary = dictionary;
        for (int i = 0; i < size; i++) {
            vector.codes[i] = codes[(int) places[i]];
        }
        target.addAll(vector, size);
    }

    private static RecordReader getValues(ByteBuffer in) {
        int length = in.getInt();
        byte[] stored = new byte[in.getInt()];
        in.get(stored);
        RecordReader record = new RecordReader();
        record.reset(stored.length == length ? stored : Deflate.expand(stored, length), 0, length);
        return record;
    }

    private static void getMarks(ByteBuffer in, byte[] marks, int size) {
        byte[] bytes = in.array();
        int start = in.position();
        for (int i = 0; i < size; i++) {
            marks[i] = (byte) (bytes[start + (i >>> 3)] >>> (i & 7) & 1);
        }
        in.position(start + (size + 7) / Byte.SIZE);
    }

    /** Each number is the low bytes of the eight that end where it does. */
    private static long[] getNumbers(ByteBuffer in, long[] numbers, int size) {
        long base = in.getLong();
        long step = in.get();
        int width = in.get();
        long mask = width == 0 ? 0 : -1L >>> (Long.SIZE - Byte.SIZE * width);
        byte[] bytes = in.array();
        int first = in.position() + width - Long.BYTES;
        for (int i = 0; i < size; i++) {
            numbers[i] = base + i * step + (Intrinsics.getLong(bytes, first + i * width) & mask);
        }
        in.position(in.position() + size * width);
        return numbers;
    }
}
