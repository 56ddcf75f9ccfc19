package io.tartandb.tree.compression;

import io.tartandb.value.ErrorCode;
import io.tartandb.value.TartanException;
import io.tartandb.value.rule.Intrinsics;
import io.tartandb.value.rule.Limits;
import java.util.Arrays;

/**
 * A compressor in LZ4's block format, which expands at close to the speed of a copy.
 *
 * <pre>
 * sequence: | token | more literal length | literals | distance back (2, little-endian) | more match length |
 * </pre>
 *
 * The token's high half is the number of literals, and its low half the length of the match less four. A half of 15 goes on in
 * bytes that are added to it, up to the first that is not 255. The last sequence ends after its literals.
 *
 * <p>Matches are found greedily, through a table of the last place at which each hash of four bytes was seen. The search takes
 * longer strides the longer it goes without one. An instance keeps that table, and so is for one thread at a time.
 */
public final class Lz4 {
    /** What {@link #compress} returns for bytes that do not shrink enough. */
    public static final int NOT_WORTH_IT = -1;

    private static final int MIN_MATCH = 4;
    private static final int MAX_DISTANCE = 0xffff;
    private static final int FULL_HALF = 15;
    private static final int MAX_HASH_BITS = 12;

    /** The format ends with five literals, and starts no match in its last twelve bytes. */
    private static final int LAST_LITERALS = 5;

    private static final int LAST_MATCH_MARGIN = 12;

    /** The stride grows by one after each so many misses. */
    private static final int MISSES_PER_STRIDE = 32;

    /** Input is given up if it has not shrunk by a sixteenth after so many bytes, or by a tenth each time that they double. */
    private static final int TRIAL_BYTES = 4096;

    private static final int SHORT_COPY_BYTES = 2 * Long.BYTES;

    private int[] table = {};

    /** The most that compressed bytes may take if they are to be worth expanding. */
    public static int worthwhileBytes(int length) {
        return length - length / 8;
    }

    /** Compresses a range into the start of a target, and returns the size, or {@link #NOT_WORTH_IT} if it would pass a limit. */
    public int compress(byte[] source, int from, int to, byte[] target, int limit) {
        int hashBits = Math.min(MAX_HASH_BITS, Integer.SIZE - Integer.numberOfLeadingZeros((to - from) / 4 + 1));
        table = table.length < 1 << hashBits ? new int[1 << hashBits] : table;
        int[] lastSeen = table;
        Arrays.fill(lastSeen, 0, 1 << hashBits, 0);
        int literals = from;
        int size = 0;
        int misses = 0;
        int nextTrial = TRIAL_BYTES;
        for (int at = from + 1; at < to - LAST_MATCH_MARGIN; ) {
            int word = Intrinsics.getInt(source, at);
            int hash = (word * 0x9E3779B1) >>> (Integer.SIZE - hashBits);
            int match = from + lastSeen[hash];
            lastSeen[hash] = at - from;
            if (at - match <= MAX_DISTANCE && Intrinsics.getInt(source, match) == word) {
                int length = matchLength(source, match, at, to - LAST_LITERALS);
                size = writeLiterals(source, literals, at, target, size, limit);
                size = size < 0 ? size : writeMatch(target, size, limit, at - literals, at - match, length);
                if (size < 0) {
                    return NOT_WORTH_IT;
                }
                at += length;
                literals = at;
                misses = 0;
            } else {
                at += 1 + misses++ / MISSES_PER_STRIDE;
            }
            if (at - from >= nextTrial) {
                if (size + at - literals > (at - from) - (at - from) / (nextTrial == TRIAL_BYTES ? 16 : 10)) {
                    return NOT_WORTH_IT;
                }
                nextTrial = (int) Math.min(Integer.MAX_VALUE, 2L * (at - from));
            }
        }
        int end = writeLiterals(source, literals, to, target, size, limit);
        return end < 0 ? NOT_WORTH_IT : end;
    }

    private static int matchLength(byte[] source, int match, int at, int end) {
        int length = MIN_MATCH;
        for (; at + length + Long.BYTES <= end; length += Long.BYTES) {
            long difference = Intrinsics.getLong(source, match + length) ^ Intrinsics.getLong(source, at + length);
            if (difference != 0) {
                return length + Long.numberOfLeadingZeros(difference) / Byte.SIZE;
            }
        }
        while (at + length < end && source[match + length] == source[at + length]) {
            length++;
        }
        return length;
    }

    /** Starts a sequence, and returns the offset after its literals, or -1 if there is no room. */
    private static int writeLiterals(byte[] source, int from, int to, byte[] target, int token, int limit) {
        int count = to - from;
        if (token + 1 + extraBytes(count) + count > limit) {
            return -1;
        }
        target[token] = (byte) (Math.min(count, FULL_HALF) << 4);
        int at = writeExtra(target, token + 1, count);
        System.arraycopy(source, from, target, at, count);
        return at + count;
    }

    /** Ends the sequence whose literals end at an offset, and returns the offset after it, or -1 if there is no room. */
    private static int writeMatch(byte[] target, int at, int limit, int literals, int distance, int length) {
        int count = length - MIN_MATCH;
        if (at + Short.BYTES + extraBytes(count) > limit) {
            return -1;
        }
        target[at - literals - extraBytes(literals) - 1] |= (byte) Math.min(count, FULL_HALF);
        target[at] = (byte) distance;
        target[at + 1] = (byte) (distance >>> Byte.SIZE);
        return writeExtra(target, at + Short.BYTES, count);
    }

    private static int extraBytes(int count) {
        return count < FULL_HALF ? 0 : 1 + (count - FULL_HALF) / 0xff;
    }

    private static int writeExtra(byte[] target, int offset, int count) {
        int at = offset;
        for (int rest = count - FULL_HALF; rest >= 0; rest -= 0xff) {
            target[at++] = (byte) Math.min(rest, 0xff);
        }
        return at;
    }

    /** Expands the first {@code size} bytes of an array, which must give exactly a range of the target. */
    public static void expand(byte[] source, int size, byte[] target, int from, int to) {
        int in = 0;
        int out = from;
        while (in < size) {
            int token = source[in++] & 0xff;
            int literals = token >>> 4 < FULL_HALF ? token >>> 4 : readExtra(source, in, size);
            in += extraBytes(literals);
            check(literals <= size - in && literals <= to - out);
            copy(source, in, size, target, out, to, literals);
            in += literals;
            out += literals;
            if (in == size) {
                break;
            }
            check(in + Short.BYTES <= size);
            int distance = (source[in] & 0xff) | (source[in + 1] & 0xff) << Byte.SIZE;
            in += Short.BYTES;
            int count = (token & FULL_HALF) < FULL_HALF ? token & FULL_HALF : readExtra(source, in, size);
            in += extraBytes(count);
            check(distance > 0 && distance <= out - from && count <= to - out - MIN_MATCH);
            repeat(target, out, to, distance, count + MIN_MATCH);
            out += count + MIN_MATCH;
        }
        check(out == to);
    }

    private static int readExtra(byte[] source, int offset, int size) {
        int count = FULL_HALF;
        for (int at = offset; ; at++) {
            check(at < size && count < Limits.VALUE_BYTES);
            count += source[at] & 0xff;
            if (source[at] != (byte) 0xff) {
                return count;
            }
        }
    }

    /** Most copies are short, and two words cost less than a call. What they write too much is overwritten next. */
    private static void copy(byte[] source, int in, int inEnd, byte[] target, int out, int outEnd, int count) {
        if (count <= SHORT_COPY_BYTES && inEnd - in >= SHORT_COPY_BYTES && outEnd - out >= SHORT_COPY_BYTES) {
            Intrinsics.putLong(target, out, Intrinsics.getLong(source, in));
            Intrinsics.putLong(target, out + Long.BYTES, Intrinsics.getLong(source, in + Long.BYTES));
        } else {
            System.arraycopy(source, in, target, out, count);
        }
    }

    /** A match that overlaps its own output repeats a period, which doubles with each copy. */
    private static void repeat(byte[] target, int out, int end, int distance, int length) {
        if (distance >= length) {
            copy(target, out - distance, end, target, out, end, length);
            return;
        }
        for (int done = 0; done < length; ) {
            int count = Math.min(distance + done, length - done);
            System.arraycopy(target, out - distance, target, out + done, count);
            done += count;
        }
    }

    private static void check(boolean sound) {
        if (!sound) {
            throw new TartanException(
                    ErrorCode.CORRUPT, "database disk image is malformed: a compressed value does not expand");
        }
    }
}
