package io.tartandb.tree.encoding;

import io.tartandb.jit.NotInlined;
import io.tartandb.pager.WriteTransaction;
import io.tartandb.tree.large.LargeValueWriter;
import io.tartandb.tree.large.StoredValue;
import io.tartandb.value.IntegerValue;
import io.tartandb.value.RealValue;
import io.tartandb.value.StorageClass;
import io.tartandb.value.TextValue;
import io.tartandb.value.Value;
import io.tartandb.value.large.LargeContent;
import io.tartandb.value.rule.Intrinsics;
import io.tartandb.value.text.Utf8;

/** Builds a record, as {@link RecordTag} lays it out. */
public final class RecordWriter extends ByteSink {
    private boolean hasLargeValues;

    @Override
    public void clear() {
        super.clear();
        hasLargeValues = false;
    }

    /** Adds a value, whatever its length. */
    public void add(Value value) {
        addUnlessLonger(value, Integer.MAX_VALUE);
    }

    /** Adds a value to a table's record. A large one is stored in pages of its own, which the record then owns. */
    @NotInlined
    public void add(Value value, WriteTransaction pages, boolean compress) {
        if (!addUnlessLonger(value, LargeValueWriter.MAX_INLINE_BYTES)) {
            addReference(value.storageClass(), LargeValueWriter.store(pages, value, compress));
        }
    }

    /** Adds a large value that has been stored, and that no other record may go on referring to. */
    public void addReference(StorageClass storageClass, byte[] reference) {
        addHeader(
                reference.length,
                0,
                0,
                storageClass == StorageClass.TEXT ? RecordTag.LARGE_TEXT : RecordTag.LARGE_BLOB);
        append(reference, 0, reference.length);
        hasLargeValues = true;
    }

    /** Adds a field of the record that this one is to replace, or {@code missing} if that ends before it. */
    public void addFieldOf(RecordReader old, int field, Value missing, WriteTransaction pages, boolean compress) {
        if (!old.moveTo(field)) {
            add(missing, pages, compress);
        } else if (old.contentEnd() - old.contentStart() > LargeValueWriter.MAX_INLINE_BYTES) {
            // Format 1 kept a large value in its record.
            add(old.value(), pages, compress);
        } else {
            append(old.bytes(), old.fieldStart(), old.contentEnd());
            hasLargeValues |= old.isLarge();
        }
    }

    public boolean hasLargeValues() {
        return hasLargeValues;
    }

    public boolean refersTo(StoredValue value) {
        byte[] reference = value.reference();
        RecordReader fields = new RecordReader();
        fields.reset(bytes, 0, length);
        for (int field = 0; fields.moveTo(field); field++) {
            if (fields.isLarge()
                    && Intrinsics.compareUnsigned(
                                    bytes, fields.contentStart(), fields.contentEnd(), reference, 0, reference.length)
                            == 0) {
                return true;
            }
        }
        return false;
    }

    private boolean addUnlessLonger(Value value, int maxBytes) {
        if (value instanceof IntegerValue integer) {
            addInteger(integer.value());
        } else if (value instanceof TextValue text && text.largeContent() == null) {
            return addText(text.asText(), maxBytes);
        } else if (value instanceof RealValue real) {
            addReal(real.value());
        } else if (value.isNull()) {
            putTagged(RecordTag.NULL, 0, 0);
        } else {
            return addBytes(value, maxBytes);
        }
        return true;
    }

    private boolean addBytes(Value value, int maxBytes) {
        if (LargeContent.lengthOf(value) > maxBytes) {
            return false;
        }
        byte[] content = value.asBytes();
        if (value instanceof TextValue) {
            addHeader(content.length, RecordTag.SHORT_TEXT, RecordTag.END, RecordTag.LONG_TEXT);
        } else {
            addHeader(content.length, RecordTag.SHORT_BLOB, RecordTag.SHORT_TEXT, RecordTag.LONG_BLOB);
        }
        append(content, 0, content.length);
        return true;
    }

    /** Most text is ASCII, whose length is known without a pass over it. */
    private boolean addText(String text, int maxBytes) {
        if (text.length() > maxBytes) {
            return false;
        }
        int start = length;
        addHeader(text.length(), RecordTag.SHORT_TEXT, RecordTag.END, RecordTag.LONG_TEXT);
        if (Utf8.encodeIfAscii(text, bytes, length)) {
            length += text.length();
            return true;
        }
        length = start;
        int size = Utf8.length(text);
        if (size > maxBytes) {
            return false;
        }
        addHeader(size, RecordTag.SHORT_TEXT, RecordTag.END, RecordTag.LONG_TEXT);
        length = Utf8.encode(text, bytes, length);
        return true;
    }

    private void addInteger(long value) {
        if (value >= 0 && value < RecordTag.SHORT_BLOB - RecordTag.SMALL_INTEGER) {
            putTagged(RecordTag.SMALL_INTEGER + (int) value, 0, 0);
        } else {
            putTagged(signedWidth(value), value, signedWidth(value));
        }
    }

    private void addReal(double value) {
        int whole = (int) value;
        long bits = Double.doubleToRawLongBits(value);
        if (Double.doubleToRawLongBits(whole) == bits) {
            putTagged(RecordTag.REAL + signedWidth(whole), whole, signedWidth(whole));
        } else {
            putTagged(RecordTag.REAL, bits, Long.BYTES);
        }
    }

    private void addHeader(int contentLength, int firstShortTag, int endShortTag, int longTag) {
        reserve(1 + Varint.MAX_BYTES + contentLength);
        if (contentLength < endShortTag - firstShortTag) {
            bytes[length++] = (byte) (firstShortTag + contentLength);
        } else {
            bytes[length] = (byte) longTag;
            length = Varint.write(bytes, length + 1, contentLength);
        }
    }

    private static int signedWidth(long value) {
        return (Long.SIZE - Long.numberOfLeadingZeros(value ^ (value >> 63))) / Byte.SIZE + 1;
    }
}
