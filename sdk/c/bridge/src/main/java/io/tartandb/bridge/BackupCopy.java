package io.tartandb.bridge;

import io.tartandb.Config;
import io.tartandb.Connection;
import io.tartandb.Database;
import io.tartandb.Rows;
import io.tartandb.Script;
import io.tartandb.value.ErrorCode;
import io.tartandb.value.TartanException;
import java.nio.file.Path;
import java.util.UUID;
import java.util.function.Consumer;

/**
 * Replaces one connection's main database by a database of another. The target restores straight from the source's file.
 * A source that has no file, or whose file has been moved or replaced, is first backed up to a database in memory, which both
 * can name. The two turns are taken one after the other, so copies in opposite directions cannot deadlock.
 */
final class BackupCopy {
    private final BridgedConnection source;
    private final String schema;
    private String file = "";

    private BackupCopy(BridgedConnection source, String schema) {
        this.source = source;
        this.schema = schema;
    }

    static Block run(BridgedConnection source, String schema, BridgedConnection target) {
        if (source.equals(target)) {
            throw new TartanException(ErrorCode.INVALID_ARGUMENT, "source and destination must be distinct");
        }
        new BackupCopy(source, schema).copyTo(target);
        return new Block();
    }

    private void copyTo(BridgedConnection target) {
        inTurn(source, this::findFile);
        if (!file.isEmpty() && Database.isInUse(Path.of(file))) {
            inTurn(target, engine -> engine.execute("RESTORE FROM ?", file));
            return;
        }
        String shared = "file:" + UUID.randomUUID() + "?mode=memory&cache=shared";
        Database staging = Database.openNamed(shared, Config.defaults());
        try (staging) {
            inTurn(source, engine -> engine.execute("BACKUP " + Script.quoteName(schema) + " TO ?", shared));
            inTurn(target, engine -> engine.execute("RESTORE FROM ?", shared));
        }
    }

    /** Finds none if the file may have no bytes, which RESTORE would refuse, or if a transaction hides whether it has. */
    private void findFile(Connection engine) {
        String name = Script.quoteName(schema);
        try (Rows rows = engine.query(
                "SELECT file FROM pragma_database_list WHERE name = ? COLLATE NOCASE AND NOT ?",
                schema,
                engine.inTransaction())) {
            file = rows.next() ? rows.get(0).asText() : "";
        }
        if (!file.isEmpty()) {
            try (Rows rows = engine.query("SELECT 1 FROM " + name + ".sqlite_schema")) {
                file = rows.next() ? file : "";
            }
        }
    }

    private static void inTurn(BridgedConnection connection, Consumer<Connection> work) {
        connection.takeTurn();
        try {
            connection.storeBlobs();
            connection.unobserved(() -> work.accept(connection.engine()));
        } finally {
            connection.endTurn();
        }
    }
}
