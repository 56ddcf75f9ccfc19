package io.tartandb.io.temporary;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import io.tartandb.Seed;
import io.tartandb.io.MemoryFile;
import io.tartandb.io.SimulatedStorage;
import io.tartandb.io.StorageFile;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class SharedTemporaryFileTest {
    private final Random random = Seed.random("shared temporary file");
    private final SimulatedStorage storage = new SimulatedStorage(random);

    private record Pair(StorageFile model, StorageFile part) {}

    @Test
    void partsKeepTheirOwnBytesInOneFile() {
        List<Pair> open = new ArrayList<>();
        for (int step = 0; step < 400; step++) {
            if (open.size() < 8) {
                open.add(new Pair(
                        new MemoryFile(), TemporaryFiles.in(storage, "").createShared()));
            }
            Pair pair = open.get(random.nextInt(open.size()));
            byte[] bytes = new byte[random.nextInt(1 << random.nextInt(19))];
            random.nextBytes(bytes);
            long position = random.nextLong(pair.model.size() + 1);
            pair.model.write(position, bytes, 0, bytes.length);
            pair.part.write(position, bytes, 0, bytes.length);
            assertEquals(1, storage.openFiles().size());
            if (random.nextInt(5) == 0) {
                assertArrayEquals(contentOf(pair.model), contentOf(pair.part));
                pair.part.close();
                pair.part.close();
                open.remove(pair);
            }
        }
        open.forEach(pair -> pair.part.close());
        assertEquals(List.of(), storage.openFiles());
    }

    @Test
    void longSpoolsShareADescriptor() {
        byte[] bytes = new byte[17 << 20];
        try (Spool first = new Spool(TemporaryFiles.in(storage, ""));
                Spool second = new Spool(TemporaryFiles.in(storage, ""))) {
            first.write(0, bytes, 0, bytes.length);
            second.write(0, bytes, 0, bytes.length);
            assertEquals(1, storage.openFiles().size());
        }
        assertEquals(List.of(), storage.openFiles());
    }

    private static byte[] contentOf(StorageFile file) {
        byte[] bytes = new byte[(int) file.size()];
        assertEquals(bytes.length, file.read(0, bytes, 0, bytes.length));
        return bytes;
    }
}
