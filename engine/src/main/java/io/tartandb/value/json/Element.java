package io.tartandb.value.json;

import io.tartandb.value.ErrorCode;
import io.tartandb.value.TartanException;
import io.tartandb.value.Value;
import io.tartandb.value.rule.Limits;
import io.tartandb.value.text.Ascii;
import io.tartandb.value.text.NumberText;
import io.tartandb.value.text.Utf8;
import java.math.BigInteger;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * One JSON value within a document in SQLite's binary format, whose offsets are the ids that json_tree shows.
 *
 * <pre>
 * | size code: 4 bits | kind: 4 bits | size: 0, 1, 2, 4 or 8 bytes, big-endian | payload |
 * </pre>
 *
 * Size codes up to 11 are the payload's size; 12 to 15 say how many bytes hold it. The payload of a scalar is its
 * text, of an array its elements, and of an object its labels and values in turn. Blobs in this format are accepted as
 * documents, so every header is checked as it is read.
 *
 * @param offset where the header begins
 * @param start where the payload begins
 * @param end where the payload ends
 */
@SuppressWarnings("ArrayRecordComponent") // A view of a document's array, which never changes once it is built.
public record Element(byte[] bytes, Kind kind, int offset, int start, int end) {
    static final int LARGEST_INLINE_SIZE = 11;

    /** The element at an offset, or null if its header is wrong or it would run past the limit. */
    static @Nullable Element tryAt(byte[] bytes, int offset, int limit) {
        Kind kind = offset < limit ? Kind.of(bytes[offset]) : null;
        if (kind == null) {
            return null;
        }
        long size = (bytes[offset] & 0xff) >> 4;
        int start = offset + 1;
        if (size > LARGEST_INLINE_SIZE) {
            start += 1 << (size - LARGEST_INLINE_SIZE - 1);
            size = 0;
            for (int at = offset + 1; at < Math.min(start, limit); at++) {
                size = (size << 8) | (bytes[at] & 0xff);
            }
        }
        return size < 0 || size > limit - start ? null : new Element(bytes, kind, offset, start, start + (int) size);
    }

    static Element root(byte[] bytes, int length) {
        Element root = tryAt(bytes, 0, length);
        if (root == null) {
            throw malformed();
        }
        return root;
    }

    static TartanException malformed() {
        return new TartanException(ErrorCode.INVALID_ARGUMENT, "malformed JSON");
    }

    public static void checkDepth(int depth) {
        if (depth > Limits.JSON_DEPTH) {
            throw new TartanException(ErrorCode.LIMIT_EXCEEDED, "JSON nested too deep");
        }
    }

    /** The child that begins at an offset in the payload. */
    public Element child(int at) {
        Element child = tryAt(bytes, at, end);
        if (child == null) {
            throw malformed();
        }
        return child;
    }

    /** The label of the member that begins at an offset in an object's payload. Its value follows it. */
    public Element label(int at) {
        Element label = child(at);
        if (!label.kind.isText()) {
            throw malformed();
        }
        return label;
    }

    public int childCount() {
        int count = 0;
        for (int at = start; at < end; at = child(at).end) {
            count++;
        }
        return count;
    }

    /** The label of an object's first member with a name, if there is one. */
    public @Nullable Element findLabel(byte[] name) {
        int at = start;
        while (at < end) {
            Element label = label(at);
            if (label.spells(name)) {
                return label;
            }
            at = child(label.end).end;
        }
        return null;
    }

    private boolean spells(byte[] name) {
        return kind.hasEscapes()
                ? Arrays.equals(content(), name)
                : end - start == name.length && Arrays.equals(bytes, start, end, name, 0, name.length);
    }

    public String payload() {
        return Utf8.decode(bytes, start, end - start);
    }

    /** What a string says, in UTF-8. */
    public byte[] content() {
        return kind.hasEscapes() ? Utf8.encode(Escapes.decode(payload())) : Arrays.copyOfRange(bytes, start, end);
    }

    /** The element as SQL sees it: true and false are integers, and a container is marked JSON text. */
    public Value toValue() {
        return switch (kind) {
            case NULL -> Value.NULL;
            case TRUE, FALSE -> Value.of(kind == Kind.TRUE);
            case INTEGER, REAL, LOOSE_REAL -> decimal();
            case HEXADECIMAL -> hexadecimal();
            case TEXT, RAW_TEXT -> Value.of(payload());
            case ESCAPED_TEXT, LOOSE_TEXT -> Value.of(Escapes.decode(payload()));
            case ARRAY, OBJECT -> toJson();
        };
    }

    public Value toJson() {
        return new TextWriter().append(this).toJson();
    }

    /** The element as a JSONB value. */
    public Value toBlob() {
        return Value.of(Arrays.copyOfRange(bytes, offset, end));
    }

    private Value decimal() {
        NumberText number = NumberText.scan(payload());
        if (!number.isWholeText()) {
            throw malformed();
        }
        return kind == Kind.INTEGER && number.isLong() ? Value.of(number.toLong()) : Value.of(number.toDouble());
    }

    private Value hexadecimal() {
        BigInteger magnitude = hexadecimalMagnitude();
        if (magnitude == null) {
            throw malformed();
        }
        int sign = bytes[start] == '-' ? -1 : 1;
        return magnitude.bitLength() < Long.SIZE
                ? Value.of(sign * magnitude.longValue())
                : Value.of(sign * magnitude.doubleValue());
    }

    /** Null if it needs more than 64 bits. */
    @Nullable
    BigInteger hexadecimalMagnitude() {
        if (start == end) {
            throw malformed();
        }
        BigInteger magnitude = BigInteger.ZERO;
        for (int at = start + (bytes[start] == '-' || bytes[start] == '+' ? 3 : 2); at < end; at++) {
            int digit = Ascii.hexDigit(bytes[at]);
            if (digit < 0) {
                throw malformed();
            }
            magnitude = magnitude.shiftLeft(4).add(BigInteger.valueOf(digit));
            if (magnitude.bitLength() > Long.SIZE) {
                return null;
            }
        }
        return magnitude;
    }
}
