package io.tartandb.value;

import org.jspecify.annotations.Nullable;

/** A signed 64-bit integer. */
public record IntegerValue(long value) implements Value {
    static final IntegerValue ZERO = new IntegerValue(0);
    static final IntegerValue ONE = new IntegerValue(1);

    @Override
    public StorageClass storageClass() {
        return StorageClass.INTEGER;
    }

    @Override
    public long asLong() {
        return value;
    }

    @Override
    public double asDouble() {
        return (double) value;
    }

    @Override
    public String asText() {
        return Long.toString(value);
    }

    @Override
    public Object asObject() {
        return value;
    }

    /** Spelled out, since a record's own is slow until it has been compiled. */
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof IntegerValue that && value == that.value;
    }

    @Override
    public int hashCode() {
        return Long.hashCode(value);
    }

    @Override
    public String toString() {
        return asText();
    }
}
