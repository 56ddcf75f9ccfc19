package io.tartandb.function.loop;

import io.tartandb.column.VectorBuilder;
import io.tartandb.value.text.Utf8;
import java.util.Arrays;

/** The UTF-8 of one result while it is put together. It is used again for each row. */
public final class TextBuffer {
    /** A loop leaves a row that might be longer than this to the body, which knows the limit on a value's length. */
    public static final int MOST_BYTES = 1 << 24;

    private static final int LONGEST_CHARACTER = 4;

    private byte[] utf8 = new byte[64];
    private int length;

    public byte[] utf8() {
        return utf8;
    }

    public int length() {
        return length;
    }

    public TextBuffer clear() {
        length = 0;
        return this;
    }

    public TextBuffer append(TextArgument text) {
        return append(text.utf8, text.from, text.to);
    }

    public TextBuffer append(byte[] source, int from, int to) {
        reserve(to - from);
        System.arraycopy(source, from, utf8, length, to - from);
        length += to - from;
        return this;
    }

    public TextBuffer append(StringBuilder text) {
        int at = 0;
        while (at < text.length()) {
            char next = text.charAt(at);
            int codePoint = Character.isHighSurrogate(next) ? Character.codePointAt(text, at) : next;
            appendCodePoint(codePoint);
            at += Character.charCount(codePoint);
        }
        return this;
    }

    public void appendCodePoint(int codePoint) {
        reserve(LONGEST_CHARACTER);
        if (codePoint < 0x80) {
            utf8[length++] = (byte) codePoint;
        } else {
            length = Utf8.encodeBeyondAscii(codePoint, utf8, length);
        }
    }

    public void addTo(VectorBuilder results) {
        results.addText(utf8, 0, length);
    }

    private void reserve(int more) {
        if (more > utf8.length - length) {
            utf8 = Arrays.copyOf(utf8, Math.max(length + more, 2 * utf8.length));
        }
    }
}
