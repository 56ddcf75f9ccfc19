package io.tartandb.value.rule;

import io.tartandb.value.Value;
import io.tartandb.value.text.Ascii;

/** The usual spelling of a UUID: 32 hexadecimal digits in five groups. */
final class UuidText {
    private static final String FORM = "xxxxxxxx-xxxx-xxxx-xxxx-xxxxxxxxxxxx";
    private static final int BYTES = 16;

    private UuidText() {}

    static Value toBlobIfUuid(Value value) {
        String text = value.asText();
        if (text.length() != FORM.length()) {
            return value;
        }
        byte[] bytes = new byte[BYTES];
        int digits = 0;
        for (int i = 0; i < text.length(); i++) {
            int digit = Ascii.hexDigit(text.charAt(i));
            if (FORM.charAt(i) == '-' ? text.charAt(i) != '-' : digit < 0) {
                return value;
            }
            if (digit >= 0) {
                bytes[digits / 2] = (byte) (bytes[digits / 2] << 4 | digit);
                digits++;
            }
        }
        return Value.of(bytes);
    }
}
