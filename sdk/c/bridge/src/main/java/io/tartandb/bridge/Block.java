package io.tartandb.bridge;

import io.tartandb.value.ErrorCode;
import io.tartandb.value.StorageClass;
import io.tartandb.value.TartanException;
import io.tartandb.value.Value;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Values in the one form that crosses JNI, either way, in the machine's byte order.
 *
 * <pre>
 * block: | count: 4 | flags: 4 | count cells | the bytes of each text and blob, and a NUL after each |
 * cell:  | type: 4  | size: 4  | an integer, a real, or the offset of the bytes in the block: 8      |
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

    private static final int HEADER_BYTES = 8;
    private static final int CELL_BYTES = 16;
    private static final int MAX_BYTES = Integer.MAX_VALUE - 8;

    /** In the order of {@code tartan_type}. */
    private static final List<StorageClass> TYPES =
            List.of(StorageClass.NULL, StorageClass.INTEGER, StorageClass.REAL, StorageClass.TEXT, StorageClass.BLOB);

    private final List<Value> values = new ArrayList<>();
    private final List<byte[]> contents = new ArrayList<>();
    private long sizeBytes = HEADER_BYTES;
    private int flags;

    static List<Value> decode(byte[] block) {
        ByteBuffer cells = ByteBuffer.wrap(block).order(ByteOrder.nativeOrder());
        Value[] values = new Value[cells.getInt(0)];
        for (int i = 0; i < values.length; i++) {
            int cell = HEADER_BYTES + i * CELL_BYTES;
            long word = cells.getLong(cell + 8);
            int size = cells.getInt(cell + 4);
            values[i] = switch (TYPES.get(cells.getInt(cell))) {
                case NULL -> Value.NULL;
                case INTEGER -> Value.of(word);
                case REAL -> Value.of(Double.longBitsToDouble(word));
                case TEXT -> Value.of(blobAt(block, (int) word, size).asText());
                case BLOB -> blobAt(block, (int) word, size);
            };
        }
        return Arrays.asList(values);
    }

    private static Value blobAt(byte[] block, int offset, int size) {
        return Value.of(Arrays.copyOfRange(block, offset, offset + size));
    }

    Block add(Value value) {
        values.add(value);
        sizeBytes += CELL_BYTES;
        if (value.storageClass() == StorageClass.TEXT || value.storageClass() == StorageClass.BLOB) {
            byte[] content = value.asBytes();
            contents.add(content);
            sizeBytes += content.length + 1L;
        }
        return this;
    }

    Block add(long integer) {
        return add(Value.of(integer));
    }

    Block add(String text) {
        return add(Value.of(text));
    }

    Block flag(int flag) {
        flags |= flag;
        return this;
    }

    long sizeBytes() {
        return sizeBytes;
    }

    byte[] encode() {
        if (sizeBytes > MAX_BYTES) {
            throw new TartanException(ErrorCode.TOO_BIG, "a row is over 2 GiB");
        }
        ByteBuffer block = ByteBuffer.allocate((int) sizeBytes).order(ByteOrder.nativeOrder());
        block.putInt(values.size()).putInt(flags);
        int offset = HEADER_BYTES + values.size() * CELL_BYTES;
        int contentsWritten = 0;
        for (Value value : values) {
            block.putInt(TYPES.indexOf(value.storageClass()));
            switch (value.storageClass()) {
                case NULL, INTEGER -> block.putInt(0).putLong(value.asLong());
                case REAL -> block.putInt(0).putDouble(value.asDouble());
                case TEXT, BLOB -> {
                    byte[] content = contents.get(contentsWritten++);
                    block.putInt(content.length).putLong(offset).put(offset, content);
                    offset += content.length + 1;
                }
            }
        }
        return block.array();
    }
}
