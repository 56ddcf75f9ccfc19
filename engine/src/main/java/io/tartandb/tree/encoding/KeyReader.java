package io.tartandb.tree.encoding;

import io.tartandb.value.Value;
import io.tartandb.value.text.Utf8;
import java.util.Arrays;

/** Reads the values of an index key from first to last. A whole real comes back as an integer, and text as folded. */
public final class KeyReader {
    private byte[] bytes = new byte[0];
    private int at;
    private int end;

    public void reset(byte[] source, int from, int to) {
        bytes = source;
        at = from;
        end = to;
    }

    /** The offset of the next value. */
    public int position() {
        return at;
    }

    public byte[] bytes() {
        return bytes;
    }

    public int end() {
        return end;
    }

    /** The ascending integer that a key starts with. */
    public static long integerIn(KeyWriter key) {
        KeyReader reader = new KeyReader();
        reader.reset(key.bytes, 0, key.length);
        return reader.readInteger();
    }

    public static boolean startsWithNull(KeyWriter key) {
        return key.bytes[0] == KeyTag.NULL;
    }

    public void skipAscending(int count) {
        for (int i = 0; i < count; i++) {
            skip(false);
        }
    }

    /** Passes values whose encoded length is known. */
    public void skipBytes(int length) {
        at += length;
    }

    public void skip(boolean descending) {
        int flip = descending ? 0xff : 0;
        int tag = byteAt(at++, flip);
        if (tag >= KeyTag.TEXT) {
            at = terminator(flip) + 1;
        } else if (tag == KeyTag.LOW_REAL || tag == KeyTag.HIGH_REAL) {
            at += Long.BYTES;
        } else if (tag != KeyTag.NULL) {
            at += Math.abs(tag - KeyTag.ZERO);
            at += continues(at, flip) ? 1 + Long.BYTES : 0;
        }
    }

    public Value read(boolean descending) {
        int flip = descending ? 0xff : 0;
        int tag = byteAt(at++, flip);
        if (tag >= KeyTag.TEXT) {
            byte[] content = readEscaped(flip);
            return tag == KeyTag.TEXT ? Value.of(Utf8.decode(content, 0, content.length)) : Value.of(content);
        }
        if (tag == KeyTag.NULL) {
            return Value.NULL;
        }
        if (tag != KeyTag.LOW_REAL && tag != KeyTag.HIGH_REAL) {
            long integer = readInteger(tag, flip);
            if (!continues(at, flip)) {
                return Value.of(integer);
            }
            at++;
        }
        long ordered = readBytes(0, Long.BYTES, flip);
        return Value.of(Double.longBitsToDouble(ordered < 0 ? ordered ^ Long.MIN_VALUE : ~ordered));
    }

    /** Reads an ascending integer, such as the rowid that ends an index entry. */
    public long readInteger() {
        return readInteger(byteAt(at++, 0), 0);
    }

    private long readInteger(int tag, int flip) {
        return readBytes(tag < KeyTag.ZERO ? -1 : 0, Math.abs(tag - KeyTag.ZERO), flip);
    }

    private long readBytes(long sign, int width, int flip) {
        long value = sign;
        for (int i = 0; i < width; i++) {
            value = (value << Byte.SIZE) | byteAt(at++, flip);
        }
        return value;
    }

    private byte[] readEscaped(int flip) {
        int terminator = terminator(flip);
        byte[] content = new byte[terminator - at];
        int length = 0;
        while (at < terminator) {
            int b = byteAt(at, flip);
            content[length++] = (byte) b;
            at += b == 0 ? 2 : 1;
        }
        at++;
        return length == content.length ? content : Arrays.copyOf(content, length);
    }

    private int terminator(int flip) {
        int offset = at;
        while (bytes[offset] != (byte) flip || continues(offset + 1, flip)) {
            offset++;
        }
        return offset;
    }

    private boolean continues(int offset, int flip) {
        return offset < end && byteAt(offset, flip) == KeyTag.CONTINUES;
    }

    private int byteAt(int offset, int flip) {
        return (bytes[offset] & 0xff) ^ flip;
    }
}
