package io.tartandb.wasm.port.java.util.zip;

import org.jspecify.annotations.NullMarked;

/** Castagnoli's checksum, a byte at a time. */
@NullMarked
public final class CRC32C {
    private static final int REVERSED_POLYNOMIAL = 0x82f63b78;
    private static final int[] REMAINDERS = remainders();

    private int state = -1;

    private static int[] remainders() {
        int[] remainders = new int[256];
        for (int value = 0; value < remainders.length; value++) {
            int remainder = value;
            for (int bit = 0; bit < Byte.SIZE; bit++) {
                remainder = (remainder >>> 1) ^ (-(remainder & 1) & REVERSED_POLYNOMIAL);
            }
            remainders[value] = remainder;
        }
        return remainders;
    }

    public void update(int value) {
        state = (state >>> 8) ^ REMAINDERS[(state ^ value) & 0xff];
    }

    public void update(byte[] bytes, int offset, int length) {
        for (int i = offset; i < offset + length; i++) {
            update(bytes[i]);
        }
    }

    public void update(byte[] bytes) {
        update(bytes, 0, bytes.length);
    }

    public long getValue() {
        return ~state & 0xffffffffL;
    }
}
