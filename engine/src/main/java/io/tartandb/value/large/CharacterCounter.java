package io.tartandb.value.large;

import io.tartandb.value.rule.Intrinsics;

/**
 * Counts the characters of UTF-8 that comes in pieces, as {@code length} and {@code substr} do: up to the first NUL, and with
 * every continuation byte that follows a byte beyond ASCII belonging to the character before it.
 */
public final class CharacterCounter {
    private static final long ONES = 0x0101010101010101L;
    private static final long SIGNS = 0x8080808080808080L;

    private int count;
    private boolean beyondAscii;
    private boolean ended;

    public int count() {
        return count;
    }

    /** Goes on until {@code limit} characters have been passed in all. Returns where the next starts or the text ends, or else {@code to}. */
    public int pass(byte[] bytes, int from, int to, int limit) {
        int at = ended ? from : passAscii(bytes, from, to, limit);
        while (!ended && at < to) {
            byte next = bytes[at];
            ended = next == 0;
            boolean starts = !beyondAscii || (next & 0xc0) != 0x80;
            if (ended || (starts && count == limit)) {
                break;
            }
            count += starts ? 1 : 0;
            beyondAscii = next < 0;
            at = beyondAscii ? at + 1 : passAscii(bytes, at + 1, to, limit);
        }
        return at;
    }

    /** Passes whole words in which each byte is a character. */
    private int passAscii(byte[] bytes, int from, int to, int limit) {
        int end = from + Math.min(to - from, limit - count);
        int at = from;
        for (; end - at >= Long.BYTES; at += Long.BYTES) {
            long word = Intrinsics.getLong(bytes, at);
            if (((word | (word - ONES)) & SIGNS) != 0) {
                break;
            }
        }
        count += at - from;
        beyondAscii &= at == from;
        return at;
    }
}
