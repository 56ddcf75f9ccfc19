package io.tartandb.exec.batch.spill;

import io.tartandb.column.Segment;
import io.tartandb.column.Vector;
import io.tartandb.column.VectorBuilder;
import io.tartandb.exec.spill.RowCodec;
import io.tartandb.tree.encoding.RecordWriter;
import io.tartandb.value.Value;
import java.nio.ByteBuffer;
import java.util.Arrays;

/**
 * The bytes of a vector in a temporary file. They are its arrays as they stand, since they are read only once or twice.
 * Safe for any thread.
 *
 * <pre>
 * INTEGER marks(null) numbers
 * REAL    marks(null) marks(integer) numbers
 * TEXT    for each value, its length (4), which is -1 for NULL, and its UTF-8
 * VALUE   length (4) and a {@link RowCodec} record
 *
 * marks   00, or 01 and a byte for each value
 * </pre>
 */
@SuppressWarnings({"ByteBufferBackingArray", "EnumOrdinal"
}) // The buffers are on the heap, and the file ends with the statement.
final class VectorCodec {
    private static final Vector.Kind[] KINDS = Vector.Kind.values();
    private static final int NULL_LENGTH = -1;

    private final RowCodec boxed = new RowCodec();

    /** A buffer that is filled up to its position. */
    ByteBuffer encode(Vector vector) {
        return switch (vector.kind()) {
            case INTEGER, REAL -> encodeNumbers(vector);
            case CODED, TEXT -> encodeTexts(vector.decoded(vector.size(), new Vector()));
            case VALUE -> encodeValues(vector);
        };
    }

    private static ByteBuffer begin(Vector vector, long length) {
        return ByteBuffer.allocate(Math.toIntExact(1 + length))
                .put((byte) vector.kind().ordinal());
    }

    private static ByteBuffer encodeNumbers(Vector vector) {
        int size = vector.size();
        ByteBuffer out = begin(vector, 2 + (2L + Long.BYTES) * size);
        putMarks(out, vector.hasNulls(), vector.nulls(), size);
        if (vector.kind() == Vector.Kind.INTEGER) {
            out.asLongBuffer().put(vector.longs(), 0, size);
        } else {
            putMarks(out, vector.hasIntegers(), vector.integers(), size);
            out.asDoubleBuffer().put(vector.reals(), 0, size);
        }
        out.position(out.position() + Long.BYTES * size);
        return out;
    }

    private static void putMarks(ByteBuffer out, boolean present, byte[] marks, int size) {
        out.put((byte) (present ? 1 : 0)).put(marks, 0, present ? size : 0);
    }

    private static ByteBuffer encodeTexts(Vector vector) {
        long length = (long) Integer.BYTES * vector.size();
        for (int i = 0; i < vector.size(); i++) {
            length += vector.isNull(i) ? 0 : vector.ends()[i] - vector.starts()[i];
        }
        ByteBuffer out = begin(vector, length);
        for (int i = 0; i < vector.size(); i++) {
            if (vector.isNull(i)) {
                out.putInt(NULL_LENGTH);
            } else {
                int start = vector.starts()[i];
                out.putInt(vector.ends()[i] - start).put(vector.text(), start, vector.ends()[i] - start);
            }
        }
        return out;
    }

    private synchronized ByteBuffer encodeValues(Vector vector) {
        Value[] values = new Value[vector.size()];
        Arrays.setAll(values, vector::get);
        RecordWriter record = boxed.encode(values);
        return begin(vector, (long) Integer.BYTES + record.length())
                .putInt(record.length())
                .put(record.bytes(), 0, record.length());
    }

    /** Reads the next vector in a buffer, which has so many values. */
    Segment decode(ByteBuffer in, int size) {
        VectorBuilder values = new VectorBuilder(null, size);
        Vector.Kind kind = KINDS[in.get()];
        switch (kind) {
            case INTEGER, REAL -> values.addAll(decodeNumbers(in, new Vector().reset(kind, size)), size);
            case CODED, TEXT -> decodeTexts(in, size, values);
            case VALUE -> decodeValues(in, size, values);
        }
        return values.segment();
    }

    private static Vector decodeNumbers(ByteBuffer in, Vector vector) {
        int size = vector.size();
        if (in.get() != 0) {
            in.get(vector.markNulls(), 0, size);
        }
        if (vector.kind() == Vector.Kind.INTEGER) {
            in.asLongBuffer().get(vector.longs(), 0, size);
        } else {
            if (in.get() != 0) {
                in.get(vector.markIntegers(), 0, size);
            }
            in.asDoubleBuffer().get(vector.reals(), 0, size);
        }
        in.position(in.position() + Long.BYTES * size);
        return vector;
    }

    private static void decodeTexts(ByteBuffer in, int size, VectorBuilder target) {
        for (int i = 0; i < size; i++) {
            int length = in.getInt();
            if (length == NULL_LENGTH) {
                target.addNull();
            } else {
                target.addText(in.array(), in.position(), in.position() + length);
                in.position(in.position() + length);
            }
        }
    }

    private synchronized void decodeValues(ByteBuffer in, int size, VectorBuilder target) {
        int length = in.getInt();
        for (Value value : boxed.decode(in.array(), in.position(), in.position() + length, size)) {
            target.add(value);
        }
        in.position(in.position() + length);
    }
}
