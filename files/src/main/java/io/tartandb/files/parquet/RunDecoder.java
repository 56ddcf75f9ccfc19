package io.tartandb.files.parquet;

import java.io.EOFException;
import java.io.IOException;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;
import java.util.Arrays;

/**
 * Decodes Parquet's hybrid of run lengths and bit packing, in which levels and the numbers of dictionary entries are stored. The
 * library's decoder gives one value to a call; this one fills an array. The bytes must go on for eight past their end.
 */
final class RunDecoder {
    private static final VarHandle WORDS = MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);

    private final byte[] bytes;
    private final int end;
    private final int width;
    private int position;
    private long left;
    private boolean packed;
    private int repeated;
    private long bitPosition;

    RunDecoder(byte[] bytes, int from, int to, int width) throws IOException {
        if (width < 0 || width > Integer.SIZE) {
            throw new IOException("a page has numbers of " + width + " bits");
        }
        this.bytes = bytes;
        this.position = from;
        this.end = to;
        this.width = width;
    }

    /** Passes over so many values if all of them are the one given, and that is plain at once. */
    boolean skipIfAll(int value, int count) throws IOException {
        startRunIfDue();
        boolean all = !packed && repeated == value && left >= count;
        left -= all ? count : 0;
        return all;
    }

    int[] read(int count) throws IOException {
        int[] values = new int[count];
        for (int done = 0; done < count; ) {
            startRunIfDue();
            int step = (int) Math.min(left, (long) count - done);
            if (packed) {
                unpack(values, done, done + step);
            } else {
                Arrays.fill(values, done, done + step, repeated);
            }
            left -= step;
            done += step;
        }
        return values;
    }

    private void unpack(int[] values, int from, int to) throws EOFException {
        long bit = bitPosition;
        bitPosition += (long) width * (to - from);
        if (bitPosition > (long) end * Byte.SIZE) {
            throw new EOFException();
        }
        long mask = (1L << width) - 1;
        for (int i = from; i < to; i++, bit += width) {
            values[i] = (int) (((long) WORDS.get(bytes, (int) (bit >>> 3)) >>> (bit & 7)) & mask);
        }
    }

    /** A run starts with a varint, whose lowest bit says if groups of eight packed values follow, or one value to repeat. */
    private void startRunIfDue() throws EOFException {
        while (left == 0) {
            int header = 0;
            int next = 0x80;
            for (int shift = 0; next >= 0x80; shift += 7) {
                next = nextByte();
                header |= (next & 0x7F) << shift;
            }
            packed = (header & 1) == 1;
            left = (long) (header >>> 1) * (packed ? Byte.SIZE : 1);
            if (packed) {
                bitPosition = (long) position * Byte.SIZE;
                position = (int) Math.min(end, position + left / Byte.SIZE * width);
            } else {
                repeated = 0;
                for (int shift = 0; shift < width; shift += Byte.SIZE) {
                    repeated |= nextByte() << shift;
                }
            }
        }
    }

    private int nextByte() throws EOFException {
        if (position >= end) {
            throw new EOFException();
        }
        return bytes[position++] & 0xFF;
    }
}
