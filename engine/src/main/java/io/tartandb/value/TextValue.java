package io.tartandb.value;

import static java.util.Objects.requireNonNull;

import io.tartandb.value.large.LargeContent;
import io.tartandb.value.text.NumberText;
import io.tartandb.value.text.Utf8;
import org.jspecify.annotations.Nullable;

/** A string. */
public final class TextValue implements Value {
    private final @Nullable String text;
    private final boolean json;
    private final @Nullable LargeContent large;

    TextValue(@Nullable String text, boolean json, @Nullable LargeContent large) {
        this.text = text;
        this.json = json;
        this.large = large;
    }

    /**
     * For the engine alone.
     *
     * @hidden
     */
    @SuppressWarnings({"exports", "InvalidBlockTag"})
    public static TextValue ofLargeContent(LargeContent content) {
        return new TextValue(null, false, content);
    }

    /**
     * For the engine alone.
     *
     * @hidden
     */
    @SuppressWarnings({"exports", "InvalidBlockTag"})
    public @Nullable LargeContent largeContent() {
        return large;
    }

    /** Text that JSON functions embed as JSON, where they would quote other text. The mark is never stored. */
    public static TextValue ofJson(String json) {
        return new TextValue(json, true, null);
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
        return NumberText.leadingInteger(asText());
    }

    @Override
    public double asDouble() {
        return NumberText.leadingReal(asText());
    }

    @Override
    public String asText() {
        return text != null ? text : requireNonNull(large).text();
    }

    @Override
    public byte[] asBytes() {
        return text != null ? Utf8.encode(text) : requireNonNull(large).bytes();
    }

    @Override
    public Object asObject() {
        return asText();
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof TextValue that
                && ((text != null && that.text != null)
                        ? text.equals(that.text)
                        : LargeContent.bytesOf(this).hasSameBytes(LargeContent.bytesOf(that)));
    }

    @Override
    public int hashCode() {
        return asText().hashCode();
    }

    /** The text as a SQL literal. */
    @Override
    public String toString() {
        return "'" + asText().replace("'", "''") + "'";
    }
}
