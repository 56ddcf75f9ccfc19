package io.tartandb.compat.prices;

import io.tartandb.Change;
import io.tartandb.Subscription;
import io.tartandb.value.ErrorCode;
import io.tartandb.value.TartanException;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.HashMap;
import java.util.Map;
import javax.sql.DataSource;
import org.springframework.stereotype.Component;

/**
 * The current prices in memory. It subscribes first and then reads the table, so it may be told of a change that it has already
 * read, but misses none. A change carries the whole row, so applying it again does no harm.
 */
@Component
public class PriceCache implements AutoCloseable {
    private static final System.Logger LOG = System.getLogger(PriceCache.class.getName());

    private final DataSource pool;
    private final Prices prices;
    private Map<String, Long> cents = new HashMap<>();
    private Subscription subscription;
    private boolean closed;

    PriceCache(DataSource pool, Prices prices) {
        this.pool = pool;
        this.prices = prices;
        load();
    }

    private synchronized void load() {
        try (Connection connection = pool.getConnection()) {
            subscription = connection
                    .unwrap(io.tartandb.Connection.class)
                    .subscribe(Subscription.FROM_NOW, this::apply, this::recover);
        } catch (SQLException e) {
            throw new IllegalStateException("cannot follow the prices", e);
        }
        cents = prices.all();
    }

    private synchronized void apply(Change change) {
        String item = change.key().get("item").asText();
        if (change.operation() == Change.Operation.DELETE) {
            cents.remove(item);
        } else {
            cents.put(item, change.after().get("cents").asLong());
        }
    }

    /** A restore ends the subscription, and the cache starts again from what has been restored. */
    private synchronized void recover(Throwable failure) {
        if (!closed && failure instanceof TartanException e && e.code() == ErrorCode.HISTORY_DELETED) {
            load();
        } else {
            LOG.log(System.Logger.Level.ERROR, "the cache no longer follows the prices", failure);
        }
    }

    public synchronized Map<String, Long> snapshot() {
        return Map.copyOf(cents);
    }

    @Override
    public synchronized void close() {
        closed = true;
        subscription.close();
    }
}
