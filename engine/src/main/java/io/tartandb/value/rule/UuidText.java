package io.tartandb.value.rule;

import io.tartandb.value.Value;
import java.util.HexFormat;
import java.util.regex.Pattern;

/** The usual spelling of a UUID: 32 hexadecimal digits in five groups. */
final class UuidText {
    private static final Pattern SPELLING = Pattern.compile("[0-9a-fA-F]{8}(-[0-9a-fA-F]{4}){3}-[0-9a-fA-F]{12}");

    private UuidText() {}

    static Value toBlobIfUuid(Value text) {
        return SPELLING.matcher(text.asText()).matches()
                ? Value.of(HexFormat.of().parseHex(text.asText().replace("-", "")))
                : text;
    }
}
