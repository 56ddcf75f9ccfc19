package io.tartandb.session;

import io.tartandb.io.lock.Latch;
import io.tartandb.memory.CacheAccount;
import io.tartandb.memory.MemoryPool;
import io.tartandb.memory.Use;
import io.tartandb.sql.parser.StatementShape;
import io.tartandb.value.TartanException;
import io.tartandb.value.Value;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Compiled statements that are not in use, by their text or by their shape. The least recently used go first. It is a cache in the
 * memory pool, so any thread may evict from it.
 */
final class StatementCache implements CacheAccount.Cache {
    private static final int MAX_STATEMENTS = 512;
    private static final long MAX_BYTES = 16 << 20;

    /** A statement that takes more has handled large values, beside which compiling it again is cheap. */
    private static final long MAX_STATEMENT_BYTES = 2 << 20;

    private static final int MAX_SQL_CHARS = 16_384;

    private final Map<String, Prepared> byText = new LinkedHashMap<>();
    private final Map<String, Prepared> byShape = new LinkedHashMap<>();

    /** The shapes whose statements are better planned with their literals in sight. */
    private final Set<String> unshared = new HashSet<>();

    private final Session session;

    /** Guards the two maps and their size. */
    private final Latch lock = new Latch();

    private final CacheAccount account;
    private long bytes;

    StatementCache(Session session, String database) {
        this.account = new CacheAccount(MemoryPool.SHARED, Use.STATEMENT_CACHE, database, this);
        this.session = session;
    }

    /** A statement that is compiled for the present schema. It leaves the cache until it is put back. */
    Prepared take(String sql) {
        Prepared statement = remove(byText, sql);
        Prepared shared = statement == null && sql.length() <= MAX_SQL_CHARS ? takeByShape(sql) : null;
        if (shared != null) {
            return shared;
        }
        statement = statement != null ? statement : session.parse(sql);
        session.describe(statement);
        return statement;
    }

    /** Any error is left for the text itself to report, with its own positions. */
    private @Nullable Prepared takeByShape(String sql) {
        try {
            StatementShape shape = StatementShape.of(sql);
            Prepared statement = shape == null ? null : remove(byShape, shape.sql());
            if (shape == null || (statement == null && unshared.contains(shape.sql()))) {
                return null;
            }
            statement = statement != null ? statement : session.parse(shape.sql());
            session.describe(statement);
            if (statement.program != null && statement.program.suitsAnyLiterals()) {
                statement.setLiterals(shape.literals());
                return statement;
            }
            if (unshared.size() == MAX_STATEMENTS) {
                unshared.clear();
            }
            unshared.add(shape.sql());
            return null;
        } catch (TartanException e) {
            return null;
        }
    }

    private @Nullable Prepared remove(Map<String, Prepared> statements, String sql) {
        lock.lock();
        try {
            return subtract(statements.remove(sql));
        } finally {
            lock.unlock();
        }
    }

    private @Nullable Prepared subtract(@Nullable Prepared removed) {
        bytes -= removed == null ? 0 : removed.cachedBytes;
        return removed;
    }

    void putBack(Prepared statement) {
        statement.cachedBytes = statement.idleBytes();
        if (statement.sql.length() > MAX_SQL_CHARS || statement.cachedBytes > MAX_STATEMENT_BYTES) {
            return;
        }
        Map<String, Prepared> statements = statement.isShape() ? byShape : byText;
        Arrays.fill(statement.parameters, Value.NULL);
        lock.lock();
        try {
            subtract(statements.put(statement.sql, statement));
            bytes += statement.cachedBytes;
            if (statements.size() > MAX_STATEMENTS) {
                removeOldest(statements);
            }
            shrinkTo(MAX_BYTES);
        } finally {
            lock.unlock();
        }
        account.makeRoom();
    }

    private void removeOldest(Map<String, Prepared> statements) {
        subtract(statements.remove(statements.keySet().iterator().next()));
    }

    private void shrinkTo(long limitBytes) {
        while (bytes > Math.max(0, limitBytes) && !(byText.isEmpty() && byShape.isEmpty())) {
            removeOldest(byText.size() > byShape.size() ? byText : byShape);
        }
        account.setHeld(bytes);
    }

    @Override
    public void evict(long wantedBytes) {
        lock.lock();
        try {
            shrinkTo(bytes - wantedBytes);
        } finally {
            lock.unlock();
        }
    }

    /** Allocates nothing. */
    void clear() {
        lock.lock();
        try {
            byText.clear();
            byShape.clear();
            bytes = 0;
            account.close();
        } finally {
            lock.unlock();
        }
    }
}
