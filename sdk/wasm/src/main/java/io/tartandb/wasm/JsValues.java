package io.tartandb.wasm;

import io.tartandb.value.TartanException;
import io.tartandb.value.Value;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.JSBody;
import org.teavm.jso.JSObject;
import org.teavm.jso.core.JSBigInt;
import org.teavm.jso.core.JSNumber;
import org.teavm.jso.core.JSObjects;
import org.teavm.jso.core.JSString;
import org.teavm.jso.typedarrays.Int8Array;

/** Values and errors as they cross. An integer is a BigInt, a real a number, and a blob an Int8Array. */
final class JsValues {
    private JsValues() {}

    static Value toValue(@Nullable JSObject value) {
        if (value == null) {
            return Value.NULL;
        }
        return switch (JSObjects.typeOf(value)) {
            case "bigint" -> Value.of(((JSBigInt) value).longValue());
            case "number" -> Value.of(((JSNumber) value).doubleValue());
            case "string" -> Value.of(((JSString) value).stringValue());
            default -> Value.of(((Int8Array) value).copyToJavaArray());
        };
    }

    static @Nullable JSObject of(Value value) {
        return switch (value.storageClass()) {
            case NULL -> null;
            case INTEGER -> JSBigInt.valueOf(value.asLong());
            case REAL -> JSNumber.valueOf(value.asDouble());
            case TEXT -> JSString.valueOf(value.asText());
            case BLOB -> Int8Array.copyFromJavaArray(value.asBytes());
        };
    }

    /** {@code {value}} if the work succeeds, and {@code {error}} if the engine refuses it. */
    static JSObject attempt(Supplier<@Nullable JSObject> work) {
        try {
            return success(work.get());
        } catch (TartanException e) {
            return failure(
                    e.getMessage(),
                    e.code().name(),
                    e.code().extendedResultCode(),
                    e.code().sqlState(),
                    e.line(),
                    e.column());
        }
    }

    @JSBody(params = "value", script = "return {value: value};")
    private static native JSObject success(@Nullable JSObject value);

    @JSBody(
            params = {"message", "kind", "code", "sqlState", "line", "column"},
            script =
                    "return {error: {message: message, kind: kind, code: code, sqlState: sqlState, line: line, column: column}};")
    private static native JSObject failure(
            String message, String kind, int code, String sqlState, int line, int column);
}
