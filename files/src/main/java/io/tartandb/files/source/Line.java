package io.tartandb.files.source;

import io.tartandb.value.Value;

/**
 * A line of delimited text or a row of a sheet, which may be a title, the header or data. An empty field without quotes is NULL.
 *
 * @param hashed whether it starts with a {@code #} outside quotes, as a comment would
 */
@SuppressWarnings("ArrayRecordComponent") // Lines are never compared, and there is one for each row.
public record Line(long number, Value[] fields, boolean allQuoted, boolean hashed) {
    public String text(int index) {
        return index < fields.length ? fields[index].asText().strip() : "";
    }

    /** The number of fields, not counting empty ones at the end. */
    public int length() {
        int length = fields.length;
        while (length > 0 && fields[length - 1].asText().isBlank()) {
            length--;
        }
        return length;
    }

    /** Whether it has no content: nothing but separators, or the fence of a Markdown code block. */
    public boolean isBlank() {
        return length() == 0 || (fields.length == 1 && text(0).startsWith("```") && text(0).matches("```\\w*"));
    }
}
