package io.tartandb.search.index;

import io.tartandb.value.TartanException;
import io.tartandb.virtual.ShadowTable;

/** Reads bytes that may be damaged. */
final class ByteReader {
    byte[] bytes = {};
    int at;
    int end;

    static TartanException damaged() {
        return ShadowTable.damaged("a full-text index");
    }

    ByteReader reset(byte[] source, int offset) {
        return reset(source, offset, source.length);
    }

    ByteReader reset(byte[] source, int from, int to) {
        bytes = source;
        at = from;
        end = to;
        return this;
    }

    int nextByte() {
        if (at >= end) {
            throw damaged();
        }
        return bytes[at++] & 0xff;
    }

    long nextVarint() {
        int first = nextByte();
        return first < 0x80 ? first : restOfVarint(first);
    }

    private long restOfVarint(int first) {
        long value = first & 0x7f;
        for (int shift = 7, next = first; next >= 0x80; shift += 7) {
            next = nextByte();
            value |= (long) (next & 0x7f) << shift;
        }
        return value;
    }

    /** A number that may be no greater than a limit. */
    int nextAtMost(int limit) {
        long value = nextVarint();
        if (value < 0 || value > limit) {
            throw damaged();
        }
        return (int) value;
    }

    /** Reads a length, and returns the offset after so many more bytes. */
    int nextEnd() {
        int length = nextAtMost(end);
        if (length > end - at) {
            throw damaged();
        }
        return at + length;
    }
}
