package io.tartandb.bridge;

import io.tartandb.Config;
import io.tartandb.Connection;
import io.tartandb.Database;
import io.tartandb.Rows;
import io.tartandb.Script;
import io.tartandb.value.ErrorCode;
import io.tartandb.value.TartanException;
import io.tartandb.value.Value;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.ReentrantLock;
import org.jspecify.annotations.Nullable;

/**
 * A connection, with a share in its database. The last to close closes the database. But for {@link #interrupt}, its
 * methods and those of all that belongs to it are for the thread that has taken its turn.
 */
final class BridgedConnection {
    private static final Value[] NO_PARAMETERS = {};

    private final Database database;
    private final AtomicInteger sharers;
    private final Connection engine;
    private final ReentrantLock turn = new ReentrantLock();
    private final Callbacks callbacks = new Callbacks();
    private final List<BridgedBlob> blobs = new ArrayList<>();

    /** Statements that a callback has ended, which the engine could not be told at the time. */
    private final List<Runnable> postponed = new ArrayList<>();

    private @Nullable HostFunctions functions;
    private @Nullable Hooks hooks;
    private int openResults;

    private BridgedConnection(Database database, AtomicInteger sharers) {
        this.database = database;
        this.sharers = sharers;
        this.engine = database.connect();
        sharers.incrementAndGet();
    }

    /** Takes a path or a {@code file:} URI, and then options as {@code name=value}. */
    static BridgedConnection open(Value[] arguments) {
        Config config = Config.defaults();
        for (int i = 1; i < arguments.length; i++) {
            String option = arguments[i].asText();
            int equals = option.indexOf('=');
            if (equals < 0) {
                throw new TartanException(ErrorCode.INVALID_ARGUMENT, "an option is name=value, not " + option);
            }
            config = config.with(option.substring(0, equals), option.substring(equals + 1));
        }
        return new BridgedConnection(Database.openNamed(arguments[0].asText(), config), new AtomicInteger());
    }

    BridgedConnection another() {
        return new BridgedConnection(database, sharers);
    }

    Connection engine() {
        return engine;
    }

    HostFunctions functions() {
        if (functions == null) {
            functions = new HostFunctions(engine, callbacks);
        }
        return functions;
    }

    Hooks hooks() {
        if (hooks == null) {
            hooks = new Hooks(engine, callbacks);
        }
        return hooks;
    }

    List<BridgedBlob> blobs() {
        return blobs;
    }

    /** A callback may be on one of the engine's threads, where it would wait for ever for the statement that waits for it. */
    @SuppressWarnings("LockNotBeforeTry") // The caller's finally block ends the turn.
    void takeTurn() {
        if (callbacks.isCalling()) {
            throw new TartanException(ErrorCode.MISUSE, "a callback cannot use the connection that is calling it");
        }
        turn.lock();
    }

    void endTurn() {
        try {
            while (!postponed.isEmpty()) {
                postponed.remove(postponed.size() - 1).run();
            }
            if (openResults == 0) {
                callbacks.releaseUnused();
            }
        } finally {
            turn.unlock();
        }
    }

    /** Runs work in a turn: a new one, or for a callback at the end of the one that has called it. */
    void runSoon(Runnable work) {
        if (callbacks.isCalling()) {
            postponed.add(work);
            return;
        }
        takeTurn();
        try {
            work.run();
        } finally {
            endTurn();
        }
    }

    void countOpenResults(int change) {
        openResults += change;
    }

    /** Comes before each run of one of the host's statements. */
    void beforeRun(String sql, Value[] parameters, int first, int count) {
        storeBlobs();
        if (hooks != null) {
            hooks.beforeRun(sql, parameters, first, count);
        }
    }

    void storeBlobs() {
        for (int i = 0; i < blobs.size(); i++) {
            blobs.get(i).yieldToStatement();
        }
    }

    /** Runs the library's own SQL, of which the host's hooks know nothing. */
    void unobserved(Runnable work) {
        if (hooks == null) {
            work.run();
        } else {
            hooks.without(work);
        }
    }

    Block execute(String script) {
        Block reply = new Block();
        for (Script.Part part : Script.split(script)) {
            beforeRun(part.sql(), NO_PARAMETERS, 0, 0);
            reply.changes(engine.execute(part.sql())).flag(flagsOf(part.sql()));
        }
        return withState(reply);
    }

    /** The flags that a run of a statement calls for. */
    static int flagsOf(String sql) {
        for (Script.Token token : Script.tokens(sql)) {
            if (token.kind() != Script.Token.Kind.COMMENT) {
                return token.text().equalsIgnoreCase("ATTACH") ? Block.OPENED_FILES : 0;
            }
        }
        return 0;
    }

    Block totalChanges() {
        Block reply = new Block();
        unobserved(() -> {
            try (Rows rows = engine.query("SELECT total_changes()")) {
                rows.next();
                reply.add(rows.get(0));
            }
        });
        return reply;
    }

    Block interrupt() {
        engine.cancel();
        return new Block();
    }

    Block withState(Block reply) {
        return reply.flag(engine.inTransaction() ? Block.IN_TRANSACTION : 0).lastRowid(engine.lastInsertRowid());
    }

    void close() {
        try (engine) {
            closeBlobs();
        } finally {
            callbacks.releaseAll();
            if (sharers.decrementAndGet() == 0) {
                database.close();
            }
        }
    }

    /** One that fails to be stored must not keep the others from it. */
    private void closeBlobs() {
        if (!blobs.isEmpty()) {
            try {
                blobs.get(0).close();
            } finally {
                closeBlobs();
            }
        }
    }
}
