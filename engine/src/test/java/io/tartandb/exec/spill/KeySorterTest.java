package io.tartandb.exec.spill;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.tartandb.Seed;
import io.tartandb.io.Platform;
import io.tartandb.io.temporary.TemporaryFiles;
import io.tartandb.tree.encoding.KeyWriter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class KeySorterTest {
    private final Random random = Seed.random("key sorter");

    @ParameterizedTest
    @ValueSource(longs = {1 << 18, 1 << 28})
    void givesKeysInTheOrderOfTheirBytes(long budgetBytes) {
        Workspace workspace = new Workspace(TemporaryFiles.IN_MEMORY, budgetBytes, "");
        KeySorter sorter = new KeySorter(workspace, Platform.SYSTEM.scheduler(), 3, () -> {});
        List<byte[]> keys = new ArrayList<>();
        KeyWriter key = new KeyWriter();
        for (int i = 0; i < 60_000; i++) {
            keys.add(newKey());
            key.set(keys.get(i), 0, keys.get(i).length);
            sorter.add(key);
        }
        keys.sort(Arrays::compareUnsigned);
        sorter.sort();
        for (int pass = 0; pass < 2; pass++) {
            for (byte[] expected : keys) {
                assertTrue(sorter.next(key));
                assertArrayEquals(expected, key.toArray());
            }
            assertFalse(sorter.next(key));
            sorter.rewind();
        }
        workspace.release();
    }

    /** Few different bytes, zero among them, after a shared start that may be very long. */
    private byte[] newKey() {
        int shared = random.nextInt(5000) == 0 ? 200_000 : random.nextInt(100) == 0 ? 400 : random.nextInt(3);
        byte[] key = new byte[shared + 1 + random.nextInt(12)];
        for (int at = shared; at < key.length; at++) {
            key[at] = (byte) (random.nextInt(4) * 85);
        }
        return key;
    }
}
