package io.tartandb.value.text;

import java.nio.charset.StandardCharsets;
import org.jspecify.annotations.Nullable;

/** The JDK's decoder of UTF-8, by itself so that a port with a laxer one can replace it. */
final class FastDecoder {
    private FastDecoder() {}

    /** The text, or null if the bytes may be malformed. */
    static @Nullable String decode(byte[] bytes, int offset, int length) {
        String text = new String(bytes, offset, length, StandardCharsets.UTF_8);
        return text.indexOf('\uFFFD') < 0 ? text : null;
    }
}
