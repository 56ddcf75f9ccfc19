package io.tartandb.value.text;

/**
 * Steps through text by what SQL calls characters. In valid text those are code points. Among the stray bytes that
 * {@link Utf8} escapes, a character is a lead byte with all the continuation bytes after it, or any other single byte.
 */
public final class Characters {
    private static final int REPLACEMENT = 0xFFFD;

    private Characters() {}

    /** The text before the first NUL, which is all that many of SQLite's functions see. */
    public static String beforeNul(String text) {
        int nul = text.indexOf('\0');
        return nul < 0 ? text : text.substring(0, nul);
    }

    /** The index after the character at an index. */
    public static int next(String text, int at) {
        return isContinuation(text.charAt(at)) ? at + 1 : nextCluster(text, at);
    }

    /** Like {@link #next}, but a run of stray continuation bytes is one character, as it is to length and substr. */
    private static int nextCluster(String text, int at) {
        if (text.charAt(at) < 0x80) {
            return at + 1;
        }
        int end = at + Character.charCount(text.codePointAt(at));
        while (end < text.length() && isContinuation(text.charAt(end))) {
            end++;
        }
        return end;
    }

    /** Whether a char that begins a code point stands for a stray continuation byte. */
    public static boolean isContinuation(int c) {
        return c >= 0xDC80 && c <= 0xDCBF;
    }

    /** The index after a number of characters, or the end of the text. */
    public static int skip(String text, int from, long count) {
        int at = from;
        for (long i = 0; i < count && at < text.length(); i++) {
            at = next(text, at);
        }
        return at;
    }

    /** Like {@link #skip}, by the rule of {@link #nextCluster}. */
    public static int skipClusters(String text, int from, long count) {
        int at = from;
        for (long i = 0; i < count && at < text.length(); i++) {
            at = nextCluster(text, at);
        }
        return at;
    }

    /** Like {@link #count}, by the rule of {@link #nextCluster}. */
    public static int countClusters(String text) {
        if (Utf8.isBasic(text)) {
            return text.length();
        }
        int count = 0;
        for (int at = 0; at < text.length(); at = nextCluster(text, at)) {
            count++;
        }
        return count;
    }

    public static int count(String text) {
        int count = 0;
        for (int at = 0; at < text.length(); at = next(text, at)) {
            count++;
        }
        return count;
    }

    /** The code of the character at an index. A malformed one gives whatever its bits spell, or U+FFFD. */
    public static int codeAt(String text, int at) {
        char c = text.charAt(at);
        if (c < 0x80) {
            return c;
        }
        int end = next(text, at);
        if (end == at + 1 && c < Character.MIN_SURROGATE) {
            return c;
        }
        byte[] bytes = Utf8.encode(text.substring(at, end));
        int lead = bytes[0] & 0xff;
        if (lead < 0xc0) {
            return lead;
        }
        int code = lead & (Integer.highestOneBit((lead ^ 0xff) | 1) - 1);
        for (int i = 1; i < bytes.length; i++) {
            code = (code << 6) | (bytes[i] & 0x3f);
        }
        return (code & ~0x7f) == 0 || (code & ~0x7ff) == 0xD800 || (code & ~1) == 0xFFFE ? REPLACEMENT : code;
    }

    public static boolean contains(String text, int code) {
        for (int at = 0; at < text.length(); at = next(text, at)) {
            if (codeAt(text, at) == code) {
                return true;
            }
        }
        return false;
    }

    /** Appends the UTF-8 bit pattern of a code's low 21 bits, as stray bytes if it is not a valid code point. */
    public static void append(StringBuilder text, long wideCode) {
        int code = (int) wideCode;
        if (wideCode > Character.MAX_CODE_POINT) {
            text.append((char) (0xDCF0 | ((code >> 18) & 7))).append(continuation(code >> 12));
        } else if ((code & ~0x7ff) == 0xD800) {
            text.append((char) 0xDCED);
        } else {
            text.appendCodePoint(code);
            return;
        }
        text.append(continuation(code >> 6)).append(continuation(code));
    }

    private static char continuation(int bits) {
        return (char) (0xDC80 | (bits & 0x3f));
    }
}
