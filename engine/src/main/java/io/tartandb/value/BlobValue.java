package io.tartandb.value;

import io.tartandb.value.text.Ascii;
import io.tartandb.value.text.NumberText;
import io.tartandb.value.text.Utf8;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** A string of bytes. */
public final class BlobValue implements Value {
    private final byte[] bytes;

    BlobValue(byte[] bytes) {
        this.bytes = bytes;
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
        return Utf8.decode(bytes, 0, bytes.length);
    }

    @Override
    public byte[] asBytes() {
        return bytes;
    }

    @Override
    public Object asObject() {
        return bytes.clone();
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof BlobValue that && Arrays.equals(bytes, that.bytes);
    }

    @Override
    public int hashCode() {
        return Arrays.hashCode(bytes);
    }

    /** The blob as a SQL literal. */
    @Override
    public String toString() {
        return "X'" + Ascii.hex(bytes) + "'";
    }
}
