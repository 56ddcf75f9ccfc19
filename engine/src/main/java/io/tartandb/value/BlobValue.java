package io.tartandb.value;

import static java.util.Objects.requireNonNull;

import io.tartandb.value.large.LargeContent;
import io.tartandb.value.text.Ascii;
import io.tartandb.value.text.NumberText;
import io.tartandb.value.text.Utf8;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** A string of bytes. */
public final class BlobValue implements Value {
    private final byte @Nullable [] bytes;
    private final @Nullable LargeContent large;

    BlobValue(byte @Nullable [] bytes, @Nullable LargeContent large) {
        this.bytes = bytes;
        this.large = large;
    }

    /**
     * For the engine alone.
     *
     * @hidden
     */
    @SuppressWarnings({"exports", "InvalidBlockTag"})
    public static BlobValue ofLargeContent(LargeContent content) {
        return new BlobValue(null, content);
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

    @Override
    public StorageClass storageClass() {
        return StorageClass.BLOB;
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
        return bytes != null
                ? Utf8.decode(bytes, 0, bytes.length)
                : requireNonNull(large).text();
    }

    @Override
    public byte[] asBytes() {
        return bytes != null ? bytes : requireNonNull(large).bytes();
    }

    @Override
    public Object asObject() {
        return bytes != null ? bytes.clone() : requireNonNull(large).toArray();
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof BlobValue that
                && ((large == null && that.large == null)
                        ? Arrays.equals(bytes, that.bytes)
                        : LargeContent.bytesOf(this).hasSameBytes(LargeContent.bytesOf(that)));
    }

    @Override
    public int hashCode() {
        return Arrays.hashCode(asBytes());
    }

    /** The blob as a SQL literal. */
    @Override
    public String toString() {
        return "X'" + Ascii.hex(asBytes()) + "'";
    }
}
