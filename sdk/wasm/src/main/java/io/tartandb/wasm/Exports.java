package io.tartandb.wasm;

import io.tartandb.Config;
import io.tartandb.Script;
import org.teavm.jso.JSBody;
import org.teavm.jso.JSExport;
import org.teavm.jso.JSObject;
import org.teavm.jso.core.JSArray;
import org.teavm.jso.typedarrays.Int8Array;

/** The module's functions. {@code lib/teavm.d.ts} declares them, and {@code lib/index.js} checks their arguments. */
public final class Exports {
    private Exports() {}

    @JSExport
    public static JSObject open(Int8Array bytes, String[] optionNames, String[] optionValues) {
        return JsValues.attempt(() -> {
            Config config = configOf(optionNames, optionValues);
            return ExportedDatabase.open(DatabaseFile.of(bytes.copyToJavaArray()), config);
        });
    }

    @JSExport
    public static JSObject openStored(JSObject main, JSObject log, String[] optionNames, String[] optionValues) {
        return JsValues.attempt(() -> {
            Config config = configOf(optionNames, optionValues);
            return ExportedDatabase.open(DatabaseFile.stored(new HandleFile(main), new HandleFile(log)), config);
        });
    }

    private static Config configOf(String[] names, String[] values) {
        Config config = Config.defaults();
        for (int i = 0; i < names.length; i++) {
            config = config.with(names[i], values[i]);
        }
        return config;
    }

    @JSExport
    public static JSObject split(String script) {
        JSArray<JSObject> parts = new JSArray<>();
        Script.split(script).forEach(part -> parts.push(part(part.sql(), part.line())));
        return parts;
    }

    @JSBody(
            params = {"sql", "line"},
            script = "return {sql: sql, line: line};")
    private static native JSObject part(String sql, int line);
}
