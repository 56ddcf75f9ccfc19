package io.tartandb.files.parquet;

import io.tartandb.spi.ColumnData;
import java.io.EOFException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import org.apache.parquet.bytes.ByteBufferInputStream;
import org.apache.parquet.column.ColumnDescriptor;
import org.apache.parquet.column.ValuesType;
import org.apache.parquet.column.values.ValuesReader;
import org.apache.parquet.format.Encoding;
import org.apache.parquet.format.SchemaElement;
import org.apache.parquet.format.Type;
import org.jspecify.annotations.Nullable;

/** Decodes the values of one page as they are stored: integers, reals, or bytes in the shape of {@code Texts}. */
@SuppressWarnings("ByteBufferBackingArray") // Each buffer wraps a whole array.
final class StoredValues {
    private static final int INT96_BYTES = 12;

    private final SchemaElement element;
    private final ByteBuffer bytes;

    /** Null for the plain encoding, which is read here in bulk. */
    private final @Nullable ValuesReader decoder;

    StoredValues(SchemaElement element, Encoding encoding, ByteBuffer bytes, int count) throws IOException {
        this.element = element;
        this.bytes = bytes.order(ByteOrder.LITTLE_ENDIAN);
        if (encoding == Encoding.PLAIN && element.getType() != Type.BOOLEAN) {
            decoder = null;
        } else {
            ColumnDescriptor column =
                    new ColumnDescriptor(new String[] {element.getName()}, Descriptors.typeOf(element), 0, 0);
            decoder = org.apache.parquet.column.Encoding.valueOf(encoding.name())
                    .getValuesReader(column, ValuesType.VALUES);
            decoder.initFromPage(count, ByteBufferInputStream.wrap(bytes.slice()));
        }
    }

    ColumnData read(int count) throws IOException {
        return switch (element.getType()) {
            case BOOLEAN, INT32, INT64 -> new ColumnData.Integers(integers(count), null);
            case FLOAT, DOUBLE -> new ColumnData.Reals(reals(count), null);
            case INT96, BYTE_ARRAY, FIXED_LEN_BYTE_ARRAY ->
                decoder == null ? plainBytes(count) : decodedBytes(decoder, count);
        };
    }

    private long[] integers(int count) {
        long[] values = new long[count];
        Type type = element.getType();
        if (decoder != null) {
            for (int i = 0; i < count; i++) {
                values[i] = type == Type.INT64
                        ? decoder.readLong()
                        : type == Type.INT32 ? decoder.readInteger() : decoder.readBoolean() ? 1 : 0;
            }
        } else if (type == Type.INT64) {
            bytes.asLongBuffer().get(values);
            bytes.position(bytes.position() + count * Long.BYTES);
        } else {
            for (int i = 0; i < count; i++) {
                values[i] = bytes.getInt();
            }
        }
        return values;
    }

    private double[] reals(int count) {
        double[] values = new double[count];
        boolean wide = element.getType() == Type.DOUBLE;
        if (decoder != null) {
            for (int i = 0; i < count; i++) {
                values[i] = wide ? decoder.readDouble() : decoder.readFloat();
            }
        } else if (wide) {
            bytes.asDoubleBuffer().get(values);
            bytes.position(bytes.position() + count * Double.BYTES);
        } else {
            for (int i = 0; i < count; i++) {
                values[i] = bytes.getFloat();
            }
        }
        return values;
    }

    /** They are copied, since the page's array is used again. */
    private ColumnData plainBytes(int count) throws IOException {
        int fixed = element.getType() == Type.INT96 ? INT96_BYTES : element.getType_length();
        int first = bytes.position();
        int[] starts = new int[count];
        int[] ends = new int[count];
        for (int i = 0; i < count; i++) {
            int length = element.getType() == Type.BYTE_ARRAY ? bytes.getInt() : fixed;
            if (length < 0 || length > bytes.remaining()) {
                throw new EOFException();
            }
            starts[i] = bytes.position() - first;
            ends[i] = starts[i] + length;
            bytes.position(first + ends[i]);
        }
        return new ColumnData.Texts(Arrays.copyOfRange(bytes.array(), first, bytes.position()), starts, ends, null);
    }

    private static ColumnData decodedBytes(ValuesReader decoder, int count) {
        return Columns.pack(count, i -> decoder.readBytes().getBytesUnsafe());
    }
}
