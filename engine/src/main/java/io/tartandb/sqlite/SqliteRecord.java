package io.tartandb.sqlite;

import io.tartandb.value.StorageClass;
import io.tartandb.value.Value;
import io.tartandb.value.large.LargeContent;
import io.tartandb.value.rule.Limits;
import io.tartandb.value.text.Utf8;
import java.nio.ByteBuffer;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The values of a row or of an index entry.
 *
 * <pre>
 * | header's length | type 0 | type 1 | ... | content 0 | content 1 | ... |
 * </pre>
 *
 * The header is varints. Type 0 is NULL, 1 to 6 are integers of growing width, 7 is a real, and 8 and 9 are the numbers 0
 * and 1. A blob of n bytes has type 12 + 2n, and text 13 + 2n.
 */
final class SqliteRecord {
    private static final int[] WIDTHS = {0, 1, 2, 3, 4, 6, 8, 8, 0, 0};
    private static final int REAL = 7;
    private static final int ZERO = 8;
    private static final int BLOB = 12;
    private static final int TEXT = 13;

    private SqliteRecord() {}

    /** Encodes values, with text as UTF-8. */
    static RecordStream encode(Value[] values) {
        long[] types = new long[values.length];
        int typeBytes = 0;
        long contentBytes = 0;
        long largeBytes = 0;
        for (int i = 0; i < values.length; i++) {
            types[i] = typeOf(values[i]);
            typeBytes += Varint.length(types[i]);
            contentBytes += widthOf(types[i]);
            largeBytes += LargeContent.of(values[i]) == null ? 0 : widthOf(types[i]);
        }
        int headerBytes = typeBytes + Varint.length(typeBytes + Varint.length(typeBytes));
        Limits.checkLength(headerBytes + contentBytes);
        ByteBuffer inMemory = ByteBuffer.allocate((int) (headerBytes + contentBytes - largeBytes));
        Varint.write(inMemory, headerBytes);
        for (long type : types) {
            Varint.write(inMemory, type);
        }
        List<RecordStream.Insertion> insertions = new ArrayList<>();
        for (int i = 0; i < values.length; i++) {
            LargeContent content = LargeContent.of(values[i]);
            if (content == null) {
                write(inMemory, types[i], values[i]);
            } else {
                insertions.add(new RecordStream.Insertion(inMemory.position(), content));
            }
        }
        return new RecordStream(inMemory.array(), insertions, (int) (headerBytes + contentBytes));
    }

    private static long typeOf(Value value) {
        return switch (value.storageClass()) {
            case NULL -> 0;
            case INTEGER -> integerType(value.asLong());
            case REAL -> REAL;
            case TEXT -> TEXT + 2L * LargeContent.lengthOf(value);
            case BLOB -> BLOB + 2L * LargeContent.lengthOf(value);
        };
    }

    private static int integerType(long value) {
        if (value == 0 || value == 1) {
            return ZERO + (int) value;
        }
        int bits = Long.SIZE + 1 - Long.numberOfLeadingZeros(value < 0 ? ~value : value);
        int type = 1;
        while (WIDTHS[type] * Byte.SIZE < bits) {
            type++;
        }
        return type;
    }

    /** The length of a type's content, or -1 if there is no such type. */
    private static long widthOf(long type) {
        return type >= BLOB ? (type - BLOB) / 2 : type >= 0 && type < WIDTHS.length ? WIDTHS[(int) type] : -1;
    }

    private static void write(ByteBuffer record, long type, Value value) {
        if (type >= BLOB) {
            record.put(value.asBytes());
        } else if (type == REAL) {
            record.putDouble(value.asDouble());
        } else {
            for (int i = WIDTHS[(int) type] - 1; i >= 0; i--) {
                record.put((byte) (value.asLong() >> (i * Byte.SIZE)));
            }
        }
    }

    /**
     * The values of a record, or null if its header does not describe exactly its bytes. Long ones that lie beyond {@code start},
     * a copy of the first bytes with all of the header, are left unread.
     */
    static @Nullable List<Value> decode(byte[] start, LargeContent record, Charset encoding) {
        ByteBuffer header = ByteBuffer.wrap(start);
        long headerBytes = Varint.read(header);
        if (headerBytes < header.position() || headerBytes > start.length) {
            return null;
        }
        int offset = (int) headerBytes;
        header.limit(offset);
        List<Value> values = new ArrayList<>();
        while (header.hasRemaining()) {
            long type = Varint.read(header);
            long width = widthOf(type);
            if (width < 0 || width > record.length() - offset) {
                return null;
            }
            values.add(
                    offset + width <= start.length
                            ? read(type, start, offset, (int) width, encoding)
                            : slice(type, record, offset, (int) width, encoding));
            offset += (int) width;
        }
        return offset == record.length() ? values : null;
    }

    private static Value slice(long type, LargeContent record, int offset, int width, Charset encoding) {
        boolean isText = type >= TEXT && type % 2 == 1;
        if (isText && encoding.equals(StandardCharsets.UTF_8)) {
            return record.slice(StorageClass.TEXT, offset, offset + width);
        }
        Value bytes = record.slice(StorageClass.BLOB, offset, offset + width);
        return type >= BLOB && !isText ? bytes : read(type, bytes.asBytes(), 0, width, encoding);
    }

    private static Value read(long type, byte[] record, int offset, int width, Charset encoding) {
        if (type >= BLOB && type % 2 == 0) {
            return Value.of(Arrays.copyOfRange(record, offset, offset + width));
        }
        if (type >= TEXT) {
            return Value.of(
                    encoding.equals(StandardCharsets.UTF_8)
                            ? Utf8.decode(record, offset, width)
                            : new String(record, offset, width, encoding));
        }
        if (width == 0) {
            return type == 0 ? Value.NULL : Value.of(type - ZERO);
        }
        long bits = record[offset];
        for (int i = 1; i < width; i++) {
            bits = (bits << Byte.SIZE) | (record[offset + i] & 0xff);
        }
        return type == REAL ? Value.of(Double.longBitsToDouble(bits)) : Value.of(bits);
    }
}
