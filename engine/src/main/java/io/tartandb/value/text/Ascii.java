package io.tartandb.value.text;

import io.tartandb.jit.NotInlined;
import org.jspecify.annotations.Nullable;

/** Case folding and character classes that, like SQLite's, cover ASCII alone and ignore the locale. */
public final class Ascii {
    private static final String HEX_DIGITS = "0123456789ABCDEF";

    private Ascii() {}

    public static char lower(char c) {
        return c >= 'A' && c <= 'Z' ? (char) (c + 32) : c;
    }

    public static char upper(char c) {
        return c >= 'a' && c <= 'z' ? (char) (c - 32) : c;
    }

    public static String lower(String text) {
        return shift(text, 'A', 'Z', 32);
    }

    public static String upper(String text) {
        return shift(text, 'a', 'z', -32);
    }

    @NotInlined
    private static String shift(String text, char first, char last, int distance) {
        char[] shifted = null;
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (c >= first && c <= last) {
                if (shifted == null) {
                    shifted = text.toCharArray();
                }
                shifted[i] = (char) (c + distance);
            }
        }
        return shifted == null ? text : new String(shifted);
    }

    public static boolean equalsIgnoreCase(String left, @Nullable String right) {
        return right != null && left.length() == right.length() && startsWithIgnoreCase(left, right);
    }

    @NotInlined
    public static boolean startsWithIgnoreCase(String text, String prefix) {
        if (text.length() < prefix.length()) {
            return false;
        }
        for (int i = 0; i < prefix.length(); i++) {
            if (lower(text.charAt(i)) != lower(prefix.charAt(i))) {
                return false;
            }
        }
        return true;
    }

    public static boolean isDigit(int c) {
        return c >= '0' && c <= '9';
    }

    public static boolean isLetterOrDigit(int c) {
        return isDigit(c) || ((c | ' ') >= 'a' && (c | ' ') <= 'z');
    }

    public static boolean isSpace(int c) {
        return c == ' ' || (c >= '\t' && c <= '\r');
    }

    /** The value of a hexadecimal digit, or -1. */
    public static int hexDigit(int c) {
        return c >= 0 && c < 0x80 ? Character.digit(c, 16) : -1;
    }

    /** The value of exactly {@code count} hexadecimal digits at an index, or -1 if they are not there. */
    public static long hexNumber(String text, int from, int count) {
        long number = 0;
        for (int at = from; at < from + count && number >= 0; at++) {
            number = at < text.length() ? (number << 4) | hexDigit(text.charAt(at)) : -1;
        }
        return number;
    }

    /** Two upper-case digits for each byte. */
    public static String hex(byte[] bytes) {
        StringBuilder hex = new StringBuilder(bytes.length * 2);
        for (byte b : bytes) {
            hex.append(HEX_DIGITS.charAt((b >> 4) & 15)).append(HEX_DIGITS.charAt(b & 15));
        }
        return hex.toString();
    }
}
