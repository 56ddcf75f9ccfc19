package io.tartandb.tree.encoding;

import io.tartandb.jit.NotInlined;
import io.tartandb.pager.Pages;
import io.tartandb.pager.Shrinking;
import io.tartandb.tree.large.StoredValue;
import io.tartandb.value.ErrorCode;
import io.tartandb.value.StorageClass;
import io.tartandb.value.TartanException;
import io.tartandb.value.Value;
import io.tartandb.value.rule.Intrinsics;
import io.tartandb.value.text.Utf8;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reads the fields of a record in place. Going forward costs a step for each field passed; going back starts over. */
public final class RecordReader {
    private byte[] bytes = new byte[0];
    private int start;
    private int end;
    private int field;
    private int tag;
    private int fieldStart;
    private int contentStart;
    private int contentEnd;

    /** Where the large values lie, if the record may have any. */
    private @Nullable Pages pages;

    private @Nullable Referents referents;

    /** Where the large values of a version or a change lie, which it refers to by number. */
    public interface Referents {
        Value valueOf(StorageClass storageClass, long number);
    }

    /** Says that the large values of every record from now on are references to these. */
    public void referTo(Referents values) {
        referents = values;
    }

    public void reset(byte[] source, int from, int to) {
        bytes = source;
        start = from;
        end = to;
        field = -1;
        contentEnd = from;
    }

    /** As {@link #reset(byte[], int, int)}, for a record that may refer to large values. */
    public void reset(byte[] source, int from, int to, Pages largeValues) {
        pages = largeValues;
        reset(source, from, to);
    }

    /** Moves to a field, and returns false if the record ends before it. */
    public boolean moveTo(int target) {
        if (target < field) {
            reset(bytes, start, end);
        }
        while (field < target) {
            if (contentEnd >= end) {
                return false;
            }
            fieldStart = contentEnd;
            tag = bytes[contentEnd] & 0xff;
            contentStart = contentEnd + 1;
            int length = RecordTag.contentLength(tag);
            if (length < 0) {
                length = (int) Varint.read(bytes, contentStart);
                contentStart = Varint.skip(bytes, contentStart);
            }
            contentEnd = contentStart + length;
            field++;
        }
        return true;
    }

    /** The value of a field, or {@code missing} if the record ends before it. */
    public Value value(int target, Value missing) {
        return moveTo(target) ? value() : missing;
    }

    public Value value() {
        if (tag >= RecordTag.SHORT_TEXT || tag == RecordTag.LONG_TEXT) {
            return Value.of(Utf8.decode(bytes, contentStart, contentEnd - contentStart));
        }
        if (RecordTag.isInteger(tag)) {
            return Value.of(integer());
        }
        return tag == RecordTag.NULL ? Value.NULL : rarerValue();
    }

    @NotInlined
    private Value rarerValue() {
        if (isLarge()) {
            return referents == null
                    ? largeValue().as(storageClass())
                    : referents.valueOf(storageClass(), Intrinsics.getLong(bytes, contentStart));
        }
        return storageClass() == StorageClass.REAL
                ? Value.of(real())
                : Value.of(Arrays.copyOfRange(bytes, contentStart, contentEnd));
    }

    /** Whether the current field lies apart, so that its content in the record is only a reference. */
    public boolean isLarge() {
        return tag == RecordTag.LARGE_TEXT || tag == RecordTag.LARGE_BLOB;
    }

    /** The current field, which must be large. */
    public StoredValue largeValue() {
        if (pages == null) {
            throw new TartanException(
                    ErrorCode.CORRUPT, "database disk image is malformed: a large value is where none can be");
        }
        return new StoredValue(pages, Arrays.copyOfRange(bytes, contentStart, contentEnd));
    }

    /** All the large values of the record. */
    public List<StoredValue> largeValues() {
        List<StoredValue> values = new ArrayList<>(1);
        for (int next = 0; moveTo(next); next++) {
            if (isLarge()) {
                values.add(largeValue());
            }
        }
        return values;
    }

    /** Moves the pages of its large values that have to, and returns whether that has changed the record's own bytes. */
    public boolean relocateLargeValues(Shrinking shrinking) {
        boolean changed = false;
        for (int next = 0; moveTo(next); next++) {
            if (isLarge()) {
                byte[] reference = largeValue().relocate(shrinking);
                changed |= !Arrays.equals(reference, 0, reference.length, bytes, contentStart, contentEnd);
                System.arraycopy(reference, 0, bytes, contentStart, reference.length);
            }
        }
        return changed;
    }

    /** The numbers by which the record refers to its {@link Referents}. */
    public List<Long> referentNumbers() {
        List<Long> numbers = new ArrayList<>(1);
        for (int next = 0; moveTo(next); next++) {
            if (isLarge()) {
                numbers.add(Intrinsics.getLong(bytes, contentStart));
            }
        }
        return numbers;
    }

    /** Makes a writer hold the record, which must have no large value. */
    public void copyTo(RecordWriter target) {
        target.set(bytes, start, end);
    }

    public StorageClass storageClass() {
        return RecordTag.storageClass(tag);
    }

    /** The current field, which must be an integer. */
    public long integer() {
        return RecordTag.integer(tag, bytes, contentStart, contentEnd);
    }

    /** The current field, which must be a real. */
    public double real() {
        return tag == RecordTag.REAL
                ? Double.longBitsToDouble(Intrinsics.getLong(bytes, contentStart))
                : (double) integer();
    }

    /** The array in which the current text or blob lies, from {@link #contentStart} to {@link #contentEnd}. */
    public byte[] bytes() {
        return bytes;
    }

    /** Where the current field's tag is. */
    int fieldStart() {
        return fieldStart;
    }

    public int contentStart() {
        return contentStart;
    }

    public int contentEnd() {
        return contentEnd;
    }
}
