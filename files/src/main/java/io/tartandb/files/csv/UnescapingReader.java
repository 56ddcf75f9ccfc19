package io.tartandb.files.csv;

import java.io.IOException;
import java.io.PushbackReader;
import java.io.Reader;

/**
 * Turns CSV that has backslash escapes, as MySQL and Spark write it, into CSV that has doubled quotes. A backslash escapes a quote,
 * the separator or another backslash. Before anything else it is itself, so that a Windows path survives.
 */
final class UnescapingReader extends Reader {
    private static final int LONGEST_FIELD = 1 << 24;

    private final PushbackReader in;
    private final char separator;
    private final StringBuilder field = new StringBuilder();
    private int given;

    UnescapingReader(Reader in, char separator) {
        this.in = new PushbackReader(in);
        this.separator = separator;
    }

    @Override
    public int read(char[] buffer, int offset, int length) throws IOException {
        int count = 0;
        while (count < length && (given < field.length() || readField())) {
            buffer[offset + count++] = field.charAt(given++);
        }
        return count == 0 && length > 0 ? -1 : count;
    }

    /** Rewrites a field and what ends it. One that had no quotes gets them if an escape needs them. */
    private boolean readField() throws IOException {
        field.setLength(0);
        given = 0;
        boolean hasQuotes = false;
        boolean inQuotes = false;
        boolean needsQuotes = false;
        int next = in.read();
        for (; next >= 0 && (inQuotes || !(next == separator || next == '\n' || next == '\r')); next = in.read()) {
            if (field.length() > LONGEST_FIELD) {
                throw new IOException("a field is too long, or its quote is never closed");
            } else if (next == '\\' && isEscapable(peek())) {
                char escaped = (char) in.read();
                field.append(escaped == '"' && hasQuotes ? "\"\"" : escaped);
                needsQuotes |= escaped != '\\';
            } else {
                hasQuotes |= next == '"' && field.chars().allMatch(c -> c == ' ');
                inQuotes ^= next == '"' && hasQuotes;
                field.append((char) next);
            }
        }
        if (needsQuotes && !hasQuotes) {
            field.replace(0, field.length(), '"' + field.toString().replace("\"", "\"\"") + '"');
        }
        if (next >= 0) {
            field.append((char) next);
        }
        return field.length() > 0;
    }

    private boolean isEscapable(int c) {
        return c == '"' || c == '\\' || c == separator;
    }

    private int peek() throws IOException {
        int next = in.read();
        if (next >= 0) {
            in.unread(next);
        }
        return next;
    }

    @Override
    public void close() throws IOException {
        in.close();
    }
}
