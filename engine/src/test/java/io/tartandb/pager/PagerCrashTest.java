package io.tartandb.pager;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.tartandb.Seed;
import io.tartandb.io.CrashSimulation;
import io.tartandb.io.Fault;
import io.tartandb.io.History;
import io.tartandb.io.SimulatedStorage;
import io.tartandb.pager.file.OpenMode;
import io.tartandb.pager.file.Tolerance;
import io.tartandb.value.ErrorCode;
import io.tartandb.value.TartanException;
import java.util.ArrayDeque;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Queue;
import java.util.Random;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Crashes a pager under one tree, with a cache and a log so small that it is forever spilling and checkpointing. */
class PagerCrashTest {
    @Test
    void everyAcknowledgedCommitSurvivesAndNoPartOfAnyOther() {
        Map<String, Integer> faults = simulation("pager crashes").run(Seed.rounds(1000), storage -> {});
        System.out.println(faults);
        for (Fault fault : Fault.values()) {
            assertTrue(faults.containsKey(fault + " while working"), fault.name());
        }
        assertTrue(faults.containsKey(Fault.POWER_CUT + " while opening"));
    }

    @ParameterizedTest
    @ValueSource(strings = {CrashSimulation.FILE, CrashSimulation.FILE + "-redo", SimulatedStorage.DIRECTORY})
    void theSimulatorCatchesARemovedSync(String name) {
        Throwable caught = assertThrows(
                Throwable.class, () -> simulation("no sync").run(1000, storage -> storage.ignoreSyncsOf(name)));
        String message = String.valueOf(caught.getMessage());
        assertTrue(
                message.matches("(?s).*(the database (lost|is in no)|malformed|not a database|not closed|expected).*"),
                message);
    }

    private static CrashSimulation<NavigableMap<Long, Integer>> simulation(String name) {
        return new CrashSimulation<>(Seed.random(name), new TreeMap<>(), TreeWork::new);
    }

    private static final class TreeWork implements CrashSimulation.Workload<NavigableMap<Long, Integer>> {
        private final Random random;
        private final Pager pager;
        private final ReadTransaction oldReader;
        private final Queue<Runnable> background = new ArrayDeque<>();
        private @Nullable NavigableMap<Long, Integer> oldState;

        TreeWork(SimulatedStorage storage, Random random) {
            this.random = random;
            this.pager = Pager.open(
                    storage,
                    CrashSimulation.FILE,
                    new OpenMode(true, true, Tolerance.NONE, null),
                    Records.SMALL_CACHE_BYTES << random.nextInt(4));
            this.oldReader = pager.newReader();
            pager.setCheckpointBytes(8192L << random.nextInt(6));
            pager.checkpointIn(background::add);
        }

        /** A checkpoint's pass comes between commits, in the middle of a transaction, or too late. */
        private void perhapsRunBackground() {
            if (random.nextInt(4) == 0 && !background.isEmpty()) {
                background.remove().run();
            }
        }

        @Override
        public NavigableMap<Long, Integer> read() {
            return Records.read(pager);
        }

        @Override
        public void step(History<NavigableMap<Long, Integer>> history) {
            perhapsRunBackground();
            switch (random.nextInt(10)) {
                case 0 -> {
                    pager.checkpoint(0, () -> {});
                    history.flushed();
                }
                case 1 -> {
                    pager.flush();
                    history.flushed();
                }
                case 2 -> {
                    if (oldState != null) {
                        assertEquals(oldState, Records.read(oldReader));
                    }
                    oldReader.begin();
                    oldState = history.current();
                }
                default -> transaction(history);
            }
        }

        private void transaction(History<NavigableMap<Long, Integer>> history) {
            WriteTransaction pages = Records.begin(pager);
            try {
                NavigableMap<Long, Integer> state = change(pages, history.current(), 0);
                if (random.nextInt(8) > 0) {
                    boolean sync = random.nextBoolean();
                    pages.setRoots(pages.roots().withUserNumbers(pages.roots().userVersion() + 1, 0));
                    history.commit(state, sync, () -> pages.commit(sync));
                }
            } finally {
                pages.rollBack();
            }
        }

        private NavigableMap<Long, Integer> change(
                WriteTransaction pages, NavigableMap<Long, Integer> before, int depth) {
            NavigableMap<Long, Integer> state = new TreeMap<>(before);
            for (int left = 1 + random.nextInt(1 << random.nextInt(6)); left > 0; left--) {
                perhapsRunBackground();
                long rowid = random.nextInt(150);
                int choice = random.nextInt(100);
                if (choice < 60) {
                    state.put(rowid, random.nextInt(random.nextInt(12) == 0 ? 20_000 : 900));
                    Records.put(pages, rowid, state.getOrDefault(rowid, 0));
                } else if (choice < 90 || depth > 2) {
                    state.remove(rowid);
                    Records.delete(pages, rowid);
                } else if (choice < 99) {
                    state = inSavepoint(pages, state, depth);
                } else {
                    pages.clear();
                    state.headMap(rowid).clear();
                    state.forEach((kept, number) -> Records.put(pages, kept, number));
                }
            }
            return state;
        }

        private NavigableMap<Long, Integer> inSavepoint(
                WriteTransaction pages, NavigableMap<Long, Integer> before, int depth) {
            int savepoint = pages.savepoint();
            NavigableMap<Long, Integer> after = before;
            try {
                NavigableMap<Long, Integer> changed = change(pages, before, depth + 1);
                after = random.nextBoolean() ? changed : before;
            } catch (TartanException | OutOfMemoryError e) {
                // A failed statement is undone, and its transaction goes on.
                if (e instanceof TartanException error && error.code() == ErrorCode.CORRUPT) {
                    throw e;
                }
            }
            if (after.equals(before)) {
                pages.rollBackTo(savepoint);
            }
            pages.release(savepoint);
            return after;
        }

        @Override
        public void close() {
            oldReader.close();
            pager.close();
        }
    }
}
