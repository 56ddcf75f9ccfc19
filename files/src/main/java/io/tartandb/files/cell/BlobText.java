package io.tartandb.files.cell;

import java.io.ByteArrayOutputStream;
import java.util.HexFormat;
import org.jspecify.annotations.Nullable;

/** A blob in a format that has only text. As in DuckDB, a byte that is not printable ASCII, or is a backslash, is like {@code \xFF}. */
public final class BlobText {
    private static final int ESCAPE_LENGTH = 4;

    private BlobText() {}

    public static String of(byte[] bytes) {
        StringBuilder text = new StringBuilder();
        for (byte next : bytes) {
            if (isPlain(next)) {
                text.append((char) next);
            } else {
                text.append("\\x").append(HexFormat.of().withUpperCase().toHexDigits(next));
            }
        }
        return text.toString();
    }

    /** Null if the text is no blob's. */
    public static byte @Nullable [] parse(String text) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream(text.length());
        for (int at = 0; at < text.length(); ) {
            if (isPlain(text.charAt(at))) {
                bytes.write(text.charAt(at++));
            } else if (text.startsWith("\\x", at)
                    && at + ESCAPE_LENGTH <= text.length()
                    && HexFormat.isHexDigit(text.charAt(at + 2))
                    && HexFormat.isHexDigit(text.charAt(at + 3))) {
                bytes.write(HexFormat.fromHexDigits(text, at + 2, at + ESCAPE_LENGTH));
                at += ESCAPE_LENGTH;
            } else {
                return null;
            }
        }
        return bytes.toByteArray();
    }

    private static boolean isPlain(int c) {
        return c >= ' ' && c <= '~' && c != '\\';
    }
}
