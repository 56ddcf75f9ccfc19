package io.tartandb.value;

import io.tartandb.value.text.RealFormat;
import org.jspecify.annotations.Nullable;

/** A 64-bit floating-point number, never NaN. */
public record RealValue(double value) implements Value {
    @Override
    public StorageClass storageClass() {
        return StorageClass.REAL;
    }

    @Override
    public long asLong() {
        return (long) value;
    }

    @Override
    public double asDouble() {
        return value;
    }

    @Override
    public String asText() {
        return RealFormat.toText(value);
    }

    @Override
    public Object asObject() {
        return value;
    }

    /** Spelled out, since a record's own is slow until it has been compiled. */
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof RealValue that && Double.doubleToLongBits(value) == Double.doubleToLongBits(that.value);
    }

    @Override
    public int hashCode() {
        return Double.hashCode(value);
    }

    @Override
    public String toString() {
        return asText();
    }
}
