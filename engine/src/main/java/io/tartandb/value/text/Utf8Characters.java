package io.tartandb.value.text;

/** The steps of {@link Characters} over a range of bytes. They agree with those on any bytes, so none need be validated. */
public final class Utf8Characters {
    private Utf8Characters() {}

    public static boolean isContinuation(byte value) {
        return value < (byte) 0xc0;
    }

    public static boolean isAscii(byte[] utf8, int from, int to) {
        int signs = 0;
        for (int at = from; at < to; at++) {
            signs |= utf8[at];
        }
        return signs >= 0;
    }

    /** The offset of the first NUL, or else the end. */
    public static int beforeNul(byte[] utf8, int from, int to) {
        int at = from;
        while (at < to && utf8[at] != 0) {
            at++;
        }
        return at;
    }

    /** The offset after the character at an offset. */
    public static int next(byte[] utf8, int at, int to) {
        return utf8[at] >= 0 || isContinuation(utf8[at]) ? at + 1 : skipContinuations(utf8, at + 1, to);
    }

    private static int skipContinuations(byte[] utf8, int from, int to) {
        int at = from;
        while (at < to && isContinuation(utf8[at])) {
            at++;
        }
        return at;
    }

    /** The offset after a number of characters, or the end. */
    public static int skip(byte[] utf8, int from, int to, long count) {
        int at = from;
        for (long i = 0; i < count && at < to; i++) {
            at = next(utf8, at, to);
        }
        return at;
    }

    public static int count(byte[] utf8, int from, int to) {
        int count = 0;
        for (int at = from; at < to; at = next(utf8, at, to)) {
            count++;
        }
        return count;
    }

    /** As {@link Characters#skipClusters}, but it stops at a NUL. */
    public static int skipClusters(byte[] utf8, int from, int to, long count) {
        int at = from;
        for (long i = 0; i < count && at < to && utf8[at] != 0; i++) {
            at = utf8[at] > 0 ? at + 1 : skipContinuations(utf8, at + 1, to);
        }
        return at;
    }

    /** As {@link Characters#countClusters}, but it stops at a NUL. */
    public static int countClusters(byte[] utf8, int from, int to) {
        int at = from;
        while (at < to && utf8[at] > 0) {
            at++;
        }
        int count = at - from;
        for (int previous = 0; at < to && utf8[at] != 0; at++) {
            // The sign bit is set for a continuation byte that follows any byte beyond ASCII.
            count += 1 - (((utf8[at] - (byte) 0xc0) & previous) >>> 31);
            previous = utf8[at];
        }
        return count;
    }

    /** The first offset at which some bytes are found, or else -1. At least one byte must be sought. */
    public static int indexOf(byte[] utf8, int from, int to, byte[] sought, int soughtFrom, int soughtTo) {
        int length = soughtTo - soughtFrom;
        byte first = sought[soughtFrom];
        for (int at = from; at <= to - length; at++) {
            if (utf8[at] == first) {
                int matched = 1;
                while (matched < length && utf8[at + matched] == sought[soughtFrom + matched]) {
                    matched++;
                }
                if (matched == length) {
                    return at;
                }
            }
        }
        return -1;
    }
}
