package io.tartandb.function;

import io.tartandb.value.rule.Intrinsics;
import io.tartandb.value.text.Ascii;
import io.tartandb.value.text.Utf8;
import java.util.List;

/**
 * Matches a pattern of the form {@code first%middle%...%last} by comparing and searching, with no allocation. That
 * covers exact, prefix, suffix and contains, where some of the runs are empty.
 */
final class LiteralRuns {
    private static final long EACH_BYTE = 0x0101010101010101L;
    private static final long CASE_BITS = ' ' * EACH_BYTE;
    private static final long HIGH_BITS = EACH_BYTE << 7;

    private final String[] texts;
    private final byte[][] bytes;
    private final int last;
    private final boolean folds;

    /** @param runs in lower case, if the pattern folds */
    LiteralRuns(List<String> runs, boolean folds) {
        texts = runs.toArray(new String[0]);
        bytes = new byte[texts.length][];
        boolean hasLetters = false;
        for (int i = 0; i < texts.length; i++) {
            bytes[i] = Utf8.encode(texts[i]);
            hasLetters |= !Ascii.upper(texts[i]).equals(texts[i]);
        }
        last = texts.length - 1;
        this.folds = folds && hasLetters;
    }

    /** Takes text without a NUL. */
    boolean matches(String text) {
        int at = texts[0].length();
        if (at > text.length() || !occursAt(texts[0], text, 0)) {
            return false;
        }
        if (last == 0) {
            return at == text.length();
        }
        for (int i = 1; i < last && at >= 0; i++) {
            at = endOfNext(texts[i], text, at);
        }
        int suffix = text.length() - texts[last].length();
        return at >= 0 && suffix >= at && occursAt(texts[last], text, suffix);
    }

    private int endOfNext(String run, String text, int from) {
        if (!folds) {
            int start = text.indexOf(run, from);
            return start < 0 ? -1 : start + run.length();
        }
        int first = run.charAt(0) | ' ';
        for (int at = from; at <= text.length() - run.length(); at++) {
            if ((text.charAt(at) | ' ') == first && occursAt(run, text, at)) {
                return at + run.length();
            }
        }
        return -1;
    }

    private boolean occursAt(String run, String text, int at) {
        for (int i = 0; i < run.length(); i++) {
            char c = text.charAt(at + i);
            if ((folds ? Ascii.lower(c) : c) != run.charAt(i)) {
                return false;
            }
        }
        return true;
    }

    /** Looks for a NUL only where one could change the answer. */
    boolean matches(byte[] utf8, int from, int to) {
        int start = from + bytes[0].length;
        if (start > to || !occursAt(bytes[0], utf8, from)) {
            return false;
        }
        if (last == 0) {
            return start == to || utf8[start] == 0;
        }
        int at = start;
        for (int i = 1; i < last; i++) {
            at = endOfNext(bytes[i], utf8, at, to);
            if (at < 0) {
                return false;
            }
        }
        if (bytes[last].length == 0) {
            return firstNul(utf8, start, at) == at;
        }
        int suffix = firstNul(utf8, start, to) - bytes[last].length;
        return suffix >= at && occursAt(bytes[last], utf8, suffix);
    }

    private static int firstNul(byte[] utf8, int from, int to) {
        int at = from;
        while (at < to && utf8[at] != 0) {
            at++;
        }
        return at;
    }

    /** Rules out eight places at a time by their first and last bytes, with the case bit set whether it folds or not. */
    private int endOfNext(byte[] run, byte[] utf8, int from, int to) {
        long first = ((run[0] | ' ') & 0xff) * EACH_BYTE;
        long end = ((run[run.length - 1] | ' ') & 0xff) * EACH_BYTE;
        int lastPlace = to - run.length;
        int at = from;
        for (; at <= lastPlace && at + run.length - 1 <= utf8.length - Long.BYTES; at += Long.BYTES) {
            long differences = ((Intrinsics.getLong(utf8, at) | CASE_BITS) ^ first)
                    | ((Intrinsics.getLong(utf8, at + run.length - 1) | CASE_BITS) ^ end);
            long zeros = ~(((differences & ~HIGH_BITS) + ~HIGH_BITS) | differences) & HIGH_BITS;
            for (; zeros != 0; zeros ^= Long.highestOneBit(zeros)) {
                int place = at + Long.numberOfLeadingZeros(zeros) / Byte.SIZE;
                if (place <= lastPlace && occursAt(run, utf8, place)) {
                    return place + run.length;
                }
            }
        }
        for (; at <= lastPlace; at++) {
            if (occursAt(run, utf8, at)) {
                return at + run.length;
            }
        }
        return -1;
    }

    private boolean occursAt(byte[] run, byte[] utf8, int at) {
        for (int i = 0; i < run.length; i++) {
            byte b = utf8[at + i];
            if (b != run[i] && !(folds && b >= 'A' && b <= 'Z' && (b | ' ') == run[i])) {
                return false;
            }
        }
        return true;
    }
}
