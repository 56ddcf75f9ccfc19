package io.tartandb.files.text;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;

/** Checks bytes that are passed on as text without being decoded. */
public final class Utf8Text {
    private Utf8Text() {}

    public static void requireValid(byte[] bytes, int from, int to) throws CharacterCodingException {
        int all = 0;
        for (int i = from; i < to; i++) {
            all |= bytes[i];
        }
        if (all < 0) {
            UTF_8.newDecoder().decode(ByteBuffer.wrap(bytes, from, to - from));
        }
    }
}
