package io.tartandb.durability;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.tartandb.Config;
import io.tartandb.Connection;
import io.tartandb.Database;
import io.tartandb.SimulatedMachine;
import io.tartandb.io.Fault;
import io.tartandb.io.SimulatedProcess;
import io.tartandb.io.SimulatedStorage;
import io.tartandb.value.ErrorCode;
import io.tartandb.value.TartanException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Queue;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.logging.Logger;
import org.jspecify.annotations.Nullable;

/**
 * Several simulated processes that run random SQL on one file, and are killed, stopped and hit by faults.
 *
 * <p>One thread runs them all. A process is stopped by running the others from within one of its calls to a file or to shared memory.
 * Each commit stores its own number in {@code user_version}, so whoever reads knows which state it must find. That state must follow
 * from the last that anybody was told of, or after a power cut from the last that was durable. Some databases have an archive, and
 * are restored to random times at the end.
 */
final class ProcessSimulation {
    private static final int PROCESSES = 3;
    private static final int CRASHES_PER_DATABASE = 30;
    private static final List<Fault> FAULTS = List.of(Fault.values());
    private static final Logger ENGINE_LOG = Logger.getLogger("io.tartandb");

    static {
        ENGINE_LOG.setUseParentHandlers(false);
    }

    private static final class Commit {
        final @Nullable Commit parent;
        final NavigableMap<String, Integer> state;
        boolean wasRefused;
        long timeMicros;

        /** When it was acknowledged, or else first seen. It has taken effect at some moment from its time to this. */
        long knownMicros = Long.MAX_VALUE;

        Commit(@Nullable Commit parent, NavigableMap<String, Integer> state) {
            this.parent = parent;
            this.state = state;
        }

        boolean follows(Commit earlier) {
            Commit commit = this;
            while (commit != null && !commit.equals(earlier) && !commit.wasRefused) {
                commit = commit.parent;
            }
            return earlier.equals(commit);
        }
    }

    private final Random random;
    private final Config config;
    private final BiConsumer<SimulatedProcess, SimulatedMachine> afterOpening;
    private final Map<String, Integer> tally = new TreeMap<>();
    private int crashes;

    ProcessSimulation(Random random, Config config, BiConsumer<SimulatedProcess, SimulatedMachine> afterOpening) {
        this.random = random;
        this.config = config;
        this.afterOpening = afterOpening;
    }

    /** Goes on until so many kills and power cuts have been survived, and returns how often each thing happened. */
    Map<String, Integer> run(int wantedCrashes) {
        while (crashes < wantedCrashes) {
            new Life().run(Math.min(wantedCrashes, crashes + 1 + random.nextInt(CRASHES_PER_DATABASE)));
        }
        return tally;
    }

    private void count(String event) {
        tally.merge(event, 1, Integer::sum);
    }

    /** The life of one database. */
    private final class Life {
        private final SimulatedStorage storage = new SimulatedStorage(random);
        private final List<Commit> commits = new ArrayList<>(List.of(new Commit(null, new TreeMap<>())));
        private final List<Member> members = new ArrayList<>();
        private final boolean isArchived = random.nextInt(3) == 0;
        private long clockMicros;
        private Commit known = commits.get(0);
        private Commit durable = known;
        private int stoppedCount;
        private boolean isGateShut;
        private boolean hasCallFailed;

        void run(int untilCrashes) {
            while (members.size() < PROCESSES) {
                members.add(new Member());
            }
            while (crashes < untilCrashes) {
                Fault fault = random.nextInt(3) == 0
                        ? FAULTS.get(random.nextInt(FAULTS.size()))
                        : random.nextInt(3) == 0 ? Fault.POWER_CUT : Fault.KILL;
                if (fault != Fault.OUT_OF_MEMORY && random.nextInt(4) == 0) {
                    storage.armAtSync(fault, random.nextInt(12));
                } else {
                    storage.arm(fault, random.nextInt(2 << random.nextInt(9)));
                }
                hasCallFailed |= fault == Fault.FAILED_CALL || fault == Fault.OUT_OF_MEMORY;
                while (!storage.hasStruck()) {
                    anyMember().act();
                }
                recoverFrom(fault);
            }
            members.forEach(Member::close);
            members.get(0).open(false);
            members.get(0).read(true);
            members.get(0).close();
            assertEquals(List.of(), storage.openFiles(), "leaked handles");
            assertEquals(
                    List.of(),
                    storage.names().stream()
                            .filter(name -> name.startsWith("db-"))
                            .toList());
            for (int left = isArchived ? 4 : 0; left > 0; left--) {
                restore(left == 1 ? clockMicros : random.nextLong(clockMicros + 1));
            }
        }

        /** The state must be one that was committed by then, and no later one that lasted may have been known by then. */
        private void restore(long atMicros) {
            SimulatedMachine machine = new SimulatedMachine(storage);

            try {
                machine.restore("vault", "copy", atMicros, config);
            } catch (TartanException e) {
                assertTrue(
                        atMicros < clockMicros && e.getMessage().matches(".*(has a gap|begins at).*"), e.getMessage());
                count("restore refused");
                return;
            }
            try (Database copy = machine.open("copy", config)) {
                Connection connection = copy.connect();
                Commit found = commits.get((int) Sql.number(connection, "PRAGMA user_version"));
                assertEquals(found.state, SqlWork.read(connection));
                Sql.assertIntact(connection);
                assertTrue(found.follows(commits.get(0)) && found.timeMicros <= atMicros, "it had no such state then");
                for (Commit later = known; later != null && later.timeMicros > found.timeMicros; later = later.parent) {
                    assertTrue(later.knownMicros > atMicros, "the restore lacks a commit");
                }
                count("restore");
            }
            storage.delete("copy");
        }

        /** Every clock moves on by a second, but that of a process which is stopped as it commits. */
        private long tick() {
            clockMicros += 1_000_000;
            members.stream()
                    .filter(member -> !member.isCommitting)
                    .forEach(member -> member.machine.setClock(clockMicros));
            return clockMicros;
        }

        private Member anyMember() {
            return members.get(random.nextInt(members.size()));
        }

        private void recoverFrom(Fault fault) {
            count(fault.name());
            crashes += fault == Fault.KILL || fault == Fault.POWER_CUT ? 1 : 0;
            members.stream().filter(member -> member.process.isDown()).forEach(Member::close);
            storage.repair();
            if (fault == Fault.POWER_CUT) {
                known = durable;
                hasCallFailed = false;
            }
        }

        /** Checks the commit that a transaction has found, given what was known before it began. A dead process can tell nobody of it. */
        private Commit observe(SimulatedProcess observer, Connection connection, Commit before) {
            Commit found = commits.get((int) Sql.number(connection, "PRAGMA user_version"));
            assertTrue(found.follows(before), "a commit was lost, or one that was refused is there");
            // A reader that has no lock file recovers by itself, so it may find a dead writer's last commit before the
            // others do.
            boolean isApart =
                    !observer.hasOpen("db-lock") && storage.openFiles().contains("db-lock");
            if (!observer.isDown() && !isApart) {
                learn(found);
            }
            return found;
        }

        private void learn(Commit commit) {
            known = commit.follows(known) ? commit : known;
            for (Commit each = commit; each != null && each.knownMicros > clockMicros; each = each.parent) {
                each.knownMicros = clockMicros;
            }
        }

        private final class Member {
            private final Queue<Runnable> background = new ArrayDeque<>();
            private SimulatedProcess process = storage.newProcess();
            private SimulatedMachine machine = new SimulatedMachine(storage);
            private @Nullable SqlWork open;
            private @Nullable Commit oldSnapshot;
            private boolean isReadOnly;
            private boolean isActing;
            private boolean isCommitting;
            private int callsBeforeStop;

            void act() {
                if (isActing || (open == null && isGateShut) || (open != null && process.isDown())) {
                    return;
                }
                isActing = true;
                tick();
                callsBeforeStop = random.nextInt(3) == 0 ? random.nextInt(2 << random.nextInt(9)) : -1;
                try {
                    if (open == null) {
                        open(storage.exists("db") && random.nextInt(5) == 0);
                    } else {
                        step(open);
                    }
                } catch (TartanException | OutOfMemoryError e) {
                    expect(e);
                } finally {
                    isActing = false;
                }
                if (stoppedCount == 0 && open != null && !process.isDown() && !open.connection.isHealthy()) {
                    close();
                }
            }

            private void perhapsStop() {
                if (isActing && callsBeforeStop-- == 0 && stoppedCount < PROCESSES - 1) {
                    count("stop");
                    stoppedCount++;
                    for (int left = 1 + random.nextInt(5); left > 0; left--) {
                        anyMember().act();
                    }
                    stoppedCount--;
                }
            }

            private void expect(Throwable thrown) {
                ErrorCode code = thrown instanceof TartanException error ? error.code() : ErrorCode.OUT_OF_MEMORY;
                boolean ofAFault = Set.of(ErrorCode.IO, ErrorCode.FULL, ErrorCode.OUT_OF_MEMORY)
                                .contains(code)
                        && (storage.hasStruck() || hasCallFailed);
                // A process that cannot make the lock file has the database alone.
                boolean isInTheWay = code == ErrorCode.FILE_LOCKED
                        ? storage.hasStruck()
                                || Collections.frequency(storage.openFiles(), "db")
                                        > Collections.frequency(storage.openFiles(), "db-lock")
                        : code == ErrorCode.BUSY && stoppedCount > 0;
                if (!ofAFault && !isInTheWay && !process.isDown()) {
                    throw new AssertionError("failed without cause: " + thrown.getMessage(), thrown);
                }
                count(isInTheWay ? code.name() : "failed statement");
            }

            void open(boolean readOnly) {
                process = storage.newProcess();
                process.beforeEachCall(this::perhapsStop);
                machine = new SimulatedMachine(storage, process, background::add);
                machine.setClock(clockMicros);
                isReadOnly = readOnly;
                behindGate(() -> open = new SqlWork(
                        machine,
                        random,
                        config.readOnly(readOnly)
                                .with("busy_timeout", "0")
                                .with("archive", isArchived ? "vault" : "")
                                .with("wal_autocheckpoint", String.valueOf(2 << random.nextInt(6)))));
                afterOpening.accept(process, machine);
            }

            private void behindGate(Runnable work) {
                isGateShut = true;
                try {
                    work.run();
                } finally {
                    isGateShut = false;
                }
            }

            void close() {
                SqlWork closing = open;
                open = null;
                oldSnapshot = null;
                background.clear();
                if (closing == null) {
                    return;
                }
                if (!process.isDown() && closing.connection.isHealthy()) {
                    // The last writer would wait for them.
                    members.stream()
                            .filter(other -> other.isReadOnly || !other.isHealthy())
                            .forEach(Member::endOldRead);
                }
                try {
                    behindGate(closing::close);
                } catch (TartanException | OutOfMemoryError e) {
                    expect(e);
                }
            }

            private boolean isHealthy() {
                return open != null && open.connection.isHealthy();
            }

            private void step(SqlWork work) {
                switch (random.nextInt(24)) {
                    case 0, 1, 2, 3 -> read(random.nextInt(8) == 0);
                    case 4, 5 -> moveOldReader(work);
                    case 6, 7 -> endOldRead();
                    case 8, 9, 10 -> {
                        while (!background.isEmpty()) {
                            background.remove().run();
                        }
                    }
                    case 11 -> machine.runTimers();
                    case 12 -> {
                        if (stoppedCount == 0) {
                            close();
                        }
                    }
                    case 13 -> work.connection.execute(isReadOnly ? "PRAGMA flush" : "PRAGMA wal_checkpoint");
                    case 14 -> work.connection.execute(isReadOnly ? "PRAGMA data_version" : "VACUUM");
                    default -> {
                        if (!isReadOnly) {
                            inTransaction(work.connection, "BEGIN IMMEDIATE", before -> write(work, before));
                        }
                    }
                }
            }

            private void inTransaction(Connection connection, String begin, Consumer<Commit> body) {
                Commit before = known;
                connection.execute(begin);
                try {
                    body.accept(observe(process, connection, before));
                } finally {
                    if (connection.inTransaction()) {
                        connection.execute("ROLLBACK");
                    }
                }
            }

            void read(boolean isThorough) {
                Connection connection = Objects.requireNonNull(open).connection;
                inTransaction(connection, "BEGIN", found -> {
                    check(connection, found, isThorough);
                    if (isThorough && !storage.hasStruck()) {
                        String verdict = Sql.text(connection, "PRAGMA integrity_check");
                        assertTrue(verdict.equals("ok") || storage.hasStruck(), verdict);
                    }
                });
            }

            /** Sums and counts are quick, and come from the caches that another process's commit must not leave stale. */
            private void check(Connection connection, Commit found, boolean isThorough) {
                if (isThorough) {
                    assertEquals(found.state, SqlWork.read(connection));
                    return;
                }
                for (String table : List.of("t0", "t1", "t2")) {
                    if (found.state.containsKey(table)) {
                        assertEquals(
                                SqlWork.sumOf(found.state, table),
                                Sql.number(connection, "SELECT coalesce(sum(n), 0) FROM " + table));
                        assertEquals(
                                SqlWork.rowsOf(found.state, table).size(),
                                Sql.number(connection, "SELECT count(*) FROM " + table));
                    }
                }
            }

            private void write(SqlWork work, Commit parent) {
                assertTrue(parent.equals(known) || process.isDown(), "a writer did not start from the last commit");
                Commit commit = new Commit(parent, work.statements(parent.state, 1));
                TrackedPast.noteCommit(commit.state);
                commits.add(commit);
                work.connection.execute("PRAGMA user_version = " + (commits.size() - 1));
                if (random.nextInt(6) == 0) {
                    work.connection.execute(
                            random.nextBoolean()
                                    ? "PRAGMA auto_vacuum = " + random.nextInt(3)
                                    : "PRAGMA incremental_vacuum(9)");
                }
                commit.timeMicros = tick();
                isCommitting = true;
                try {
                    work.connection.execute("COMMIT");
                } catch (TartanException | OutOfMemoryError e) {
                    commit.wasRefused =
                            !process.isDown() && !String.valueOf(e.getMessage()).contains("is unknown");
                    throw e;
                } finally {
                    isCommitting = false;
                    machine.setClock(clockMicros);
                }
                if (!process.isDown()) {
                    assertTrue(commit.follows(known) || known.follows(commit), "two writers had the turn at once");
                    learn(commit);
                    durable = work.isFull() && commit.follows(durable) ? commit : durable;
                    count("commit");
                }
            }

            private void moveOldReader(SqlWork work) {
                if (oldSnapshot != null) {
                    check(work.oldReader, oldSnapshot, random.nextInt(8) == 0);
                }
                endOldRead();
                Commit before = known;
                work.oldReader.execute("BEGIN");
                oldSnapshot = observe(process, work.oldReader, before);
            }

            private void endOldRead() {
                oldSnapshot = null;
                if (open != null && open.oldReader.inTransaction()) {
                    open.oldReader.execute("ROLLBACK");
                }
            }
        }
    }
}
