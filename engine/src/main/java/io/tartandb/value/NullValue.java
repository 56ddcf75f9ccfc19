package io.tartandb.value;

import org.jspecify.annotations.Nullable;

/** The type of {@link Value#NULL}. */
enum NullValue implements Value {
    INSTANCE;

    @Override
    public StorageClass storageClass() {
        return StorageClass.NULL;
    }

    @Override
    public long asLong() {
        return 0;
    }

    @Override
    public double asDouble() {
        return 0;
    }

    @Override
    public String asText() {
        return "";
    }

    @Override
    public @Nullable Object asObject() {
        return null;
    }

    @Override
    public String toString() {
        return "NULL";
    }
}
