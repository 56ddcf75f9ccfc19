package io.tartandb.value;

import io.tartandb.value.text.RealFormat;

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

    @Override
    public String toString() {
        return asText();
    }
}
