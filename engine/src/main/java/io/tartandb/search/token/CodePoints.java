package io.tartandb.search.token;

/**
 * Reads and writes UTF-8 as leniently as SQLite's tokenizers, so that malformed text gives the same terms. A lead byte takes all
 * the continuation bytes that follow it, and a stray continuation byte stands for the code point of its value.
 */
final class CodePoints {
    static final int MAX_BYTES = 4;

    private static final int REPLACEMENT = 0xfffd;

    private CodePoints() {}

    /** The offset after the character that starts at an offset. */
    static int end(byte[] text, int start) {
        int end = start + 1;
        if ((text[start] & 0xc0) == 0xc0) {
            while (end < text.length && (text[end] & 0xc0) == 0x80) {
                end++;
            }
        }
        return end;
    }

    /** Malformed text may give any 32 bits. */
    static int decode(byte[] text, int start, int end) {
        int lead = text[start] & 0xff;
        if (lead < 0xc0) {
            return lead;
        }
        int codePoint = lead & (0x7f >> Integer.numberOfLeadingZeros(~(lead << 24)));
        for (int i = start + 1; i < end; i++) {
            codePoint = codePoint << 6 | (text[i] & 0x3f);
        }
        boolean invalid = (codePoint & ~0x7f) == 0 || (codePoint & ~0x7ff) == 0xd800 || (codePoint & ~1) == 0xfffe;
        return invalid ? REPLACEMENT : codePoint;
    }

    /** Returns the offset after the character. */
    static int encode(int codePoint, byte[] target, int start) {
        if ((codePoint & ~0x7f) == 0) {
            target[start] = (byte) codePoint;
            return start + 1;
        }
        int length = (codePoint & ~0x7ff) == 0 ? 2 : (codePoint & ~0xffff) == 0 ? 3 : MAX_BYTES;
        int rest = codePoint;
        for (int i = length - 1; i > 0; i--) {
            target[start + i] = (byte) (0x80 | (rest & 0x3f));
            rest >>= 6;
        }
        target[start] = (byte) (0xff00 >> length | (rest & (0x7f >> length)));
        return start + length;
    }
}
