package io.tartandb.value;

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

    @Override
    public String toString() {
        return asText();
    }
}
