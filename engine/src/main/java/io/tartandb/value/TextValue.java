package io.tartandb.value;

import io.tartandb.value.text.NumberText;
import org.jspecify.annotations.Nullable;

/** A string. */
public final class TextValue implements Value {
    private final String text;
    private final boolean json;

    TextValue(String text, boolean json) {
        this.text = text;
        this.json = json;
    }

    /** Text that JSON functions embed as JSON, where they would quote other text. The mark is never stored. */
    public static TextValue ofJson(String json) {
        return new TextValue(json, true);
    }

    public boolean isJson() {
        return json;
    }

    @Override
    public StorageClass storageClass() {
        return StorageClass.TEXT;
    }

    @Override
    public long asLong() {
        return NumberText.leadingInteger(text);
    }

    @Override
    public double asDouble() {
        return NumberText.leadingReal(text);
    }

    @Override
    public String asText() {
        return text;
    }

    @Override
    public Object asObject() {
        return text;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof TextValue that && text.equals(that.text);
    }

    @Override
    public int hashCode() {
        return text.hashCode();
    }

    /** The text as a SQL literal. */
    @Override
    public String toString() {
        return "'" + text.replace("'", "''") + "'";
    }
}
