package io.tartandb.io;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.tartandb.value.ErrorCode;
import io.tartandb.value.TartanException;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FileClaimTest {
    private static final int THREADS = 6;

    private final DiskStorage storage = new DiskStorage();

    @TempDir
    Path directory;

    @Test
    void aSecondOpenerIsRefusedUntilTheFirstHasClosed() {
        String name = directory.resolve("file").toString();
        try (StorageFile first = storage.open(name, true)) {
            assertEquals(storage.identityOf(name), first.identity());
            assertTrue(storage.isOpen(name));
            assertEquals(
                    ErrorCode.FILE_LOCKED,
                    assertThrows(TartanException.class, () -> storage.open(name, true))
                            .code());
        }
        assertFalse(storage.isOpen(name));
        storage.open(name, true).close();
    }

    @Test
    void aNewFileThatInheritsTheInodeOfADeletedOneIsNotTakenForIt() throws Exception {
        ExecutorService threads = Executors.newFixedThreadPool(THREADS);
        try {
            for (Future<Boolean> wasOpen : threads.invokeAll(
                    IntStream.range(0, THREADS).mapToObj(this::churn).toList())) {
                assertFalse(wasOpen.get());
            }
        } finally {
            threads.shutdown();
        }
    }

    private Callable<Boolean> churn(int number) {
        String name = directory.resolve("file" + number).toString();
        return () -> {
            boolean wasOpen = false;
            for (int round = 0; round < 3000; round++) {
                storage.createIfMissing(name);
                wasOpen |= storage.isOpen(name);
                StorageFile file = storage.open(name, true);
                storage.delete(name);
                file.close();
            }
            return wasOpen;
        };
    }
}
