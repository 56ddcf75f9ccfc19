package io.tartandb.value.text;

import io.tartandb.jit.NotInlined;
import java.nio.charset.StandardCharsets;

/**
 * UTF-8 that loses nothing. SQL text may hold any bytes, so a byte that is not part of a valid sequence is decoded as
 * the lone surrogate {@code U+DC00 + byte}, and encoded back as itself.
 */
public final class Utf8 {
    private static final int ESCAPE_BASE = 0xDC00;

    private Utf8() {}

    @NotInlined
    public static String decode(byte[] bytes, int offset, int length) {
        String text = FastDecoder.decode(bytes, offset, length);
        return text != null
                ? text
                : decode(bytes, offset, offset + length, new StringBuilder(length))
                        .toString();
    }

    /** Appends the text of a range of bytes to a builder, and returns that. */
    public static StringBuilder decode(byte[] bytes, int start, int end, StringBuilder text) {
        int at = start;
        while (at < end) {
            int lead = bytes[at] & 0xff;
            int length = lead < 0x80 ? 1 : Integer.numberOfLeadingZeros(~lead << 24);
            int codePoint = lead < 0x80 ? lead : sequenceAt(bytes, at, length, end);
            text.appendCodePoint(codePoint < 0 ? ESCAPE_BASE + lead : codePoint);
            at += codePoint < 0 ? 1 : length;
        }
        return text;
    }

    /** The code point of a multi-byte sequence, or -1 if it is not valid. */
    private static int sequenceAt(byte[] bytes, int at, int length, int end) {
        if (length < 2 || length > 4 || at + length > end) {
            return -1;
        }
        int codePoint = bytes[at] & (0x7f >> length);
        for (int i = 1; i < length; i++) {
            if ((bytes[at + i] & 0xc0) != 0x80) {
                return -1;
            }
            codePoint = (codePoint << 6) | (bytes[at + i] & 0x3f);
        }
        return codePoint <= Character.MAX_CODE_POINT && encodedLength(codePoint) == length ? codePoint : -1;
    }

    /** Whether each char of the text is a whole, valid character. */
    public static boolean isBasic(String text) {
        for (int i = 0; i < text.length(); i++) {
            if (Character.isSurrogate(text.charAt(i))) {
                return false;
            }
        }
        return true;
    }

    /** Text that was put together from pieces, with any stray bytes that now form a character decoded as one. */
    public static String rejoin(String text) {
        if (isBasic(text)) {
            return text;
        }
        byte[] bytes = encode(text);
        return decode(bytes, 0, bytes.length);
    }

    @NotInlined
    public static byte[] encode(String text) {
        if (isBasic(text)) {
            return text.getBytes(StandardCharsets.UTF_8);
        }
        byte[] bytes = new byte[length(text)];
        encode(text, bytes, 0);
        return bytes;
    }

    /** Writes the {@link #length} bytes of the text, and returns the offset after them. */
    public static int encode(String text, byte[] target, int offset) {
        int at = offset;
        int i = 0;
        while (i < text.length()) {
            char c = text.charAt(i);
            if (c < 0x80) {
                target[at++] = (byte) c;
                i++;
            } else {
                int codePoint = text.codePointAt(i);
                at = encodeBeyondAscii(codePoint, target, at);
                i += Character.charCount(codePoint);
            }
        }
        return at;
    }

    /** Writes a byte for each char, and returns whether that is the text's encoding. */
    public static boolean encodeIfAscii(String text, byte[] target, int offset) {
        int bits = 0;
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            target[offset + i] = (byte) c;
            bits |= c;
        }
        return bits < 0x80;
    }

    /** Writes up to four bytes, and returns the offset after them. */
    public static int encodeBeyondAscii(int codePoint, byte[] target, int at) {
        int length = encodedLength(codePoint);
        if (length == 1) {
            boolean escape = codePoint >= ESCAPE_BASE + 0x80 && codePoint <= ESCAPE_BASE + 0xff;
            target[at] = (byte) (escape ? codePoint : '?');
            return at + 1;
        }
        target[at] = (byte) ((0xff00 >> length) | (codePoint >> (6 * (length - 1))));
        for (int i = 1; i < length; i++) {
            target[at + i] = (byte) (0x80 | ((codePoint >> (6 * (length - 1 - i))) & 0x3f));
        }
        return at + length;
    }

    /** The length of the text in bytes. */
    public static int length(String text) {
        int i = 0;
        while (i < text.length() && text.charAt(i) < 0x80) {
            i++;
        }
        int length = i;
        while (i < text.length()) {
            int codePoint = text.codePointAt(i);
            length += encodedLength(codePoint);
            i += Character.charCount(codePoint);
        }
        return length;
    }

    public static int encodedLength(int codePoint) {
        if (codePoint < 0x80 || (codePoint >= 0xD800 && codePoint <= 0xDFFF)) {
            return 1;
        }
        return codePoint < 0x800 ? 2 : codePoint < 0x10000 ? 3 : 4;
    }

    /** Compares two strings as their bytes compare. */
    public static int compare(String left, String right) {
        int shared = Math.min(left.length(), right.length());
        for (int i = 0; i < shared; i++) {
            char a = left.charAt(i);
            char b = right.charAt(i);
            if (a != b) {
                return Character.isSurrogate(a) || Character.isSurrogate(b)
                        ? compare(encode(left), encode(right))
                        : a - b;
            }
        }
        return left.length() - right.length();
    }

    /** Compares bytes as unsigned numbers. */
    public static int compare(byte[] left, byte[] right) {
        int shared = Math.min(left.length, right.length);
        for (int i = 0; i < shared; i++) {
            if (left[i] != right[i]) {
                return (left[i] & 0xff) - (right[i] & 0xff);
            }
        }
        return left.length - right.length;
    }
}
