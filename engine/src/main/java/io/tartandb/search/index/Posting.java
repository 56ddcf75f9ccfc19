package io.tartandb.search.index;

import io.tartandb.value.rule.Intrinsics;
import io.tartandb.value.rule.Limits;

/**
 * The bytes that say where one document has one term.
 *
 * <p>They start with a header, whose first byte has the number of positions in its two low bits, where 3 means that a varint follows with the number, and 0 makes
 * the posting a tombstone. Its other bits are the document's length, rounded down to one of 64 classes, which bounds a score without a
 * look at the document. Each position is then one more than its distance from the last in its column. A 0 and a column's number come
 * before the first in any column but the first.
 */
final class Posting {
    private static final int COUNT_BITS = 2;
    private static final int MANY = 3;
    private static final int LAST_CLASS = 63;
    private static final long HIGH_BITS = 0x8080808080808080L;

    /** Lengths below this have a class each. Above it there are four classes to an octave. */
    private static final int EXACT_LENGTHS = 16;

    private Posting() {}

    static int classOf(long length) {
        if (length < EXACT_LENGTHS) {
            return (int) length;
        }
        int octave = Long.SIZE - 1 - Long.numberOfLeadingZeros(length);
        return Math.min(LAST_CLASS, 4 * octave + (int) (length >> (octave - 2) & 3));
    }

    static void writeHeader(Bytes target, int count, int lengthClass) {
        target.add(lengthClass << COUNT_BITS | Math.min(count, MANY));
        if (count >= MANY) {
            target.addVarint(count);
        }
    }

    /** {@code previous} is 0 for the first position. */
    static void writePosition(Bytes target, long previous, long position) {
        long base = previous;
        if (Positions.column(position) != Positions.column(previous)) {
            target.add(0);
            target.addVarint(Positions.column(position));
            base = Positions.of(Positions.column(position), 0);
        }
        target.addVarint(position - base + 1);
    }

    static int lengthClass(byte header) {
        return (header & 0xff) >> COUNT_BITS;
    }

    /** The fewest tokens that the document can have. */
    static int leastLength(byte header) {
        int lengthClass = lengthClass(header);
        return lengthClass < EXACT_LENGTHS ? lengthClass : (4 + (lengthClass & 3)) << (lengthClass / 4 - 2);
    }

    static int readCount(ByteReader reader) {
        int count = reader.nextByte() & MANY;
        return count < MANY ? count : reader.nextAtMost(Integer.MAX_VALUE);
    }

    /** 1 if a varint with the count follows the first byte of a header, and otherwise 0. */
    static int countFollows(byte header) {
        return ((header & MANY) + 1) >> COUNT_BITS;
    }

    /** As {@link #readCount}, without a branch, where the byte after the header's first would be a whole varint. */
    static int count(byte header, byte next) {
        return (header & MANY) + countFollows(header) * (next - MANY);
    }

    static void skip(ByteReader reader) {
        skipPositions(reader, readCount(reader));
    }

    /**
     * Passes the positions of any number of postings, by counting the bytes that end a varint. A zero can only be the mark of a column,
     * which makes two more. While more than eight are left, eight bytes are counted at once.
     */
    static void skipPositions(ByteReader reader, long count) {
        long left = count;
        byte[] bytes = reader.bytes;
        int at = reader.at;
        int end = reader.end;
        for (; left > Long.BYTES && at <= end - Long.BYTES; at += Long.BYTES) {
            long word = Intrinsics.getLong(bytes, at);
            long zeros = ~(((word & ~HIGH_BITS) + ~HIGH_BITS) | word) & HIGH_BITS;
            left += 2L * Long.bitCount(zeros) - Long.bitCount(~word & HIGH_BITS);
        }
        for (; left > 0 && at < end; at++) {
            int next = bytes[at];
            left += (((next & 0xff) - 1) >>> 30 & 2) - (~next >>> 31);
        }
        if (left > 0) {
            throw ByteReader.damaged();
        }
        reader.at = at;
    }

    static void readPositions(ByteReader reader, int count, int columns, Positions target) {
        int column = 0;
        int offset = 0;
        for (int left = count; left > 0; left--) {
            int step = reader.nextAtMost(Limits.VALUE_BYTES - offset);
            if (step == 0) {
                int next = reader.nextAtMost(columns - 1);
                step = reader.nextAtMost(Limits.VALUE_BYTES);
                if (next <= column || step == 0) {
                    throw ByteReader.damaged();
                }
                column = next;
                offset = 0;
            }
            offset += step - 1;
            target.add(Positions.of(column, offset));
        }
    }
}
