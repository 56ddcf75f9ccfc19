package io.tartandb.function.text;

import io.tartandb.value.BlobValue;
import io.tartandb.value.Value;
import io.tartandb.value.rule.Affinity;
import io.tartandb.value.text.Utf8;
import java.util.Arrays;

/** Text with the name of its locale, as one blob: a header, the locale, a zero byte and the text. Only FTS5 tables look inside. */
public final class LocalizedText {
    private static final byte[] HEADER = {
        0, (byte) 0xe0, (byte) 0xb2, (byte) 0xeb, 'l', 'o', 'c', 'a', 'l', 'e', (byte) 0xff, 1
    };

    private LocalizedText() {}

    public static Value of(Value locale, Value text) {
        if (locale.isNull() || locale.asText().isEmpty()) {
            return Affinity.TEXT.cast(text);
        }
        byte[] body = Utf8.encode(locale.asText() + '\0' + (text.isNull() ? "" : text.asText()));
        byte[] blob = Arrays.copyOf(HEADER, HEADER.length + body.length);
        System.arraycopy(body, 0, blob, HEADER.length, body.length);
        return Value.of(blob);
    }

    /** NULL for any other value. */
    public static Value localeOf(Value value) {
        int end = localeEnd(value);
        return end < 0 ? Value.NULL : Value.of(Utf8.decode(value.asBytes(), HEADER.length, end - HEADER.length));
    }

    /** Any other value is its own text. */
    public static Value textOf(Value value) {
        int end = localeEnd(value);
        return end < 0 ? value : Value.of(Utf8.decode(value.asBytes(), end + 1, value.asBytes().length - end - 1));
    }

    private static int localeEnd(Value value) {
        byte[] bytes = value instanceof BlobValue ? value.asBytes() : HEADER;
        if (bytes.length == HEADER.length || !Arrays.equals(Arrays.copyOf(bytes, HEADER.length), HEADER)) {
            return -1;
        }
        int end = HEADER.length;
        while (end < bytes.length && bytes[end] != 0) {
            end++;
        }
        return end < bytes.length ? end : -1;
    }
}
