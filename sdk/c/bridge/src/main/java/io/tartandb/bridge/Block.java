package io.tartandb.bridge;

import io.tartandb.value.ErrorCode;
import io.tartandb.value.IntegerValue;
import io.tartandb.value.RealValue;
import io.tartandb.value.TartanException;
import io.tartandb.value.TextValue;
import io.tartandb.value.Value;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Values in the one form that crosses JNI, either way, in the machine's byte order.
 *
 * <pre>
 * block:    | count: 4 | flags: 4 | changes: 8 | last rowid: 8 | count cells | contents |
 * cell:     | type: 4  | size: 4  | an integer, a real, or an offset into the contents: 8 |
 * contents: the bytes of each text and blob, and a NUL after each
 * </pre>
 *
 * A cell is laid out as {@code tartan_value} is, so C has only to turn each offset into a pointer.
 */
final class Block {
    /** The values describe an error. */
    static final int FAILED = 1;

    /** No rows follow these. */
    static final int LAST = 2;

    /** The statement's columns are no longer as they were described. */
    static final int NEW_COLUMNS = 4;

    static final int IN_TRANSACTION = 8;

    /** A database has been opened, whose descriptors the host's children must not inherit. */
    static final int OPENED_FILES = 16;

    private static final int HEADER_BYTES = 24;
    private static final int CELL_BYTES = 16;
    private static final int MAX_BYTES = Integer.MAX_VALUE - 8;

    // As tartan_type has them.
    private static final int NULL = 0;
    private static final int INTEGER = 1;
    private static final int REAL = 2;
    private static final int TEXT = 3;
    private static final int BLOB = 4;

    private static final boolean LITTLE_ENDIAN = ByteOrder.nativeOrder().equals(ByteOrder.LITTLE_ENDIAN);
    private static final Value[] NO_VALUES = {};
    private static final byte[] NO_BYTES = {};

    /** Two words for each value. */
    private long[] cells;

    private int count;
    private byte[] contents = NO_BYTES;
    private int contentBytes;
    private int flags;
    private long changes;
    private long lastRowid;

    Block() {
        this(4);
    }

    Block(int expectedValues) {
        cells = new long[2 * Math.max(1, expectedValues)];
    }

    /** Null stands for no values. */
    static Value[] decode(byte @Nullable [] block) {
        if (block == null) {
            return NO_VALUES;
        }
        ByteBuffer buffer = ByteBuffer.wrap(block).order(ByteOrder.nativeOrder());
        Value[] values = new Value[buffer.getInt(0)];
        int contentsStart = HEADER_BYTES + values.length * CELL_BYTES;
        for (int i = 0; i < values.length; i++) {
            int cell = HEADER_BYTES + i * CELL_BYTES;
            long word = buffer.getLong(cell + 8);
            values[i] = switch (buffer.getInt(cell)) {
                case INTEGER -> Value.of(word);
                case REAL -> Value.of(Double.longBitsToDouble(word));
                case TEXT -> textAt(block, contentsStart + (int) word, buffer.getInt(cell + 4));
                case BLOB -> blobAt(block, contentsStart + (int) word, buffer.getInt(cell + 4));
                default -> Value.NULL;
            };
        }
        return values;
    }

    /** The JDK's decoder is the faster, but only the engine's keeps bytes that are not UTF-8. */
    private static Value textAt(byte[] block, int offset, int size) {
        String text = new String(block, offset, size, StandardCharsets.UTF_8);
        return Value.of(
                text.indexOf('\uFFFD') < 0 ? text : blobAt(block, offset, size).asText());
    }

    private static Value blobAt(byte[] block, int offset, int size) {
        return Value.of(Arrays.copyOfRange(block, offset, offset + size));
    }

    Block add(Value value) {
        if (value instanceof IntegerValue integer) {
            return add(integer.asLong());
        }
        if (value instanceof RealValue real) {
            return addCell(REAL, 0, Double.doubleToRawLongBits(real.asDouble()));
        }
        return value.isNull()
                ? addCell(NULL, 0, 0)
                : addBytes(value instanceof TextValue ? TEXT : BLOB, value.asBytes());
    }

    Block add(long integer) {
        return addCell(INTEGER, 0, integer);
    }

    Block add(@Nullable String text) {
        return add(Value.of(text));
    }

    private Block addBytes(int type, byte[] bytes) {
        if (sizeBytes() + CELL_BYTES + bytes.length + 1 > MAX_BYTES) {
            throw new TartanException(ErrorCode.TOO_BIG, "a row is over 2 GiB");
        }
        int offset = contentBytes;
        contentBytes += bytes.length + 1;
        if (contentBytes > contents.length) {
            contents = Arrays.copyOf(contents, Math.max(contentBytes, Math.max(64, 2 * contents.length)));
        }
        System.arraycopy(bytes, 0, contents, offset, bytes.length);
        return addCell(type, bytes.length, offset);
    }

    private Block addCell(long type, long size, long word) {
        if (2 * count == cells.length) {
            cells = Arrays.copyOf(cells, 2 * cells.length);
        }
        cells[2 * count] = LITTLE_ENDIAN ? size << 32 | type : type << 32 | size;
        cells[2 * count + 1] = word;
        count++;
        return this;
    }

    Block flag(int flag) {
        flags |= flag;
        return this;
    }

    Block changes(long rows) {
        changes = rows;
        return this;
    }

    Block lastRowid(long rowid) {
        lastRowid = rowid;
        return this;
    }

    long sizeBytes() {
        return HEADER_BYTES + (long) count * CELL_BYTES + contentBytes;
    }

    byte[] encode() {
        if (sizeBytes() > MAX_BYTES) {
            throw new TartanException(ErrorCode.TOO_BIG, "a row is over 2 GiB");
        }
        ByteBuffer block = ByteBuffer.allocate((int) sizeBytes()).order(ByteOrder.nativeOrder());
        block.putInt(count).putInt(flags).putLong(changes).putLong(lastRowid);
        block.asLongBuffer().put(cells, 0, 2 * count);
        System.arraycopy(contents, 0, block.array(), HEADER_BYTES + count * CELL_BYTES, contentBytes);
        return block.array();
    }
}
