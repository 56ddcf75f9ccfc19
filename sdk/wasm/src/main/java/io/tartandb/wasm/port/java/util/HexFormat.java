package io.tartandb.wasm.port.java.util;

import io.tartandb.value.text.Ascii;
import org.jspecify.annotations.NullMarked;

/** As much of the JDK's as the browser reaches. */
@NullMarked
public final class HexFormat {
    private HexFormat() {}

    public static HexFormat of() {
        return new HexFormat();
    }

    public String formatHex(byte[] bytes) {
        return Ascii.lower(Ascii.hex(bytes));
    }
}
