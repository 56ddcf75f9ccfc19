package io.tartandb.pager.log;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import io.tartandb.Seed;
import io.tartandb.io.Fault;
import io.tartandb.io.SimulatedStorage;
import io.tartandb.pager.file.FileHeader;
import io.tartandb.pager.page.Page;
import io.tartandb.pager.page.Roots;
import io.tartandb.value.TartanException;
import java.util.Random;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** Commits that wait in the log's buffer for the sync that they share. */
class LogTest {
    private static final long SALT = 7;

    private final Random random = Seed.random("log");
    private final SimulatedStorage storage = new SimulatedStorage(random);
    private final Log log = new Log(storage.open("log", true), false, FileHeader.FORMAT, null);

    @BeforeEach
    void start() {
        log.restart(SALT);
    }

    @Test
    void theyAreWrittenByTheSyncWithoutTheFramesThatFollowThem() {
        commit(1);
        commit(2);
        assertEquals(0, recoveredVersion());
        byte[] page = randomPage();
        long frame = log.appendImage(1, page);
        log.sync();
        assertEquals(2, recoveredVersion());
        commit(3);
        assertArrayEquals(page, log.read(1, frame));
        assertEquals(3, recoveredVersion());
    }

    @Test
    void theyOutliveTheRollbackOfALaterTransaction() {
        commit(1);
        log.appendImage(1, randomPage());
        log.discardUncommitted();
        commit(2);
        log.sync();
        assertEquals(2, recoveredVersion());
    }

    @Test
    void oneThatIsRevokedIsNotBroughtBackByALaterWrite() {
        commit(1);
        log.sync();
        log.revoke(commit(2));
        log.flush();
        assertEquals(1, recoveredVersion());
    }

    @Test
    void oneThatFindsTheDiskFullFailsAloneAndAtOnce() {
        commit(1);
        storage.arm(Fault.FULL_DISK, 0);
        for (int pages = 1; pages < 40; pages++) {
            int count = 2 + pages;
            assertThrows(TartanException.class, () -> {
                for (int i = 0; i < count; i++) {
                    log.appendImage(1, randomPage());
                }
                commit(2);
            });
            log.discardUncommitted();
        }
        log.sync();
        assertEquals(1, recoveredVersion());
    }

    private byte[] randomPage() {
        byte[] page = new byte[Page.SIZE];
        random.nextBytes(page);
        return page;
    }

    private long commit(int userVersion) {
        long seal =
                log.appendCommit(new Seal(Roots.EMPTY.withUserNumbers(userVersion, 0), Seal.ANY_TABLE, 0, false), true);
        log.handOver(true);
        log.endCommit();
        return seal;
    }

    private int recoveredVersion() {
        int version = 0;
        for (LogReader reader = log.readAs(SALT); reader.next(); ) {
            version = reader.isCommit() ? reader.seal().roots().userVersion() : version;
        }
        return version;
    }
}
