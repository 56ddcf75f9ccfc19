package io.tartandb.tree.encoding;

import io.tartandb.jit.NotInlined;
import io.tartandb.pager.page.Page;
import io.tartandb.value.BlobValue;
import io.tartandb.value.IntegerValue;
import io.tartandb.value.RealValue;
import io.tartandb.value.TextValue;
import io.tartandb.value.Value;
import io.tartandb.value.rule.Collation;
import io.tartandb.value.text.Utf8;

/** Builds an index key, as {@link KeyTag} lays it out. */
public final class KeyWriter extends ByteSink {
    /** A key before every entry of any index. It is long enough to start with a hash. */
    public static KeyWriter beforeAll() {
        KeyWriter key = new KeyWriter();
        KeyHash.put(0, key);
        return key;
    }

    /** A key after every entry of any index. */
    public static KeyWriter afterAll() {
        KeyWriter key = new KeyWriter();
        KeyHash.put(-1, key);
        key.addBound(true);
        return key;
    }

    /** Appends a value. The collation must be one that {@link Collation#folds}. */
    @NotInlined
    public void add(Value value, Collation collation, boolean descending) {
        int start = length;
        if (value instanceof IntegerValue integer) {
            addInteger(integer.value());
        } else if (value instanceof TextValue) {
            addText(collation.fold(value.asText()));
        } else if (value instanceof RealValue real) {
            addReal(real.value());
        } else if (value instanceof BlobValue) {
            addEscaped(KeyTag.BLOB, value.asBytes());
        } else {
            putTagged(KeyTag.NULL, 0, 0);
        }
        if (descending) {
            for (int at = start; at < length; at++) {
                bytes[at] = (byte) ~bytes[at];
            }
        }
    }

    /** Appends what every text or blob that starts with the given one starts with. */
    public void addPrefix(Value start, Collation collation, boolean descending) {
        add(start, collation, descending);
        length--;
    }

    /** Makes this the least key that is after all those that start with some bytes, which must include a tag. */
    public void setAfterAllThatStartWith(KeyWriter start) {
        set(start.bytes, 0, start.length);
        while (++bytes[length - 1] == 0) {
            length--;
        }
    }

    public void addInteger(long value) {
        int width = (Long.SIZE + 7 - Long.numberOfLeadingZeros(value < 0 ? ~value | 1 : value)) / Byte.SIZE;
        putTagged(value < 0 ? KeyTag.ZERO - width : KeyTag.ZERO + width, value, width);
    }

    /** Ends the key so that it sorts just before, or just after, all keys that start with its values. */
    public void addBound(boolean after) {
        putTagged(after ? KeyTag.AFTER : KeyTag.BEFORE, 0, 0);
    }

    /** Drops all but the first bytes. */
    public void truncate(int newLength) {
        length = newLength;
    }

    private void addReal(double value) {
        long bits = Double.doubleToRawLongBits(value);
        long ordered = bits < 0 ? ~bits : bits ^ Long.MIN_VALUE;
        if (value < -0x1p63 || value >= 0x1p63) {
            putTagged(value < 0 ? KeyTag.LOW_REAL : KeyTag.HIGH_REAL, ordered, Long.BYTES);
            return;
        }
        double floor = Math.floor(value);
        addInteger((long) floor);
        if (floor != value) {
            putTagged(KeyTag.CONTINUES, ordered, Long.BYTES);
        }
    }

    private void addText(String text) {
        if (text.indexOf('\0') >= 0) {
            addEscaped(KeyTag.TEXT, Utf8.encode(text));
            return;
        }
        reserve(2 + (text.length() < Page.SIZE ? 3 * text.length() : Utf8.length(text)));
        bytes[length] = KeyTag.TEXT;
        length = Utf8.encode(text, bytes, length + 1);
        bytes[length++] = 0;
    }

    private void addEscaped(int tag, byte[] content) {
        reserve(2 + 2 * content.length);
        bytes[length++] = (byte) tag;
        for (byte b : content) {
            bytes[length++] = b;
            if (b == 0) {
                bytes[length++] = (byte) KeyTag.CONTINUES;
            }
        }
        bytes[length++] = 0;
    }
}
