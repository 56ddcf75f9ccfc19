package io.tartandb.bridge;

import io.tartandb.Connection;
import io.tartandb.LargeObject;
import io.tartandb.Rows;
import io.tartandb.value.ErrorCode;
import io.tartandb.value.StorageClass;
import io.tartandb.value.TartanException;
import io.tartandb.value.Value;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * One stored value, read and written a part at a time. Writes gather in a copy, which one UPDATE stores before the
 * connection's next statement, so a run of them takes linear time. That UPDATE applies only if the row still holds what the
 * copy was made from. Otherwise the blob has expired, and nobody's change is overwritten. A connection's
 * handles on one value share one of these, and so see each other's writes.
 */
final class BridgedBlob {
    private static final int PIECE_BYTES = 64 << 10;

    private final BridgedConnection connection;
    private final Connection engine;
    private final String table;
    private final String column;
    private final long rowid;
    private int handles;
    private boolean isText;
    private LargeObject stored;
    private @Nullable LargeObject edited;
    private boolean mayBeStale;
    private boolean expired;

    /** What the host holds. */
    record Handle(BridgedBlob blob, boolean writable) {
        Block write(long offset, byte[] bytes) {
            if (!writable) {
                throw new TartanException(ErrorCode.READ_ONLY, "attempt to write a readonly database");
            }
            return blob.write(offset, bytes);
        }
    }

    private BridgedBlob(BridgedConnection connection, Value[] arguments) {
        this.connection = connection;
        this.engine = connection.engine();
        this.table = quote(arguments[0].asText()) + "." + quote(arguments[1].asText());
        this.column = quote(arguments[2].asText());
        this.rowid = arguments[3].asLong();
        this.stored = engine.newLargeObject();
    }

    /** Takes the names of a database, a table and a column, a rowid, and whether it is to be written. */
    static Handle open(BridgedConnection connection, Value[] arguments) {
        boolean writable = arguments[4].asLong() != 0;
        connection.storeBlobs();
        BridgedBlob loaded = new BridgedBlob(connection, arguments);
        connection.unobserved(() -> loaded.load(writable));
        BridgedBlob shared = loaded.share();
        shared.handles++;
        return new Handle(shared, writable);
    }

    /** Gives way to the blob that is already open on this value, or else becomes that. */
    private BridgedBlob share() {
        for (BridgedBlob other : connection.blobs()) {
            if (other.rowid == rowid && other.place().equals(place()) && !other.hasExpired()) {
                stored.close();
                return other;
            }
        }
        connection.blobs().add(this);
        return this;
    }

    private String place() {
        return Names.folded(table + "." + column);
    }

    /** A name in double quotes that matches no column would be read as a text. */
    private static String quote(String name) {
        return "`" + name.replace("`", "``") + "`";
    }

    private void load(boolean writable) {
        if (writable) {
            engine.execute("UPDATE " + table + " SET " + column + " = " + column + " WHERE 0");
        }
        try (Rows rows = engine.query("SELECT " + column + " FROM " + table + " WHERE _rowid_ = ?", rowid)) {
            if (!rows.next()) {
                throw new TartanException(ErrorCode.INVALID_ARGUMENT, "no such rowid: " + rowid);
            }
            StorageClass type = rows.storageClass(0);
            if (type != StorageClass.BLOB && type != StorageClass.TEXT) {
                throw new TartanException(
                        ErrorCode.INVALID_ARGUMENT,
                        "cannot open value of type " + type.name().toLowerCase(Locale.ROOT));
            }
            isText = type == StorageClass.TEXT;
            stored.close();
            stored = rows.open(0);
        }
    }

    BridgedConnection connection() {
        return connection;
    }

    long size() {
        return stored.length();
    }

    Block read(long offset, long count) {
        checkAccess(offset, count);
        byte[] bytes = new byte[(int) count];
        (edited == null ? stored : edited).read(offset, bytes, 0, bytes.length);
        return new Block().add(Value.of(bytes));
    }

    private Block write(long offset, byte[] bytes) {
        checkAccess(offset, bytes.length);
        if (edited == null) {
            edited = copyOfStored();
        }
        edited.write(offset, bytes, 0, bytes.length);
        return new Block();
    }

    private LargeObject copyOfStored() {
        LargeObject copy = engine.newLargeObject();
        byte[] piece = new byte[PIECE_BYTES];
        while (copy.length() < stored.length()) {
            copy.write(copy.length(), piece, 0, stored.read(copy.length(), piece, 0, piece.length));
        }
        return copy;
    }

    private void checkAccess(long offset, long count) {
        if (offset < 0 || count < 0 || count > size() - offset) {
            throw new TartanException(ErrorCode.RANGE, "the bytes do not lie within the blob");
        }
        if (hasExpired()) {
            throw expiry();
        }
    }

    private boolean hasExpired() {
        if (mayBeStale && !expired) {
            connection.unobserved(() -> {
                try (Rows rows = engine.query("SELECT 1 FROM " + table + whereUnchanged(), rowid, valueOf(stored))) {
                    expired = !rows.next();
                }
            });
            mayBeStale = false;
        }
        return expired;
    }

    /** Stores what has been written, before a statement that may read it or change it. */
    void yieldToStatement() {
        mayBeStale = true;
        LargeObject written = edited;
        if (written == null) {
            return;
        }
        String update = "UPDATE " + table + " SET " + column + " = ?" + whereUnchanged();
        try {
            connection.unobserved(
                    () -> expired = engine.execute(update, valueOf(written), rowid, valueOf(stored)) == 0);
        } catch (TartanException e) {
            // The host may try its statement again, and must not then find the writes gone.
            if (e.code() != ErrorCode.BUSY && e.code() != ErrorCode.INTERRUPTED) {
                expired = true;
                dropEdits();
            }
            throw e;
        }
        stored.close();
        stored = written;
        edited = null;
        if (expired) {
            throw expiry();
        }
    }

    private void dropEdits() {
        if (edited != null) {
            edited.close();
            edited = null;
        }
    }

    private String whereUnchanged() {
        return " WHERE _rowid_ = ? AND " + column + " = ? COLLATE BINARY";
    }

    private Value valueOf(LargeObject bytes) {
        return isText ? bytes.asText() : bytes.asBlob();
    }

    private static TartanException expiry() {
        return new TartanException(ErrorCode.CONFLICT, "the blob's value has been changed since it was opened");
    }

    /** Closes one handle. */
    Block close() {
        handles--;
        try {
            yieldToStatement();
        } finally {
            if (handles == 0) {
                connection.blobs().remove(this);
                dropEdits();
                stored.close();
            }
        }
        return new Block();
    }
}
