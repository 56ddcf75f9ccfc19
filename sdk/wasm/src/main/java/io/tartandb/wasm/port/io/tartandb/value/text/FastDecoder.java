package io.tartandb.wasm.port.io.tartandb.value.text;

import org.jspecify.annotations.NullMarked;
import org.jspecify.annotations.Nullable;

/** Takes ASCII alone and leaves the rest to the engine, as TeaVM's decoder lets overlong sequences through. */
@NullMarked
final class FastDecoder {
    private FastDecoder() {}

    static @Nullable String decode(byte[] bytes, int offset, int length) {
        char[] text = new char[length];
        for (int i = 0; i < length; i++) {
            if (bytes[offset + i] < 0) {
                return null;
            }
            text[i] = (char) bytes[offset + i];
        }
        return new String(text);
    }
}
