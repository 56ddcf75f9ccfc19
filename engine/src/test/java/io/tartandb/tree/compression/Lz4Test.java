package io.tartandb.tree.compression;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.tartandb.Seed;
import io.tartandb.value.ErrorCode;
import io.tartandb.value.TartanException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.api.Test;

class Lz4Test {
    private final Lz4 compressor = new Lz4();
    private final Random random = Seed.random("LZ4");

    @Test
    void expandsWhatItCompressed() {
        int compressedRounds = 0;
        for (int round = 0; round < Seed.rounds(1000); round++) {
            byte[] plain = repetitive(random.nextInt(1 << random.nextInt(18)) + 1);
            int from = random.nextInt(plain.length);
            byte[] compressed = new byte[Lz4.worthwhileBytes(plain.length - from)];
            int size = compressor.compress(plain, from, plain.length, compressed, compressed.length);
            if (size != Lz4.NOT_WORTH_IT) {
                compressedRounds++;
                byte[] expanded = Arrays.copyOf(Arrays.copyOf(plain, from), plain.length + 20);
                Lz4.expand(compressed, size, expanded, from, plain.length);
                assertArrayEquals(Arrays.copyOf(plain, expanded.length), expanded);
            }
        }
        assertTrue(compressedRounds > 300, compressedRounds + " were compressed");
    }

    @Test
    void givesUpOnNoise() {
        byte[] noise = new byte[60_000];
        random.nextBytes(noise);
        assertEquals(Lz4.NOT_WORTH_IT, compressor.compress(noise, 0, noise.length, new byte[70_000], 70_000));
    }

    @Test
    void damageGivesATypedErrorOrStaysInItsRange() {
        byte[] plain = "one two three two one ".repeat(200).getBytes(StandardCharsets.UTF_8);
        byte[] compressed = new byte[plain.length];
        int size = compressor.compress(plain, 0, plain.length, compressed, compressed.length);
        int refused = 0;
        for (int round = 0; round < 2000; round++) {
            byte[] damaged = compressed.clone();
            damaged[random.nextInt(size)] = (byte) random.nextInt();
            try {
                Lz4.expand(damaged, size - random.nextInt(2), new byte[plain.length], 0, plain.length);
            } catch (TartanException e) {
                assertEquals(ErrorCode.CORRUPT, e.code());
                refused++;
            }
        }
        assertTrue(refused > 1000);
    }

    /** Noise, between copies of earlier bytes from any distance. */
    private byte[] repetitive(int length) {
        byte[] bytes = new byte[length];
        random.nextBytes(bytes);
        for (int at = 1; at < length; at += random.nextInt(1 << random.nextInt(6))) {
            int distance = 1 + random.nextInt(Math.min(at, 1 << random.nextInt(18)));
            for (int end = Math.min(length, at + 1 + random.nextInt(1 << random.nextInt(11))); at < end; at++) {
                bytes[at] = bytes[at - distance];
            }
        }
        return bytes;
    }
}
