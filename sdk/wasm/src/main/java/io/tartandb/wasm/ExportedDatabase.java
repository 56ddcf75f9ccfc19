package io.tartandb.wasm;

import io.tartandb.Config;
import io.tartandb.Connection;
import io.tartandb.Database;
import io.tartandb.ResultColumn;
import io.tartandb.Rows;
import io.tartandb.Statement;
import io.tartandb.value.Value;
import java.time.Duration;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.JSBody;
import org.teavm.jso.JSExport;
import org.teavm.jso.JSObject;
import org.teavm.jso.core.JSArray;
import org.teavm.jso.core.JSBoolean;
import org.teavm.jso.typedarrays.Int8Array;

/** A database and its one connection. Each method answers as {@link JsValues#attempt} does. */
public final class ExportedDatabase {
    private final DatabaseFile file;
    private final Database database;
    private final Connection connection;

    private ExportedDatabase(DatabaseFile file, Database database) {
        this.file = file;
        this.database = database;
        this.connection = database.connect();
    }

    static JSObject open(DatabaseFile file, Config config) {
        try {
            return export(new ExportedDatabase(file, file.open(config)));
        } catch (RuntimeException e) {
            file.close();
            throw e;
        }
    }

    @JSExport
    public JSObject exec(String script) {
        return JsValues.attempt(() -> {
            connection.executeScript(script);
            return null;
        });
    }

    @JSExport
    public JSObject run(String sql, JSArray<@Nullable JSObject> parameters) {
        return JsValues.attempt(() -> {
            long changes = connection.execute(sql, values(parameters));
            return outcome((double) changes, connection.lastInsertRowid());
        });
    }

    @JSExport
    public JSObject query(String sql, JSArray<@Nullable JSObject> parameters, double maxRows, double timeoutMillis) {
        return JsValues.attempt(() -> {
            try (Statement statement = connection.prepare(sql);
                    Rows rows = statement
                            .bindAll(values(parameters))
                            .timeout(Duration.ofMillis((long) timeoutMillis))
                            .query()) {
                String[] names = rows.columns().stream().map(ResultColumn::name).toArray(String[]::new);
                JSArray<JSObject> table = new JSArray<>();
                for (int count = 0; count < maxRows && rows.next(); count++) {
                    JSArray<@Nullable JSObject> row = new JSArray<>();
                    for (int column = 0; column < names.length; column++) {
                        row.push(JsValues.of(rows.get(column)));
                    }
                    table.push(row);
                }
                return result(names, table);
            }
        });
    }

    @JSExport
    public JSObject inTransaction() {
        return JsValues.attempt(() -> JSBoolean.valueOf(connection.inTransaction()));
    }

    @JSExport
    public JSObject save() {
        return JsValues.attempt(() -> Int8Array.copyFromJavaArray(file.lastCommit()));
    }

    @JSExport
    public JSObject close() {
        return JsValues.attempt(() -> {
            try (file) {
                database.close();
            }
            return null;
        });
    }

    private static Object[] values(JSArray<@Nullable JSObject> parameters) {
        Value[] values = new Value[parameters.getLength()];
        for (int i = 0; i < values.length; i++) {
            values[i] = JsValues.toValue(parameters.get(i));
        }
        return values;
    }

    @JSBody(params = "database", script = "return database;")
    private static native JSObject export(ExportedDatabase database);

    @JSBody(
            params = {"changes", "rowid"},
            script = "return {changes: changes, lastInsertRowid: rowid};")
    private static native JSObject outcome(double changes, long rowid);

    @JSBody(
            params = {"columns", "rows"},
            script = "return {columns: columns, rows: rows};")
    private static native JSObject result(String[] columns, JSArray<JSObject> rows);
}
