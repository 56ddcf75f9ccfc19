package io.tartandb.value.large;

import io.tartandb.value.rule.Intrinsics;

/**
 * Counts the characters of UTF-8 that comes in pieces, as {@code length} and {@code substr} do: up to the first NUL, and with
 * every continuation byte that follows a byte beyond ASCII belonging to the character before it.
 */
public final class CharacterCounter {
    private static final long ONES = 0x0101010101010101L;
    private static final long SIGNS = 0x8080808080808080L;

    private final boolean splitsStrayRuns;
    private int count;
    private boolean takesContinuations;
    private boolean ended;

    public CharacterCounter() {
        this(false);
    }

    /** If {@code splitsStrayRuns}, each continuation byte that no lead byte precedes is a character of its own. */
    CharacterCounter(boolean splitsStrayRuns) {
        this.splitsStrayRuns = splitsStrayRuns;
    }

    public int count() {
        return count;
    }

    /** Goes on until {@code limit} characters have been passed in all. Returns where the next starts or the text ends, or else {@code to}. */
    public int pass(byte[] bytes, int from, int to, int limit) {
        int at = ended ? from : passAscii(bytes, from, to, limit);
        while (!ended && at < to) {
            byte next = bytes[at];
            ended = next == 0;
            boolean isContinuation = (next & 0xc0) == 0x80;
            boolean starts = !takesContinuations || !isContinuation;
            if (ended || (starts && count == limit)) {
                break;
            }
            count += starts ? 1 : 0;
            takesContinuations = next < 0 && !(splitsStrayRuns && starts && isContinuation);
            at = next < 0 ? at + 1 : passAscii(bytes, at + 1, to, limit);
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
        takesContinuations &= at == from;
        return at;
    }
}
